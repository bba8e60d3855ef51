package dev.handset.routing;

import dev.handset.draw.Rect;
import dev.handset.engine.KeyClaims;
import dev.handset.engine.Pointer;
import dev.handset.value.Key;
import java.util.Arrays;

/** What the overlay claims of the input, as of its last frame. A copy, so that no event has to wait for a frame. */
final class Claims {
    /** False while frames cannot be painted: what the player cannot see takes nothing. */
    boolean visible = true;

    boolean phoneOpen;

    /** The phone, the chat line or a dialog has all input. */
    boolean modal;

    boolean textFocused;

    /** The keys that the focused element takes, even over the game. */
    final KeyClaims keys = new KeyClaims();

    /** Presses of the keys that open the phone or the chat line, on their way to the thread that draws. */
    int opening;

    /** Left, top, right and bottom of each box that takes the pointer. */
    private int[] edges = new int[64];

    private int edgeCount;

    boolean takesAll() {
        return visible && (modal || opening > 0);
    }

    boolean takesKeyboard() {
        return takesAll() || (visible && textFocused);
    }

    boolean takes(Key key, int modifiers) {
        return takesKeyboard() || (visible && keys.takes(key, modifiers));
    }

    boolean covers(float x, float y) {
        for (int i = 0; visible && i < edgeCount; i += 4) {
            if (x >= edges[i] && y >= edges[i + 1] && x < edges[i + 2] && y < edges[i + 3]) return true;
        }
        return false;
    }

    void copyTargets(Pointer pointer) {
        edgeCount = 0;
        int needed = 4 * pointer.targetCount();
        if (edges.length < needed) edges = Arrays.copyOf(edges, 2 * needed);
        for (int i = 0; i < pointer.targetCount(); i++) {
            Rect box = pointer.target(i);
            edges[edgeCount++] = box.left;
            edges[edgeCount++] = box.top;
            edges[edgeCount++] = box.right;
            edges[edgeCount++] = box.bottom;
        }
    }

    void clear() {
        phoneOpen = modal = textFocused = false;
        keys.clear();
        edgeCount = 0;
    }
}
