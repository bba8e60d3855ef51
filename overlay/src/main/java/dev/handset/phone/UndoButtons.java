package dev.handset.phone;

import dev.handset.config.Change;
import dev.handset.config.Config;
import dev.handset.config.Rewind;
import dev.handset.depot.Mods;
import dev.handset.desk.Chores;
import dev.handset.desk.Vocabulary;
import dev.handset.element.Icon;
import dev.handset.host.Notice;
import dev.handset.language.Phrase;
import dev.handset.language.RichText;
import dev.handset.ui.Ui;
import dev.handset.widgets.SettingNames;
import java.util.ArrayList;
import java.util.List;

/** Undo and redo in the back bar. A toast says what was undone, since it may be on another page. */
final class UndoButtons {
    private static final int AT_ONCE = 64;
    private static final int MAX_LINES = 3;
    private static final int MAX_VALUE_LENGTH = 24;
    private static final Icon UNDO = Icon.of("corner-up-left");
    private static final Icon REDO = Icon.of("corner-up-right");

    private UndoButtons() {}

    static void draw(Ui ui, Mods mods) {
        var history = mods.settings().history();
        if (!history.canUndo() && !history.canRedo()) return;
        if (ui.disabled(!history.canUndo()).iconButton(UNDO, ui.translate("action.undo"))) step(mods, false);
        if (ui.disabled(!history.canRedo()).iconButton(REDO, ui.translate("action.redo"))) step(mods, true);
    }

    /** An ordinary step is done at once. That of a large profile goes on over the next frames. */
    static void step(Mods mods, boolean forwards) {
        Chores chores = Chores.of(mods);
        if (chores.isSlicing()) return;
        Rewind step = mods.settings().history().rewind(!forwards);
        for (int i = 0; i < AT_ONCE; i++) {
            if (step.advance()) continue;
            tell(mods, step, forwards);
            return;
        }
        chores.inSlices(step::advance, () -> tell(mods, step, forwards));
    }

    private static void tell(Mods mods, Rewind step, boolean forwards) {
        if (step.count() == 0) return;
        Vocabulary vocabulary = Vocabulary.of(mods);
        mods.notify(Notice.saying(Notice.Level.INFO, told(step, vocabulary))
                .headed(text(vocabulary, forwards ? "undo.redone" : "undo.undone"))
                .withKey("handset.undo"));
    }

    /** The action's name, if it has one; then each change if they are few, and else their count. */
    private static Phrase told(Rewind step, Vocabulary vocabulary) {
        List<Phrase> lines = new ArrayList<>();
        Phrase name = step.name();
        if (name != null) lines.add(name);
        List<Change> changes = step.changes();
        if (changes.size() == step.count() && lines.size() + changes.size() <= MAX_LINES) {
            changes.forEach(change -> lines.add(told(change, vocabulary)));
            return Phrase.lines(lines);
        }
        Phrase count = Phrase.count("settings.count", step.count());
        Config only = changes.isEmpty() ? null : changes.get(0).entry().config();
        if (only != null && changes.stream().allMatch(change -> change.entry().config() == only)) {
            count = Phrase.join(" › ", text(vocabulary, only.id(), only.name()), count);
        }
        lines.add(count);
        return Phrase.lines(lines);
    }

    private static Phrase told(Change change, Vocabulary vocabulary) {
        Config config = change.entry().config();
        String mod = config.id();
        ChangeTexts values = ChangeTexts.of(change, MAX_VALUE_LENGTH);
        return Phrase.of(
                "reply.undo.change",
                text(vocabulary, mod, config.name()),
                text(vocabulary, mod, SettingNames.of(change.entry())),
                text(vocabulary, mod, values.from()),
                text(vocabulary, mod, values.to()));
    }

    private static Phrase text(Vocabulary vocabulary, String key) {
        return text(vocabulary, "", key);
    }

    private static Phrase text(Vocabulary vocabulary, String mod, String key) {
        return Phrase.from(
                language -> RichText.plain(vocabulary.in(language.spokenBy(mod)).getOrDefault(key, key)));
    }
}
