package dev.handset.shell;

import dev.handset.input.Input;

/** Something above the overlay that sees all input first. */
public interface InputTap extends Input {
    /** While true, a grabbed cursor is kept free. */
    boolean wantsMouse();

    boolean wantsKeyboard();
}
