package dev.handset.io;

import dev.handset.host.BadFileException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file's text, and the encoding to write it back in. Every failure is a {@link BadFileException}. */
public final class TextFile {
    /** The largest file that is read or written: 16 MiB. */
    public static final int MAX_BYTES = 16 << 20;

    private static final String MARK = Character.toString(0xFEFF);
    private static final Pattern TEMPORARY = Pattern.compile("\\.handset-(\\d{1,18})-\\d+\\.tmp");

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
        try {
            BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
            if (!about.isRegularFile()) {
                throw new BadFileException(file, about.isDirectory() ? "is a folder, not a file" : "not a plain file");
            }
            checkSize(file, about.size());
            byte[] bytes = Files.readAllBytes(file);
            checkSize(file, bytes.length);
            return bytes;
        } catch (IOException failure) {
            throw new BadFileException(file, failure);
        }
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
        return new BadFileException(
                file, line, "this is not UTF-8 and looks wrong as Windows-1252; save the file as UTF-8");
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
     * Replaces a file so that a crash at any moment leaves the old content or the new. Creates missing folders, writes
     * through a link, keeps permissions, and respects a read-only mark, which a rename alone would ignore.
     */
    public static void write(Path file, byte[] bytes) {
        write(file, bytes, () -> true);
    }

    /**
     * Like {@link #write}, unless by the time the new content is ready the file no longer holds {@code expected}; null
     * stands for no file.
     *
     * @return false if someone else came first
     */
    public static boolean replace(Path file, byte @Nullable [] expected, byte[] bytes) {
        return write(file, bytes, () -> Arrays.equals(expected, Files.exists(file) ? readBytes(file) : null));
    }

    private static boolean write(Path file, byte[] bytes, BooleanSupplier wanted) {
        checkSize(file, bytes.length);
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            Set<PosixFilePermission> permissions = exists ? permissions(target) : null;
            boolean marked = permissions != null && !permissions.contains(PosixFilePermission.OWNER_WRITE);
            if (marked || (exists && !Files.isWritable(target))) {
                throw new BadFileException(file, "the file is read-only");
            }
            Path folder = target.getParent();
            if (folder != null && !Files.isDirectory(folder)) Files.createDirectories(folder);
            return swap(target, bytes, permissions, wanted);
        } catch (IOException failure) {
            throw new BadFileException(file, failure);
        }
    }

    /** Deletes the temporary files of {@link #write} whose process has died. */
    static void sweep(Path folder) {
        try {
            for (Path file : Tree.walk(folder, path -> true, LinkOption.NOFOLLOW_LINKS)
                    .files()
                    .keySet()) {
                if (isAbandoned(file)) Files.deleteIfExists(file);
            }
        } catch (IOException failure) {
            System.getLogger("dev.handset").log(System.Logger.Level.DEBUG, "Could not tidy " + folder, failure);
        }
    }

    private static boolean isAbandoned(Path file) {
        Matcher name = TEMPORARY.matcher(String.valueOf(file.getFileName()));
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }

    private static boolean swap(
            Path target, byte[] bytes, @Nullable Set<PosixFilePermission> permissions, BooleanSupplier wanted)
            throws IOException {
        Path temporary = target.resolveSibling(".handset-"
                + ProcessHandle.current().pid() + "-" + Thread.currentThread().getId() + ".tmp");
        try {
            Files.deleteIfExists(temporary);
            try (FileChannel out =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (permissions != null && !permissions.equals(permissions(temporary))) {
                    Files.setPosixFilePermissions(temporary, permissions);
                }
                ByteBuffer rest = ByteBuffer.wrap(bytes);
                while (rest.hasRemaining()) out.write(rest);
                out.force(true);
            }
            if (!wanted.getAsBoolean()) return false;
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static @Nullable Set<PosixFilePermission> permissions(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return view == null ? null : view.readAttributes().permissions();
    }

    private static void checkSize(Path file, long size) {
        if (size > MAX_BYTES) throw new BadFileException(file, "larger than the limit of 16 MiB");
    }
}
