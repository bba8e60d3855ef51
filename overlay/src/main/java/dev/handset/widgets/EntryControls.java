package dev.handset.widgets;

import dev.handset.config.Control;
import dev.handset.config.Entry;
import dev.handset.config.KeyEntry;
import dev.handset.element.Icon;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;
import dev.handset.value.BoolType;
import dev.handset.value.Color;
import dev.handset.value.ColorType;
import dev.handset.value.KeyType;
import dev.handset.value.TextType;
import java.util.List;

/** The parts of a row that edit its entry, in either look. */
final class EntryControls {
    private static final Icon RESET = Icon.of("rotate-ccw");
    private static final Icon OPEN = Icon.of("maximize-2");

    private EntryControls() {}

    /** The button is also the mark of a changed value. Its room is kept, or the first edit would move the control. */
    static void resetArrow(Ui ui, String label, Entry<?> entry) {
        ui.width(22).aspect(1);
        if (entry.locked() || !entry.hasSomethingToReset()) {
            ui.leaf().close();
        } else if (ui.secondary().ink(Channel.SYSTEM).iconButton(RESET, ui.translate("reset.entry"))) {
            try {
                entry.reset();
            } catch (BadValueException refused) {
                Surroundings.warn(ui, label + ": " + Surroundings.explain(ui, refused));
            }
        }
    }

    /** A switch says its state in words only where the mod has given it words of its own. */
    static void stateInWords(Ui ui, Entry<?> entry) {
        if (entry.type() instanceof BoolType && !entry.display().equals(entry.text())) {
            ui.lines(1).caption(ui.translate(entry.display()));
        }
    }

    @SuppressWarnings("unchecked") // the branches check which T the type is of
    static <T> void control(Ui ui, RowTexts texts, Entry<T> entry, boolean compact) {
        String label = texts.label();
        T value = entry.value();
        Control wish = entry.control();
        if (entry instanceof KeyEntry key && entry.type() instanceof KeyType && wish == Control.AUTO) {
            if (compact) KeyBindings.line(ui, label, key, CompactRow.CONTROL_HEIGHT);
            if (!compact) KeyBindings.draw(ui, label, key, List.of());
            return;
        }
        if (compact) ui.height(CompactRow.CONTROL_HEIGHT);
        try {
            if (wish == Control.STEPPER || wish == Control.CYCLE) {
                entry.adjust(Steppers.steps(ui, label, ui.translate(entry.display()), wish == Control.CYCLE));
            } else if (wish == Control.DIRECTIONAL && value instanceof Boolean on) {
                if (Buttons.toggle(ui.bare(), label, on, true) != on) entry.adjust(on ? -1 : 1);
            } else if (compact && entry.type() instanceof ColorType && value instanceof Color color) {
                int picked = ColorPicker.button(ui, label, color.argb(), CompactRow.CONTROL_HEIGHT - 8);
                if (picked != color.argb()) entry.set((T) new Color(picked));
            } else if (entry.type() instanceof TextType) {
                String edited = TextControls.control(ui, label, (Entry<String>) entry, texts.shape, compact);
                if (!edited.equals(value)) entry.set((T) edited);
            } else {
                T edited = compact && ValueControls.isTall(entry.type())
                        ? summary(ui, label, entry, value)
                        : ValueControls.control(ui, label, entry.type(), value, entry.display(), entry.text());
                if (edited != value && !edited.equals(value)) entry.set(edited);
            }
        } catch (BadValueException refused) {
            Surroundings.warn(ui, Surroundings.explain(ui, refused));
        }
    }

    /** The value on one line, which opens its control in a dialog. */
    private static <T> T summary(Ui ui, String label, Entry<T> entry, T value) {
        try (Box box = Buttons.control(ui).padding(12, 0, 8, 0).row("summary")) {
            if (box.clicked(label)) box.remember(true);
            Palette.respond(box, box.response());
            box.setValue(entry.display());
            if (entry.display().isEmpty()) {
                ui.weight(1).dim().label(ui.translate("row.empty"));
            } else {
                ui.weight(1).style(TextStyle.BODY).label(entry.display());
            }
            ui.width(12).dim().icon(OPEN);
            if (box.recall(Boolean.class) == null) return value;
            try (Box dialog = ui.maxWidth(440).dialog(ui.styled(SettingNames.of(entry)))) {
                T edited;
                try (Box scroll =
                        ui.maxHeight(Dialogs.roomForList(ui)).padding(4).scroll("value")) {
                    edited = ValueControls.control(ui, label, entry.type(), value, entry.display(), entry.text());
                }
                if (ui.fill(Channel.SYSTEM).button(ui.translate("action.done")) || dialog.dismissed()) {
                    box.remember(null);
                }
                return edited;
            }
        }
    }
}
