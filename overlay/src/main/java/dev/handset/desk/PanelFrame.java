package dev.handset.desk;

import dev.handset.app.App;
import dev.handset.element.Anchor;
import dev.handset.element.Argb;
import dev.handset.element.Cursor;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The frame around one panel, or around several that are docked as tabs: title bar, body and resize grip. */
final class PanelFrame {
    static final float CORNER = 12;

    private static final float MIN_WIDTH = 140;
    private static final float MIN_HEIGHT = 96;
    private static final long BODY_SEED = 0xCBF2_9CE4_8422_2325L;
    private static final long BODY_PRIME = 0x100_0000_01B3L;
    private static final Painter GRIP = canvas -> {
        int dot = Argb.fade(canvas.ink(), 0.3f + 0.5f * canvas.value(0));
        canvas.circle(10, 6, 1, dot);
        canvas.circle(10, 10, 1, dot);
        canvas.circle(6, 10, 1, dot);
    };

    final String key;
    final SavedTabs.@Nullable Group group;
    final PanelBounds bounds;

    /** Those whose mods are here, open or not, in the order of their tabs. Never empty. */
    final List<Panel> panels = new ArrayList<>();

    /** The ID of its element in the last frame that showed it. */
    long element;

    private final Docking docking;
    private final TitleBar titleBar;

    /** The panel that it showed last, and goes on showing while it fades. */
    private @Nullable Panel shown;

    private float presence;
    private float faded;
    private float gripX;
    private float gripY;

    PanelFrame(String key, SavedTabs.@Nullable Group group, PanelBounds bounds, Docking docking) {
        this.key = key;
        this.group = group;
        this.bounds = bounds;
        this.docking = docking;
        titleBar = new TitleBar(this, docking);
    }

    /** The open panel whose tab is chosen, else the first that is open. */
    @Nullable
    Panel front() {
        Panel front = null;
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            boolean chosen =
                    group != null && panel.owner.id.equals(group.front().value());
            if (panel.isOpen() && (front == null || chosen)) front = panel;
        }
        return front;
    }

    int openCount() {
        int count = 0;
        for (int i = 0; i < panels.size(); i++) count += panels.get(i).isOpen() ? 1 : 0;
        return count;
    }

    void select(Panel panel) {
        if (group != null) group.front().set(panel.owner.id);
    }

    /** For a frame that takes another's place, and must not fade in. */
    void showAtOnce() {
        presence = 1;
    }

    void draw(Ui ui) {
        Panel front = front();
        if (front != null || !panels.contains(shown)) shown = front;
        presence = ui.frame().approach(presence, front != null);
        Panel panel = shown;
        if (front == null) titleBar.shut();
        if (presence == 0 || panel == null) return;
        if (front == null) ui.passive();
        // Dragged over another's title, it gives way to the hint there.
        faded = ui.frame().approach(faded, docking.isAboutToDock(this));
        App app = panel.owner.app;
        float leastWidth = openCount() > 1 ? TitleBar.leastWidth(openCount()) : Math.min(MIN_WIDTH, app.width());
        bounds.apply(ui, leastWidth, Math.min(MIN_HEIGHT, app.height()))
                .bundlesOf(panel.owner.depot)
                .opacity(Frame.ease(presence) * (1 - 0.88f * Frame.ease(faded)));
        try (Box frame = ui.fill(Channel.BODY).corner(CORNER).shadow(8).panel(key)) {
            element = frame.id();
            bounds.note(frame);
            boolean lit = docking.offeredTo(this) != null || titleBar.isArranging();
            frame.setOutline(lit ? frame.theme().argb(Channel.SYSTEM) : Palette.hairline(frame.theme()));
            try (Box column = ui.size(1, 1).gap(0).padding(0, 0, 0, CORNER).column()) {
                titleBar.draw(ui, panel);
                try (Box body =
                        ui.identity(identityOf(panel)).padding(12, 4, 12, 0).scroll("body")) {
                    panel.owner.draw(ui);
                }
            }
            resizeGrip(ui);
        }
    }

    /** The same in whichever frame it is, so that docking keeps its widgets' state. */
    private static long identityOf(Panel panel) {
        String id = panel.owner.id;
        long identity = BODY_SEED;
        for (int i = 0; i < id.length(); i++) identity = (identity ^ id.charAt(i)) * BODY_PRIME;
        return identity;
    }

    private void resizeGrip(Ui ui) {
        ui.anchor(Anchor.BOTTOM_RIGHT).cursor(Cursor.RESIZE_CORNER);
        try (Box grip = ui.width(16).height(16).leaf()) {
            int response = grip.interact(Role.HANDLE, ui.translate("action.resize"), Sense.DRAG);
            grip.paint(GRIP, grip.animate(0, Response.has(response, Response.HOVERED | Response.HELD) ? 1 : 0), 0, 0);
            float x = ui.frame().pointerX();
            float y = ui.frame().pointerY();
            if (Response.has(response, Response.PRESSED)) {
                bounds.begin();
                gripX = x;
                gripY = y;
            }
            if (Response.has(response, Response.HELD) && !Float.isNaN(x + gripX)) bounds.resize(x - gripX, y - gripY);
            if (Response.has(response, Response.RELEASED)) bounds.save();
        }
    }
}
