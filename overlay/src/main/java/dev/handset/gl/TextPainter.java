package dev.handset.gl;

import dev.handset.draw.Shape;
import dev.handset.font.Fonts;
import dev.handset.font.Typeface;
import dev.handset.text.PlacedGlyphs;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.stb.STBTTFontinfo;
import org.lwjgl.stb.STBTruetype;

/** Paints text from glyphs that stb_truetype draws into the atlas, at quarter-pixel positions for even spacing. */
final class TextPainter implements AutoCloseable {
    private static final int PHASES = 4;

    /** Above this size in pixels, whole-pixel positions look as good and fill the atlas more slowly. */
    private static final int MAX_PHASED_SIZE = 32;

    /** No glyph reaches further from its origin. The longest are Arabic phrases in one ligature. */
    private static final int MAX_EMS = 12;

    private final Fonts fonts;
    private final QuadBatch batch;
    private final Atlas atlas;

    /** stb reads each face's buffer for as long as these live; {@link #fonts} keeps the buffers reachable. */
    private final Map<Integer, STBTTFontinfo> opened = new HashMap<>();

    TextPainter(Fonts fonts, QuadBatch batch, Atlas atlas) {
        this.fonts = fonts;
        this.batch = batch;
        this.atlas = atlas;
    }

    void paint(Shape shape, PlacedGlyphs glyphs) {
        int size = shape.size;
        int phases = size > MAX_PHASED_SIZE ? 1 : PHASES;
        int subpixelsPerPhase = PlacedGlyphs.SUBPIXELS / phases;
        for (int i = shape.start; i < shape.end; i++) {
            int position = Math.floorDiv(glyphs.x(i) + subpixelsPerPhase / 2, subpixelsPerPhase);
            int x = shape.box.left + Math.floorDiv(position, phases);
            if (x + MAX_EMS * size < batch.clip.left || x - MAX_EMS * size > batch.clip.right) continue;
            int slot = slot(glyphs.glyph(i), size, Math.floorMod(position, phases));
            int left = x + atlas.left[slot];
            int top = shape.box.top + glyphs.y(i) + atlas.top[slot];
            batch.textured(left, top, left + atlas.width[slot], top + atlas.height[slot], atlas.u[slot], atlas.v[slot]);
        }
    }

    @Override
    public void close() {
        opened.values().forEach(STBTTFontinfo::free);
    }

    private int slot(int glyph, int size, int phase) {
        long key = 1L << 61 | (long) glyph << 24 | (long) size << 2 | phase;
        int slot = atlas.find(key);
        return slot == Atlas.MISSING ? rasterise(key, glyph, size, (float) phase / PHASES) : slot;
    }

    private int rasterise(long key, int glyph, int size, float shift) {
        STBTTFontinfo font = open(glyph >> 16);
        if (font == null) return atlas.add(key, 0, 0, 0, 0);
        float scale = size * fonts.face(glyph >> 16).emsPerUnit();
        int[] left = {0};
        int[] top = {0};
        int[] right = {0};
        int[] bottom = {0};
        STBTruetype.stbtt_GetGlyphBitmapBoxSubpixel(
                font, glyph & 0xFFFF, scale, scale, shift, 0, left, top, right, bottom);
        int width = Math.min(Atlas.SIZE - 1, right[0] - left[0]);
        int height = Math.min(Atlas.SIZE - 1, bottom[0] - top[0]);
        ByteBuffer pixels = atlas.pixels(width, height);
        STBTruetype.stbtt_MakeGlyphBitmapSubpixel(
                font, pixels, width, height, width, scale, scale, shift, 0, glyph & 0xFFFF);
        return atlas.add(key, width, height, left[0], top[0]);
    }

    private @Nullable STBTTFontinfo open(int number) {
        STBTTFontinfo font = opened.get(number);
        if (font != null) return font;
        Typeface face = fonts.face(number);
        font = STBTTFontinfo.calloc();
        if (!STBTruetype.stbtt_InitFont(font, face.data(), face.start())) {
            font.free();
            return null;
        }
        opened.put(number, font);
        return font;
    }
}
