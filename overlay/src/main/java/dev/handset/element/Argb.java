package dev.handset.element;

/** Arithmetic on colours packed as {@code 0xAARRGGBB}. */
public final class Argb {
    public static final int WHITE = 0xFFFFFFFF;
    public static final int BLACK = 0xFF000000;

    private Argb() {}

    /** The colour {@code amount} of the way, 0 to 1, from one to the other. */
    public static int mix(int from, int to, float amount) {
        if (!(amount > 0)) return from;
        if (amount >= 1) return to;
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int start = (from >>> shift) & 0xFF;
            int end = (to >>> shift) & 0xFF;
            mixed |= Math.round(start + (end - start) * amount) << shift;
        }
        return mixed;
    }

    /** The colour with its alpha multiplied by {@code opacity}, 0 to 1. */
    public static int fade(int argb, float opacity) {
        return opacity >= 1 ? argb : mix(argb & 0xFFFFFF, argb, opacity);
    }

    /** An opaque colour from hue, saturation and value, each 0 to 1. */
    public static int hsv(float hue, float saturation, float value) {
        return BLACK
                | channel(5, hue, saturation, value) << 16
                | channel(3, hue, saturation, value) << 8
                | channel(1, hue, saturation, value);
    }

    private static int channel(int phase, float hue, float saturation, float value) {
        float sector = (phase + hue * 6) % 6;
        float absence = Math.max(0, Math.min(1, Math.min(sector, 4 - sector)));
        return Math.round(255 * value * (1 - saturation * absence));
    }
}
