package dev.handset.font.sfnt;

import java.util.List;

/** A part of a layered glyph. Each {@code place} leads to the glyph's font units. Colours are straight ARGB. */
public sealed interface Paint {
    /** From the bottom up. */
    record Stack(List<Paint> layers) implements Paint {}

    /** Shows only within the outline of a glyph. */
    record Clipped(int glyph, Affine place, Paint inside) implements Paint {}

    /** {@code mode} is a number of OpenType's CompositeMode. */
    record Mixed(Paint source, int mode, Paint backdrop) implements Paint {}

    record Solid(int argb) implements Paint {}

    /** The stops are sorted, and there is at least one. */
    record Gradient(Field field, Affine place, Extension extension, List<Stop> stops) implements Paint {}

    record Stop(float offset, int argb) {}

    /** What lies beyond a gradient's outer stops. */
    enum Extension {
        PAD,
        REPEAT,
        REFLECT
    }

    /** The shape of a gradient. */
    interface Field {
        /** The offset at a point, or NaN where nothing is painted. */
        float at(float x, float y);
    }
}
