package dev.handset.gl;

import dev.handset.draw.Shape;
import dev.handset.font.Fonts;
import dev.handset.text.PlacedGlyphs;
import org.jspecify.annotations.Nullable;

/** Paints glyphs from the atlas, at quarter-pixel positions for even spacing. */
final class TextPainter implements AutoCloseable {
    /** Above this size in pixels, whole-pixel positions look as good and fill the atlas more slowly. */
    private static final int MAX_PHASED_SIZE = 32;

    /** No glyph reaches further from its origin. The longest are Arabic phrases in one ligature. */
    private static final int MAX_EMS = 12;

    private static final int SUBPIXEL_BITS = Integer.numberOfTrailingZeros(PlacedGlyphs.SUBPIXELS);
    private static final int SUBPIXELS_IN_A_PHASE = PlacedGlyphs.SUBPIXELS / GlyphMasks.PHASES;

    private final HostState host;
    private final Fonts fonts;
    private final QuadBatch batch;
    private final Atlas atlas;
    private final GlyphMasks masks;
    private final Runnable resumeMasks;
    private @Nullable ColorGlyphs colors;

    /** {@code resumeMasks} gives the batch the shader and the texture that masks are painted with. */
    TextPainter(HostState host, Fonts fonts, QuadBatch batch, Atlas atlas, Runnable resumeMasks) {
        this.host = host;
        this.fonts = fonts;
        this.batch = batch;
        this.atlas = atlas;
        this.resumeMasks = resumeMasks;
        masks = new GlyphMasks(fonts, atlas);
    }

    void paint(Shape shape, PlacedGlyphs glyphs) {
        for (int start = shape.start, end; start < shape.end; start = end) {
            int face = glyphs.glyph(start) >> 16;
            end = start + 1;
            while (end < shape.end && glyphs.glyph(end) >> 16 == face) end++;
            if (fonts.face(face).tables().hasColor()) {
                paintColors(shape, glyphs, start, end);
            } else {
                paintMasks(shape, glyphs, start, end);
            }
        }
    }

    @Override
    public void close() {
        masks.close();
        if (colors != null) colors.close();
    }

    private void paintMasks(Shape shape, PlacedGlyphs glyphs, int start, int end) {
        boolean phased = shape.size <= MAX_PHASED_SIZE;
        int rounding = (phased ? SUBPIXELS_IN_A_PHASE : PlacedGlyphs.SUBPIXELS) / 2;
        for (int i = start; i < end; i++) {
            int glyph = glyphs.glyph(i);
            int position = glyphs.x(i) + rounding;
            int x = shape.box.left + (position >> SUBPIXEL_BITS);
            if (isFarOut(x, shape.size) || fonts.isAwaited(glyph)) continue;
            int phase = phased ? (position & (PlacedGlyphs.SUBPIXELS - 1)) / SUBPIXELS_IN_A_PHASE : 0;
            atlas.paint(masks.slot(glyph, shape.size, phase, shape.radius != 0), x, shape.box.top + glyphs.y(i));
        }
    }

    /** A colour font may also have plain glyphs. */
    private void paintColors(Shape shape, PlacedGlyphs glyphs, int start, int end) {
        if (colors == null) colors = new ColorGlyphs(host, fonts, batch);
        colors.begin(shape.argb >>> 24);
        for (int i = start; i < end; i++) {
            int x = shape.box.left + Math.floorDiv(glyphs.x(i) + PlacedGlyphs.SUBPIXELS / 2, PlacedGlyphs.SUBPIXELS);
            if (isFarOut(x, shape.size) || colors.paint(glyphs.glyph(i), shape.size, x, shape.box.top + glyphs.y(i))) {
                continue;
            }
            leaveColors(shape);
            paintMasks(shape, glyphs, i, i + 1);
            colors.begin(shape.argb >>> 24);
        }
        leaveColors(shape);
    }

    private void leaveColors(Shape shape) {
        resumeMasks.run();
        batch.setColor(shape.argb);
    }

    private boolean isFarOut(int x, int size) {
        return x + MAX_EMS * size < batch.clip.left || x - MAX_EMS * size > batch.clip.right;
    }
}
