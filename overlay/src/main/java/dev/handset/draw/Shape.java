package dev.handset.draw;

import dev.handset.element.Image;
import dev.handset.text.PlacedGlyphs;
import dev.handset.text.Run;
import dev.handset.text.TextBlock;
import org.jspecify.annotations.Nullable;

/** One pooled command of a {@link DrawList}, in its layer's pixels. It touches no pixel outside {@link #visible}. */
public final class Shape {
    public enum Kind {
        FILL,
        GRADIENT,
        OUTLINE,
        TEXT,
        SHADOW,
        POLYLINE,
        POLYGON,
        IMAGE
    }

    /** Marks a thin line, or the faint area under a curve, which need no NanoVG. */
    static final int SIMPLE_PATH = 1;

    public static final int NO_STAMP = -1;

    public Kind kind = Kind.FILL;

    /** The geometry. For text, only its top left corner counts: the start of the baseline. */
    public final Rect box = new Rect();

    public final Rect visible = new Rect();
    public int argb;

    /** The corner radius, or 1 for slanted text, or {@link #SIMPLE_PATH}. */
    public int radius;

    /** An outline's thickness, a shadow's blur, the text's size, a line's thickness or a border's scale in 64ths of a pixel, or 1 for a gradient that runs sideways. */
    public int size;

    /** The range of its glyphs, or of the list's points. */
    public int start;

    public int end;

    /** A hash of the glyphs, points or image; or a gradient's second colour. */
    public long content;

    public @Nullable Image image;

    /** The renderer's note of where it keeps the image as it is shown. */
    public int stamp;

    public @Nullable PlacedGlyphs glyphs;

    /** What a text shape was made from, for a snapshot to quote. An icon has no block. */
    public @Nullable TextBlock block;

    public @Nullable Run run;

    /** A pooled shape mostly shows what it showed before, and storing a reference costs the collector's barrier. */
    void setText(PlacedGlyphs from, @Nullable TextBlock inBlock, @Nullable Run ofRun) {
        if (glyphs != from) glyphs = from;
        if (block != inBlock) block = inBlock;
        if (run != ofRun) run = ofRun;
    }

    /** False for what NanoVG paints. */
    public boolean isBatched() {
        return (kind != Kind.POLYLINE && kind != Kind.POLYGON) || radius == SIMPLE_PATH;
    }

    /** Whether it gives the same pixels wherever it is. The others are rounded differently at another position. */
    boolean isMovable() {
        return kind.ordinal() <= Kind.SHADOW.ordinal();
    }

    /** Whether every pixel of {@code area} gets this shape's colour, whatever lies beneath. */
    public boolean hides(Rect area) {
        if (kind != Kind.FILL || argb >>> 24 != 0xFF || !visible.contains(area)) return false;
        return (area.top >= box.top + radius && area.bottom <= box.bottom - radius)
                || (area.left >= box.left + radius && area.right <= box.right - radius);
    }

    /** Whether all of its pixel rows within {@code area} are the same. */
    boolean isFlatThrough(Rect area) {
        if (kind != Kind.FILL && kind != Kind.OUTLINE) return false;
        int corner = Math.max(radius, size);
        return Math.max(visible.top, box.top + corner) <= area.top
                && Math.min(visible.bottom, box.bottom - corner) >= area.bottom;
    }

    /** A hash of everything but the vertical position and the visible part. */
    long look() {
        long hash = Hashing.mix(content + kind.ordinal(), argb, radius << 16 ^ size);
        return Hashing.mix(hash, box.left, box.right);
    }

    boolean sameAs(Shape other) {
        return content == other.content
                && argb == other.argb
                && kind == other.kind
                && radius == other.radius
                && size == other.size
                && box.sameAs(other.box)
                && visible.sameAs(other.visible);
    }
}
