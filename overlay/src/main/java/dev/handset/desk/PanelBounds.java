package dev.handset.desk;

import dev.handset.config.Entry;
import dev.handset.draw.Rect;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;
import dev.handset.ui.Ui;
import dev.handset.value.Vector;

/** The place and size of a frame. An edit counts from where the frame was at its start, and is saved at its end. */
final class PanelBounds {
    final SavedPlace spot;

    /** Where it was in the last frame, in pixels. */
    final Rect box = new Rect();

    private final Frame window;
    private final Entry<Vector> size;
    private final Rect edited = new Rect();
    private final Rect start = new Rect();
    private boolean resized;
    private float leastWidth;
    private float leastHeight;

    PanelBounds(Frame window, SavedPlace spot, Entry<Vector> size) {
        this.window = window;
        this.spot = spot;
        this.size = size;
    }

    /** Describes the next element. */
    Ui apply(Ui ui, float minWidth, float minHeight) {
        leastWidth = minWidth;
        leastHeight = minHeight;
        return ui.at(spot.placement()).width(width()).height(height());
    }

    void note(Box frame) {
        box.set(0, 0, pixels(frame.width()), pixels(frame.height())).move(frame.left(), frame.top());
    }

    /** In units. */
    float width() {
        return resized
                ? Math.round(edited.width() / window.scale())
                : Math.max(leastWidth, size.value().get(0));
    }

    float height() {
        return resized
                ? Math.round(edited.height() / window.scale())
                : Math.max(leastHeight, size.value().get(1));
    }

    /** Its {@link #width}, or less in a window that is too narrow for that. */
    float shownWidth() {
        return Math.min(width(), window.width() / window.scale() - 2 * InstalledApps.MARGIN);
    }

    /** Of the edit so far, in units from the window's left edge. */
    int left() {
        return Math.round(edited.left / window.scale());
    }

    int top() {
        return Math.round(edited.top / window.scale());
    }

    void begin() {
        start.set(box);
        edited.set(box);
    }

    /** Moves it or its bottom right corner on, by units. */
    void nudge(boolean resize, float dx, float dy) {
        if (resize) {
            resize(edited.right - start.right + pixels(dx), edited.bottom - start.bottom + pixels(dy));
        } else {
            moveTo(edited.left + pixels(dx), edited.top + pixels(dy));
        }
    }

    /** By pixels since {@link #begin}. The top left corner stays where it is, so the centre moves with the size. */
    void resize(float dx, float dy) {
        float right = Math.min(window.width() - margin(), start.right + dx);
        float bottom = Math.min(window.height() - margin(), start.bottom + dy);
        int width = pixels(Math.max(leastWidth, Math.round((right - start.left) / window.scale())));
        int height = pixels(Math.max(leastHeight, Math.round((bottom - start.top) / window.scale())));
        edited.set(start.left, start.top, start.left + width, start.top + height);
        resized = true;
        spot.placement().set(centre(start.left, width, window.width()), -centre(start.top, height, window.height()));
    }

    void save() {
        if (resized) size.set(Vector.of(width(), height()));
        resized = false;
        spot.save();
    }

    void cancel() {
        resized = false;
        spot.revert();
    }

    /** Saves a place for its top left corner, in pixels, at the size that it has saved. */
    void putAt(float left, float top) {
        int width = pixels(Math.min(size.value().get(0), window.width() / window.scale()));
        edited.set(0, 0, width, pixels(Math.min(size.value().get(1), window.height() / window.scale())));
        moveTo(Math.round(left), Math.round(top));
        spot.save();
    }

    /** Saves the place and size of another as its own. */
    void takeOver(PanelBounds other) {
        size.set(other.size.value());
        spot.placement().set(other.spot.placement().x(), other.spot.placement().y());
        spot.save();
    }

    /** At an edge the position is the edge itself, so that it stays there at any resolution. */
    private void moveTo(int left, int top) {
        int lastX = window.width() - margin() - edited.width();
        int lastY = window.height() - margin() - edited.height();
        edited.move(
                Math.max(margin(), Math.min(lastX, left)) - edited.left,
                Math.max(margin(), Math.min(lastY, top)) - edited.top);
        float x = left <= margin() ? -1 : left >= lastX ? 1 : centre(left, edited.width(), window.width());
        float y = top <= margin() ? -1 : top >= lastY ? 1 : centre(top, edited.height(), window.height());
        spot.placement().set(x, -y);
    }

    private float centre(int from, int length, int whole) {
        return (2f * (from - margin()) + length) / Math.max(1, whole - 2 * margin()) - 1;
    }

    private int margin() {
        return pixels(InstalledApps.MARGIN);
    }

    private int pixels(float units) {
        return Math.round(units * window.scale());
    }
}
