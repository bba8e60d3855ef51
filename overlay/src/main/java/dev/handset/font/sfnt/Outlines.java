package dev.handset.font.sfnt;

/** The shapes of a face's glyphs. Any thread. */
public interface Outlines {
    /**
     * In font units, y up.
     *
     * @throws IllegalArgumentException or {@link IndexOutOfBoundsException} if the glyph is damaged
     */
    Outline of(int glyph);

    static Outlines in(Tables tables) {
        if (tables.has("glyf")) return new TrueTypeOutlines(tables);
        if (tables.has("CFF ") || tables.has("CFF2")) return new CompactOutlines(tables);
        return glyph -> new Outline();
    }
}
