package dev.handset.gl;

import dev.handset.font.Fonts;
import dev.handset.font.Typeface;
import dev.handset.font.raster.Area;
import dev.handset.font.raster.Rasteriser;
import dev.handset.font.sfnt.Affine;
import dev.handset.font.sfnt.Bounds;
import dev.handset.font.sfnt.Outline;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.stb.STBTTFontinfo;
import org.lwjgl.stb.STBTruetype;

/**
 * Draws glyphs into the atlas. stb_truetype is quick from the first frame on, but trusts every offset in a font, so it
 * draws only the jar's faces.
 */
final class GlyphMasks implements AutoCloseable {
    /** Positions between two pixels. */
    static final int PHASES = 4;

    /** The tangent of 11 degrees. */
    private static final float SLANT = 0.194f;

    /** How much wider a stem gets where strong text has no bold face, in ems. */
    private static final float THICKENING = 1 / 28f;

    private final Fonts fonts;
    private final Atlas atlas;
    private final Map<Typeface, STBTTFontinfo> opened = new HashMap<>();

    GlyphMasks(Fonts fonts, Atlas atlas) {
        this.fonts = fonts;
        this.atlas = atlas;
    }

    /** Names a glyph at a size for as long as the overlay lives, and leaves the lowest three bits free. */
    static long key(Fonts fonts, int glyph, int size) {
        return Long.MIN_VALUE
                | (long) fonts.serial(glyph >> 16) << 35
                | (glyph & 0xFFFFL) << 19
                | (size & 0xFFFFL) << 3;
    }

    int slot(int glyph, int size, int phase, boolean slanted) {
        long key = key(fonts, glyph, size) | (slanted ? PHASES : 0) | phase;
        int slot = atlas.find(key);
        return slot != Atlas.MISSING ? slot : add(key, glyph, size, phase, slanted);
    }

    private int add(long key, int glyph, int size, int phase, boolean slanted) {
        Typeface face = fonts.face(glyph >> 16);
        float scale = size * face.emsPerUnit();
        float shift = (float) phase / PHASES;
        if (face.isBundled() && !slanted) return drawWithStb(key, open(face), glyph & 0xFFFF, scale, shift);
        Outline shape = face.outline(glyph & 0xFFFF);
        // Leaning about the middle of small letters keeps a word between its upright neighbours.
        float lean = slanted ? SLANT : 0;
        Affine place = new Affine(scale, 0, lean * scale, -scale, shift - lean * size / 4, 0);
        if (!fonts.needsThickening(glyph >> 16)) return draw(key, new Outline().add(shape, place));
        float half = size * THICKENING / 2;
        return draw(
                key,
                new Outline().add(shape, Affine.shift(-half, 0).after(place)),
                new Outline().add(shape, Affine.shift(half, 0).after(place)));
    }

    @Override
    public void close() {
        opened.values().forEach(STBTTFontinfo::free);
    }

    private int draw(long key, Outline... overlaid) {
        Bounds bounds = new Bounds();
        for (Outline outline : overlaid) bounds.add(outline.bounds());
        Area area = Area.around(bounds, Atlas.SIZE - 1);
        float[] clear = new float[area.pixels()];
        Arrays.fill(clear, 1);
        for (Outline outline : overlaid) {
            float[] coverage = Rasteriser.coverage(outline, area);
            for (int i = 0; i < clear.length; i++) clear[i] *= 1 - coverage[i];
        }
        ByteBuffer pixels = atlas.pixels(area.width(), area.height());
        for (int i = 0; i < clear.length; i++) pixels.put(i, (byte) Math.round(255 * (1 - clear[i])));
        return atlas.add(key, area.width(), area.height(), area.left(), area.top());
    }

    private int drawWithStb(long key, STBTTFontinfo font, int glyph, float scale, float shift) {
        int[] left = {0};
        int[] top = {0};
        int[] right = {0};
        int[] bottom = {0};
        STBTruetype.stbtt_GetGlyphBitmapBoxSubpixel(font, glyph, scale, scale, shift, 0, left, top, right, bottom);
        int width = Math.min(Atlas.SIZE - 1, right[0] - left[0]);
        int height = Math.min(Atlas.SIZE - 1, bottom[0] - top[0]);
        ByteBuffer pixels = atlas.pixels(width, height);
        STBTruetype.stbtt_MakeGlyphBitmapSubpixel(font, pixels, width, height, width, scale, scale, shift, 0, glyph);
        return atlas.add(key, width, height, left[0], top[0]);
    }

    private STBTTFontinfo open(Typeface face) {
        STBTTFontinfo font = opened.get(face);
        if (font != null) return font;
        font = STBTTFontinfo.calloc();
        if (!STBTruetype.stbtt_InitFont(font, face.data(), 0)) {
            font.free();
            throw new IllegalStateException(face + " in the overlay's jar is damaged");
        }
        opened.put(face, font);
        return font;
    }
}
