package dev.handset.text;

import org.jspecify.annotations.Nullable;

/** The texts that were shaped last, so that one which scrolls back into view, or only moves, is not shaped again. */
final class ShapedCache {
    private static final int SETS = 256;
    private static final int WAYS = 8;
    private static final int MAX_LENGTH = 1024;

    /** With more characters than this in all, it starts again empty. */
    private static final int MAX_CHARACTERS = 300_000;

    private static final class Entry {
        final Source source = new Source();
        final Shaped shaped = new Shaped();
        int hash;
        long lastUse;
    }

    private @Nullable Entry[] entries = new Entry[SETS * WAYS];
    private long uses;
    private int characters;

    /** Fills {@code out} if it has the text. */
    boolean find(Source source, Shaped out) {
        if (source.length > MAX_LENGTH) return false;
        int hash = source.hash();
        for (int way = 0; way < WAYS; way++) {
            Entry entry = entries[firstSlot(hash) + way];
            if (entry == null || entry.hash != hash || !entry.source.sameAs(source)) continue;
            entry.lastUse = ++uses;
            out.copy(entry.shaped, source.length);
            return true;
        }
        return false;
    }

    void keep(Source source, Shaped shaped) {
        if (source.length > MAX_LENGTH) return;
        if (characters > MAX_CHARACTERS) {
            entries = new Entry[SETS * WAYS];
            characters = 0;
        }
        int hash = source.hash();
        Entry entry = leastUsed(firstSlot(hash));
        characters -= entry.source.characters.length;
        entry.source.copy(source);
        characters += entry.source.characters.length;
        entry.shaped.copy(shaped, source.length);
        entry.hash = hash;
        entry.lastUse = ++uses;
    }

    private Entry leastUsed(int first) {
        Entry oldest = entryAt(first);
        for (int slot = first + 1; slot < first + WAYS && oldest.lastUse > 0; slot++) {
            if (entryAt(slot).lastUse < oldest.lastUse) oldest = entryAt(slot);
        }
        return oldest;
    }

    private Entry entryAt(int slot) {
        Entry entry = entries[slot];
        if (entry == null) {
            entry = new Entry();
            entries[slot] = entry;
            characters += Source.FIRST_CAPACITY;
        }
        return entry;
    }

    private static int firstSlot(int hash) {
        return ((hash * 0x9E3779B9) >>> 16) % SETS * WAYS;
    }
}
