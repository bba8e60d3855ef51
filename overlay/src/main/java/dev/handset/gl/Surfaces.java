package dev.handset.gl;

import dev.handset.draw.CachedLayer;
import java.util.ArrayList;
import java.util.List;

/** The textures that cache layers. */
final class Surfaces implements AutoCloseable {
    /** Those of layers that left are kept for the next popup or toast, up to this many. */
    private static final int MAX_IDLE = 6;

    private final HostState host;
    private final List<Surface> all = new ArrayList<>();

    Surfaces(HostState host) {
        this.host = host;
    }

    /** Frees for other layers the surfaces that none of these has a use for. */
    void keepFor(List<CachedLayer> layers) {
        for (int i = 0; i < all.size(); i++) {
            Surface surface = all.get(i);
            surface.inUse = false;
            for (int j = 0; j < layers.size() && !surface.inUse; j++) {
                surface.inUse = layers.get(j).id() == surface.layerId && suits(surface, layers.get(j));
            }
            // Its picture goes stale from here on.
            if (!surface.inUse) surface.layerId = 0;
        }
    }

    /** The one that the layer had, or else one whose {@link Surface#layerId} is 0. */
    Surface of(CachedLayer layer) {
        Surface idle = null;
        for (int i = 0; i < all.size(); i++) {
            Surface surface = all.get(i);
            if (!suits(surface, layer)) continue;
            if (surface.inUse && surface.layerId == layer.id()) return surface;
            if (!surface.inUse) idle = surface;
        }
        if (idle == null) {
            idle = new Surface(host, layer.bounds.width(), layer.bounds.height());
            all.add(idle);
        }
        idle.inUse = true;
        idle.layerId = 0;
        return idle;
    }

    void trim(int inUse) {
        for (int i = 0; i < all.size() && all.size() > inUse + MAX_IDLE; ) {
            if (all.get(i).inUse) {
                i++;
            } else {
                all.remove(i).close();
            }
        }
    }

    void invalidate() {
        for (int i = 0; i < all.size(); i++) all.get(i).layerId = 0;
    }

    @Override
    public void close() {
        all.forEach(Surface::close);
    }

    private static boolean suits(Surface surface, CachedLayer layer) {
        return surface.suits(layer.bounds.width(), layer.bounds.height());
    }
}
