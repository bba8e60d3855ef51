package dev.handset.config;

import dev.handset.config.files.Folder;
import dev.handset.config.model.Editor;
import dev.handset.config.model.FurtherKeys;
import dev.handset.config.model.Journal.Target;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Trait;
import dev.handset.config.undo.UndoSteps;
import dev.handset.config.undo.UndoSteps.Replay;
import dev.handset.language.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Undo and redo of the player's last 200 edits, over all mods. What files, servers and listeners change is no edit. What
 * comes back is the text that was stored, even if today's version of the mod would not take it.
 */
public final class History {
    /**
     * What an undo or a redo did.
     *
     * @param name that of its group, if it had one
     * @param count how many settings it changed
     * @param changes those of them that have a row
     * @param result what now holds, as {@link #undo} says it
     * @hidden
     */
    @SuppressWarnings("exports")
    public record Step(@Nullable Phrase name, int count, List<Change> changes, String result) {}

    private final UndoSteps steps;
    private final Editor editor;
    private final Folder folder;
    private final Ledger ledger;
    private final Hotkeys hotkeys;

    History(UndoSteps steps, Editor editor, Folder folder, Ledger ledger, Hotkeys hotkeys) {
        this.ledger = ledger;
        this.hotkeys = hotkeys;
        this.steps = steps;
        this.editor = editor;
        this.folder = folder;
    }

    public boolean canUndo() {
        return steps.canUndo();
    }

    public boolean canRedo() {
        return steps.canRedo();
    }

    /**
     * Takes back the last step, and says what now holds: {@code Speed = 3}, or {@code 4 settings}. Entries that a server
     * has since taken over stay, and a step of nothing else is passed over. Empty if there is nothing to undo.
     */
    public Optional<String> undo() {
        return step(true).map(Step::result);
    }

    /** The reverse of {@link #undo}, until the next edit. */
    public Optional<String> redo() {
        return step(false).map(Step::result);
    }

    /** Makes one step of all edits until the matching {@link #endGroup}, such as those of one drag. Groups nest. */
    public void beginGroup() {
        steps.beginGroup();
    }

    /**
     * {@link #beginGroup()} for an action that undo then names, such as "Reset of Garden".
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public void beginGroup(Phrase name) {
        steps.beginGroup(name);
    }

    /** Does nothing if no group is open. */
    public void endGroup() {
        steps.endGroup();
    }

    /**
     * {@link #undo}, or else {@link #redo}, with all that there is to tell of it.
     *
     * @hidden
     */
    public Optional<Step> step(boolean back) {
        FurtherKeys keysBefore = ledger.keys();
        Map<Target, String> before = new HashMap<>();
        Replay replay = steps.replay(editor, back, target -> {
            Setting<?> setting = target.sheet().find(target.name());
            if (setting != null) before.put(target, setting.resolved().text());
        });
        if (replay.changed().isEmpty()) return Optional.empty();
        replay.changed().stream().map(Target::sheet).distinct().forEach(folder::restored);
        List<Change> own = new ArrayList<>();
        List<Target> rowless = new ArrayList<>();
        for (Target target : replay.changed()) {
            Setting<?> setting = target.sheet().find(target.name());
            String from = before.get(target);
            if (setting == null || from == null) {
                rowless.add(target);
            } else if (!setting.has(Trait.JOURNALED)) {
                own.add(new Change(Entry.of(setting), from, setting.resolved().text()));
            }
        }
        List<Change> changes = hotkeys.withFurther(own, keysBefore, ledger.keys(), false);
        int count = changes.size() + rowless.size();
        // Only the name of the current profile has changed, as a server has taken the rest.
        if (count == 0 && keysBefore == ledger.keys()) return step(back);
        if (count != 1) {
            int told = Math.max(1, count);
            return Optional.of(new Step(
                    replay.name(),
                    told,
                    changes,
                    Phrase.count("settings.count", told).toString()));
        }
        String result = changes.isEmpty() ? rowless.get(0).name().key() : assignment(changes.get(0), keysBefore);
        return Optional.of(new Step(replay.name(), count, changes, result));
    }

    private String assignment(Change change, FurtherKeys keysBefore) {
        Entry<?> entry = change.entry();
        return entry.label() + " = " + (keysBefore == ledger.keys() ? entry.display() : change.to());
    }
}
