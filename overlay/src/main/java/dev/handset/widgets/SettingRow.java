package dev.handset.widgets;

import dev.handset.config.Action;
import dev.handset.config.Control;
import dev.handset.config.Entry;
import dev.handset.config.Item;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;
import dev.handset.value.BoolType;

/** One setting: its name, its dimmed description and its control, which sits beside the name if it is small. */
public final class SettingRow {
    private static final int DESCRIPTION_LINES = 3;
    private static final Icon RESET = Icon.of("rotate-ccw");

    private SettingRow() {}

    /** What a compact row leaves out: its whole name, description, default, range and marks. It fills a column. */
    public static void details(Ui ui, Item item) {
        ui.style(TextStyle.STRONG).label(ui.styled(SettingNames.of(item)));
        ui.caption(ui.styled(item.description()));
    }

    public static void draw(Ui ui, Item item, RowLook look) {
        String label = ui.styled(item.label()).toString();
        try (Box row = ui.key(System.identityHashCode(item)).gap(4).column()) {
            try (Box body = ui.disabled(!item.enabled()).gap(2).column()) {
                try (Box head = ui.gap(6).row()) {
                    ui.weight(1)
                            .minWidth(72)
                            .style(TextStyle.STRONG)
                            .lines(3)
                            .padding(0, 2)
                            .label(ui.styled(item.label()));
                    if (item instanceof Entry<?> entry) head(ui, label, entry);
                    if (item instanceof Action action && ui.key("run").button(ui.styled(action.buttonLabel()))) {
                        action.run();
                    }
                }
                if (!item.description().isEmpty()) description(ui, ui.styled(item.description()));
                if (item instanceof Entry<?> entry && !ValueControls.isInline(entry.type())) {
                    try (Box line =
                            ui.disabled(entry.locked()).padding(0, 4, 0, 0).column("control")) {
                        control(ui, label, entry);
                    }
                }
            }
            SettingMarks.draw(ui, row, item);
        }
    }

    private static void head(Ui ui, String label, Entry<?> entry) {
        // The button is also the mark of a changed value. Its room is kept, or the first edit would move the control.
        ui.width(22).aspect(1);
        if (entry.isDefault() || entry.locked()) {
            ui.leaf().close();
        } else if (ui.secondary().ink(Channel.SYSTEM).iconButton(RESET, ui.translate("reset.entry"))) {
            reset(ui, label, entry);
        }
        if (!ValueControls.isInline(entry.type())) return;
        try (Box inline = ui.disabled(entry.locked()).row("control")) {
            // A switch says its state in words only where the mod has given it words of its own.
            if (entry.type() instanceof BoolType && !entry.display().equals(entry.text())) {
                ui.lines(1).caption(ui.translate(entry.display()));
            }
            control(ui, label, entry);
        }
    }

    /** A long one is cut short until it is clicked. */
    private static void description(Ui ui, CharSequence text) {
        try (Box box = ui.secondary().corner(4).column("description")) {
            boolean open = box.recall(Boolean.class) != null;
            ui.lines(open ? Integer.MAX_VALUE : DESCRIPTION_LINES).caption(text);
            if (!open && !box.hasCutText()) return;
            if (Response.has(box.interact(Role.TEXT, text, Sense.CLICK), Response.CLICKED)) {
                box.remember(open ? null : true);
            }
        }
    }

    private static <T> void control(Ui ui, String label, Entry<T> entry) {
        T value = entry.value();
        Control wish = entry.control();
        try {
            if (wish == Control.STEPPER || wish == Control.CYCLE) {
                entry.adjust(Steppers.steps(ui, label, ui.translate(entry.display()), wish == Control.CYCLE));
            } else if (wish == Control.DIRECTIONAL && value instanceof Boolean on) {
                if (Buttons.toggle(ui.bare(), label, on, true) != on) entry.adjust(on ? -1 : 1);
            } else {
                T edited = ValueControls.control(ui, label, entry.type(), value, entry.display(), entry.text());
                if (edited != value && !edited.equals(value)) entry.set(edited);
            }
        } catch (BadValueException refused) {
            Surroundings.warn(ui, Surroundings.explain(ui, refused));
        }
    }

    private static void reset(Ui ui, String label, Entry<?> entry) {
        try {
            entry.reset();
        } catch (BadValueException refused) {
            Surroundings.warn(ui, label + ": " + Surroundings.explain(ui, refused));
        }
    }
}
