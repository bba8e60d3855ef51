package dev.handset.config.model;

import dev.handset.io.Name;
import dev.handset.language.Phrase;

/** Hears of each edit that can be undone. It is called under the editor's lock. */
public interface Journal {
    /** A setting by name, which outlasts a reload of its mod. */
    record Target(Sheet sheet, Name name, boolean saved) {}

    void record(Target target, Choice before, Choice after);

    /** All until the matching {@link #endGroup} is one step. Groups nest. */
    void beginGroup();

    /** Of the named groups that make edits in one step, the first and outermost names it. */
    void beginGroup(Phrase name);

    /** Does nothing if no group is open. */
    void endGroup();

    default void asOneStep(Runnable edits) {
        beginGroup();
        try {
            edits.run();
        } finally {
            endGroup();
        }
    }

    default void asOneStep(Phrase name, Runnable edits) {
        beginGroup(name);
        try {
            edits.run();
        } finally {
            endGroup();
        }
    }
}
