package dev.handset.draw;

import dev.handset.draw.Shape.Kind;
import dev.handset.element.Image;
import dev.handset.text.PlacedGlyphs;
import dev.handset.text.Run;
import dev.handset.text.Span;
import dev.handset.text.TextBlock;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one layer shows in one frame, back to front. Shapes outside the clip or without colour are dropped. */
public final class DrawList {
    /** Of a run with more glyphs than this, only those near the clip are kept. */
    private static final int LONG_RUN = 512;

    private static final int MAX_GLYPH_EMS = 12;

    private static final int BOX_QUADS = 7;

    /** Applies to the shapes added next. */
    public final Rect clip = new Rect();

    private final PlacedGlyphs glyphs = new PlacedGlyphs(1024);
    private Shape[] shapes = {new Shape()};
    private int count;
    private float[] points = new float[64];
    private int pointCount;
    private int imageCount;
    private int vectorCount;
    private long quads;
    private long coveredArea;

    /** What its first opaque fill covers wholly. */
    private final Rect ground = new Rect();

    void clear() {
        count = 0;
        pointCount = 0;
        imageCount = 0;
        vectorCount = 0;
        quads = 0;
        coveredArea = 0;
        ground.set(0, 0, 0, 0);
        glyphs.clear();
    }

    public int count() {
        return count;
    }

    public Shape get(int index) {
        return shapes[index];
    }

    public float point(int index) {
        return points[index];
    }

    public int imageCount() {
        return imageCount;
    }

    /** True only if some shape hides all of the area. It is quick, and may miss one that does. */
    public boolean isGrounded(Rect area) {
        return ground.contains(area);
    }

    /** Whether NanoVG has no part in it. */
    boolean isBatched() {
        return vectorCount == 0;
    }

    /** About how many quads painting all of it takes. */
    long quads() {
        return quads;
    }

    /** The sum of its shapes' areas. */
    long coveredArea() {
        return coveredArea;
    }

    /** The last shape that hides all of {@code area}, or -1. Nothing before it needs painting there. */
    public int lastHiding(Rect area) {
        for (int i = count - 1; i >= 0; i--) {
            if (shapes[i].hides(area)) return i;
        }
        return -1;
    }

    public void fill(Rect box, int radius, int argb) {
        Shape shape = add(Kind.FILL, box, 0, fitted(box, radius), 0, argb);
        if (shape == null || argb >>> 24 != 0xFF || !ground.isEmpty()) return;
        ground.set(box.left, box.top + shape.radius, box.right, box.bottom - shape.radius)
                .intersect(shape.visible);
    }

    public void gradient(Rect box, int radius, int from, int to, boolean horizontal) {
        Shape shape = add(Kind.GRADIENT, box, 0, fitted(box, radius), horizontal ? 1 : 0, from | to);
        if (shape == null) return;
        shape.argb = from;
        shape.content = to;
        quads += horizontal ? box.width() : box.height();
    }

    public void outline(Rect box, int radius, int thickness, int argb) {
        add(Kind.OUTLINE, box, 0, fitted(box, radius), fitted(box, thickness), argb);
    }

    public void shadow(Rect box, int radius, int blur, int argb) {
        add(Kind.SHADOW, box, blur, fitted(box, radius), blur, argb);
    }

    /** {@code scale} is how many pixels one pixel of a sliced image's border takes. */
    public void image(Rect box, int radius, Image image, float scale, int argb) {
        boolean part = image.whole() != image;
        Shape shape = add(Kind.IMAGE, box, 0, fitted(box, radius), part ? Math.round(scale * 64) : 0, argb);
        if (shape == null) return;
        shape.image = image;
        imageCount++;
        long pixels = Hashing.mix(image.texture(), System.identityHashCode(image.whole()), image.version());
        shape.content = Hashing.mixPart(pixels, image);
    }

    /**
     * One run of a block, which starts at {@code x}.
     *
     * @param lasting whether the block stays as it is until the frame has been painted; if not, its glyphs are copied
     */
    public void text(TextBlock block, Run run, int x, int baseline, int argb, boolean lasting) {
        boolean slanted = run.span().has(Span.SLANTED);
        Shape shape = addText(x, baseline, run.right() - run.left(), run.size(), slanted, block.isTall(), argb);
        if (shape == null) return;
        int first = run.firstGlyph();
        int end = run.endGlyph();
        if (end - first > LONG_RUN) {
            int reach = MAX_GLYPH_EMS * run.size();
            first = block.glyphs().firstFrom(clip.left - x - reach, first, end);
            end = block.glyphs().firstFrom(clip.right - x + reach, first, end);
        }
        shape.setText(lasting ? block.glyphs() : glyphs, block, run);
        shape.start = lasting ? first : glyphs.count();
        shape.end = shape.start + end - first;
        if (!lasting) glyphs.addAll(block.glyphs(), first, end);
        shape.content = run.hash();
        quads += end - first;
    }

    /** An icon that fills the square with the given top left corner. */
    public void icon(int glyph, int x, int y, int size, int argb) {
        Shape shape = addText(x, y + Math.round(size * 0.9375f), size, size, false, false, argb);
        if (shape == null) return;
        shape.setText(glyphs, null, null);
        shape.start = glyphs.count();
        shape.end = shape.start + 1;
        glyphs.add(glyph, 0, 0);
        shape.content = glyph;
    }

    /** Adds a point to the path that the next {@link #path} call ends. */
    public void addPoint(float x, float y) {
        if (pointCount + 2 > points.length) points = Arrays.copyOf(points, 2 * points.length);
        points[pointCount++] = x;
        points[pointCount++] = y;
    }

    /** Ends a path of the last {@code length} points: a line, or a filled shape if {@code thickness} is 0. */
    public void path(int length, float thickness, int argb) {
        int start = pointCount - 2 * length;
        float left = Float.MAX_VALUE;
        float top = Float.MAX_VALUE;
        float right = -Float.MAX_VALUE;
        float bottom = -Float.MAX_VALUE;
        long content = 0;
        for (int i = start; i < pointCount; i += 2) {
            float x = points[i];
            float y = points[i + 1];
            if (!(Math.abs(x) + Math.abs(y) < 1e6f)) return;
            if (x < left) left = x;
            if (x > right) right = x;
            if (y < top) top = y;
            if (y > bottom) bottom = y;
            content = Hashing.mix(content, Float.floatToRawIntBits(x), Float.floatToRawIntBits(y));
        }
        Rect box = shapes[count].box.set(
                (int) Math.floor(left),
                (int) Math.floor(top),
                (int) Math.floor(right) + 1,
                (int) Math.floor(bottom) + 1);
        Kind kind = thickness > 0 ? Kind.POLYLINE : Kind.POLYGON;
        Shape shape = length < 2 ? null : add(kind, box, (int) thickness + 2, 0, Math.round(thickness * 64), argb);
        if (shape == null) return;
        shape.start = start;
        shape.end = pointCount;
        shape.content = content;
        quads += length;
        boolean simple = thickness > 0
                ? Paths.isThinLine(points, start, pointCount, thickness, argb)
                : Paths.isFaintArea(points, start, pointCount, argb);
        if (simple) {
            shape.radius = Shape.SIMPLE_PATH;
        } else {
            vectorCount++;
        }
    }

    private @Nullable Shape addText(int x, int baseline, int width, int size, boolean slanted, boolean tall, int argb) {
        Shape shape = shapes[count];
        int overhang = size / (tall || slanted ? 2 : 6) + 1;
        int ascent = (tall ? size * 3 / 2 : size) + 1;
        int descent = (tall ? size * 3 / 4 : size / 3) + 1;
        shape.box.set(x, baseline, x + width, baseline);
        shape.visible.set(x - overhang, baseline - ascent, x + width + overhang, baseline + descent);
        return keep(shape, Kind.TEXT, slanted ? 1 : 0, size, argb);
    }

    private @Nullable Shape add(Kind kind, Rect box, int reach, int radius, int size, int argb) {
        if (box.isEmpty()) return null;
        Shape shape = shapes[count];
        shape.box.set(box);
        shape.visible.set(box).grow(reach);
        return keep(shape, kind, radius, size, argb);
    }

    private @Nullable Shape keep(Shape shape, Kind kind, int radius, int size, int argb) {
        if (shape.visible.intersect(clip).isEmpty() || argb >>> 24 == 0) return null;
        shape.kind = kind;
        shape.radius = radius;
        shape.size = size;
        shape.argb = argb;
        shape.content = 0;
        shape.image = null;
        quads += kind == Kind.TEXT ? 0 : BOX_QUADS;
        coveredArea += shape.visible.area();
        if (++count == shapes.length) {
            shapes = Arrays.copyOf(shapes, Math.max(32, 2 * count));
            for (int i = count; i < shapes.length; i++) shapes[i] = new Shape();
        }
        return shape;
    }

    private static int fitted(Rect box, int length) {
        return Math.max(0, Math.min(length, Math.min(box.width(), box.height()) / 2));
    }
}
