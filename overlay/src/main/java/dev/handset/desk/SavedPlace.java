package dev.handset.desk;

import dev.handset.config.BoolEntry;
import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.ui.Box;
import dev.handset.ui.Placement;
import dev.handset.value.Types;
import dev.handset.value.Vector;
import org.jspecify.annotations.Nullable;

/** A position that is saved when a drag ends, and follows edits to the file. A panel's also has a size and a state. */
public final class SavedPlace {
    private final Config config;
    private final String key;
    private final Entry<Vector> position;
    private final Placement placement = new Placement(0, 0).snapping();
    private @Nullable Vector applied;
    private @Nullable Entry<Vector> size;
    private @Nullable BoolEntry open;

    SavedPlace(Config config, String key, float x, float y) {
        this.config = config;
        this.key = key;
        position =
                config.bind("Positions", key, Types.vector(2), Vector.of(x, y)).hide();
    }

    public Placement placement() {
        Vector saved = position.value();
        if (saved != applied) placement.set(onWindow(saved.get(0)), onWindow(saved.get(1)));
        applied = saved;
        return placement;
    }

    /** Makes {@code handle} drag what is placed here. */
    public void grabWith(Box handle, CharSequence label) {
        if (handle.grabber(label, placement)) save();
    }

    /** Forgets a move that was not saved. */
    public void revert() {
        applied = null;
    }

    public void save() {
        // Five decimals are finer than a pixel at 8K, and keep the file readable.
        position.set(Vector.of(Math.round(placement.x() * 1e5f) / 1e5f, Math.round(placement.y() * 1e5f) / 1e5f));
    }

    public Entry<Vector> size(float width, float height) {
        if (size == null) {
            size = config.bind("Sizes", key, Types.vector(2), Vector.of(width, height))
                    .hide();
        }
        return size;
    }

    BoolEntry open(boolean byDefault) {
        if (open == null) open = config.bind("Open", key, byDefault).hide();
        return open;
    }

    void reset() {
        position.reset();
        if (size != null) size.reset();
    }

    /** A file may hold any number. */
    private static float onWindow(float position) {
        return Float.isNaN(position) ? 0 : Math.max(-1, Math.min(1, position));
    }
}
