package dev.handset.engine;

import dev.handset.value.Key;
import java.util.Arrays;

/** Keys that are taken from navigation and from the game: always, or only while a modifier is down. */
public final class KeyClaims {
    /** In place of a modifier's bit, and above them all. */
    public static final int ALWAYS = 64;

    private static final int KEYS = Key.values().length;

    private final byte[] conditions = new byte[KEYS];
    private boolean empty = true;

    /** {@code condition} is one of {@link InputQueue}'s bits, or {@link #ALWAYS}. */
    public void add(Key key, int condition) {
        conditions[key.ordinal()] |= (byte) condition;
        empty = false;
    }

    public boolean takes(Key key, int modifiers) {
        return (conditions[key.ordinal()] & (modifiers | ALWAYS)) != 0;
    }

    public boolean isEmpty() {
        return empty;
    }

    public void clear() {
        if (!empty) Arrays.fill(conditions, (byte) 0);
        empty = true;
    }

    void addAll(KeyClaims other) {
        for (int i = 0; i < KEYS && !other.empty; i++) conditions[i] |= other.conditions[i];
        empty &= other.empty;
    }
}
