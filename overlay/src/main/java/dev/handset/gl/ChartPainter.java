package dev.handset.gl;

import dev.handset.draw.DrawList;
import dev.handset.draw.Rect;
import dev.handset.draw.Shape;
import java.nio.ByteBuffer;

/** Paints what charts are made of: thin lines, and the faint area under one. NanoVG would take three draw calls for each. */
final class ChartPainter {
    /** The texels across a line. */
    private static final int PROFILE = 48;

    /** Neighbouring pieces share their edge up to this turn, as its cosine. Beyond it that edge would be a spike. */
    private static final float SHARPEST_JOIN = 0;

    /** Points nearer than this to the last add nothing that can be seen. */
    private static final float LEAST_STEP = 0.25f;

    private static final int COLUMNS_IN_A_BAND = 8;

    private final QuadBatch batch;
    private final Atlas atlas;
    private final Rect reach = new Rect();
    private final int[] tops = new int[COLUMNS_IN_A_BAND];

    ChartPainter(QuadBatch batch, Atlas atlas) {
        this.batch = batch;
        this.atlas = atlas;
    }

    void line(Shape shape, DrawList list) {
        float thickness = shape.size / 64f;
        float half = Math.max(1, thickness) / 2 + 0.5f;
        long key = 1L << 60 | shape.size;
        int slot = atlas.find(key);
        if (slot == Atlas.MISSING) slot = rasterise(key, thickness, half);
        batch.scissor(reach.set(shape.box).grow((int) thickness + 2));
        stroke(list, shape.start, shape.end, half, atlas.u(slot), atlas.v(slot));
        batch.endScissor();
    }

    /** Whole pixels, column by column. Each band of columns shares one box below the lowest of them. */
    void area(Shape shape, DrawList list) {
        int last = shape.end - 6;
        int base = Math.round(list.point(shape.end - 1));
        int end = Math.min(batch.clip.right, Math.round(list.point(last)));
        int at = shape.start;
        for (int left = Math.max(batch.clip.left, Math.round(list.point(at))); left < end; left += COLUMNS_IN_A_BAND) {
            int count = Math.min(COLUMNS_IN_A_BAND, end - left);
            int lowest = Integer.MIN_VALUE;
            for (int i = 0; i < count; i++) {
                float x = left + i + 0.5f;
                while (at + 2 < last && list.point(at + 2) < x) at += 2;
                float run = list.point(at + 2) - list.point(at);
                float share = run > 0 ? Math.max(0, Math.min(1, (x - list.point(at)) / run)) : 0;
                tops[i] =
                        (int) Math.floor(list.point(at + 1) + share * (list.point(at + 3) - list.point(at + 1)) + 0.5f);
                lowest = Math.max(lowest, tops[i]);
            }
            batch.solid(left, lowest, left + count, base);
            for (int from = 0, to = 0; from < count; from = to) {
                while (to < count && tops[to] == tops[from]) to++;
                batch.solid(left + from, tops[from], left + to, lowest);
            }
        }
    }

    /** Each piece is drawn once the next one's direction is known. An end, or a sharp turn, reaches a little further. */
    private void stroke(DrawList list, int start, int end, float half, int u, int v) {
        float overshoot = (half - 0.5f) * 0.8f;
        float x = list.point(start);
        float y = list.point(start + 1);
        float aheadX = 0;
        float aheadY = 0;
        boolean begun = false;
        for (int at = start + 2; at < end; at += 2) {
            float dx = list.point(at) - x;
            float dy = list.point(at + 1) - y;
            float squared = dx * dx + dy * dy;
            if (squared < LEAST_STEP * LEAST_STEP) continue;
            float inverse = 1 / (float) Math.sqrt(squared);
            dx *= inverse;
            dy *= inverse;
            float turn = dx * aheadX + dy * aheadY;
            if (!begun) {
                batch.beginRibbon(x - dx * overshoot, y - dy * overshoot, dy * half, -dx * half);
            } else if (turn > SHARPEST_JOIN) {
                float length = half / (1 + turn);
                batch.ribbonTo(x, y, (aheadY + dy) * length, -(aheadX + dx) * length, u, v, PROFILE);
            } else {
                batch.ribbonTo(
                        x + aheadX * overshoot, y + aheadY * overshoot, aheadY * half, -aheadX * half, u, v, PROFILE);
                batch.beginRibbon(x, y, dy * half, -dx * half);
            }
            begun = true;
            aheadX = dx;
            aheadY = dy;
            x = list.point(at);
            y = list.point(at + 1);
        }
        if (!begun) return;
        batch.ribbonTo(x + aheadX * overshoot, y + aheadY * overshoot, aheadY * half, -aheadX * half, u, v, PROFILE);
    }

    /** One that is thinner than a pixel is a fainter one of a pixel. */
    private int rasterise(long key, float thickness, float half) {
        ByteBuffer pixels = atlas.pixels(PROFILE, 1);
        for (int i = 0; i < PROFILE; i++) {
            float fromMiddle = Math.abs(2f * i / (PROFILE - 1) - 1) * half;
            pixels.put(i, (byte) Math.round(255 * Math.min(1, half - fromMiddle) * Math.min(1, thickness)));
        }
        return atlas.add(key, PROFILE, 1, 0, 0);
    }
}
