package dev.handset.font;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** Pair kerning from a font's GPOS table. stb_truetype skips the extension lookups in which Inter keeps it. */
final class Kerning {
    private static final int PAIR_LOOKUP = 2;
    private static final int EXTENSION_LOOKUP = 9;
    private static final int ADVANCE_ONLY = 4;
    private static final int KERN_FEATURE = 0x6B65726E;

    private final ByteBuffer data;
    private final int[] pairTables;

    Kerning(ByteBuffer data, int gpos) {
        this.data = data;
        pairTables = gpos == 0
                ? new int[0]
                : kernLookups(gpos).flatMap(this::pairTablesOf).toArray();
    }

    /** In font units. */
    int between(int left, int right) {
        for (int table : pairTables) {
            int covered = coverageIndex(table + at(table + 2), left);
            if (covered < 0) continue;
            if (at(table) == 2) {
                int cell =
                        classOf(table + at(table + 8), left) * at(table + 14) + classOf(table + at(table + 10), right);
                return data.getShort(table + 16 + 2 * cell);
            }
            int pairs = table + at(table + 10 + 2 * covered);
            int pair = lastAtOrBelow(pairs, 4, right);
            if (pair >= 0 && at(pair) == right) return data.getShort(pair + 2);
        }
        return 0;
    }

    private IntStream kernLookups(int gpos) {
        int features = gpos + at(gpos + 6);
        int lookups = gpos + at(gpos + 8);
        return IntStream.range(0, at(features))
                .map(i -> features + 2 + 6 * i)
                .filter(record -> data.getInt(record) == KERN_FEATURE)
                .limit(1)
                .map(record -> features + at(record + 4))
                .flatMap(feature -> IntStream.range(0, at(feature + 2)).map(i -> at(feature + 4 + 2 * i)))
                .map(index -> lookups + at(lookups + 2 + 2 * index));
    }

    private IntStream pairTablesOf(int lookup) {
        IntStream tables = IntStream.range(0, at(lookup + 4)).map(i -> lookup + at(lookup + 6 + 2 * i));
        if (at(lookup) == EXTENSION_LOOKUP) {
            tables = tables.filter(table -> at(table + 2) == PAIR_LOOKUP).map(table -> table + data.getInt(table + 4));
        } else if (at(lookup) != PAIR_LOOKUP) {
            return IntStream.empty();
        }
        return tables.filter(table -> at(table + 4) == ADVANCE_ONLY && at(table + 6) == 0);
    }

    private int coverageIndex(int coverage, int glyph) {
        if (at(coverage) == 1) {
            int record = lastAtOrBelow(coverage + 2, 2, glyph);
            return record >= 0 && at(record) == glyph ? (record - coverage - 4) / 2 : -1;
        }
        int range = lastAtOrBelow(coverage + 2, 6, glyph);
        return range >= 0 && glyph <= at(range + 2) ? at(range + 4) + glyph - at(range) : -1;
    }

    private int classOf(int classes, int glyph) {
        if (at(classes) == 1) {
            int index = glyph - at(classes + 2);
            return index >= 0 && index < at(classes + 4) ? at(classes + 6 + 2 * index) : 0;
        }
        int range = lastAtOrBelow(classes + 2, 6, glyph);
        return range >= 0 && glyph <= at(range + 2) ? at(range + 4) : 0;
    }

    /** Searches a count and the sorted records behind it; returns a record's offset, or -1. */
    private int lastAtOrBelow(int counted, int recordBytes, int glyph) {
        int low = 0;
        int high = at(counted) - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (at(counted + 2 + recordBytes * middle) <= glyph) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return high < 0 ? -1 : counted + 2 + recordBytes * high;
    }

    private int at(int offset) {
        return data.getChar(offset);
    }
}
