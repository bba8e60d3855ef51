package dev.handset.font;

import java.util.Arrays;

/** What shaping makes of one run of text, from left to right whatever its direction. Lengths are ems. Reused. */
public final class Glyphs {
    private int count;
    private int[] glyphs = new int[64];
    private int[] clusters = new int[64];
    private float[] metrics = new float[3 * 64];

    public int count() {
        return count;
    }

    /** As {@link Fonts} numbers them, so it may be {@link Fonts#INVISIBLE}. */
    public int glyph(int index) {
        return glyphs[index];
    }

    /** The index of the first character that it stands for. These never fall along the run's direction. */
    public int cluster(int index) {
        return clusters[index];
    }

    public float advance(int index) {
        return metrics[3 * index];
    }

    public float offsetX(int index) {
        return metrics[3 * index + 1];
    }

    /** Upwards. */
    public float offsetY(int index) {
        return metrics[3 * index + 2];
    }

    void clear() {
        count = 0;
    }

    void widenLast(float ems) {
        metrics[3 * (count - 1)] += ems;
    }

    void reverse() {
        for (int left = 0, right = count - 1; left < right; left++, right--) {
            swap(glyphs, left, right);
            swap(clusters, left, right);
            for (int i = 0; i < 3; i++) {
                float kept = metrics[3 * left + i];
                metrics[3 * left + i] = metrics[3 * right + i];
                metrics[3 * right + i] = kept;
            }
        }
    }

    void add(int glyph, int cluster, float advance, float offsetX, float offsetY) {
        if (count == glyphs.length) {
            glyphs = Arrays.copyOf(glyphs, 2 * count);
            clusters = Arrays.copyOf(clusters, 2 * count);
            metrics = Arrays.copyOf(metrics, 6 * count);
        }
        glyphs[count] = glyph;
        clusters[count] = cluster;
        metrics[3 * count] = advance;
        metrics[3 * count + 1] = offsetX;
        metrics[3 * count + 2] = offsetY;
        count++;
    }

    private static void swap(int[] values, int one, int other) {
        int kept = values[one];
        values[one] = values[other];
        values[other] = kept;
    }
}
