package dev.handset.demo.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handset.command.Commands;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Reads lines on a thread of its own, so that the mods are pumped while nobody types. */
final class InputLines {
    /** Enough of an endless line for it to be refused as too long. */
    private static final int MAX_KEPT = 2 * Commands.MAX_LINE + 2;

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;

    private final BlockingQueue<String> lines = new ArrayBlockingQueue<>(64);
    private volatile boolean ended;

    InputLines(InputStream in) {
        Thread reader = new Thread(() -> read(in), "console-input");
        reader.setDaemon(true);
        reader.start();
    }

    /** Where standard input was closed, the first file that Java opened has taken its place, and is no input. */
    static InputLines standard() {
        try {
            Path runtime = Path.of(System.getProperty("java.home"), "lib", "modules");
            return new InputLines(
                    Files.isSameFile(Path.of("/dev/stdin"), runtime) ? InputStream.nullInputStream() : System.in);
        } catch (IOException noSuchDevice) {
            return new InputLines(System.in);
        }
    }

    @Nullable
    String poll(long millis) throws InterruptedException {
        return lines.poll(millis, TimeUnit.MILLISECONDS);
    }

    boolean exhausted() {
        return ended && lines.isEmpty();
    }

    /** UTF-8, unless a byte-order mark says UTF-16, as in a script that Windows PowerShell wrote. */
    private static Reader decoded(InputStream in) throws IOException {
        in.mark(1);
        int first = in.read();
        in.reset();
        return new BufferedReader(new InputStreamReader(in, first == 0xFF || first == 0xFE ? UTF_16 : UTF_8));
    }

    /** Whether the line had bytes that could not be decoded. */
    static boolean isGarbled(String line) {
        return line.indexOf(REPLACEMENT) >= 0;
    }

    private void read(InputStream stream) {
        try {
            Reader in = decoded(new BufferedInputStream(stream));
            StringBuilder line = new StringBuilder();
            for (int c = in.read(); c >= 0 || !line.isEmpty(); c = c < 0 ? c : in.read()) {
                if (c < 0 || c == '\n' || c == '\r') {
                    if (!line.isEmpty()) lines.put(line.toString());
                    line.setLength(0);
                } else if (line.length() < MAX_KEPT && (c != BYTE_ORDER_MARK || !line.isEmpty())) {
                    line.append((char) c);
                }
            }
        } catch (IOException | InterruptedException gone) {
            System.getLogger("dev.handset.demo").log(Level.DEBUG, "Standard input is gone", gone);
        } finally {
            ended = true;
        }
    }
}
