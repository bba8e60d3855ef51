package dev.handset.font.raster;

/** OpenType's composite modes, by their numbers. Those that emoji do not use lay the source over the backdrop. */
final class Mixing {
    private static final int FIRST_BLEND = 13;

    private Mixing() {}

    /** Leaves the result in {@code backdrop}. */
    static void mix(Pixels source, int mode, Pixels backdrop) {
        for (int i = 0; i < source.channels.length; i++) {
            float top = source.channels[i];
            float under = backdrop.channels[i];
            float topAlpha = source.channels[i | Pixels.ALPHA];
            float underAlpha = backdrop.channels[i | Pixels.ALPHA];
            float both = topAlpha * underAlpha;
            float mixed = top * sourceShare(mode, underAlpha) + under * backdropShare(mode, topAlpha);
            if (mode >= FIRST_BLEND && both > 0) {
                mixed += both * (i % 4 == Pixels.ALPHA ? 1 : blend(mode, top / topAlpha, under / underAlpha));
            }
            backdrop.channels[i] = Math.min(1, mixed);
        }
    }

    private static float sourceShare(int mode, float backdropAlpha) {
        return switch (mode) {
            case 0, 2, 6, 8 -> 0; // clear, dest, dest in, dest out
            case 1, 3, 12 -> 1; // src, src over, plus
            case 5, 9 -> backdropAlpha; // src in, src atop
            default -> 1 - backdropAlpha;
        };
    }

    private static float backdropShare(int mode, float sourceAlpha) {
        return switch (mode) {
            case 0, 1, 5, 7 -> 0; // clear, src, src in, src out
            case 2, 4, 12 -> 1; // dest, dest over, plus
            case 6, 10 -> sourceAlpha; // dest in, dest atop
            default -> 1 - sourceAlpha;
        };
    }

    private static float blend(int mode, float top, float under) {
        return switch (mode) {
            case 13 -> top + under - top * under; // screen
            case 14 -> hardLight(under, top); // overlay
            case 15 -> Math.min(top, under); // darken
            case 16 -> Math.max(top, under); // lighten
            case 19 -> hardLight(top, under);
            case 20 ->
                under
                        + (2 * top - 1)
                                * (top < 0.5f ? under * (1 - under) : (float) Math.sqrt(under) - under); // soft light
            case 23 -> top * under; // multiply
            default -> top;
        };
    }

    private static float hardLight(float top, float under) {
        return top < 0.5f ? 2 * top * under : 1 - 2 * (1 - top) * (1 - under);
    }
}
