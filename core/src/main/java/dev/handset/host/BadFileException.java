package dev.handset.host;

import dev.handset.language.Phrase;
import dev.handset.log.Printable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that cannot be read, understood or written. The message is one line: {@code file:line: cause}. */
public final class BadFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Path file;
    private final int line;
    private final String reason;

    public BadFileException(Path file, String reason) {
        this(file, 0, reason, null);
    }

    /** Lines count from 1; 0 means the whole file. */
    public BadFileException(Path file, int line, String reason) {
        this(file, line, reason, null);
    }

    public BadFileException(Path file, int line, String reason, @Nullable Throwable cause) {
        super(oneLine(file + (line > 0 ? ":" + line : "") + ": " + reason), cause);
        this.file = file;
        this.line = line;
        this.reason = oneLine(reason);
    }

    /** Puts a failure of the file system into plain words. */
    public BadFileException(Path file, IOException cause) {
        this(file, 0, describe(cause), cause);
    }

    public Path file() {
        return file;
    }

    /** From 1, or 0 when the whole file is meant. */
    public int line() {
        return line;
    }

    /** The message without file and line. */
    public String reason() {
        return reason;
    }

    private static String oneLine(String text) {
        return Printable.line(text.replaceAll("\\R", " "));
    }

    private static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) return Phrase.english("file.missing");
        if (failure instanceof AccessDeniedException) return Phrase.english("file.denied");
        if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            return Phrase.english("file.notFolder.named", String.valueOf(failure.getMessage()));
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
