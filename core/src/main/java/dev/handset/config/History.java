package dev.handset.config;

import dev.handset.config.files.Folder;
import dev.handset.config.model.Editor;
import dev.handset.config.model.Journal.Target;
import dev.handset.config.model.Setting;
import dev.handset.config.undo.UndoSteps;
import dev.handset.config.undo.UndoSteps.Replay;
import dev.handset.language.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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
     * @hidden
     */
    @SuppressWarnings("exports")
    public record Step(@Nullable Phrase name, int count, List<Change> changes) {}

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
        Map<Target, String> before = new HashMap<>();
        Replay replay = replay(back, target -> {
            Setting<?> setting = target.sheet().find(target.name());
            if (setting != null) before.put(target, setting.resolved().text());
        });
        if (replay.changed().isEmpty()) return Optional.empty();
        List<Change> changes = new ArrayList<>();
        for (Target target : replay.changed()) {
            Setting<?> setting = target.sheet().find(target.name());
            String from = before.get(target);
            if (setting == null || from == null) continue;
            changes.add(new Change(Entry.of(setting), from, setting.resolved().text()));
        }
        return Optional.of(new Step(replay.name(), replay.changed().size(), changes));
    }

    private Replay replay(boolean back, Consumer<Target> aboutTo) {
        Replay replay = steps.replay(editor, back, aboutTo);
        replay.changed().stream().map(Target::sheet).distinct().forEach(folder::restored);
        return replay;
    }

    private Optional<String> replay(boolean back) {
        List<Target> changed = replay(back, target -> {}).changed();
        if (changed.size() != 1) {
            return changed.isEmpty() ? Optional.empty() : Optional.of(Phrase.english("settings.count", changed.size()));
        }
        Target only = changed.get(0);
        Setting<?> setting = only.sheet().find(only.name());
        if (setting == null) return Optional.of(only.name().key());
        return Optional.of(setting.wording().label() + " = " + Entry.of(setting).display());
    }
}
