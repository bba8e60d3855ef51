package dev.handset.font.sfnt;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** Pair kerning from a font's GPOS table. stb_truetype skips the extension lookups in which Inter keeps it. */
public final class Kerning {
    private static final int PAIR_LOOKUP = 2;
    private static final int EXTENSION_LOOKUP = 9;
    private static final int ADVANCE_ONLY = 4;
    private static final int KERN_FEATURE = 0x6B65726E;
    private static final int MAX_TABLES = 256;

    private final ByteBuffer data;
    private final int[] pairTables;

    public Kerning(Tables tables) {
        data = tables.optional("GPOS");
        pairTables = data.limit() == 0
                ? new int[0]
                : kernLookups()
                        .limit(MAX_TABLES)
                        .flatMap(this::pairTablesOf)
                        .limit(MAX_TABLES)
                        .toArray();
    }

    /** In font units. */
    public int between(int left, int right) {
        for (int table : pairTables) {
            int covered = coverageIndex(table + at(table + 2), left);
            if (covered < 0) continue;
            if (at(table) == 2) {
                int cell =
                        classOf(table + at(table + 8), left) * at(table + 14) + classOf(table + at(table + 10), right);
                return (short) at(table + 16 + 2 * cell);
            }
            int pairs = table + at(table + 10 + 2 * covered);
            int pair = lastAtOrBelow(pairs, 4, right);
            if (pair >= 0 && at(pair) == right) return (short) at(pair + 2);
        }
        return 0;
    }

    private IntStream kernLookups() {
        int features = at(6);
        int lookups = at(8);
        return IntStream.range(0, at(features))
                .map(i -> features + 2 + 6 * i)
                .filter(record -> longAt(record) == KERN_FEATURE)
                .limit(1)
                .map(record -> features + at(record + 4))
                .flatMap(feature -> IntStream.range(0, at(feature + 2)).map(i -> at(feature + 4 + 2 * i)))
                .map(index -> lookups + at(lookups + 2 + 2 * index));
    }

    private IntStream pairTablesOf(int lookup) {
        IntStream tables =
                IntStream.range(0, Math.min(MAX_TABLES, at(lookup + 4))).map(i -> lookup + at(lookup + 6 + 2 * i));
        if (at(lookup) == EXTENSION_LOOKUP) {
            tables = tables.filter(table -> at(table + 2) == PAIR_LOOKUP).map(table -> table + longAt(table + 4));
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

    private int longAt(int offset) {
        return at(offset) << 16 | at(offset + 2);
    }

    private int at(int offset) {
        return Tables.wordOrZero(data, offset);
    }
}
