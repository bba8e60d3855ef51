package dev.handset.draw;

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
}
