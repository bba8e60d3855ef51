package dev.handset.desk;

import dev.handset.element.Align;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;

/** The top of a frame: its title or its tabs, which the pointer drags and which open the frame's menu. */
final class TitleBar {
    static final float HEIGHT = 36;

    /** What the bar holds besides tabs. */
    private static final float TRIM = 62;

    private static final float LEAST_TAB = 36;
    private static final float LEAST_NAMED_TAB = 72;
    private static final float WIDEST_TAB = 132;
    private static final Icon CLOSE = Icon.of("x");
    private static final Icon GRIP = Icon.of("more-vertical");

    private final PanelFrame frame;
    private final Docking docking;
    private final PanelMenu menu;

    TitleBar(PanelFrame frame, Docking docking) {
        this.frame = frame;
        this.docking = docking;
        menu = new PanelMenu(frame, docking);
    }

    static float leastWidth(int tabs) {
        return TRIM + tabs * (LEAST_TAB + 2);
    }

    boolean isArranging() {
        return menu.isArranging();
    }

    void shut() {
        menu.shut();
    }

    void draw(Ui ui, Panel front) {
        Panel offered = docking.offeredTo(frame);
        int tabs = frame.openCount() + (offered == null ? 0 : 1);
        ui.height(HEIGHT).corner(PanelFrame.CORNER).padding(tabs > 1 ? 6 : 12, 0, 6, 0);
        try (Box bar = ui.gap(tabs > 1 ? 0 : 8).row()) {
            CharSequence title = front.owner.title();
            boolean dropped = bar.grabber(title, frame.bounds.spot.placement());
            // To the pointer, and to a harness that looks for a control of this name, a title is no control.
            int focus = tabs == 1 && ui.frame().isByKeyboard() ? Sense.FOCUS : 0;
            int response = bar.interact(Role.HANDLE, title, Sense.DRAG | Sense.BUTTONS | focus);
            if (Response.has(response, Response.DRAGGED)) docking.aim(frame, front, true);
            if (dropped) docking.dropFrame(frame);
            if (Response.has(response, Response.ACTIVATED | Response.CONTEXT)) menu.open();
            if (tabs > 1) {
                ui.dim().icon(GRIP);
                float width = Math.min(WIDEST_TAB, (frame.bounds.shownWidth() - TRIM) / tabs - 2);
                // The padding leaves room for the focus ring.
                try (Box strip = ui.weight(1)
                        .padding(4)
                        .gap(2)
                        .justify(Align.START)
                        .clip()
                        .row("tabs")) {
                    for (int i = 0; i < frame.panels.size(); i++) {
                        Panel panel = frame.panels.get(i);
                        if (panel.isOpen()) tab(ui, panel, panel == front, width);
                    }
                    if (offered != null) hint(ui, offered, width);
                }
            } else {
                takeFocus(bar, front);
                ui.ink(Channel.SYSTEM).icon(front.owner.app.icon());
                ui.weight(1).style(TextStyle.STRONG).label(title);
            }
            if (ui.width(24).dim().iconButton(CLOSE, ui.translate("action.close"))) front.owner.app.close();
            menu.draw(ui, front);
        }
    }

    private void tab(Ui ui, Panel panel, boolean chosen, float width) {
        CharSequence title = panel.owner.title();
        if (chosen) {
            ui.fill(Channel.BUTTON);
        } else {
            ui.dim();
        }
        if (width < WIDEST_TAB && title instanceof String plain) ui.tooltip(plain);
        try (Box tab = shape(ui, width).row(panel.owner.id)) {
            int response = tab.interact(Role.TAB, title, Sense.DRAG | Sense.FOCUS | Sense.BUTTONS);
            if (chosen) tab.setValue(ui.translate("value.selected"));
            Palette.respond(tab, response);
            takeFocus(tab, panel);
            if (Response.has(response, Response.CONTEXT | (chosen ? Response.ACTIVATED : 0))) menu.open();
            if (!chosen && Response.has(response, Response.PRESSED | Response.ACTIVATED | Response.CONTEXT)) {
                frame.select(panel);
                ui.playClick();
            }
            if (tab.drag(panel, title)) {
                docking.aim(frame, panel, false);
                if (Response.has(response, Response.RELEASED)) docking.dropTab(frame, panel);
            }
            Panel moved = tab.offered(Panel.class);
            if (moved != null && moved != panel && frame.panels.contains(moved)) {
                tab.setOutline(tab.theme().argb(Channel.SYSTEM));
                if (tab.dropped(Panel.class) != null) docking.reorder(frame, moved, panel);
            }
            if (chosen) ui.ink(Channel.SYSTEM);
            caption(ui, panel, width);
        }
    }

    /** The tab that a drop would add. */
    private static void hint(Ui ui, Panel panel, float width) {
        try (Box tab = shape(ui.fill(Channel.SYSTEM), width).row("hint")) {
            tab.interact(Role.TEXT, ui.translate("panel.dropHint"), Sense.NONE);
            caption(ui, panel, width);
        }
    }

    private static Ui shape(Ui ui, float width) {
        if (width < LEAST_NAMED_TAB) {
            ui.width(Math.max(LEAST_TAB - 8, width)).justify(Align.CENTER).padding(0);
        }
        return ui.maxWidth(Math.max(LEAST_TAB - 8, width))
                .height(26)
                .corner(8)
                .padding(8, 0)
                .gap(6);
    }

    private static void caption(Ui ui, Panel panel, float width) {
        ui.width(14).icon(panel.owner.app.icon());
        if (width >= LEAST_NAMED_TAB) ui.style(TextStyle.CAPTION_STRONG).label(panel.owner.title());
    }

    private static void takeFocus(Box title, Panel panel) {
        if (panel.wantsFocus) title.requestFocus();
        panel.wantsFocus = false;
    }
}
