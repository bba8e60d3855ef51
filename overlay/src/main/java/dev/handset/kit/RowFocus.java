package dev.handset.kit;

import dev.handset.element.Response;
import dev.handset.element.Sense;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;

/**
 * Makes many rows one stop for Tab: only one can be focused. That is the current row, or while that is out of view and
 * the focus is elsewhere, the first in view.
 */
final class RowFocus {
    /** Whether the current row has the focus, or is to get it in this frame. */
    boolean held;

    private final RowSelection<?> selection;
    private long stopId;

    /** The row that was the stop in place of the current one, or -1. */
    private int standIn = -1;

    private boolean currentWasInView;
    private boolean currentInView;

    /** Whether a row's menu has taken the focus. */
    private boolean lent;

    private boolean menuShown;
    private long focusBefore;
    private boolean wanted;

    RowFocus(RowSelection<?> selection) {
        this.selection = selection;
    }

    /** Call it while the rows are still the last frame's. */
    void begin(Frame frame) {
        held = stopId != 0 && frame.focus() == stopId;
        if (held && standIn >= 0) selection.moveTo(standIn);
        held |= wanted;
        wanted = false;
        // A menu gives the focus back to where it was before the right click.
        held |= lent && menuShown && !frame.hasModal() && (frame.focus() == 0 || frame.focus() == focusBefore);
        menuShown = lent && frame.hasModal();
        lent = menuShown;
        if (!lent) focusBefore = frame.focus();
        currentWasInView = currentInView;
        currentInView = false;
        stopId = 0;
        standIn = -1;
    }

    /** Whether the current row must be declared even out of view. */
    boolean keepsCurrent() {
        return (held || lent) && selection.current >= 0;
    }

    /** Gives the current row the focus in the next frame. */
    void take() {
        wanted = true;
    }

    /** A menu that deleted its own row has nowhere to give the focus back to. */
    void currentHasGone() {
        held |= lent;
    }

    /** Returns the {@link Sense} that a row needs for the focus. */
    int offer(Box box, int row, int response, boolean inView) {
        held |= Response.has(response, Response.PRESSED | Response.CONTEXT);
        lent |= Response.has(response, Response.CONTEXT);
        boolean current = row == selection.current;
        currentInView |= current && inView;
        boolean isStop = (held || currentWasInView) ? current : (stopId == 0 && inView);
        if (!isStop) return Sense.NONE;
        stopId = box.id();
        standIn = current ? -1 : row;
        if (held) box.requestFocus();
        return Sense.FOCUS;
    }
}
