package dev.handset.font.raster;

import java.nio.ByteBuffer;

/** A colour glyph: premultiplied red, green, blue and alpha from 0 to 1, row by row. */
public final class Pixels {
    static final int ALPHA = 3;

    public final Area area;
    final float[] channels;

    Pixels(Area area) {
        this.area = area;
        channels = new float[4 * area.pixels()];
    }

    /** As bytes, from the start of {@code target} on. */
    public void copyTo(ByteBuffer target) {
        for (int i = 0; i < channels.length; i++) {
            float most = Math.min(1, channels[i | ALPHA]);
            target.put(i, (byte) Math.round(255 * Math.max(0, Math.min(most, channels[i]))));
        }
    }

    /** Lays {@code share} of the colour at {@code from} in {@code source} over a pixel. */
    void cover(int pixel, float[] source, int from, float share) {
        float kept = 1 - source[from + ALPHA] * share;
        for (int i = 0; i < 4; i++) channels[4 * pixel + i] = channels[4 * pixel + i] * kept + source[from + i] * share;
    }

    /** Adds {@code share} of a straight colour to the four channels of {@code target}. */
    static void add(int argb, float share, float[] target) {
        float alpha = (argb >>> 24) / 255f * share;
        for (int i = 0; i < ALPHA; i++) target[i] += (argb >> (16 - 8 * i) & 0xFF) / 255f * alpha;
        target[ALPHA] += alpha;
    }
}
