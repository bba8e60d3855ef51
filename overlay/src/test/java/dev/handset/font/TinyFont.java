package dev.handset.font;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Builds a TrueType font of 1000 units to the em, whose glyphs are boxes. Its characters have the glyphs from 1 on. */
public final class TinyFont {
    private final Map<String, byte[]> tables = new TreeMap<>();
    private final int[][] boxes;

    public TinyFont(String family, String characters) {
        int[] codePoints = characters.codePoints().sorted().toArray();
        boxes = new int[codePoints.length + 1][];
        Arrays.fill(boxes, new int[] {100, 0, 900, 800});
        ByteBuffer map = ByteBuffer.allocate(28 + 12 * codePoints.length);
        map.put(words(0, 1, 3, 10, 0, 12, 12, 0)).putInt(map.capacity() - 12).putInt(0);
        map.putInt(codePoints.length);
        for (int i = 0; i < codePoints.length; i++) {
            map.putInt(codePoints[i]).putInt(codePoints[i]).putInt(i + 1);
        }
        byte[] name = family.getBytes(StandardCharsets.UTF_16BE);
        table("cmap", map.array());
        table("name", words(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), name);
        table("head", words(1, 0, 0, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 1000), new byte[34]);
        table("hhea", words(1), new byte[32], words(1));
        table("maxp", words(0, 0x5000, boxes.length));
        advance(1000).weight(400);
    }

    /** Big-endian, 16 bits each. */
    public static byte[] words(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * values.length);
        for (int value : values) bytes.putShort((short) value);
        return bytes.array();
    }

    public static byte[] join(byte[]... parts) {
        ByteBuffer all = ByteBuffer.allocate(
                Arrays.stream(parts).mapToInt(part -> part.length).sum());
        for (byte[] part : parts) all.put(part);
        return all.array();
    }

    public static byte[] collection(TinyFont... faces) {
        ByteBuffer header = ByteBuffer.allocate(12 + 4 * faces.length);
        header.put("ttcf".getBytes(StandardCharsets.US_ASCII)).putInt(0x10000).putInt(faces.length);
        byte[] rest = {};
        for (TinyFont face : faces) {
            header.putInt(header.capacity() + rest.length);
            rest = join(rest, face.bytesAt(header.capacity() + rest.length));
        }
        return join(header.array(), rest);
    }

    public TinyFont table(String tag, byte[]... parts) {
        tables.put(tag, join(parts));
        return this;
    }

    public TinyFont advance(int units) {
        return table("hmtx", words(units), new byte[2 * boxes.length]);
    }

    public TinyFont weight(int weight) {
        return table("OS/2", words(0, 0, weight, 5), new byte[78]);
    }

    /** Lists the script in its layout tables. */
    public TinyFont laysOut(String script) {
        return table("GSUB", words(1, 0, 10, 0, 0, 1), script.getBytes(StandardCharsets.US_ASCII), words(8, 0, 0));
    }

    public TinyFont box(int glyph, int left, int bottom, int right, int top) {
        boxes[glyph] = new int[] {left, bottom, right, top};
        return this;
    }

    public byte[] bytes() {
        return bytesAt(0);
    }

    public Family family() {
        return Family.of("tiny.ttf", bytes());
    }

    public Path write(Path file) {
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] bytesAt(int start) {
        byte[][] glyphs = Arrays.stream(boxes).map(TinyFont::outline).toArray(byte[][]::new);
        int[] locations = new int[glyphs.length + 1];
        Arrays.setAll(locations, glyph -> glyph * glyphs[0].length / 2);
        Map<String, byte[]> all = new TreeMap<>(Map.of("glyf", join(glyphs), "loca", words(locations)));
        all.putAll(tables);
        ByteBuffer directory = ByteBuffer.allocate(12 + 16 * all.size()).put(words(1, 0, all.size(), 0, 0, 0));
        byte[] rest = {};
        for (Map.Entry<String, byte[]> table : all.entrySet()) {
            directory.put(table.getKey().getBytes(StandardCharsets.US_ASCII)).putInt(0);
            directory.putInt(start + directory.capacity() + rest.length).putInt(table.getValue().length);
            rest = join(rest, table.getValue());
        }
        return join(directory.array(), rest);
    }

    private static byte[] outline(int[] box) {
        return join(
                words(1, box[0], box[1], box[2], box[3], 3, 0, 0x0101, 0x0101),
                words(box[0], 0, box[2] - box[0], 0),
                words(box[1], box[3] - box[1], 0, box[1] - box[3]));
    }
}
