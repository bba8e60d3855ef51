package dev.handset.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One frame's layers, back to front: all that a renderer needs to know. */
public final class Scene {
    private static final int MAX_SPARE = 8;

    private final ListDiff diff = new ListDiff();
    private final List<CachedLayer> spare = new ArrayList<>();
    private List<CachedLayer> layers = new ArrayList<>();
    private List<CachedLayer> unclaimed = new ArrayList<>();
    private int width;
    private int height;

    public void begin(int width, int height) {
        this.width = width;
        this.height = height;
        List<CachedLayer> last = layers;
        layers = unclaimed;
        unclaimed = last;
        // They mostly come in the same order again, and are then taken from the end.
        Collections.reverse(unclaimed);
    }

    /** Starts recording the layer of an element, on top of those so far. */
    public CachedLayer add(long id, Rect bounds) {
        CachedLayer layer = null;
        for (int i = unclaimed.size() - 1; i >= 0 && layer == null; i--) {
            if (unclaimed.get(i).id() == id) layer = unclaimed.remove(i);
        }
        boolean continued = layer != null;
        if (layer == null) layer = spare.isEmpty() ? new CachedLayer() : spare.remove(spare.size() - 1);
        layer.begin(id, continued, bounds);
        layers.add(layer);
        return layer;
    }

    /** Finds each layer's damage, and drops the layers that show nothing. */
    public void end() {
        for (int i = layers.size() - 1; i >= 0; i--) {
            if (layers.get(i).list().count() == 0) {
                unclaimed.add(layers.remove(i));
            } else {
                layers.get(i).end(diff);
            }
        }
        for (int i = 0; i < unclaimed.size() && spare.size() < MAX_SPARE; i++) spare.add(unclaimed.get(i));
        unclaimed.clear();
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int layerCount() {
        return layers.size();
    }

    public CachedLayer layer(int index) {
        return layers.get(index);
    }

    /** The pixels that this frame repaints, over all layers. */
    public int repaintedArea() {
        int area = 0;
        for (int i = 0; i < layers.size(); i++) area += layers.get(i).damage.area();
        return area;
    }
}
