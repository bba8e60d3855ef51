package dev.handset.config;

import dev.handset.host.BadFileException;
import dev.handset.io.FileNames;
import java.nio.file.Path;

/**
 * Something in a file that could not be used as it stands.
 *
 * @param line from 1, or 0 when the whole file is meant
 */
public record Problem(Path file, int line, String message) {
    static Problem of(BadFileException failure) {
        return new Problem(failure.file(), failure.line(), failure.reason());
    }

    /** {@code name.cfg:12: message}. */
    @Override
    public String toString() {
        return FileNames.of(file) + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
