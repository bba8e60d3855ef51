package dev.handset.element;

import dev.handset.language.RichText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Turns Unity's rich text into spans. */
final class Markup implements RichText.Reader {
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    private static final Map<String, String> COLORS = pairs("aqua #0ff black #000 blue #00f brown #a52a2a cyan #0ff "
            + "darkblue #0000a0 fuchsia #f0f green #008000 grey #808080 gray #808080 lightblue #add8e6 lime #0f0 "
            + "magenta #f0f maroon #800000 navy #000080 olive #808000 orange #ffa500 purple #800080 red #f00 "
            + "silver #c0c0c0 teal #008080 white #fff yellow #ff0");

    private final StyledText out = new StyledText();
    private final Deque<OptionalInt> colors = new ArrayDeque<>();
    private final Map<String, Integer> depths = new HashMap<>();

    private Markup() {}

    static StyledText parse(String text) {
        Markup markup = new Markup();
        RichText.read(text, markup);
        return markup.out;
    }

    @Override
    public void text(String plain) {
        if (isInside("b")) out.bold();
        if (isInside("i")) out.italic();
        if (isInside("u")) out.underline();
        color().ifPresent(out::color);
        out.add(plain);
    }

    @Override
    public void tag(String name, String value, boolean closes) {
        if (name.equals("br")) {
            text("\n");
        } else if (!name.equals("color")) {
            depths.put(name, Math.max(0, depths.getOrDefault(name, 0) + (closes ? -1 : 1)));
        } else if (closes) {
            colors.poll();
        } else {
            pushColor(value.toLowerCase(Locale.ROOT));
        }
    }

    /** One that cannot be read leaves the colour as it is. */
    private void pushColor(String value) {
        String hex = COLORS.getOrDefault(value, value);
        if (!HEX.matcher(hex).matches()) {
            colors.push(color());
            return;
        }
        String digits = hex.length() > 5 ? hex.substring(1) : hex.substring(1).replaceAll("\\w", "$0$0");
        int rgba = Integer.parseUnsignedInt(digits.length() == 6 ? digits + "ff" : digits, 16);
        colors.push(OptionalInt.of(Integer.rotateRight(rgba, 8)));
    }

    private OptionalInt color() {
        return colors.isEmpty() ? OptionalInt.empty() : colors.getFirst();
    }

    private boolean isInside(String name) {
        return depths.getOrDefault(name, 0) > 0;
    }

    private static Map<String, String> pairs(String words) {
        String[] parts = words.split(" ", -1);
        Map<String, String> map = new HashMap<>();
        for (int i = 0; i < parts.length; i += 2) map.put(parts[i], parts[i + 1]);
        return Map.copyOf(map);
    }
}
