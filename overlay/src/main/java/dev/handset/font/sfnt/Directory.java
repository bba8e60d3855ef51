package dev.handset.font.sfnt;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Where the tables of one face lie in a font file. Each is known to lie inside it. */
public final class Directory {
    static final int HEADER_BYTES = 12;
    static final int RECORD_BYTES = 16;

    private static final Set<String> SIGNATURES = Set.of("\0\1\0\0", "OTTO", "true");
    private static final int MAX_FACES = 1024;

    record Span(int offset, int length) {}

    /** The bytes of a file. */
    interface Source {
        ByteBuffer read(int offset, int length) throws IOException;
    }

    /** Sorted by tag. */
    final Map<String, Span> spans = new TreeMap<>();

    private final Source source;
    private final long size;

    Directory(Source source, long size, int face) throws IOException {
        this.source = source;
        this.size = size;
        int start = isCollection(bytes(0, HEADER_BYTES))
                ? bytes(HEADER_BYTES + 4 * face, 4).getInt(0)
                : 0;
        ByteBuffer header = bytes(start, HEADER_BYTES);
        if (!SIGNATURES.contains(tag(header, 0))) {
            throw new IllegalArgumentException("it is not a TrueType or OpenType font");
        }
        ByteBuffer records = bytes(start + HEADER_BYTES, RECORD_BYTES * header.getChar(4));
        for (int at = 0; at < records.limit(); at += RECORD_BYTES) {
            String tag = tag(records, at);
            // Tools often leave a wrong signature behind.
            if (!tag.equals("DSIG")) spans.put(tag, inside(records.getInt(at + 8), records.getInt(at + 12)));
        }
    }

    /** Reads through {@code file} for as long as this is used. */
    public static Directory of(FileChannel file, int face) throws IOException {
        return new Directory((offset, length) -> read(file, offset, length), file.size(), face);
    }

    /** At least 1; {@link #of} finds out whether it is a font at all. */
    public static int countFaces(FileChannel file) throws IOException {
        if (file.size() < HEADER_BYTES) return 1;
        ByteBuffer header = read(file, 0, HEADER_BYTES);
        return isCollection(header) ? Math.max(1, Math.min(MAX_FACES, header.getInt(8))) : 1;
    }

    /** The four characters at {@code offset}. */
    public static String tag(ByteBuffer data, int offset) {
        byte[] letters = new byte[4];
        data.get(offset, letters);
        return new String(letters, StandardCharsets.ISO_8859_1);
    }

    public boolean has(String tag) {
        return spans.containsKey(tag);
    }

    /** Whether it has pictures or layers. */
    public boolean hasColor() {
        return has("CBDT") || has("sbix") || has("COLR");
    }

    /** Throws unless the face has something to draw glyphs from. */
    public void requireGlyphs() {
        if (!has("glyf") && !has("CFF ") && !has("CFF2") && !hasColor()) {
            throw new UnusableFontException("it has neither outlines nor colour pictures");
        }
    }

    /** At most {@code length} bytes of a table, from {@code offset} in it on; none if there is no such table. */
    public ByteBuffer read(String tag, int offset, int length) throws IOException {
        Span span = spans.get(tag);
        if (span == null || offset >= span.length) return ByteBuffer.allocate(0);
        return source.read(span.offset + offset, Math.min(length, span.length - offset));
    }

    private ByteBuffer bytes(int offset, int length) throws IOException {
        return source.read(inside(offset, length).offset, length);
    }

    private Span inside(int offset, int length) {
        if ((offset | length) < 0 || (long) offset + length > Math.min(size, Integer.MAX_VALUE)) {
            throw new IllegalArgumentException(size == 0 ? "it is empty" : "it is cut short or damaged");
        }
        return new Span(offset, length);
    }

    private static boolean isCollection(ByteBuffer header) {
        return tag(header, 0).equals("ttcf");
    }

    private static ByteBuffer read(FileChannel file, int offset, int length) throws IOException {
        return fill(file, offset, ByteBuffer.allocate(length));
    }

    static ByteBuffer fill(FileChannel file, int offset, ByteBuffer target) throws IOException {
        while (target.hasRemaining()) {
            if (file.read(target, (long) offset + target.position()) < 0) throw new EOFException("it is cut short");
        }
        return target.flip();
    }
}
