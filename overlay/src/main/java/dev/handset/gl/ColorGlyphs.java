package dev.handset.gl;

import dev.handset.font.Fonts;
import dev.handset.font.Typeface;
import dev.handset.font.raster.Area;
import dev.handset.font.raster.LayeredGlyph;
import dev.handset.font.raster.Pixels;
import dev.handset.font.raster.Resampler;
import dev.handset.font.sfnt.Layers;
import dev.handset.font.sfnt.Paint;
import dev.handset.font.sfnt.Strikes;
import dev.handset.font.sfnt.Strikes.Picture;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.stb.STBImage;

/** Paints emoji and other glyphs that have colours of their own, from an atlas that is made when the first is shown. */
final class ColorGlyphs implements AutoCloseable {
    private static final int ATLAS_SIZE = 1024;
    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int PNG_HEADER = 0x49484452;
    private static final int MAX_PNG_SIDE = 512;
    private static final int MAX_PNG_BYTES = 1 << 20;

    private final Fonts fonts;
    private final QuadBatch batch;
    private final Program program = new Program(Program.FADED);
    private final Atlas atlas;

    ColorGlyphs(HostState host, Fonts fonts, QuadBatch batch) {
        this.fonts = fonts;
        this.batch = batch;
        atlas = Atlas.ofColors(host, batch, ATLAS_SIZE);
    }

    void begin(int alpha) {
        atlas.use(program);
        batch.setColor(alpha << 24 | 0xFFFFFF);
    }

    /** Returns false for a glyph that has no colours, or damaged ones. */
    boolean paint(int glyph, int size, int x, int baseline) {
        long key = GlyphMasks.key(fonts, glyph, size);
        int slot = atlas.find(key);
        if (slot == Atlas.MISSING) slot = add(key, draw(fonts.face(glyph >> 16), glyph & 0xFFFF, size));
        atlas.paint(slot, x, baseline);
        return atlas.hasPixels(slot);
    }

    @Override
    public void close() {
        atlas.close();
        program.close();
    }

    static @Nullable Pixels draw(Typeface face, int glyph, int size) {
        try {
            Paint layers = Layers.find(face.tables(), glyph);
            if (layers != null) {
                return LayeredGlyph.draw(layers, face::outline, size * face.emsPerUnit(), ATLAS_SIZE - 1);
            }
            Picture picture = Strikes.find(face.tables(), glyph, size);
            return picture == null ? null : decode(picture, size);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | InternalError damaged) {
            return null;
        }
    }

    private int add(long key, @Nullable Pixels pixels) {
        if (pixels == null) return atlas.add(key, 0, 0, 0, 0);
        Area area = pixels.area;
        pixels.copyTo(atlas.pixels(area.width(), area.height()));
        return atlas.add(key, area.width(), area.height(), area.left(), area.top());
    }

    private static @Nullable Pixels decode(Picture picture, int size) {
        ByteBuffer png = picture.png();
        if (png.getLong(0) != PNG_SIGNATURE || png.getInt(12) != PNG_HEADER || png.limit() > MAX_PNG_BYTES) return null;
        if (png.getInt(16) > MAX_PNG_SIDE || png.getInt(20) > MAX_PNG_SIDE) return null;
        int[] width = {0};
        int[] height = {0};
        ByteBuffer rgba = Decoder.decode(png, width, height);
        if (rgba == null) return null;
        try {
            return Resampler.scale(picture, rgba, width[0], height[0], Decoder.flips(), size, ATLAS_SIZE - 1);
        } finally {
            STBImage.stbi_image_free(rgba);
        }
    }
}
