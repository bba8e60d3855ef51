package dev.handset.io;

import dev.handset.host.BadFileException;
import dev.handset.language.Phrase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, and the encoding to write it back in. Every failure is a {@link BadFileException}. Reads, writes and
 * deletions wait up to a second for a file that another program holds; see {@link Holds}.
 */
public final class TextFile {
    /** The largest file that is read or written: 16 MiB. */
    public static final int MAX_BYTES = 16 << 20;

    private static final String MARK = Character.toString(0xFEFF);

    private final String text;
    private final Encoding encoding;
    private final boolean marked;

    private TextFile(String text, Encoding encoding, boolean marked) {
        this.text = text;
        this.encoding = encoding;
        this.marked = marked;
    }

    public static TextFile read(Path file) {
        return decode(readBytes(file));
    }

    /** Detects UTF-8, UTF-16 (with or without a byte-order mark), UTF-32 and Windows-1252. */
    public static TextFile decode(byte[] bytes) {
        Encoding encoding = Encoding.detect(bytes);
        String text = encoding.decode(bytes);
        // The JDK's UTF-32 decoders drop the mark themselves.
        boolean marked = text.startsWith(MARK) || encoding == Encoding.UTF_32LE || encoding == Encoding.UTF_32BE;
        return new TextFile(text.startsWith(MARK) ? text.substring(1) : text, encoding, marked);
    }

    /** Refuses anything over {@link #MAX_BYTES} before reading it, and anything that is not a plain file. */
    public static byte[] readBytes(Path file) {
        byte[] bytes = readIfPresent(file);
        if (bytes == null) throw new BadFileException(file, new NoSuchFileException(file.toString()));
        return bytes;
    }

    /**
     * As {@link #readBytes}, but null if there is surely no such file. Use it instead of {@link Files#exists}, which is
     * also false for a file that is held, in a closed folder, or behind a link whose target is away.
     */
    public static byte @Nullable [] readIfPresent(Path file) {
        return readIfPresent(file, Holds.ofThisThread());
    }

    static byte @Nullable [] readIfPresent(Path file, Holds holds) {
        Optional<byte[]> content = holds.read(file, () -> {
            try {
                if (Files.isRegularFile(file)) InPlace.finish(file.toRealPath());
                return Optional.of(contentOf(file));
            } catch (IOException failure) {
                Links.check(file);
                if (failure instanceof NoSuchFileException || Links.leadsThroughFile(file)) return Optional.empty();
                throw failure;
            }
        });
        return content.orElse(null);
    }

    /** One try at reading. */
    static byte[] contentOf(Path file) throws IOException {
        BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
        checkPlain(file, about);
        checkSize(file, about.size());
        byte[] bytes = Files.readAllBytes(file);
        checkSize(file, bytes.length);
        return bytes;
    }

    /** The text, without a byte-order mark. */
    public String text() {
        return readable(text);
    }

    /** The text for editing: {@link #encode} turns it into the very bytes that were read, broken ones included. */
    public String exactText() {
        return text;
    }

    /** Makes a part of {@link #exactText} fit to show. */
    public static String readable(String exact) {
        return Encoding.readable(exact);
    }

    /** Encodes as this file was encoded; in UTF-8 if that was Windows-1252 and the new text no longer fits it. */
    public byte[] encode(String newText) {
        String whole = marked ? MARK + newText : newText;
        byte[] bytes = encoding.encode(whole);
        return bytes != null ? bytes : Encoding.encodeUtf8(whole);
    }

    /** {@link #encode} for saving an edit. It refuses to turn a file into UTF-8 that may have been misread. */
    public byte[] encodeEdit(Path file, String newText) {
        BadFileException doubt = withText(newText).encoding == encoding ? null : doubt(file);
        if (doubt != null) throw doubt;
        return encode(newText);
    }

    /** A warning, if the file seems to be in some other code page than the one it was read in. */
    public @Nullable BadFileException doubt(Path file) {
        int at = encoding.firstGarbled(text);
        if (at < 0) return null;
        int line = (int) text.substring(0, at + 1).lines().count();
        return new BadFileException(file, line, Phrase.english("file.encoding"));
    }

    /** {@link #text}, unless there is a {@link #doubt}, which is thrown. */
    public String certainText(Path file) {
        BadFileException doubt = doubt(file);
        if (doubt != null) throw doubt;
        return text();
    }

    /** Other text in the same encoding. */
    public TextFile withText(String newText) {
        boolean fits = encoding != Encoding.WINDOWS_1252 || encoding.encode(newText) != null;
        return new TextFile(newText, fits ? encoding : Encoding.UTF_8, marked);
    }

    /** Plain ASCII is the same in UTF-8 and Windows-1252, but counts as different here. */
    boolean sameEncoding(TextFile other) {
        return encoding == other.encoding && marked == other.marked;
    }

    /**
     * Replaces a file so that after a crash at any moment the old content or the new is read. Creates missing folders,
     * and keeps links of both kinds, owner, permissions and attributes. Refuses a file that is marked read-only, and a
     * link whose target is missing.
     */
    public static void write(Path file, byte[] bytes) {
        checkSize(file, bytes.length);
        Writes.save(file, bytes, null);
    }

    /**
     * Like {@link #write}, unless by the time the new content is ready the file no longer holds {@code expected}; null
     * stands for no file.
     *
     * @return false if someone else came first
     */
    public static boolean replace(Path file, byte @Nullable [] expected, byte[] bytes) {
        checkSize(file, bytes.length);
        return Writes.save(file, bytes, new Writes.Expected(expected));
    }

    /** Deletes a file if it is there. Of a link it deletes the link. */
    public static void delete(Path file) {
        Holds.ofThisThread().change(file, () -> {
            // Behind a folder that is away, the file would come back.
            Links.check(file.toAbsolutePath().resolveSibling(""));
            return Files.deleteIfExists(file);
        });
    }

    static void checkPlain(Path file, BasicFileAttributes about) {
        if (!about.isRegularFile()) {
            throw new BadFileException(
                    file, about.isDirectory() ? Phrase.english("file.isFolder") : Phrase.english("file.notPlain"));
        }
    }

    private static void checkSize(Path file, long size) {
        if (size > MAX_BYTES) throw new BadFileException(file, Phrase.english("file.tooLarge", MAX_BYTES >> 20));
    }
}
