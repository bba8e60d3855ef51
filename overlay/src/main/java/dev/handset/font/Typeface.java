package dev.handset.font;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The metrics of an OpenType font: which glyph a character has, and how far it advances. Immutable. */
public final class Typeface {
    private static final int COLLECTION = 0x74746366;

    private final ByteBuffer data;
    private final int start;
    private final int characterMap;
    private final int metrics;
    private final int metricCount;
    private final float emsPerUnit;
    private final Kerning kerning;

    /**
     * Takes the first font of a file, in a direct buffer that the rasteriser can read for as long as this lives.
     *
     * @throws IllegalArgumentException or {@link IndexOutOfBoundsException} if it is not a usable font
     */
    Typeface(ByteBuffer data) {
        this.data = data;
        start = data.getInt(0) == COLLECTION ? data.getInt(12) : 0;
        if (table("glyf") == 0 && table("CFF ") == 0) throw new IllegalArgumentException("the font has no outlines");
        emsPerUnit = 1f / data.getChar(table("head") + 18);
        metricCount = data.getChar(table("hhea") + 34);
        metrics = table("hmtx");
        characterMap = findUnicodeMap(table("cmap"));
        kerning = new Kerning(data, table("GPOS"));
    }

    public ByteBuffer data() {
        return data;
    }

    /** Where the font starts in {@link #data}. */
    public int start() {
        return start;
    }

    public float emsPerUnit() {
        return emsPerUnit;
    }

    /** The glyph of a code point, or 0 if the font has none. */
    int glyph(int codePoint) {
        return data.getChar(characterMap) == 12 ? glyphInGroups(codePoint) : glyphInSegments(codePoint);
    }

    /** In ems. */
    float advance(int glyph) {
        return data.getChar(metrics + 4 * Math.min(glyph, metricCount - 1)) * emsPerUnit;
    }

    /** In ems. */
    float kerning(int left, int right) {
        return kerning.between(left, right) * emsPerUnit;
    }

    private int table(String tag) {
        int wanted = ByteBuffer.wrap(tag.getBytes(StandardCharsets.US_ASCII)).getInt();
        for (int i = 0; i < data.getChar(start + 4); i++) {
            int record = start + 12 + 16 * i;
            if (data.getInt(record) == wanted) return data.getInt(record + 8);
        }
        return 0;
    }

    private int findUnicodeMap(int cmap) {
        int basicPlane = 0;
        for (int i = 0; i < data.getChar(cmap + 2); i++) {
            int map = cmap + data.getInt(cmap + 8 + 8 * i);
            if (data.getChar(map) == 12) return map;
            if (data.getChar(map) == 4) basicPlane = map;
        }
        if (basicPlane == 0) throw new IllegalArgumentException("the font has no Unicode character map");
        return basicPlane;
    }

    private int glyphInGroups(int codePoint) {
        int low = 0;
        int high = data.getInt(characterMap + 12) - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int group = characterMap + 16 + 12 * middle;
            if (codePoint < data.getInt(group)) {
                high = middle - 1;
            } else if (codePoint > data.getInt(group + 4)) {
                low = middle + 1;
            } else {
                return data.getInt(group + 8) + codePoint - data.getInt(group);
            }
        }
        return 0;
    }

    private int glyphInSegments(int codePoint) {
        int arrayBytes = data.getChar(characterMap + 6);
        for (int end = characterMap + 14; end < characterMap + 14 + arrayBytes; end += 2) {
            if (codePoint > data.getChar(end)) continue;
            int first = data.getChar(end + 2 + arrayBytes);
            if (codePoint < first) return 0;
            int delta = data.getChar(end + 2 + 2 * arrayBytes);
            int offsetAt = end + 2 + 3 * arrayBytes;
            if (data.getChar(offsetAt) == 0) return (codePoint + delta) & 0xFFFF;
            int glyph = data.getChar(offsetAt + data.getChar(offsetAt) + 2 * (codePoint - first));
            return glyph == 0 ? 0 : (glyph + delta) & 0xFFFF;
        }
        return 0;
    }
}
