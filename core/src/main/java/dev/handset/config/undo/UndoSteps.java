package dev.handset.config.undo;

import dev.handset.config.model.Choice;
import dev.handset.config.model.Editor;
import dev.handset.config.model.Journal;
import dev.handset.config.model.Sheet;
import dev.handset.language.Phrase;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The player's last edits. A step holds names and stored text, so it outlasts an update or a reload of its mods. */
public final class UndoSteps implements Journal {
    private static final int MAX_STEPS = 200;

    private record Change(Target target, Choice before, Choice after) {}

    private record Step(@Nullable Phrase name, List<Change> changes) {}

    /** One step on its way back or forth, a change at a time. */
    public final class Replay {
        private final @Nullable Phrase name;
        private final List<Change> changes;
        private final boolean back;
        private int next;

        private Replay(Step step, boolean back) {
            this.back = back;
            name = step.name();
            changes = new ArrayList<>(step.changes());
            if (back) Collections.reverse(changes);
        }

        public @Nullable Phrase name() {
            return name;
        }

        /** What {@link #advance} would change; null at the end. */
        public @Nullable Target upcoming() {
            return next < changes.size() ? changes.get(next).target() : null;
        }

        /** Returns whether the change could be made. */
        public boolean advance(Editor editor) {
            Change change = changes.get(next++);
            setReplaying(Thread.currentThread());
            try {
                return back
                        ? editor.restore(change.target(), change.after(), change.before())
                        : editor.restore(change.target(), change.before(), change.after());
            } finally {
                setReplaying(null);
            }
        }
    }

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private final Map<Target, Change> open = new LinkedHashMap<>();
    private int depth;
    private int namedDepth;
    private @Nullable Phrase groupName;
    private @Nullable Phrase stepName;
    private @Nullable Thread replaying;

    public synchronized boolean canUndo() {
        return !done.isEmpty() || !open.isEmpty();
    }

    public synchronized boolean canRedo() {
        return !undone.isEmpty() && open.isEmpty();
    }

    @Override
    public synchronized void beginGroup() {
        depth++;
    }

    @Override
    public synchronized void beginGroup(Phrase name) {
        depth++;
        if (groupName != null) return;
        groupName = name;
        namedDepth = depth;
    }

    @Override
    public synchronized void endGroup() {
        if (depth == namedDepth) groupName = null;
        if (depth > 0 && --depth == 0) commit();
    }

    @Override
    public synchronized void record(Target target, Choice before, Choice after) {
        if (replaying == Thread.currentThread()) return;
        if (stepName == null) stepName = groupName;
        Change earlier = open.get(target);
        Change change = new Change(target, earlier == null ? before : earlier.before(), after);
        if (change.before().equals(after)) open.remove(target);
        else open.put(target, change);
        if (depth == 0) commit();
    }

    /** Drops the changes to values that a sheet kept in memory, which go when its mod does. */
    public synchronized void forgetUnsaved(Sheet sheet) {
        open.keySet().removeIf(target -> target.sheet() == sheet && !target.saved());
        for (Deque<Step> steps : List.of(done, undone)) {
            steps.forEach(step -> step.changes()
                    .removeIf(change ->
                            change.target().sheet() == sheet && !change.target().saved()));
            steps.removeIf(step -> step.changes().isEmpty());
        }
    }

    /** Moves the next step to the other side, and leaves it to the caller to replay it. */
    public synchronized @Nullable Replay take(boolean back) {
        commit();
        Step step = (back ? done : undone).poll();
        if (step == null) return null;
        (back ? undone : done).push(step);
        return new Replay(step, back);
    }

    private synchronized void setReplaying(@Nullable Thread thread) {
        replaying = thread;
    }

    private void commit() {
        Phrase name = stepName;
        stepName = null;
        if (open.isEmpty()) return;
        done.push(new Step(name, new ArrayList<>(open.values())));
        open.clear();
        undone.clear();
        if (done.size() > MAX_STEPS) done.removeLast();
    }
}
