package dev.handset.phone;

import dev.handset.depot.Mods;
import dev.handset.desk.Vocabulary;
import dev.handset.element.Icon;
import dev.handset.host.Notice;
import dev.handset.language.Phrase;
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
                .ifPresent(done -> mods.notify(Notice.saying(Notice.Level.INFO, told(done, Vocabulary.of(mods)))
                        .withKey("handset.undo")));
    }

    /** A step is a label with its value, or else a count of settings. */
    private static Phrase told(String step, Vocabulary vocabulary) {
        int equals = step.indexOf(" = ");
        if (equals < 0) return Phrase.message(step);
        String label = step.substring(0, equals);
        return Phrase.join(
                " = ",
                Phrase.from(language -> vocabulary.in(language).getOrDefault(label, label)),
                step.substring(equals + " = ".length()));
    }
}
