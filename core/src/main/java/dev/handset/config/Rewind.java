package dev.handset.config;

import dev.handset.config.files.Folder;
import dev.handset.config.model.Editor;
import dev.handset.config.model.FurtherKeys;
import dev.handset.config.model.Journal.Target;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Trait;
import dev.handset.config.undo.UndoSteps;
import dev.handset.language.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An undo or a redo, in as many pieces as its caller likes, and then all that there is to tell of it. It must be taken to
 * its end.
 *
 * @hidden
 */
public final class Rewind {
    private final UndoSteps steps;
    private final Editor editor;
    private final Folder folder;
    private final Ledger ledger;
    private final Hotkeys hotkeys;
    private final boolean back;
    private final FurtherKeys keysBefore;
    private final List<Target> rowless = new ArrayList<>();
    private List<Change> changes = new ArrayList<>();
    private UndoSteps.@Nullable Replay replay;
    private @Nullable Phrase name;

    Rewind(UndoSteps steps, Editor editor, Folder folder, Ledger ledger, Hotkeys hotkeys, boolean back) {
        this.steps = steps;
        this.editor = editor;
        this.folder = folder;
        this.ledger = ledger;
        this.hotkeys = hotkeys;
        this.back = back;
        keysBefore = ledger.keys();
        replay = steps.take(back);
    }

    /** Does a little of it, and returns false once there is no more. A step of which nothing can be done is passed over. */
    public boolean advance() {
        UndoSteps.Replay step = replay;
        if (step == null) return false;
        Target target = step.upcoming();
        if (target != null) {
            restore(step, target);
        } else if (count() == 0) {
            replay = steps.take(back);
        } else {
            name = step.name();
            replay = null;
            rowless.stream().map(Target::sheet).distinct().forEach(folder::restored);
            if (back) Collections.reverse(changes);
            changes = hotkeys.withFurther(changes, keysBefore, ledger.keys(), false);
        }
        return replay != null;
    }

    /** That of its group, if it had one. */
    @SuppressWarnings("exports")
    public @Nullable Phrase name() {
        return name;
    }

    /** How many settings it has changed. The further bindings of a mod that is off count as one. */
    public int count() {
        return Math.max(changes.size() + rowless.size(), keysBefore == ledger.keys() ? 0 : 1);
    }

    /** Those of them that have a row, in the order in which they were first made. */
    public List<Change> changes() {
        return changes;
    }

    /** Does the rest, and says what now holds. */
    Optional<String> finish() {
        boolean more = true;
        while (more) more = advance();
        if (count() == 0) return Optional.empty();
        if (changes.size() + rowless.size() != 1) {
            return Optional.of(Phrase.count("settings.count", count()).toString());
        }
        if (changes.isEmpty()) return Optional.of(rowless.get(0).name().key());
        Change only = changes.get(0);
        return Optional.of(only.entry().label() + " = "
                + (keysBefore == ledger.keys() ? only.entry().display() : only.to()));
    }

    private void restore(UndoSteps.Replay step, Target target) {
        Setting<?> setting = target.sheet().find(target.name());
        String from = setting == null ? "" : setting.resolved().text();
        if (!step.advance(editor)) return;
        if (setting == null) {
            rowless.add(target);
        } else if (!setting.has(Trait.JOURNALED)) {
            changes.add(new Change(Entry.of(setting), from, setting.resolved().text()));
        }
    }
}
