package dev.handset.desk;

import dev.handset.desk.SavedTabs.Group;
import dev.handset.draw.Rect;
import dev.handset.ui.Frame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves panels between frames. It only changes what is saved, from which the next frame's frames follow. */
final class Docking {
    /** How far from its corner a panel is held when it is dragged out, and how far aside it lands otherwise, in units. */
    private static final float ASIDE = 40;

    private final Frame window;
    private final SavedTabs tabs;
    private final PanelStack stack;

    /** The drag under way, and the frame whose title it is over. */
    private @Nullable Panel dragged;

    private @Nullable PanelFrame moving;
    private @Nullable PanelFrame target;
    private boolean aimed;

    Docking(Frame window, SavedTabs tabs, PanelStack stack) {
        this.window = window;
        this.tabs = tabs;
        this.stack = stack;
    }

    List<PanelFrame> frames() {
        return stack.frames();
    }

    void beginFrame() {
        if (!aimed) {
            dragged = null;
            moving = target = null;
        }
        aimed = false;
    }

    /** Call it in each frame of a drag: of a tab, or with {@code whole} of its frame. */
    void aim(PanelFrame from, Panel panel, boolean whole) {
        PanelFrame under = titleUnderPointer(whole ? from : null);
        PanelFrame next = under == from ? null : under;
        if (next != target) window.wakeIn(0);
        aimed = true;
        dragged = panel;
        moving = whole ? from : null;
        target = next;
    }

    /** The panel that a drop would add to this frame. */
    @Nullable
    Panel offeredTo(PanelFrame frame) {
        return frame == target ? dragged : null;
    }

    boolean isAboutToDock(PanelFrame frame) {
        return frame == moving && target != null;
    }

    /** It docks only where the player has seen the hint. All of its tabs go along, also those that are not shown. */
    void dropFrame(PanelFrame from) {
        Panel front = from.front();
        Group into = target == null || front == null ? null : groupOf(target);
        if (into == null || front == null) {
            from.bounds.spot.save();
            return;
        }
        from.bounds.cancel();
        List<String> ids = from.group == null
                ? List.of(front.owner.id)
                : from.group.members().value();
        ids.forEach(id -> into.put(id, Integer.MAX_VALUE));
        if (from.group != null) from.group.members().reset();
        arrive(front, into);
    }

    void dropTab(PanelFrame from, Panel panel) {
        if (target != null) {
            dock(from, panel, target);
        } else if (!Float.isNaN(window.pointerX()) && titleUnderPointer(null) != from) {
            float scale = window.scale();
            undock(from, panel, window.pointerX() - ASIDE * scale, window.pointerY() - TitleBar.HEIGHT / 2 * scale);
        }
    }

    void dock(PanelFrame from, Panel panel, PanelFrame to) {
        Group into = groupOf(to);
        if (into == null) return;
        leave(from, panel);
        into.put(panel.owner.id, Integer.MAX_VALUE);
        arrive(panel, into);
    }

    /** Puts it a little off its frame, towards the middle of the window. */
    void undockBeside(PanelFrame from, Panel panel) {
        Rect box = from.bounds.box;
        float aside = ASIDE * window.scale();
        undock(
                from,
                panel,
                box.left + (box.left > window.width() / 2 ? -aside : aside),
                box.top + (box.top > window.height() / 2 ? -aside : aside));
    }

    /** Gives a tab the place of another of its frame. */
    void reorder(PanelFrame frame, Panel panel, Panel other) {
        Group group = frame.group;
        if (group != null) {
            group.put(panel.owner.id, Math.max(0, group.members().value().indexOf(other.owner.id)));
        }
        window.wakeIn(0);
    }

    private void undock(PanelFrame from, Panel panel, float left, float top) {
        leave(from, panel);
        stack.boundsOf(panel).putAt(left, top);
        arrive(panel, null);
    }

    /** The last of a group stays where the group was. One whose mod is absent keeps the group for its return. */
    private void leave(PanelFrame from, Panel panel) {
        Group group = from.group;
        if (group == null) return;
        group.remove(panel.owner.id);
        if (group.members().value().size() != 1) return;
        for (Panel last : from.panels) {
            if (last == panel) continue;
            stack.boundsOf(last).takeOver(from.bounds);
            group.members().reset();
        }
    }

    private void arrive(Panel panel, @Nullable Group group) {
        if (group != null) group.front().set(panel.owner.id);
        stack.raiseSoon(panel);
        aimed = false;
        window.wakeIn(0);
    }

    private @Nullable Group groupOf(PanelFrame frame) {
        if (frame.group != null) return frame.group;
        Group group = tabs.freeGroup();
        if (group == null) return null;
        group.put(frame.key, 0);
        stack.boundsOf(group).takeOver(frame.bounds);
        return group;
    }

    private @Nullable PanelFrame titleUnderPointer(@Nullable PanelFrame ignored) {
        PanelFrame under = stack.frameAt(window.pointerX(), window.pointerY(), ignored);
        return under != null && window.pointerY() < under.bounds.box.top + TitleBar.HEIGHT * window.scale()
                ? under
                : null;
    }
}
