package dev.handset.demo.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --size}. */
record WindowSize(int width, int height) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,5})\\s*[xX×]\\s*(\\d{1,5})");
    private static final int SMALLEST = 100;
    private static final int LARGEST = 8192;

    /** Reads {@code 1280x720}. */
    static final class Converter implements ITypeConverter<WindowSize> {
        @Override
        public WindowSize convert(String text) {
            Matcher parts = FORM.matcher(text.strip());
            if (parts.matches()) {
                int width = Integer.parseInt(parts.group(1));
                int height = Integer.parseInt(parts.group(2));
                if (Math.min(width, height) >= SMALLEST && Math.max(width, height) <= LARGEST) {
                    return new WindowSize(width, height);
                }
            }
            throw new TypeConversionException("expected a size such as 1280x720, from " + SMALLEST + " to " + LARGEST
                    + " a side, got '" + text + "'");
        }
    }
}
