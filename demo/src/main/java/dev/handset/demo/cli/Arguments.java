package dev.handset.demo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import picocli.CommandLine.TypeConversionException;

/** Under the POSIX locale, which is a container's default, Java garbles every argument that is not ASCII. */
final class Arguments {
    private Arguments() {}

    /** The arguments read again as UTF-8, where they are garbled and the system keeps their bytes. */
    static String[] recovered(String[] given) {
        if (Arrays.stream(given).noneMatch(InputLines::isGarbled)) return given;
        try {
            String[] all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
            String[] last = Arrays.copyOfRange(all, Math.max(0, all.length - 1 - given.length), all.length - 1);
            // They differ if the launcher took the arguments from a file.
            return asciiOf(last).equals(asciiOf(given)) ? last : given;
        } catch (IOException notLinux) {
            return given;
        }
    }

    /** A URI can name a file that a string cannot in that locale. */
    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException refused) {
            if (!String.valueOf(refused.getReason()).contains("unmappable")) {
                throw new TypeConversionException("'" + text + "' cannot name a file: " + refused.getReason());
            }
            String base = text.startsWith("/") ? "file://" : Path.of("").toUri().toString();
            String escaped = HexFormat.of().withPrefix("%").formatHex(text.getBytes(UTF_8));
            return Path.of(URI.create(base + escaped.replace("%2f", "/")));
        }
    }

    private static String asciiOf(String[] arguments) {
        return String.join("\0", arguments).replaceAll("\\P{ASCII}", "");
    }
}
