package dev.handset.config;

import dev.handset.config.files.Folder;
import dev.handset.config.model.Editor;
import dev.handset.config.model.Journal.Target;
import dev.handset.config.model.Setting;
import dev.handset.config.undo.UndoSteps;
import dev.handset.language.Phrase;
import java.util.List;
import java.util.Optional;

/**
 * Undo and redo of the player's last 200 edits, over all mods. What files, servers and listeners change is no edit. What
 * comes back is the text that was stored, even if today's version of the mod would not take it.
 */
public final class History {
    private final UndoSteps steps;
    private final Editor editor;
    private final Folder folder;

    History(UndoSteps steps, Editor editor, Folder folder) {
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
        return replay(true);
    }

    /** The reverse of {@link #undo}, until the next edit. */
    public Optional<String> redo() {
        return replay(false);
    }

    /** Makes one step of all edits until the matching {@link #endGroup}, such as those of one drag. Groups nest. */
    public void beginGroup() {
        steps.beginGroup();
    }

    /** Does nothing if no group is open. */
    public void endGroup() {
        steps.endGroup();
    }

    private Optional<String> replay(boolean back) {
        List<Target> changed = steps.replay(editor, back);
        changed.stream().map(Target::sheet).distinct().forEach(folder::restored);
        if (changed.size() != 1) {
            return changed.isEmpty() ? Optional.empty() : Optional.of(Phrase.english("settings.count", changed.size()));
        }
        Target only = changed.get(0);
        Setting<?> setting = only.sheet().find(only.name());
        if (setting == null) return Optional.of(only.name().key());
        return Optional.of(setting.wording().label() + " = " + Entry.of(setting).display());
    }
}
