package dev.handset.widgets;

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
import dev.handset.ui.Ui;
import java.util.List;

/** A mark in front of a label: checkboxes and radio buttons. */
public final class Choices {
    private static final Icon TICK = Icon.of("check");
    private static final Painter MARK = Choices::paintMark;
    private static final float SIZE = 18;

    private Choices() {}

    public static boolean checkbox(Ui ui, CharSequence label, boolean value) {
        try (Box row = openRow(ui, label)) {
            boolean on = value != Response.has(row.interact(Role.CHECKBOX, label, Sense.CLICK), Response.CLICKED);
            if (on != value) ui.playClick();
            row.setValue(ui.translate(on ? "value.on" : "value.off"));
            mark(ui, row, on, false);
            if (!row.isBare()) ui.label(label);
            return on;
        }
    }

    public static int radio(Ui ui, CharSequence label, List<String> options, int selected) {
        int chosen = selected;
        try (Box group = ui.gap(0).column(label)) {
            group.interact(Role.GROUP, label, Sense.NONE);
            if (!group.isBare()) {
                ui.dim()
                        .padding(0, 4)
                        .defaults()
                        .style(TextStyle.CAPTION_STRONG)
                        .label(label);
            }
            for (int i = 0; i < options.size(); i++) {
                String option = ui.translate(options.get(i));
                // By both, so that a press is not passed on to whatever takes the option's place.
                try (Box row = openRow(ui.key((long) i << 32 ^ option.hashCode()), option)) {
                    if (Response.has(row.interact(Role.RADIO, option, Sense.CLICK), Response.CLICKED)
                            && i != selected) {
                        chosen = i;
                        ui.playClick();
                    }
                    if (i == selected) row.setValue(ui.translate("value.selected"));
                    mark(ui, row, i == selected, true);
                    ui.label(option);
                }
            }
        }
        if (chosen != selected) ui.frame().wakeIn(0);
        return chosen;
    }

    private static Box openRow(Ui ui, CharSequence label) {
        return ui.defaults().height(28).corner(6).row(label);
    }

    private static void mark(Ui ui, Box row, boolean on, boolean round) {
        float lit = row.animate(0, Response.has(row.response(), Response.HOVERED) ? 1 : 0);
        try (Box mark = ui.width(SIZE).height(SIZE).leaf()) {
            mark.paint(MARK, row.animate(1, on ? 1 : 0), lit, round ? 1 : 0);
        }
    }

    private static void paintMark(Canvas canvas) {
        Theme theme = canvas.theme();
        float on = canvas.value(0);
        boolean round = canvas.value(2) > 0;
        float radius = round ? SIZE / 2 : 5;
        int accent = Tracks.accent(theme, canvas.value(1));
        int off = Argb.mix(theme.argb(Channel.BUTTON), theme.argb(Channel.BUTTON_HOVER), canvas.value(1));
        canvas.fill(0, 0, SIZE, SIZE, radius, Argb.mix(off, accent, on));
        if (on < 1) canvas.outline(0, 0, SIZE, SIZE, radius, 1, Argb.mix(theme.dimText(), accent, on));
        if (on == 0) return;
        if (round) {
            canvas.circle(SIZE / 2, SIZE / 2, 4 * on, theme.textOn(Channel.SYSTEM));
        } else {
            canvas.icon(TICK, SIZE / 2, SIZE / 2, 14, Argb.fade(theme.textOn(Channel.SYSTEM), on));
        }
    }
}
