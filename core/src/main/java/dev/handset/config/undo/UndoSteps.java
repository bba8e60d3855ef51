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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The player's last edits. A step holds names and stored text, so it outlasts an update or a reload of its mods. */
public final class UndoSteps implements Journal {
    private static final int MAX_STEPS = 200;

    private record Change(Target target, Choice before, Choice after) {}

    private record Step(@Nullable Phrase name, List<Change> changes) {}

    /** What an undo or a redo has changed, and what its group was called. */
    public record Replay(@Nullable Phrase name, List<Target> changed) {}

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

    /**
     * Undoes or redoes one step, passing over those of which nothing can be.
     *
     * @param aboutTo hears of each target while it still has its value
     */
    public Replay replay(Editor editor, boolean back, Consumer<Target> aboutTo) {
        for (Step step = take(back); step != null; step = take(back)) {
            List<Target> changed = new ArrayList<>();
            try {
                if (back) Collections.reverse(step.changes());
                for (Change change : step.changes()) {
                    Choice from = back ? change.after() : change.before();
                    Choice to = back ? change.before() : change.after();
                    aboutTo.accept(change.target());
                    if (editor.restore(change.target(), from, to)) changed.add(change.target());
                }
            } finally {
                synchronized (this) {
                    replaying = null;
                }
            }
            if (back) Collections.reverse(changed);
            if (!changed.isEmpty()) return new Replay(step.name(), changed);
        }
        return new Replay(null, List.of());
    }

    private synchronized @Nullable Step take(boolean back) {
        commit();
        Step step = (back ? done : undone).poll();
        if (step == null) return null;
        (back ? undone : done).push(step);
        replaying = Thread.currentThread();
        return new Step(step.name(), new ArrayList<>(step.changes()));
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
