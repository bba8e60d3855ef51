package dev.handset.font.sfnt;

import dev.handset.font.sfnt.CompactOutlines.Group;
import dev.handset.font.sfnt.CompactOutlines.Index;
import java.nio.ByteBuffer;

/** Runs the program of one glyph in a CFF or CFF2 table. Hints are skipped. */
final class CharString {
    static final int SHORT_NUMBER = 28;

    private static final int STACK_SIZE = 513;
    private static final int MAX_DEPTH = 10;
    private static final int MAX_STEPS = 200_000;

    private final Outline outline = new Outline();
    private final float[] stack = new float[STACK_SIZE];
    private final Index shared;
    private final Index local;
    private final float[][] blendWeights;
    private int variationIndex;
    private int count;
    private int stems;
    private int steps;
    private boolean ended;
    private float x;
    private float y;

    CharString(Index shared, Group group, float[][] blendWeights) {
        this.shared = shared;
        this.blendWeights = blendWeights;
        local = group.routines();
        variationIndex = group.variationIndex();
    }

    Outline draw(ByteBuffer program) {
        run(program, 0);
        outline.close();
        return outline;
    }

    static int next(ByteBuffer bytes) {
        if (!bytes.hasRemaining()) throw new IndexOutOfBoundsException(bytes.position());
        return bytes.get() & 0xFF;
    }

    static int nextInt(ByteBuffer bytes) {
        return next(bytes) << 24 | next(bytes) << 16 | next(bytes) << 8 | next(bytes);
    }

    /** The number that begins with the byte {@code first}. */
    static int integer(int first, ByteBuffer rest) {
        if (first == SHORT_NUMBER) return (short) (next(rest) << 8 | next(rest));
        if (first <= 246) return first - 139;
        return first <= 250 ? (first - 247) * 256 + next(rest) + 108 : (251 - first) * 256 - next(rest) - 108;
    }

    private void run(ByteBuffer code, int depth) {
        while (code.hasRemaining() && !ended) {
            if (depth > MAX_DEPTH || ++steps > MAX_STEPS) throw new IllegalArgumentException("a glyph never ends");
            int operator = next(code);
            switch (operator) {
                case 10 -> run(routine(local), depth + 1); // callsubr
                case 29 -> run(routine(shared), depth + 1); // callgsubr
                case 11 -> code.position(code.limit()); // return
                case 16 -> blend();
                case 255 -> stack[count++] = nextInt(code) / 65536f;
                default -> {
                    if (operator >= 32 || operator == SHORT_NUMBER) {
                        stack[count++] = integer(operator, code);
                    } else {
                        consume(operator, code);
                        count = 0;
                    }
                }
            }
        }
    }

    /** The glyph's width may lie beneath the operands of its first operator, so moves read from the top. */
    private void consume(int operator, ByteBuffer code) {
        switch (operator) {
            case 1, 3, 18, 23 -> stems += count / 2; // hstem, vstem, hstemhm, vstemhm
            case 19, 20 -> { // hintmask, cntrmask
                stems += count / 2;
                for (int bits = 0; bits < stems; bits += 8) next(code);
            }
            case 21 -> move(stack[count - 2], stack[count - 1]); // rmoveto
            case 22 -> move(stack[count - 1], 0); // hmoveto
            case 4 -> move(0, stack[count - 1]); // vmoveto
            case 5 -> lines(0, count); // rlineto
            case 6, 7 -> turningLines(operator == 6); // hlineto, vlineto
            case 8 -> curves(0, count); // rrcurveto
            case 24 -> { // rcurveline
                curves(0, count - 2);
                lines(count - 2, count);
            }
            case 25 -> { // rlinecurve
                lines(0, count - 6);
                curves(count - 6, count);
            }
            case 26, 27 -> parallelCurves(operator == 27); // vvcurveto, hhcurveto
            case 30, 31 -> turningCurves(operator == 31); // vhcurveto, hvcurveto
            case 12 -> flex(next(code));
            case 14 -> ended = true; // endchar
            case 15 -> variationIndex = (int) stack[count - 1]; // vsindex
            default -> throw new IllegalArgumentException("a glyph has the unknown operator " + operator);
        }
    }

    private ByteBuffer routine(Index routines) {
        int bias = routines.count() < 1240 ? 107 : routines.count() < 33_900 ? 1131 : 32_768;
        return routines.get((int) stack[--count] + bias);
    }

    private void blend() {
        float[] weights = blendWeights[variationIndex];
        int values = (int) stack[--count];
        if (values < 0 || values > count) throw new IndexOutOfBoundsException(values);
        int delta = count - values * weights.length;
        count = delta;
        for (int value = count - values; value < count; value++) {
            for (float weight : weights) stack[value] += weight * stack[delta++];
        }
    }

    private void lines(int from, int to) {
        for (int i = from; i + 2 <= to; i += 2) line(stack[i], stack[i + 1]);
    }

    private void turningLines(boolean horizontalFirst) {
        for (int i = 0; i < count; i++) {
            boolean horizontal = horizontalFirst == (i % 2 == 0);
            line(horizontal ? stack[i] : 0, horizontal ? 0 : stack[i]);
        }
    }

    private void curves(int from, int to) {
        for (int i = from; i + 6 <= to; i += 6) {
            curve(stack[i], stack[i + 1], stack[i + 2], stack[i + 3], stack[i + 4], stack[i + 5]);
        }
    }

    private void parallelCurves(boolean horizontal) {
        for (int i = count % 2; i + 4 <= count; i += 4) {
            float across = i == 1 ? stack[0] : 0;
            if (horizontal) {
                curve(stack[i], across, stack[i + 1], stack[i + 2], stack[i + 3], 0);
            } else {
                curve(across, stack[i], stack[i + 1], stack[i + 2], 0, stack[i + 3]);
            }
        }
    }

    private void turningCurves(boolean horizontalFirst) {
        for (int i = 0; i + 4 <= count; i += 4) {
            float across = count - i == 5 ? stack[i + 4] : 0;
            if (horizontalFirst == (i % 8 == 0)) {
                curve(stack[i], 0, stack[i + 1], stack[i + 2], across, stack[i + 3]);
            } else {
                curve(0, stack[i], stack[i + 1], stack[i + 2], stack[i + 3], across);
            }
        }
    }

    private void flex(int operator) {
        float[] s = stack;
        switch (operator) {
            case 34 -> { // hflex
                curve(s[0], 0, s[1], s[2], s[3], 0);
                curve(s[4], 0, s[5], -s[2], s[6], 0);
            }
            case 35 -> curves(0, 12); // flex
            case 36 -> { // hflex1
                curve(s[0], s[1], s[2], s[3], s[4], 0);
                curve(s[5], 0, s[6], s[7], s[8], -s[1] - s[3] - s[7]);
            }
            case 37 -> { // flex1
                float dx = s[0] + s[2] + s[4] + s[6] + s[8];
                float dy = s[1] + s[3] + s[5] + s[7] + s[9];
                boolean wide = Math.abs(dx) > Math.abs(dy);
                curves(0, 6);
                curve(s[6], s[7], s[8], s[9], wide ? s[10] : -dx, wide ? -dy : s[10]);
            }
            default -> {} // The rest are obsolete, and draw nothing.
        }
    }

    private void move(float dx, float dy) {
        x += dx;
        y += dy;
        outline.moveTo(x, y);
    }

    private void line(float dx, float dy) {
        x += dx;
        y += dy;
        outline.lineTo(x, y);
    }

    private void curve(float dx1, float dy1, float dx2, float dy2, float dx3, float dy3) {
        float x1 = x + dx1;
        float y1 = y + dy1;
        x = x1 + dx2 + dx3;
        y = y1 + dy2 + dy3;
        outline.curveTo(x1, y1, x1 + dx2, y1 + dy2, x, y);
    }
}
