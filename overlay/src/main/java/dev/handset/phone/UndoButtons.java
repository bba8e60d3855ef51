package dev.handset.phone;

import dev.handset.depot.Mods;
import dev.handset.element.Icon;
import dev.handset.host.Notice;
import dev.handset.ui.Ui;

/** Undo and redo in the back bar. A toast says what was undone, since it may be on another page. */
final class UndoButtons {
    private static final Icon UNDO = Icon.of("corner-up-left");
    private static final Icon REDO = Icon.of("corner-up-right");

    private UndoButtons() {}

    static void draw(Ui ui, Mods mods) {
        var history = mods.settings().history();
        if (!history.canUndo() && !history.canRedo()) return;
        if (ui.disabled(!history.canUndo()).iconButton(UNDO, ui.translate("action.undo"))) step(mods, false);
        if (ui.disabled(!history.canRedo()).iconButton(REDO, ui.translate("action.redo"))) step(mods, true);
    }

    static void step(Mods mods, boolean forwards) {
        var history = mods.settings().history();
        (forwards ? history.redo() : history.undo())
                .ifPresent(done -> mods.notify(Notice.info(done).withKey("handset.undo")));
    }
}
