package dev.handset.font.sfnt;

import java.nio.ByteBuffer;
import java.util.BitSet;

/** Which glyph each Unicode character has. Once it is made, nothing here throws. */
public final class CharacterMap {
    private static final int SEGMENTS = 4;
    private static final int GROUPS = 12;
    private static final int GROUP_BYTES = 12;

    private final ByteBuffer data;
    private final boolean grouped;
    private final int count;

    public CharacterMap(ByteBuffer cmap) {
        int start = findUnicodeMap(cmap);
        data = cmap.slice(start, cmap.limit() - start);
        grouped = data.getChar(0) == GROUPS;
        count = grouped ? data.getInt(12) : data.getChar(6) / 2;
        if (count < 0 || 16 + (long) count * (grouped ? GROUP_BYTES : 8) > data.limit()) {
            throw new IllegalArgumentException("its character map is cut short");
        }
    }

    /** 0 if the font has none. */
    public int glyph(int codePoint) {
        int low = 0;
        int high = count - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (codePoint > last(middle)) {
                low = middle + 1;
            } else if (codePoint < first(middle)) {
                high = middle - 1;
            } else {
                return glyphIn(middle, codePoint);
            }
        }
        return 0;
    }

    /** The characters that have a glyph. */
    public BitSet characters() {
        BitSet all = new BitSet();
        int next = 0;
        for (int range = 0; range < count; range++) {
            int first = Math.max(next, first(range));
            int last = Math.min(Character.MAX_CODE_POINT, last(range));
            if (first > last) continue;
            next = last + 1;
            if (grouped) {
                all.set(glyphIn(range, first) == 0 ? first + 1 : first, next);
            } else {
                for (int codePoint = first; codePoint < next; codePoint++) {
                    if (glyphIn(range, codePoint) != 0) all.set(codePoint);
                }
            }
        }
        return all;
    }

    private int first(int range) {
        return grouped ? data.getInt(16 + GROUP_BYTES * range) : data.getChar(16 + 2 * (count + range));
    }

    private int last(int range) {
        return grouped ? data.getInt(20 + GROUP_BYTES * range) : data.getChar(14 + 2 * range);
    }

    private int glyphIn(int range, int codePoint) {
        if (grouped) return (data.getInt(24 + GROUP_BYTES * range) + codePoint - first(range)) & 0xFFFF;
        int delta = data.getChar(16 + 2 * (2 * count + range));
        int offsetAt = 16 + 2 * (3 * count + range);
        int offset = data.getChar(offsetAt);
        if (offset == 0) return (codePoint + delta) & 0xFFFF;
        int glyph = Tables.wordOrZero(data, offsetAt + offset + 2 * (codePoint - first(range)));
        return glyph == 0 ? 0 : (glyph + delta) & 0xFFFF;
    }

    private static int findUnicodeMap(ByteBuffer cmap) {
        int basicPlane = 0;
        for (int i = 0; i < cmap.getChar(2); i++) {
            int platform = cmap.getChar(4 + 8 * i);
            int encoding = cmap.getChar(6 + 8 * i);
            boolean unicode = platform == 0 || (platform == 3 && (encoding == 1 || encoding == 10));
            if (!unicode) continue;
            int map = cmap.getInt(8 + 8 * i);
            if (cmap.getChar(map) == GROUPS) return map;
            if (cmap.getChar(map) == SEGMENTS) basicPlane = map;
        }
        if (basicPlane == 0) throw new UnusableFontException("it has no Unicode character map");
        return basicPlane;
    }
}
