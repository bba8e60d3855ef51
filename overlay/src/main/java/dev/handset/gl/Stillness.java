package dev.handset.gl;

import dev.handset.draw.CachedLayer;
import dev.handset.draw.Hashing;
import dev.handset.draw.Rect;
import dev.handset.draw.Scene;

/** Tells whether a frame would draw exactly what the one before did. */
final class Stillness {
    private long arrangement;
    private int frame;

    /** Call it once for each frame that is drawn. */
    boolean follow(Scene scene) {
        long now = Hashing.mix(0, scene.width(), scene.height());
        boolean damaged = false;
        frame++;
        for (int i = 0; i < scene.layerCount() && !damaged; i++) {
            CachedLayer layer = scene.layer(i);
            damaged = !layer.damage.isEmpty();
            // Damage leads only from the recording before, so none may have been skipped.
            now = Hashing.mix(Hashing.mix(now, layer.id()), layer.serial() - frame, layer.isDirect() ? 1 : 0);
            now = mix(
                    mix(mix(Hashing.mix(now, Float.floatToIntBits(layer.opacity)), layer.bounds), layer.clip),
                    layer.opaque);
        }
        boolean still = !damaged && now == arrangement;
        arrangement = damaged ? 0 : now;
        return still;
    }

    void forget() {
        arrangement = 0;
    }

    private static long mix(long hash, Rect box) {
        return Hashing.mix(Hashing.mix(hash, box.left, box.top), box.right, box.bottom);
    }
}
