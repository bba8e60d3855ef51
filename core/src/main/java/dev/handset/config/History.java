package dev.handset.config;

import dev.handset.config.files.Folder;
import dev.handset.config.model.Editor;
import dev.handset.config.undo.UndoSteps;
import dev.handset.language.Phrase;
import java.util.Optional;

/**
 * Undo and redo of the player's last 200 edits, over all mods. What files, servers and listeners change is no edit. What
 * comes back is the text that was stored, even if today's version of the mod would not take it.
 */
public final class History {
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
        return rewind(true).finish();
    }

    /** The reverse of {@link #undo}, until the next edit. */
    public Optional<String> redo() {
        return rewind(false).finish();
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
     * Begins an {@link #undo}, or else a {@link #redo}.
     *
     * @hidden
     */
    public Rewind rewind(boolean back) {
        return new Rewind(steps, editor, folder, ledger, hotkeys, back);
    }
}
