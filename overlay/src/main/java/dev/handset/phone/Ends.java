package dev.handset.phone;

import dev.handset.ui.Rows;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;

/** Home and End for a plain list. */
final class Ends {
    static final KeyChord HOME = KeyChord.of(Key.HOME);
    static final KeyChord END = KeyChord.of(Key.END);

    private Ends() {}

    /** Call it before the first row. Returns the row that is to take the focus, or −1. */
    static int follow(Ui ui, Rows rows, int count) {
        int row = rows.box().shortcut(HOME) ? 0 : rows.box().shortcut(END) ? count - 1 : -1;
        if (row < 0) return -1;
        rows.scrollTo(row);
        rows.keep(row);
        return ui.frame().isByKeyboard() ? row : -1;
    }
}
