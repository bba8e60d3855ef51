package dev.handset.config.shown;

import org.jspecify.annotations.Nullable;

/** A text that is a colour, and can write another in its own spelling. Immutable. */
public sealed interface ColorText permits HexColor, TupleColor {
    /** Null unless the spelling or the clues say that it is one. */
    static @Nullable ColorText of(String text, Clues clues) {
        ColorText hex = HexColor.of(text, clues);
        return hex != null ? hex : TupleColor.of(text, clues);
    }

    int argb();

    boolean hasAlpha();

    /** Channels that are the same keep their exact text. With no alpha in the spelling, it is left out. */
    String spell(int argb);
}
