package dev.handset.desk;

import dev.handset.element.Floating;
import dev.handset.element.Icon;
import dev.handset.element.Keystrokes;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.util.List;

/** A frame's menu, which does with keys or a gamepad all that the pointer does by dragging. */
final class PanelMenu {
    private static final float STEP = 16;

    /** Left, right, up and down, twice. */
    private static final List<Key> ARROWS =
            List.of(Key.LEFT, Key.RIGHT, Key.UP, Key.DOWN, Key.PAD_LEFT, Key.PAD_RIGHT, Key.PAD_UP, Key.PAD_DOWN);

    private static final Icon MOVE = Icon.of("move");
    private static final Icon RESIZE = Icon.of("maximize-2");
    private static final Icon UNDOCK = Icon.of("external-link");
    private static final Icon CLOSE = Icon.of("x");

    private enum State {
        SHUT,
        LISTING,
        MOVING,
        RESIZING
    }

    private final PanelFrame frame;
    private final Docking docking;
    private State state = State.SHUT;

    PanelMenu(PanelFrame frame, Docking docking) {
        this.frame = frame;
        this.docking = docking;
    }

    void open() {
        state = State.LISTING;
    }

    /** Drops a move or a resize that is under way. */
    void shut() {
        if (isArranging()) frame.bounds.cancel();
        state = State.SHUT;
    }

    boolean isArranging() {
        return state == State.MOVING || state == State.RESIZING;
    }

    void draw(Ui ui, Panel front) {
        if (state == State.SHUT) return;
        ui.floating(Floating.BELOW).width(240).padding(6).gap(0);
        try (Box popup = ui.popup("menu")) {
            popup.interact(Role.MENU, front.owner.title(), Sense.NONE);
            if (state == State.LISTING) {
                list(ui, front);
            } else {
                arrange(ui, state == State.RESIZING);
            }
            if (popup.dismissed()) shut();
        }
    }

    private void list(Ui ui, Panel front) {
        try (Box items = ui.gap(0).scroll("items")) {
            if (item(ui, MOVE, ui.translate("panel.move"))) begin(ui, State.MOVING);
            if (item(ui, RESIZE, ui.translate("action.resize"))) begin(ui, State.RESIZING);
            List<PanelFrame> frames = docking.frames();
            for (int i = 0; i < frames.size(); i++) {
                PanelFrame other = frames.get(i);
                Panel theirs = other.front();
                if (other == frame || theirs == null) continue;
                CharSequence label = ui.text().addPattern(ui.translate("panel.dock"), theirs.owner.title());
                if (item(ui.key(other.key), theirs.owner.app.icon(), label)) docking.dock(frame, front, other);
            }
            if (frame.group != null && item(ui.key("undock"), UNDOCK, ui.translate("panel.undock"))) {
                docking.undockBeside(frame, front);
            }
            if (item(ui.key("close"), CLOSE, ui.translate("action.close"))) front.owner.app.close();
        }
    }

    private boolean item(Ui ui, Icon icon, CharSequence label) {
        try (Box row = ui.height(30).corner(8).padding(10, 0).gap(10).row()) {
            int response = row.interact(Role.MENU_ITEM, label, Sense.CLICK);
            Palette.respond(row, response);
            ui.width(14).dim().icon(icon);
            ui.weight(1).label(label);
            if (!Response.has(response, Response.CLICKED)) return false;
            ui.playClick();
            state = State.SHUT;
            return true;
        }
    }

    private void begin(Ui ui, State mode) {
        state = mode;
        frame.bounds.begin();
        ui.frame().pauseInput();
    }

    private void arrange(Ui ui, boolean resize) {
        PanelBounds bounds = frame.bounds;
        String name = ui.translate(resize ? "action.resize" : "panel.move");
        try (Box card = ui.corner(8).padding(10, 8).gap(2).column("arrange")) {
            int response = card.interact(Role.HANDLE, name, Sense.CLICK);
            for (int i = 0; i < ARROWS.size(); i++) card.claim(ARROWS.get(i));
            Keystrokes keys = card.keystrokes();
            for (int i = 0; i < keys.count(); i++) {
                int arrow = ARROWS.indexOf(keys.key(i));
                if (arrow < 0) continue;
                float step = (arrow % 2 == 0 ? -1 : 1) * (keys.holds(i, Key.LEFT_SHIFT) ? 1 : STEP);
                bounds.nudge(resize, arrow % 4 < 2 ? step : 0, arrow % 4 < 2 ? 0 : step);
                ui.frame().wakeIn(0);
            }
            CharSequence value = resize
                    ? ui.text().add((int) bounds.width()).add(" × ").add((int) bounds.height())
                    : ui.text().add(bounds.left()).add(", ").add(bounds.top());
            card.setValue(value);
            try (Box heading = ui.row()) {
                ui.weight(1).style(TextStyle.STRONG).label(name);
                ui.dim().label(value);
            }
            ui.lines(4).caption(ui.translate("panel.help"));
            if (Response.has(response, Response.CLICKED)) {
                bounds.save();
                state = State.SHUT;
            }
        }
    }
}
