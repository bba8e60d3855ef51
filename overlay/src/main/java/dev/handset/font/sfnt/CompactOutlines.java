package dev.handset.font.sfnt;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Outlines from the table {@code CFF} or {@code CFF2}: finds each glyph's program and the routines that it may call. */
final class CompactOutlines implements Outlines {
    private static final int ESCAPE = 12;
    private static final int CHAR_STRINGS = 17;
    private static final int PRIVATE = 18;
    private static final int SUBROUTINES = 19;
    private static final int VARIATION_INDEX = 22;
    private static final int VARIATION_STORE = 24;
    private static final int FONT_DICTS = ESCAPE << 8 | 36;
    private static final int FONT_SELECTOR = ESCAPE << 8 | 37;
    private static final int MAX_FONT_DICTS = 256;

    /** A list of byte strings. */
    record Index(ByteBuffer data, int offsets, int count, int offsetBytes) {
        ByteBuffer get(int item) {
            if (item < 0 || item >= count) throw new IndexOutOfBoundsException(item);
            return data.slice(start(item), start(item + 1) - start(item));
        }

        int end() {
            return count == 0 ? offsets : start(count);
        }

        private int start(int item) {
            int offset = 0;
            for (int i = 0; i < offsetBytes; i++) {
                offset = offset << 8 | (data.get(offsets + item * offsetBytes + i) & 0xFF);
            }
            return offsets + (count + 1) * offsetBytes - 1 + offset;
        }
    }

    /** What a group of glyphs shares. */
    record Group(Index routines, int variationIndex) {}

    private final ByteBuffer data;
    private final boolean variable;
    private final Index routines;
    private final Index programs;
    private final Group[] groups;
    private final int selector;
    private final float[][] blendWeights;

    CompactOutlines(Tables tables) {
        variable = !tables.has("CFF ");
        data = tables.required(variable ? "CFF2" : "CFF ");
        int header = data.get(2) & 0xFF;
        Map<Integer, int[]> top;
        if (variable) {
            top = dictionary(data.slice(header, data.getChar(3)));
            routines = index(header + data.getChar(3));
        } else {
            Index tops = index(index(header).end());
            top = dictionary(tops.get(0));
            routines = index(index(tops.end()).end());
        }
        programs = index(operand(top, CHAR_STRINGS, 0));
        selector = operand(top, FONT_SELECTOR, 0);
        if (top.containsKey(FONT_DICTS)) {
            Index dictionaries = index(operand(top, FONT_DICTS, 0));
            groups = new Group[Math.min(MAX_FONT_DICTS, dictionaries.count)];
            Arrays.setAll(groups, i -> group(dictionary(dictionaries.get(i))));
        } else {
            groups = new Group[] {group(top)};
        }
        int store = operand(top, VARIATION_STORE, 0);
        blendWeights = store == 0 ? new float[0][] : Variations.weights(data, store + 2, Variations.regular(tables));
    }

    @Override
    public Outline of(int glyph) {
        return new CharString(routines, groups[groupOf(glyph)], blendWeights).draw(programs.get(glyph));
    }

    private int groupOf(int glyph) {
        if (selector == 0) return 0;
        int format = data.get(selector);
        if (format == 0) return data.get(selector + 1 + glyph) & 0xFF;
        // Ranges of a first glyph and a group, and then a last glyph.
        if (format == 3) {
            int at = selector + 3;
            while (data.getChar(at + 3) <= glyph) at += 3;
            return data.get(at + 2) & 0xFF;
        }
        int at = selector + 5;
        while (data.getInt(at + 6) <= glyph) at += 6;
        return data.getChar(at + 4);
    }

    private Group group(Map<Integer, int[]> font) {
        int start = operand(font, PRIVATE, 1);
        Map<Integer, int[]> own = dictionary(data.slice(start, operand(font, PRIVATE, 0)));
        int offset = operand(own, SUBROUTINES, 0);
        return new Group(
                offset == 0 ? new Index(data, 0, 0, 1) : index(start + offset), operand(own, VARIATION_INDEX, 0));
    }

    private Index index(int start) {
        int count = variable ? data.getInt(start) : data.getChar(start);
        int at = start + (variable ? 4 : 2);
        if (count < 0) throw new IndexOutOfBoundsException(count);
        return count == 0 ? new Index(data, at, 0, 1) : new Index(data, at + 1, count, data.get(at));
    }

    private static int operand(Map<Integer, int[]> dictionary, int operator, int position) {
        int[] operands = dictionary.get(operator);
        return operands == null ? 0 : operands[position];
    }

    /** Each operator's first two operands. Real numbers, which nothing here needs, read as 0. */
    private static Map<Integer, int[]> dictionary(ByteBuffer bytes) {
        Map<Integer, int[]> entries = new HashMap<>();
        int[] operands = new int[2];
        int count = 0;
        while (bytes.hasRemaining()) {
            int first = CharString.next(bytes);
            if (first < CharString.SHORT_NUMBER) {
                entries.put(first == ESCAPE ? ESCAPE << 8 | CharString.next(bytes) : first, operands);
                operands = new int[2];
                count = 0;
                continue;
            }
            int value = first == 29
                    ? CharString.nextInt(bytes)
                    : first == 30 ? skipReal(bytes) : CharString.integer(first, bytes);
            if (count < operands.length) operands[count++] = value;
        }
        return entries;
    }

    private static int skipReal(ByteBuffer bytes) {
        int digits = 0;
        while ((digits & 0xF) != 0xF) digits = CharString.next(bytes);
        return 0;
    }
}
