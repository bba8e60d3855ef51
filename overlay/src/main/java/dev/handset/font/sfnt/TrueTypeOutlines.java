package dev.handset.font.sfnt;

import java.nio.ByteBuffer;

/** Outlines from the table {@code glyf}. A variable font gives its default instance. */
final class TrueTypeOutlines implements Outlines {
    private static final int HEADER_BYTES = 10;
    private static final int MAX_COMPONENTS = 256;

    private static final int ON_CURVE = 1;
    private static final int SHORT_X = 2;
    private static final int SHORT_Y = 4;
    private static final int REPEATED = 8;

    private static final int WORD_ARGUMENTS = 1;
    private static final int ARGUMENTS_ARE_OFFSETS = 2;
    private static final int ONE_SCALE = 8;
    private static final int MORE_COMPONENTS = 0x20;
    private static final int TWO_SCALES = 0x40;
    private static final int MATRIX = 0x80;

    private final ByteBuffer glyphs;
    private final ByteBuffer locations;
    private final boolean longLocations;

    TrueTypeOutlines(Tables tables) {
        glyphs = tables.required("glyf");
        locations = tables.required("loca");
        longLocations = tables.required("head").getShort(50) != 0;
    }

    @Override
    public Outline of(int glyph) {
        Outline outline = new Outline();
        add(glyph, Affine.IDENTITY, outline, MAX_COMPONENTS);
        return outline;
    }

    /** Returns how many more components may follow. */
    private int add(int glyph, Affine move, Outline outline, int allowed) {
        if (allowed == 0) throw new IllegalArgumentException("a glyph is made of itself");
        int left = allowed - 1;
        int start = location(glyph);
        int length = location(glyph + 1) - start;
        if (length == 0) return left;
        ByteBuffer data = glyphs.slice(start, length);
        int contours = data.getShort(0);
        if (contours > 0) outline.add(simple(data, contours), move);
        if (contours >= 0) return left;
        int at = HEADER_BYTES;
        for (int flags = MORE_COMPONENTS; (flags & MORE_COMPONENTS) != 0; at += componentBytes(flags)) {
            flags = data.getChar(at);
            left = add(data.getChar(at + 2), move.after(placement(data, at + 4, flags)), outline, left);
        }
        return left;
    }

    private int location(int glyph) {
        return longLocations ? locations.getInt(4 * glyph) : 2 * locations.getChar(2 * glyph);
    }

    private static int componentBytes(int flags) {
        int scales = (flags & ONE_SCALE) != 0 ? 1 : (flags & TWO_SCALES) != 0 ? 2 : (flags & MATRIX) != 0 ? 4 : 0;
        return ((flags & WORD_ARGUMENTS) != 0 ? 8 : 6) + 2 * scales;
    }

    private static Affine placement(ByteBuffer data, int arguments, int flags) {
        boolean words = (flags & WORD_ARGUMENTS) != 0;
        int x = words ? data.getShort(arguments) : data.get(arguments);
        int y = words ? data.getShort(arguments + 2) : data.get(arguments + 1);
        Affine shift = (flags & ARGUMENTS_ARE_OFFSETS) != 0 ? Affine.shift(x, y) : Affine.IDENTITY;
        if ((flags & (ONE_SCALE | TWO_SCALES | MATRIX)) == 0) return shift;
        int at = arguments + (words ? 4 : 2);
        float first = Tables.fraction(data, at);
        if ((flags & ONE_SCALE) != 0) return shift.after(Affine.scale(first, first));
        float second = Tables.fraction(data, at + 2);
        if ((flags & TWO_SCALES) != 0) return shift.after(Affine.scale(first, second));
        return shift.after(
                new Affine(first, second, Tables.fraction(data, at + 4), Tables.fraction(data, at + 6), 0, 0));
    }

    private static Outline simple(ByteBuffer data, int contours) {
        int at = HEADER_BYTES + 2 * contours;
        byte[] flags = new byte[data.getChar(at - 2) + 1];
        at += 2 + data.getChar(at);
        for (int point = 0; point < flags.length; ) {
            byte flag = data.get(at++);
            int times = (flag & REPEATED) != 0 ? 1 + (data.get(at++) & 0xFF) : 1;
            for (; times > 0 && point < flags.length; times--) flags[point++] = flag;
        }
        float[] xs = new float[flags.length];
        float[] ys = new float[flags.length];
        readCoordinates(data, readCoordinates(data, at, flags, SHORT_X, xs), flags, SHORT_Y, ys);
        Outline outline = new Outline();
        for (int contour = 0, first = 0; contour < contours; contour++) {
            int last = data.getChar(HEADER_BYTES + 2 * contour);
            if (last > first) trace(outline, flags, xs, ys, first, last);
            first = last + 1;
        }
        return outline;
    }

    /** Returns where they end. */
    private static int readCoordinates(ByteBuffer data, int start, byte[] flags, int shortFlag, float[] target) {
        int at = start;
        int value = 0;
        for (int point = 0; point < flags.length; point++) {
            boolean sameOrPositive = (flags[point] & (shortFlag << 3)) != 0;
            if ((flags[point] & shortFlag) != 0) {
                value += (data.get(at++) & 0xFF) * (sameOrPositive ? 1 : -1);
            } else if (!sameOrPositive) {
                value += data.getShort(at);
                at += 2;
            }
            target[point] = value;
        }
        return at;
    }

    /** Halfway between two points off the curve lies one on it. */
    private static void trace(Outline outline, byte[] flags, float[] xs, float[] ys, int first, int last) {
        for (int step = first - 1; step <= last; step++) {
            int point = step < first ? last : step;
            int next = point == last ? first : point + 1;
            boolean on = (flags[point] & ON_CURVE) != 0;
            float towardsNext = on ? 0 : (flags[next] & ON_CURVE) != 0 ? 1 : 0.5f;
            float x = xs[point] + (xs[next] - xs[point]) * towardsNext;
            float y = ys[point] + (ys[next] - ys[point]) * towardsNext;
            if (step < first) {
                outline.moveTo(x, y);
            } else if (on) {
                outline.lineTo(x, y);
            } else {
                outline.quadTo(xs[point], ys[point], x, y);
            }
        }
    }
}
