package dev.handset.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The edits of a document that can be undone and redone. Each holds only what it changed. */
public final class Edits {
    private static final int MAX_STEPS = 1000;

    /** At {@code start}, one text took the place of another. The selection is the one from before. */
    public record Step(int start, String removed, String inserted, int anchor, int caret) {
        public int end() {
            return start + inserted.length();
        }
    }

    private final Document document;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    public Edits(Document document) {
        this.document = document;
    }

    public void clear() {
        done.clear();
        undone.clear();
    }

    /** With {@code join}, a step that only adds to the end of the last becomes part of it. */
    public void apply(Step step, boolean join) {
        if (step.removed.equals(step.inserted)) return;
        perform(step);
        undone.clear();
        Step last = done.peek();
        if (join && last != null && last.end() == step.start && step.removed.isEmpty()) {
            done.pop();
            done.push(new Step(last.start, last.removed, last.inserted + step.inserted, last.anchor, last.caret));
        } else {
            done.push(step);
        }
        if (done.size() > MAX_STEPS) done.removeLast();
    }

    public boolean canUndo() {
        return !done.isEmpty();
    }

    public @Nullable Step undo() {
        Step step = done.poll();
        if (step == null) return null;
        document.replace(step.start, step.end(), step.removed);
        undone.push(step);
        return step;
    }

    public @Nullable Step redo() {
        Step step = undone.poll();
        if (step == null) return null;
        perform(step);
        done.push(step);
        return step;
    }

    private void perform(Step step) {
        document.replace(step.start, step.start + step.removed.length(), step.inserted);
    }
}
