package dev.handset.config;

import dev.handset.config.Edits.Choice;
import dev.handset.value.BadValueException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Undo and redo of the player's last 200 edits, over all mods. What files, servers and listeners change is no edit. */
public final class History {
    private static final int MAX_STEPS = 200;

    private record Change(Entry<?> entry, Choice before, Choice after) {}

    private final Settings settings;
    private final Deque<List<Change>> done = new ArrayDeque<>();
    private final Deque<List<Change>> undone = new ArrayDeque<>();
    private final Map<Entry<?>, Change> open = new LinkedHashMap<>();
    private int depth;
    private @Nullable Thread replaying;

    History(Settings settings) {
        this.settings = settings;
    }

    public boolean canUndo() {
        synchronized (settings.lock) {
            return !done.isEmpty() || !open.isEmpty();
        }
    }

    public boolean canRedo() {
        synchronized (settings.lock) {
            return !undone.isEmpty() && open.isEmpty();
        }
    }

    /**
     * Takes back the last step, and says what now holds: {@code Speed = 3}, or {@code 4 settings}. Entries that a server
     * has since taken over stay, and a step of nothing else is passed over. Empty if there is nothing to undo.
     */
    public Optional<String> undo() {
        return replay(done, undone, true);
    }

    /** The reverse of {@link #undo}, until the next edit. */
    public Optional<String> redo() {
        return replay(undone, done, false);
    }

    /** Makes one step of all edits until the matching {@link #endGroup}, such as those of one drag. Groups nest. */
    public void beginGroup() {
        synchronized (settings.lock) {
            depth++;
        }
    }

    /** Does nothing if no group is open. */
    public void endGroup() {
        synchronized (settings.lock) {
            if (depth > 0 && --depth == 0) commit();
        }
    }

    void asOneStep(Runnable edits) {
        beginGroup();
        try {
            edits.run();
        } finally {
            endGroup();
        }
    }

    /** Holds the lock. */
    void record(Entry<?> entry, Choice before, Choice after) {
        if (replaying == Thread.currentThread()) return;
        Change earlier = open.get(entry);
        Change change = new Change(entry, earlier == null ? before : earlier.before(), after);
        if (change.before().equals(after)) open.remove(entry);
        else open.put(entry, change);
        if (depth == 0) commit();
    }

    /** Drops the steps of entries that are gone. Holds the lock. */
    void forgetDetached() {
        open.keySet().removeIf(entry -> entry.detached);
        for (Deque<List<Change>> steps : List.of(done, undone)) {
            steps.forEach(step -> step.removeIf(change -> change.entry().detached));
            steps.removeIf(List::isEmpty);
        }
    }

    private void commit() {
        if (open.isEmpty()) return;
        done.push(new ArrayList<>(open.values()));
        open.clear();
        undone.clear();
        if (done.size() > MAX_STEPS) done.removeLast();
    }

    private Optional<String> replay(Deque<List<Change>> from, Deque<List<Change>> to, boolean back) {
        while (true) {
            List<Change> step;
            synchronized (settings.lock) {
                commit();
                if (from.isEmpty()) return Optional.empty();
                to.push(from.peek());
                step = new ArrayList<>(from.pop());
                replaying = Thread.currentThread();
            }
            try {
                if (back) Collections.reverse(step);
                step.removeIf(change -> !restore(change.entry(), back ? change.before() : change.after()));
            } finally {
                synchronized (settings.lock) {
                    replaying = null;
                }
                settings.touch();
            }
            if (step.size() > 1) return Optional.of(step.size() + " settings");
            if (step.size() == 1) {
                return Optional.of(step.get(0).entry().label() + " = "
                        + step.get(0).entry().display());
            }
        }
    }

    private static boolean restore(Entry<?> entry, Choice choice) {
        if (entry.layer() == Layer.SERVER) return false;
        try {
            Edits.restore(entry, choice);
            return true;
        } catch (BadValueException noLongerAllowed) {
            return false;
        }
    }
}
