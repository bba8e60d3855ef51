package dev.handset.kit;

import java.util.Arrays;

/** A set of IDs that can be asked without boxing. Open addressing, at most half full. */
final class IdSet {
    private static final int FIRST_CAPACITY = 16;

    /** 0 marks a free slot, so that ID is kept apart. */
    private long[] slots = new long[FIRST_CAPACITY];

    private boolean hasZero;
    private int size;

    int size() {
        return size;
    }

    boolean contains(long id) {
        return id == 0 ? hasZero : slots[slotOf(id)] == id;
    }

    void set(long id, boolean present) {
        if (contains(id) == present) return;
        size += present ? 1 : -1;
        if (id == 0) {
            hasZero = present;
        } else if (present) {
            if (2 * size > slots.length) grow();
            slots[slotOf(id)] = id;
        } else {
            free(slotOf(id));
        }
    }

    void clear() {
        if (slots.length > FIRST_CAPACITY) slots = new long[FIRST_CAPACITY];
        Arrays.fill(slots, 0);
        hasZero = false;
        size = 0;
    }

    /** Places the rest of the run anew, so that no search stops short at the hole. */
    private void free(int slot) {
        int mask = slots.length - 1;
        slots[slot] = 0;
        for (int at = (slot + 1) & mask; slots[at] != 0; at = (at + 1) & mask) {
            long id = slots[at];
            slots[at] = 0;
            slots[slotOf(id)] = id;
        }
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long id : old) {
            if (id != 0) slots[slotOf(id)] = id;
        }
    }

    private int slotOf(long id) {
        int mask = slots.length - 1;
        int slot = (int) ((id * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && slots[slot] != id) slot = (slot + 1) & mask;
        return slot;
    }
}
