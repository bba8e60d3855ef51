package dev.handset.draw;

/**
 * A picture that is cached between frames and composited over the game, so that moving or fading it repaints nothing. Where
 * a cache would only cost, it {@linkplain #isDirect goes without}.
 */
public final class CachedLayer {
    /** So few quads, over so few pixels, cost less than the draw call that a cached picture needs for itself. */
    private static final int FEW_QUADS = 128;

    private static final int FEW_PIXELS = 192 * 192;

    /** A layer of which less than one part in so many is covered is mostly a clear texture to blend. */
    private static final int SPARSE = 4;

    private static final int MOST_QUADS_IF_SPARSE = 8192;

    /** In so many frames running, two fifths of a layer must change before its cache is given up. */
    private static final int BUSY_FRAMES = 4;

    /** So many changed places count as that too, where painting all takes fewer pixels than showing the cache. */
    private static final int MANY_BOXES = 8;

    /** Its place in the framebuffer. */
    public final Rect bounds = new Rect();

    /** The part of the framebuffer that it may cover. */
    public final Rect clip = new Rect();

    /** A part, in its own pixels, that is known to be opaque and so needs no blending. */
    public final Rect opaque = new Rect();

    public final Damage damage = new Damage();
    public float opacity;

    /** What repainting and compositing it took in the last frame that was drawn. */
    public int drawCalls;

    private final Rect scrolled = new Rect();
    private int shift;
    private DrawList list = new DrawList();
    private DrawList previous = new DrawList();
    private long id;
    private int serial;
    private boolean fresh;
    private int busyFrames;
    private boolean direct;

    public DrawList list() {
        return list;
    }

    /** The element that it shows. */
    public long id() {
        return id;
    }

    /** Counts the recordings. {@link #damage} leads from the one before to this one, and from no other. */
    public int serial() {
        return serial;
    }

    /** Whether this frame paints it straight onto the game's picture. */
    public boolean isDirect() {
        return direct;
    }

    /** Hints that the content of {@code region}, in the layer's pixels, moved down by {@code shift} since last frame. */
    public void scrolled(Rect region, int shift) {
        if (region.area() <= scrolled.area()) return;
        scrolled.set(region);
        this.shift = shift;
    }

    void begin(long id, boolean continued, Rect place) {
        this.id = id;
        fresh = !continued || place.width() != bounds.width() || place.height() != bounds.height();
        if (!continued) busyFrames = 0;
        bounds.set(place);
        DrawList reused = previous;
        previous = list;
        list = reused;
        list.clear();
        scrolled.set(0, 0, 0, 0);
        opaque.set(0, 0, 0, 0);
        shift = 0;
        serial++;
    }

    void end(ListDiff diff) {
        if (fresh) {
            damage.all(bounds.width(), bounds.height());
        } else {
            diff.compare(previous, list, scrolled, shift, damage);
        }
        boolean scattered = damage.count() > MANY_BOXES && list.coveredArea() < bounds.area();
        boolean busy = damage.shift == 0 && (scattered || 5L * damage.area() >= 2L * bounds.area());
        busyFrames = busy ? Math.min(BUSY_FRAMES, busyFrames + 1) : 0;
        boolean small = list.quads() <= FEW_QUADS && list.coveredArea() <= FEW_PIXELS;
        boolean sparse = list.quads() <= MOST_QUADS_IF_SPARSE && SPARSE * list.coveredArea() < bounds.area();
        // Only a cache keeps a host's texture as it was when its owner last said that it had changed.
        boolean cheap = (small || sparse) && list.imageCount() == 0;
        direct = opacity == 1 && list.isBatched() && (cheap || busyFrames == BUSY_FRAMES);
    }
}
