package dev.handset.draw;

import java.util.Arrays;

/**
 * Finds the damage between two draw lists. Shapes that appear in both, in the same order, paint the same pixels; every
 * other shape damages its visible box. A scrolled region is compared with the old list shifted, so a wrong scroll hint
 * costs time but never a wrong pixel.
 */
final class ListDiff {
    private static final long SKIPPED = 0;

    /** A shape within so many pixels of the last frame's is taken for the same, changed. */
    private static final int NEAR = 2;

    /** More changed shapes than this, which fill most of the box around them, damage all of that. */
    private static final int MANY = 32;

    private final Rect scratch = new Rect();
    private final Rect around = new Rect();
    private long[] oldKeys = new long[64];
    private long[] newKeys = new long[64];
    private int[] table = new int[256];

    void compare(DrawList before, DrawList after, Rect scrolled, int shift, Damage damage) {
        damage.clear();
        if (Math.max(before.count(), after.count()) > oldKeys.length) {
            int capacity = 2 * Integer.highestOneBit(Math.max(before.count(), after.count()));
            oldKeys = new long[capacity];
            newKeys = new long[capacity];
            table = new int[4 * capacity];
        }
        if (compareInPlace(before, after, shift != 0, damage)) return;
        boolean scrolling = shift != 0 && Math.abs(shift) < scrolled.height() && !scrolled.isEmpty();
        if (scrolling) {
            compareScrolled(before, after, scrolled, shift, damage);
        } else {
            scrolled.set(0, 0, 0, 0);
        }
        keyInPlace(before, scrolled, oldKeys);
        keyInPlace(after, scrolled, newKeys);
        cancelPairs(before.count(), after.count());
        for (int i = 0; i < before.count(); i++) {
            if (oldKeys[i] != SKIPPED) damage.add(before.get(i).visible);
        }
        for (int i = 0; i < after.count(); i++) {
            if (newKeys[i] != SKIPPED) damage.add(after.get(i).visible);
        }
    }

    private void compareScrolled(DrawList before, DrawList after, Rect scrolled, int shift, Damage damage) {
        Rect kept = damage.shifted.set(scrolled).move(0, shift).intersect(scrolled);
        damage.shift = shift;
        damage.add(scratch.set(scrolled.left, scrolled.top, scrolled.right, kept.top));
        damage.add(scratch.set(scrolled.left, kept.bottom, scrolled.right, scrolled.bottom));
        keyShifted(before, scrolled, kept, shift, oldKeys);
        keyShifted(after, scrolled, kept, 0, newKeys);
        cancelPairs(before.count(), after.count());
        for (int i = 0; i < before.count(); i++) {
            if (oldKeys[i] != SKIPPED) damage.add(shiftedPart(before.get(i), shift, kept));
        }
        for (int i = 0; i < after.count(); i++) {
            if (newKeys[i] != SKIPPED) damage.add(shiftedPart(after.get(i), 0, kept));
        }
    }

    private static void keyInPlace(DrawList list, Rect scrolled, long[] keys) {
        for (int i = 0; i < list.count(); i++) {
            Shape shape = list.get(i);
            keys[i] = scrolled.contains(shape.visible)
                    ? SKIPPED
                    : key(shape, shape.box.top, shape.box.bottom, shape.visible);
        }
    }

    private void keyShifted(DrawList list, Rect scrolled, Rect kept, int shift, long[] keys) {
        int firstSeen = list.lastHiding(scrolled);
        for (int i = 0; i < list.count(); i++) {
            Shape shape = list.get(i);
            Rect part = shiftedPart(shape, shift, kept);
            if (i < firstSeen || part.isEmpty()) {
                keys[i] = SKIPPED;
            } else if (shape.isFlatThrough(scrolled)) {
                keys[i] = key(shape, 0, 0, part);
            } else {
                // Those that round differently at another position never pair across a shift.
                int moved = shape.isMovable() ? shift : shift << 16;
                keys[i] = key(shape, shape.box.top + moved, shape.box.bottom + moved, part);
            }
        }
    }

    private Rect shiftedPart(Shape shape, int shift, Rect kept) {
        return scratch.set(shape.visible).move(0, shift).intersect(kept);
    }

    private static long key(Shape shape, int top, int bottom, Rect visible) {
        long hash = Hashing.mix(shape.look(), top, bottom);
        return Hashing.mix(Hashing.mix(hash, visible.left, visible.top), visible.right, visible.bottom) | 1;
    }

    /** Marks as skipped the keys that both lists have in the same order. */
    private void cancelPairs(int oldCount, int newCount) {
        int mask = table.length - 1;
        Arrays.fill(table, -1);
        for (int i = 0; i < oldCount; i++) {
            if (oldKeys[i] == SKIPPED) continue;
            int slot = (int) (oldKeys[i] >>> 8) & mask;
            while (table[slot] >= 0) slot = (slot + 1) & mask;
            table[slot] = i;
        }
        int lastPaired = -1;
        for (int i = 0; i < newCount; i++) {
            if (newKeys[i] == SKIPPED) continue;
            for (int slot = (int) (newKeys[i] >>> 8) & mask; table[slot] >= 0; slot = (slot + 1) & mask) {
                int candidate = table[slot];
                if (candidate > lastPaired && oldKeys[candidate] == newKeys[i]) {
                    lastPaired = candidate;
                    oldKeys[candidate] = SKIPPED;
                    newKeys[i] = SKIPPED;
                    break;
                }
            }
        }
    }

    /**
     * Mostly each shape is where its like was, and no search for it is needed. Returns false if that is not so, or if
     * anything differs in a list that has scrolled.
     */
    private boolean compareInPlace(DrawList before, DrawList after, boolean scrolled, Damage damage) {
        if (before.count() != after.count()) return false;
        int changed = 0;
        long area = 0;
        for (int i = 0; i < after.count(); i++) {
            Shape old = before.get(i);
            Shape shape = after.get(i);
            if (old.sameAs(shape)) continue;
            if (scrolled
                    || old.kind != shape.kind
                    || !scratch.set(old.visible).grow(NEAR).overlaps(shape.visible)) {
                return false;
            }
            scratch.set(old.visible).include(shape.visible);
            area += scratch.area();
            around.set(changed == 0 ? scratch : around.include(scratch));
            table[changed++] = i;
        }
        if (changed > MANY && 3 * area >= 2L * around.area()) {
            damage.add(around);
            return true;
        }
        for (int i = 0; i < changed; i++) {
            damage.addInOrder(scratch.set(before.get(table[i]).visible).include(after.get(table[i]).visible));
        }
        return true;
    }
}
