package dev.handset.draw;

import dev.handset.element.Image;

/** 64-bit mixing, for element IDs and for telling shapes apart. */
public final class Hashing {
    private Hashing() {}

    public static long mix(long hash, long value) {
        long mixed = (hash ^ Long.rotateLeft(value * 0xC2B2AE3D27D4EB4FL, 31)) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    public static long mix(long hash, int first, int second) {
        return mix(hash, (long) first << 32 | (second & 0xFFFFFFFFL));
    }

    /** Mixes in where an image lies in its whole, and how it is sliced. A whole one changes nothing. */
    public static long mixPart(long hash, Image image) {
        if (image.whole() == image) return hash;
        long mixed = mix(hash, image.width(), image.height());
        for (int i = 0; i < 6; i += 2) mixed = mix(mixed, image.cut(i), image.cut(i + 1));
        return mixed;
    }
}
