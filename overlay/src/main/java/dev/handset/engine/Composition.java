package dev.handset.engine;

import dev.handset.draw.Rect;

/** What passes between an input method and the editor that has the keyboard. */
public final class Composition {
    /** The editor's caret in the last frame, in framebuffer pixels; empty if none had the keyboard. */
    public final Rect caretBox = new Rect();

    private String text = "";
    private int caret;

    /** The unfinished text; empty when there is none. */
    public String text() {
        return text;
    }

    /** An index into {@link #text}. */
    public int caret() {
        return caret;
    }

    public void set(String unfinished, int index) {
        text = unfinished;
        caret = Math.max(0, Math.min(unfinished.length(), index));
    }
}
