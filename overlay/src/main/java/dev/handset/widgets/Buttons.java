package dev.handset.widgets;

import dev.handset.element.Align;
import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Icon;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Widgets that are worked by a click: buttons, switches and tabs. */
final class Buttons {
    /** The height of every one-line control. */
    static final float HEIGHT = 32;

    static final float CORNER = 8;

    private static final Painter SWITCH = Buttons::paintSwitch;
    private static final Painter TAB_MARKER = Buttons::paintTabMarker;
    /** A label takes a fixed share of its row, so that the controls of a column line up. */
    private static final float LABEL_SHARE = 0.34f;

    private static final float TAB_INSET = 3;

    private Buttons() {}

    /** The frame that buttons, fields and dropdowns share. */
    static Ui control(Ui ui) {
        return ui.defaults().height(HEIGHT).corner(CORNER).fill(Channel.BUTTON);
    }

    /** Opens a row that starts with the label, unless it is bare; the control that follows should have a weight. */
    static Box labelled(Ui ui, CharSequence label) {
        Box row = ui.row(label);
        if (!row.isBare()) ui.size(LABEL_SHARE, Float.NaN).label(label);
        return row;
    }

    static boolean button(Ui ui, @Nullable Icon icon, CharSequence label) {
        try (Box box = control(ui)
                .padding(12, 0)
                .gap(6)
                .justify(Align.CENTER)
                .style(TextStyle.STRONG)
                .row(label)) {
            boolean clicked = box.clicked(label);
            Palette.respond(box, box.response());
            if (icon != null) ui.icon(icon);
            ui.label(label);
            return clicked;
        }
    }

    static boolean iconButton(Ui ui, Icon icon, String label) {
        try (Box box =
                ui.defaults().width(HEIGHT).aspect(1).radius(1).tooltip(label).panel(label)) {
            boolean clicked = box.clicked(label);
            Palette.respond(box, box.response());
            ui.icon(icon);
            return clicked;
        }
    }

    /** A {@code directional} switch is also turned off by left and on by right. */
    static boolean toggle(Ui ui, CharSequence label, boolean value, boolean directional) {
        try (Box box = ui.defaults().corner(12).row(label)) {
            int response = box.interact(Role.TOGGLE, label, directional ? Sense.CLICK | Sense.ADJUST : Sense.CLICK);
            box.followDirection();
            boolean on = value != Response.has(response, Response.CLICKED);
            if (Response.has(response, Response.DECREASE | Response.INCREASE)) {
                on = Response.has(response, Response.INCREASE);
            }
            if (on != value) ui.playClick();
            box.setValue(ui.translate(on ? "value.on" : "value.off"));
            if (!box.isBare()) {
                ui.weight(1).partOf(box).defaults().height(HEIGHT).label(label);
            }
            float lit = box.animate(0, Response.has(response, Response.HOVERED) ? 1 : 0);
            float held = box.animate(1, Response.has(response, Response.HELD) ? 1 : 0);
            try (Box knob = ui.width(40).height(24).leaf()) {
                knob.followDirection();
                knob.paint(SWITCH, box.animate(2, on ? 1 : 0), lit, held);
            }
            return on;
        }
    }

    static int tabs(Ui ui, CharSequence label, List<String> titles, int selected) {
        int chosen = selected;
        try (Box bar =
                control(ui).padding(TAB_INSET).gap(0).align(Align.STRETCH).row(label)) {
            bar.followDirection();
            bar.paint(TAB_MARKER, bar.animate(0, selected), titles.size(), 0);
            for (int i = 0; i < titles.size(); i++) {
                try (Box tab =
                        ui.weight(1).corner(CORNER - 2).padding(6, 0).key(i).panel()) {
                    int response = tab.interact(Role.TAB, titles.get(i), Sense.CLICK);
                    if (i == selected) {
                        tab.setValue(ui.translate("value.selected"));
                        tab.setInk(tab.theme().textOn(Channel.SYSTEM));
                    } else if (Response.has(response, Response.CLICKED)) {
                        chosen = i;
                        ui.playClick();
                    }
                    Palette.respond(tab, i == selected ? 0 : response);
                    ui.defaults().style(TextStyle.CAPTION_STRONG).label(titles.get(i));
                }
            }
        }
        return chosen;
    }

    private static void paintSwitch(Canvas canvas) {
        Theme theme = canvas.theme();
        float on = canvas.value(0);
        int off = Argb.mix(theme.argb(Channel.BUTTON), theme.argb(Channel.BUTTON_HOVER), canvas.value(1));
        int accent = Argb.mix(theme.argb(Channel.SYSTEM), theme.argb(Channel.SYSTEM_HOVER), canvas.value(1));
        float height = canvas.height();
        canvas.fill(0, 0, canvas.width(), height, height, Argb.mix(off, accent, on));
        float radius = height / 2 - 5 + 2 * on + canvas.value(2);
        float x = height / 2 + (canvas.width() - height) * on;
        canvas.circle(x, height / 2, radius, Argb.mix(theme.dimText(), Argb.WHITE, on));
    }

    private static void paintTabMarker(Canvas canvas) {
        if (canvas.value(0) < 0 || canvas.value(0) > canvas.value(1) - 1) return;
        float width = (canvas.width() - 2 * TAB_INSET) / canvas.value(1);
        float height = canvas.height() - 2 * TAB_INSET;
        int accent = canvas.theme().argb(Channel.SYSTEM);
        canvas.fill(TAB_INSET + width * canvas.value(0), TAB_INSET, width, height, CORNER - 2, accent);
    }
}
