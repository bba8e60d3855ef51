package dev.handset.font.sfnt;

import dev.handset.font.sfnt.Directory.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The tables of one face, each a buffer of its own, so that no offset can lead outside it. Immutable. */
public final class Tables {
    /** Only the outlines of CJK fonts and the pictures of emoji are larger. */
    private static final int MAX_COPIED_BYTES = 4 << 20;

    private static final int MAX_PACKED_BYTES = 32 << 20;

    /** Up to this size a mapped table is read ahead, so that painting does not wait for the disk. */
    private static final int MAX_READ_AHEAD_BYTES = 32 << 20;

    private static final ByteBuffer ABSENT = ByteBuffer.allocate(0);

    private final Map<String, ByteBuffer> byTag = new HashMap<>();
    private final ByteBuffer file;
    private final boolean color;

    private Tables(ByteBuffer file, Directory directory) {
        directory.requireGlyphs();
        this.file = file;
        color = directory.hasColor();
    }

    /** The first face of a file. */
    public static Tables of(byte[] bytes) {
        ByteBuffer file = ByteBuffer.allocateDirect(bytes.length).put(0, bytes);
        try {
            Directory directory = new Directory(file::slice, bytes.length, 0);
            Tables tables = new Tables(file, directory);
            directory.spans.forEach((tag, span) -> tables.byTag.put(tag, file.slice(span.offset(), span.length())));
            return tables;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /**
     * Copies the small tables and maps the large. Native code gets only the copy: it would crash on a mapped file that
     * someone shortens.
     */
    public static Tables read(Path path, int face) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            Directory directory = Directory.of(channel, face);
            Map<String, Span> small = new TreeMap<>(directory.spans);
            small.values().removeIf(span -> span.length() > MAX_COPIED_BYTES);
            long bytes = Directory.HEADER_BYTES;
            for (Span span : small.values()) bytes += Directory.RECORD_BYTES + padded(span.length());
            if (bytes > MAX_PACKED_BYTES) throw new IllegalArgumentException("its tables are too large");
            Tables tables = new Tables(ByteBuffer.allocateDirect((int) bytes), directory);
            tables.pack(channel, small);
            for (Map.Entry<String, Span> table : directory.spans.entrySet()) {
                if (!small.containsKey(table.getKey())) {
                    tables.byTag.put(table.getKey(), map(channel, table.getValue()));
                }
            }
            return tables;
        }
    }

    /** A font file in a direct buffer, whose first face has all of these tables that shaping needs. */
    public ByteBuffer file() {
        return file;
    }

    /** Whether it has pictures or layers. */
    public boolean hasColor() {
        return color;
    }

    public boolean has(String tag) {
        return byTag.containsKey(tag);
    }

    public ByteBuffer required(String tag) {
        if (!has(tag)) throw new IllegalArgumentException("it has no table '" + tag + "'");
        return optional(tag);
    }

    /** Empty if there is none. */
    public ByteBuffer optional(String tag) {
        return byTag.getOrDefault(tag, ABSENT);
    }

    /** For what is read while text is measured, where nothing may throw. */
    public static int wordOrZero(ByteBuffer table, int offset) {
        return offset >= 0 && offset < table.limit() - 1 ? table.getChar(offset) : 0;
    }

    /** A signed number with 14 binary places. */
    public static float fraction(ByteBuffer table, int offset) {
        return table.getShort(offset) / 16384f;
    }

    /** A signed number with 16 binary places. */
    public static float fixed(ByteBuffer table, int offset) {
        return table.getInt(offset) / 65536f;
    }

    private void pack(FileChannel channel, Map<String, Span> spans) throws IOException {
        file.putInt(0, 0x10000).putChar(4, (char) spans.size());
        int record = Directory.HEADER_BYTES;
        int offset = record + Directory.RECORD_BYTES * spans.size();
        for (Map.Entry<String, Span> table : spans.entrySet()) {
            Span span = table.getValue();
            file.put(record, table.getKey().getBytes(StandardCharsets.ISO_8859_1));
            file.putInt(record + 8, offset).putInt(record + 12, span.length());
            byTag.put(table.getKey(), Directory.fill(channel, span.offset(), file.slice(offset, span.length())));
            record += Directory.RECORD_BYTES;
            offset += padded(span.length());
        }
    }

    private static ByteBuffer map(FileChannel channel, Span span) throws IOException {
        MappedByteBuffer mapped = channel.map(FileChannel.MapMode.READ_ONLY, span.offset(), span.length());
        return span.length() <= MAX_READ_AHEAD_BYTES ? mapped.load() : mapped;
    }

    private static int padded(int length) {
        return (length + 3) & ~3;
    }
}
