package dev.handset.font.sfnt;

import dev.handset.font.sfnt.Paint.Extension;
import dev.handset.font.sfnt.Paint.Field;
import dev.handset.font.sfnt.Paint.Stop;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one glyph of the table {@code COLR}, version 0 or 1, in the first palette and the default instance. */
public final class Layers {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_PARTS = 20_000;
    private static final int TEXT_COLOR = 0xFFFF;

    /** Stands in for the text's colour, so that one picture serves every theme. */
    private static final int GRAY = 0xFF808080;

    private final ByteBuffer data;
    private final ByteBuffer palettes;
    private int parts;

    private Layers(Tables tables) {
        data = tables.required("COLR");
        palettes = tables.required("CPAL");
    }

    /**
     * Null if the glyph has no layers.
     *
     * @throws IllegalArgumentException or {@link IndexOutOfBoundsException} if they are damaged
     */
    public static @Nullable Paint find(Tables tables, int glyph) {
        if (!tables.has("COLR")) return null;
        Layers layers = new Layers(tables);
        int graph = layers.graphOf(glyph);
        return graph != 0 ? layers.paint(graph, Affine.IDENTITY, 0) : layers.flat(glyph);
    }

    private @Nullable Paint flat(int glyph) {
        int record = search(data.getInt(4), data.getChar(2), glyph);
        if (record == 0) return null;
        List<Paint> layers = new ArrayList<>();
        for (int i = 0; i < data.getChar(record + 4); i++) {
            count(0);
            int layer = data.getInt(8) + 4 * (data.getChar(record + 2) + i);
            Paint fill = new Paint.Solid(color(data.getChar(layer + 2), 1));
            layers.add(new Paint.Clipped(data.getChar(layer), Affine.IDENTITY, fill));
        }
        return new Paint.Stack(layers);
    }

    /** Where a glyph's paint of version 1 lies, or 0. */
    private int graphOf(int glyph) {
        int list = data.getChar(0) == 0 ? 0 : data.getInt(14);
        int record = list == 0 ? 0 : search(list + 4, data.getInt(list), glyph);
        return record == 0 ? 0 : list + data.getInt(record + 2);
    }

    /** Among sorted records of six bytes; 0 if it has none. */
    private int search(int records, int count, int glyph) {
        for (int low = 0, high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            int found = data.getChar(records + 6 * middle);
            if (found == glyph) return records + 6 * middle;
            if (found < glyph) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return 0;
    }

    /** An odd format is mostly the variable form of the one before it, and begins alike. */
    private Paint paint(int at, Affine place, int depth) {
        count(depth);
        int format = data.get(at);
        return switch (format) {
            case 1 -> stack(data.getInt(at + 2), data.get(at + 1) & 0xFF, place, depth + 1);
            case 2, 3 -> new Paint.Solid(color(data.getChar(at + 1), Tables.fraction(data, at + 3)));
            case 4, 5 -> gradient(at, Gradients.linear(data, at + 4), place);
            case 6, 7 -> gradient(at, Gradients.radial(data, at + 4), place);
            case 8, 9 -> gradient(at, Gradients.sweep(data, at + 4), place);
            case 10 -> new Paint.Clipped(data.getChar(at + 4), place, paint(child(at, 1), place, depth + 1));
            case 11 -> paint(graphOf(data.getChar(at + 1)), place, depth + 1);
            case 32 ->
                new Paint.Mixed(
                        paint(child(at, 1), place, depth + 1), data.get(at + 4), paint(child(at, 5), place, depth + 1));
            default -> paint(child(at, 1), place.after(transform(format & ~1, at)), depth + 1);
        };
    }

    private Paint stack(int first, int count, Affine place, int depth) {
        int list = data.getInt(18);
        List<Paint> layers = new ArrayList<>();
        for (int i = 0; i < count; i++) layers.add(paint(list + data.getInt(list + 4 + 4 * (first + i)), place, depth));
        return new Paint.Stack(layers);
    }

    private Paint gradient(int at, Field field, Affine place) {
        int line = child(at, 1);
        int stopBytes = data.get(at) % 2 == 0 ? 6 : 10;
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < data.getChar(line + 1); i++) {
            count(0);
            int stop = line + 3 + stopBytes * i;
            int argb = color(data.getChar(stop + 2), Tables.fraction(data, stop + 4));
            stops.add(new Stop(Tables.fraction(data, stop), argb));
        }
        if (stops.isEmpty()) return new Paint.Solid(0);
        stops.sort(Comparator.comparingDouble(Stop::offset));
        int kind = data.get(line);
        Extension extension = kind == 1 ? Extension.REPEAT : kind == 2 ? Extension.REFLECT : Extension.PAD;
        return new Paint.Gradient(field, place, extension, stops);
    }

    private Affine transform(int format, int paint) {
        int at = paint + 4;
        return switch (format) {
            case 12 -> matrix(child(paint, 4));
            case 14 -> Affine.shift(data.getShort(at), data.getShort(at + 2));
            case 16 -> Affine.scale(Tables.fraction(data, at), Tables.fraction(data, at + 2));
            case 20 -> Affine.scale(Tables.fraction(data, at), Tables.fraction(data, at));
            case 24 -> {
                float sine = (float) Math.sin(angle(at));
                float cosine = (float) Math.cos(angle(at));
                yield new Affine(cosine, sine, -sine, cosine, 0, 0);
            }
            case 28 -> new Affine(1, (float) Math.tan(angle(at + 2)), (float) -Math.tan(angle(at)), 1, 0, 0);
            case 18, 30 -> around(at + 4, transform(format - 2, paint));
            case 22, 26 -> around(at + 2, transform(format - 2, paint));
            default -> throw new IllegalArgumentException("a glyph has the unknown paint " + format);
        };
    }

    private Affine matrix(int at) {
        float[] cells = new float[6];
        for (int i = 0; i < cells.length; i++) cells[i] = Tables.fixed(data, at + 4 * i);
        return new Affine(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5]);
    }

    private Affine around(int center, Affine transform) {
        Affine shift = Affine.shift(data.getShort(center), data.getShort(center + 2));
        return shift.after(transform).after(shift.inverse());
    }

    private double angle(int at) {
        return Math.PI * Tables.fraction(data, at);
    }

    /** Follows the 24-bit offset that lies {@code field} bytes into a paint. */
    private int child(int paint, int field) {
        return paint + (data.getInt(paint + field - 1) & 0xFFFFFF);
    }

    private int color(int entry, float alpha) {
        int argb = entry == TEXT_COLOR
                ? GRAY
                : Integer.reverseBytes(palettes.getInt(palettes.getInt(8) + 4 * (palettes.getChar(12) + entry)));
        return Math.round((argb >>> 24) * Math.max(0, Math.min(1, alpha))) << 24 | (argb & 0xFFFFFF);
    }

    private void count(int depth) {
        if (depth > MAX_DEPTH || ++parts > MAX_PARTS) throw new IllegalArgumentException("a glyph is made of itself");
    }
}
