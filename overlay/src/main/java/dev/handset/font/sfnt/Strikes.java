package dev.handset.font.sfnt;

import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The PNG pictures of a bitmap font, from {@code CBDT} or {@code sbix}. A strike holds those of one size. */
public final class Strikes {
    private static final int MAX_STRIKES = 64;
    private static final int STRIKE_BYTES = 48;
    private static final int PNG_HEIGHT_OFFSET = 20;

    /** {@code left} and {@code top} place its corner from the pen, in its own pixels, y up. */
    public record Picture(ByteBuffer png, int pixelsPerEm, int left, int top) {}

    private Strikes() {}

    /**
     * From the smallest strike of at least twice {@code size}, which scales down well, or else from the largest.
     *
     * @throws IndexOutOfBoundsException if the font is damaged
     */
    public static @Nullable Picture find(Tables tables, int glyph, int size) {
        if (tables.has("CBDT")) {
            ByteBuffer locations = tables.required("CBLC");
            int strike = choose(locations.getInt(4), size, i -> locations.get(8 + STRIKE_BYTES * i + 45) & 0xFF);
            return located(locations, 8 + STRIKE_BYTES * strike, tables.required("CBDT"), glyph);
        }
        if (!tables.has("sbix")) return null;
        ByteBuffer data = tables.required("sbix");
        int strike = choose(data.getInt(4), size, i -> data.getChar(data.getInt(8 + 4 * i)));
        return listed(data, data.getInt(8 + 4 * strike), glyph, true);
    }

    private static int choose(int count, int size, IntUnaryOperator sizeOf) {
        int best = 0;
        for (int strike = 1; strike < Math.min(MAX_STRIKES, count); strike++) {
            int own = sizeOf.applyAsInt(strike);
            int bests = sizeOf.applyAsInt(best);
            if (bests < 2 * size ? own > bests : own >= 2 * size && own < bests) best = strike;
        }
        return best;
    }

    private static @Nullable Picture listed(ByteBuffer data, int strike, int glyph, boolean mayRefer) {
        int start = strike + data.getInt(strike + 4 + 4 * glyph);
        int end = strike + data.getInt(strike + 8 + 4 * glyph);
        if (start == end) return null;
        String kind = Directory.tag(data, start + 4);
        if (kind.equals("dupe") && mayRefer) return listed(data, strike, data.getChar(start + 8), false);
        if (!kind.equals("png ")) return null;
        ByteBuffer png = data.slice(start + 8, end - start - 8);
        int top = data.getShort(start + 2) + png.getInt(PNG_HEIGHT_OFFSET);
        return new Picture(png, data.getChar(strike), data.getShort(start), top);
    }

    private static @Nullable Picture located(ByteBuffer locations, int strike, ByteBuffer data, int glyph) {
        int ranges = locations.getInt(strike);
        for (int i = 0; i < locations.getInt(strike + 8); i++) {
            int first = locations.getChar(ranges + 8 * i);
            if (glyph < first || glyph > locations.getChar(ranges + 8 * i + 2)) continue;
            int range = ranges + locations.getInt(ranges + 8 * i + 4);
            int offset = offsetIn(locations, range, glyph, glyph - first);
            if (offset < 0) return null;
            int start = locations.getInt(range + 4) + offset;
            int format = locations.getChar(range + 2);
            if (format < 17 || format > 19) return null;
            // Format 19 keeps one set of metrics for the whole range.
            ByteBuffer metrics = format == 19 ? locations.slice(range + 12, 4) : data.slice(start, 4);
            int length = start + (format == 17 ? 5 : format == 18 ? 8 : 0);
            ByteBuffer png = data.slice(length + 4, data.getInt(length));
            return new Picture(png, locations.get(strike + 45) & 0xFF, metrics.get(2), metrics.get(3));
        }
        return null;
    }

    /** From the first picture of the range; -1 if the glyph has none. */
    private static int offsetIn(ByteBuffer locations, int range, int glyph, int position) {
        int at = range + 8;
        return switch (locations.getChar(range)) {
            case 1 -> unlessEmpty(locations.getInt(at + 4 * position), locations.getInt(at + 4 * position + 4));
            case 2 -> position * locations.getInt(at);
            case 3 -> unlessEmpty(locations.getChar(at + 2 * position), locations.getChar(at + 2 * position + 2));
            case 4 -> {
                int listed = positionOf(glyph, locations, at, 4);
                yield listed < 0 ? -1 : locations.getChar(at + 6 + 4 * listed);
            }
            case 5 -> positionOf(glyph, locations, at + 12, 2) * locations.getInt(at);
            default -> -1;
        };
    }

    private static int unlessEmpty(int start, int end) {
        return start == end ? -1 : start;
    }

    private static int positionOf(int glyph, ByteBuffer locations, int counted, int recordBytes) {
        for (int i = 0; i < locations.getInt(counted); i++) {
            if (locations.getChar(counted + 4 + recordBytes * i) == glyph) return i;
        }
        return -1;
    }
}
