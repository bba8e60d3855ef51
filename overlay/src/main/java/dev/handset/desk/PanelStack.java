package dev.handset.desk;

import dev.handset.desk.SavedTabs.Group;
import dev.handset.draw.Rect;
import dev.handset.ui.Frame;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The panels' frames in their stacking order, with the phone somewhere among them. */
final class PanelStack {
    /** Where the phone is; empty while it is shut. */
    final Rect phone = new Rect();

    private final Frame window;
    private final SavedTabs tabs;
    private final Docking docking;

    /** Back to front. */
    private final List<PanelFrame> frames = new ArrayList<>();

    private List<InstalledApp> apps = List.of();
    private long tabsRevision;
    private @Nullable Panel rising;

    /** How many frames lie behind the phone. */
    private int behindPhone;

    PanelStack(Frame window, SavedTabs tabs) {
        this.window = window;
        this.tabs = tabs;
        docking = new Docking(window, tabs, this);
    }

    List<PanelFrame> frames() {
        return frames;
    }

    /** {@code raised} is the ID of the element that the player is working in, or 0. */
    void update(List<InstalledApp> installed, long raised) {
        docking.beginFrame();
        if (installed != apps || tabsRevision != tabs.revision()) regroup(installed);
        if (rising != null) rising.wantsFocus = window.isByKeyboard();
        for (int i = frames.size() - 1; i >= 0; i--) {
            PanelFrame frame = frames.get(i);
            boolean rises = rising == null ? raised != 0 && frame.element == raised : frame.panels.contains(rising);
            for (int j = 0; j < frame.panels.size(); j++) {
                if (!frame.panels.get(j).noteState()) continue;
                frame.select(frame.panels.get(j));
                rises = true;
            }
            if (!rises) continue;
            frames.add(frames.remove(i));
            if (i < behindPhone) behindPhone--;
        }
        rising = null;
    }

    void raisePhone() {
        behindPhone = frames.size();
    }

    /**
     * Sends what lies over the phone, or over the frame of this element, to the back. Tab order follows the stack, so if
     * the focus only raised what it enters, going backwards would never leave the top two.
     */
    void turnTo(long element, boolean isPhone) {
        int end = isPhone ? behindPhone : 0;
        for (int i = 0; i < frames.size(); i++) {
            if (frames.get(i).element == element) end = i + 1;
        }
        if (end == 0 && !isPhone) return;
        Collections.rotate(frames, -end);
        behindPhone += behindPhone >= end ? -end : frames.size() - end;
    }

    /** Brings it to the front in the next frame, with the focus for a player on the keyboard. */
    void raiseSoon(Panel panel) {
        rising = panel;
    }

    void draw(Ui ui, boolean behind) {
        for (int i = behind ? 0 : behindPhone; i < (behind ? behindPhone : frames.size()); i++) {
            frames.get(i).draw(ui);
        }
    }

    /** The open frame that shows at a point, were {@code ignored} not there. */
    @Nullable
    PanelFrame frameAt(float x, float y, @Nullable PanelFrame ignored) {
        for (int i = frames.size() - 1; i >= (phone.contains(x, y) ? behindPhone : 0); i--) {
            PanelFrame frame = frames.get(i);
            if (frame != ignored && frame.front() != null && frame.bounds.box.contains(x, y)) return frame;
        }
        return null;
    }

    PanelBounds boundsOf(Panel panel) {
        return new PanelBounds(window, panel.spot, panel.size);
    }

    PanelBounds boundsOf(Group group) {
        return new PanelBounds(window, group.spot(), group.spot().size(320, 240));
    }

    private void regroup(List<InstalledApp> installed) {
        boolean sameApps = installed == apps;
        apps = installed;
        tabsRevision = tabs.revision();
        frames.forEach(frame -> frame.panels.clear());
        for (InstalledApp app : installed) {
            if (app.panel != null) frameFor(app.panel, sameApps).panels.add(app.panel);
        }
        for (int i = frames.size() - 1; i >= 0; i--) {
            PanelFrame frame = frames.get(i);
            if (frame.group != null) {
                List<String> order = frame.group.members().value();
                frame.panels.sort(Comparator.comparingInt(panel -> order.indexOf(panel.owner.id)));
            }
            if (!frame.panels.isEmpty()) continue;
            frames.remove(i);
            if (i < behindPhone) behindPhone--;
        }
    }

    private PanelFrame frameFor(Panel panel, boolean atOnce) {
        Group group = tabs.groupOf(panel.owner.id);
        String key = group == null ? panel.owner.id : group.key();
        for (PanelFrame frame : frames) {
            if (frame.key.equals(key)) return frame;
        }
        PanelFrame frame = new PanelFrame(key, group, group == null ? boundsOf(panel) : boundsOf(group), docking);
        if (atOnce) frame.showAtOnce();
        frames.add(frame);
        return frame;
    }
}
