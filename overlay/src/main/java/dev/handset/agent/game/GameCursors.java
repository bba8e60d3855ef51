package dev.handset.agent.game;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The cursor that the game last gave each window, also before that had an overlay. Any thread. */
final class GameCursors {
    private final Map<Long, AtomicLong> byWindow = new ConcurrentHashMap<>();

    /** Holds 0 for the default cursor. */
    AtomicLong of(long window) {
        return byWindow.computeIfAbsent(window, unused -> new AtomicLong());
    }

    /** GLFW gives the windows that had a destroyed cursor the default one. */
    void forgetCursor(long cursor) {
        byWindow.values().forEach(held -> held.compareAndSet(cursor, 0));
    }

    /** A new window may have the address of one that has gone. */
    void forgetWindow(long window) {
        byWindow.remove(window);
    }
}
