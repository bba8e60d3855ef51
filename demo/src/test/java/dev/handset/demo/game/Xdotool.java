package dev.handset.demo.game;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.stream.Stream;

/** Real X11 input. */
final class Xdotool {
    private Xdotool() {}

    /** Splits {@code arguments} at spaces, and passes {@code more} whole. Returns what it printed. */
    static String run(String arguments, String... more) throws IOException {
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(("xdotool " + arguments).split(" ")), Stream.of(more))
                                .toList())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    }
}
