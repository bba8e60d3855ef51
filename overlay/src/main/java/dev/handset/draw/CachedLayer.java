package dev.handset.draw;

/** A picture that is cached between frames and composited over the game. Moving or fading it repaints nothing. */
public final class CachedLayer {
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

    /** Hints that the content of {@code region}, in the layer's pixels, moved down by {@code shift} since last frame. */
    public void scrolled(Rect region, int shift) {
        if (region.area() <= scrolled.area()) return;
        scrolled.set(region);
        this.shift = shift;
    }

    void begin(long id, boolean continued, Rect place) {
        this.id = id;
        fresh = !continued || place.width() != bounds.width() || place.height() != bounds.height();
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
    }
}
