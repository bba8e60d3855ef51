package dev.handset.font;

import dev.handset.font.sfnt.CharacterMap;
import dev.handset.font.sfnt.Kerning;
import dev.handset.font.sfnt.Outline;
import dev.handset.font.sfnt.Outlines;
import dev.handset.font.sfnt.Strikes;
import dev.handset.font.sfnt.Tables;
import dev.handset.font.sfnt.Variations;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One face of an OpenType font: which glyph a character has, how far it advances, and its shape. Any thread. */
public final class Typeface {
    private static final int SAMPLED_GLYPHS = 64;

    /** Where on its axes it is drawn. */
    final int[] variations;

    private final String name;
    private final Tables tables;
    private final boolean bundled;
    private final CharacterMap characters;
    private final ByteBuffer metrics;
    private final int metricCount;
    private final float emsPerUnit;
    private final Kerning kerning;

    /** Made when first needed, which for most text in the jar's faces is never. */
    private volatile @Nullable Outlines outlines;

    private Typeface(String name, Tables tables, boolean bundled) {
        this.name = name;
        this.tables = tables;
        this.bundled = bundled;
        int unitsPerEm = tables.required("head").getChar(18);
        metricCount = tables.required("hhea").getChar(34);
        metrics = tables.required("hmtx");
        if (unitsPerEm < 16 || unitsPerEm > 16_384 || metricCount == 0 || metrics.limit() < 4 * metricCount) {
            throw new IllegalArgumentException("its metrics are damaged");
        }
        emsPerUnit = 1f / unitsPerEm;
        characters = new CharacterMap(tables.required("cmap"));
        kerning = new Kerning(tables);
        variations = Variations.regular(tables);
    }

    static Typeface bundled(String name) {
        try (InputStream in = Typeface.class.getResourceAsStream("/dev/handset/text/" + name)) {
            if (in == null) throw new IllegalStateException(name + " is missing from the overlay's jar");
            return new Typeface(name, Tables.of(in.readAllBytes()), true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Tries glyphs from all over the font.
     *
     * @throws IllegalArgumentException or {@link IndexOutOfBoundsException} if it is not a usable font
     */
    static Typeface checked(String name, Tables tables) {
        Typeface face = new Typeface(name, tables, false);
        int[] all = face.characters.characters().stream().toArray();
        int glyphCount = tables.required("maxp").getChar(4);
        boolean inked = tables.has("COLR");
        for (int i = 0; i < all.length; i += 1 + all.length / SAMPLED_GLYPHS) {
            int glyph = face.glyph(all[i]);
            if (glyph >= glyphCount) continue;
            inked |= Strikes.find(tables, glyph, 16) != null
                    || !face.outlines().of(glyph).isEmpty();
        }
        if (!inked) throw new IllegalArgumentException("its glyphs are blank");
        return face;
    }

    /** Whether it comes from the jar. Only such a face may go to code that does not check bounds. */
    public boolean isBundled() {
        return bundled;
    }

    /** A font file whose first face is this one, in a direct buffer that is valid for as long as this lives. */
    public ByteBuffer data() {
        return tables.file();
    }

    public Tables tables() {
        return tables;
    }

    public float emsPerUnit() {
        return emsPerUnit;
    }

    /** In font units, y up. Empty if the glyph is damaged. */
    public Outline outline(int glyph) {
        try {
            return outlines().of(glyph);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | InternalError damaged) {
            // The error is how Java tells that a mapped file was shortened.
            return new Outline();
        }
    }

    /** The file that it is from. */
    @Override
    public String toString() {
        return name;
    }

    /** Whether it is too light for strong text. */
    boolean isLight() {
        return !tables.hasColor() && Tables.wordOrZero(tables.optional("OS/2"), 4) < 600;
    }

    /** The glyph of a code point, or 0 if the font has none. */
    int glyph(int codePoint) {
        return characters.glyph(codePoint);
    }

    /** In ems. */
    float advance(int glyph) {
        return metrics.getChar(4 * Math.min(glyph, metricCount - 1)) * emsPerUnit;
    }

    /** In ems. */
    float kerning(int left, int right) {
        return kerning.between(left, right) * emsPerUnit;
    }

    private Outlines outlines() {
        Outlines known = outlines;
        if (known == null) outlines = known = Outlines.in(tables);
        return known;
    }
}
