package dev.handset.input;

import dev.handset.element.Cursor;
import dev.handset.value.Key;
import org.jspecify.annotations.Nullable;

/** What the overlay asks of the windowing library, on the thread that draws. Every method has a harmless default. */
public interface Platform {
    default String clipboard() {
        return "";
    }

    default void setClipboard(String text) {}

    /** The character that a key types on the player's layout, such as {@code a} for {@code Q} on AZERTY; or empty. */
    default String keyName(Key key) {
        return "";
    }

    /** The monitor's scale: 2 on a typical high-density display. Asked in every frame. */
    default float contentScale() {
        return 1;
    }

    /** Whether the game holds the cursor for mouse look. The overlay then ignores the pointer. */
    default boolean isCursorGrabbed() {
        return false;
    }

    /**
     * The caret of the editor that has the keyboard, in framebuffer pixels from the top left, for an input method to put its
     * candidates at. It is told when that changes; with a size of 0, there is no such editor any more.
     */
    default void placeCaret(int x, int y, int width, int height) {}

    /** The shape that the cursor should have, when that changes; null when it leaves the overlay, for the game's own. */
    default void setCursor(@Nullable Cursor shape) {}

    /** True when the phone or the chat line opens, and a grabbed cursor should be freed; false to put it back. */
    default void needCursor(boolean needed) {}
}
