package dev.handset.widgets;

import dev.handset.config.Entry;
import dev.handset.config.shown.ColorText;
import dev.handset.config.shown.VectorText;
import dev.handset.element.Icon;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;

/**
 * The control of a text setting: a field, and beside it a swatch for a colour, or a button to the editor of a list or a
 * long text. A vector has a field for each number. A wrong guess costs nothing, since the text is always within reach.
 */
final class TextControls {
    private static final Icon LIST = Icon.of("list");
    private static final Icon EXPAND = Icon.of("maximize-2");
    private static final Icon TEXT = Icon.of("type");
    private static final Icon NUMBERS = Icon.of("move");

    private TextControls() {}

    /** Returns the value, edited or not. */
    static String control(Ui ui, String label, Entry<String> entry, TextShape shape, boolean compact) {
        float height = compact ? CompactRow.CONTROL_HEIGHT : Buttons.HEIGHT;
        try (Box row = ui.gap(4).row("text")) {
            shape.follow(entry);
            // A field that is being typed into stays one, whatever its text becomes.
            if (row.isNew() || (shape.vector == null && !row.containsFocus())) shape.asText = false;
            if (shape.vector == null && row.containsFocus()) shape.asText = true;
            String result;
            if (shape.vector != null && !shape.asText) {
                result = numbers(ui, label, shape, shape.vector, compact);
            } else {
                ui.partOf(row).key("field").weight(1);
                String typed = Fields.commit(ui, label, entry.display(), entry.text(), entry.type(), false);
                result = typed == null ? entry.value() : typed;
            }
            String other = extra(ui, label, entry, shape, height);
            return other.equals(entry.value()) ? result : other;
        }
    }

    private static String extra(Ui ui, String label, Entry<String> entry, TextShape shape, float size) {
        ColorText color = shape.color;
        if (color != null) {
            int picked = ColorPicker.chipButton(ui.width(size).height(size), shape.argb, color.hasAlpha());
            if (picked == shape.argb) return entry.value();
            shape.argb = picked;
            return shape.keepFor(color.spell(picked));
        }
        if (shape.vector != null) {
            try (Box button = button(ui, "mode", size)) {
                String action = shape.asText ? "row.asNumbers" : "row.asText";
                if (face(ui, button, shape.asText ? NUMBERS : TEXT, ui.translate(action))) shape.asText = !shape.asText;
            }
            return entry.value();
        }
        if (shape.list == null && !shape.isLong() && !shape.editing) return entry.value();
        try (Box button = button(ui, "editor", size)) {
            boolean isList = shape.list != null;
            if (face(ui, button, isList ? LIST : EXPAND, ui.translate(isList ? "row.editList" : "row.editText"))) {
                button.remember(new TextDialog(label, entry.value(), shape.list));
            }
            TextDialog dialog = button.recall(TextDialog.class);
            String edited = dialog == null ? entry.value() : dialog.draw(ui, entry, shape);
            if (dialog != null && dialog.isDone()) button.remember(null);
            // The focus returns to this button, which must outlast an edit that leaves the text short.
            shape.editing = dialog != null || button.containsFocus();
            return edited;
        }
    }

    private static String numbers(Ui ui, String label, TextShape shape, VectorText vector, boolean compact) {
        VectorText edited = vector;
        int count = vector.numbers().size();
        ui.key("numbers").weight(1).gap(4).leftToRight();
        try (Box all = ui.grid(count == 4 && !compact ? 2 : count)) {
            all.interact(Role.INPUT, label, Sense.NONE);
            all.setValue(vector.text());
            for (int i = 0; i < count; i++) {
                String axis = vector.axes().get(i);
                String number = vector.numbers().get(i);
                try (Box cell = ui.gap(4).row(i)) {
                    // Three fields abreast on the phone need all their room for digits.
                    if (compact || count == 3) {
                        ui.height(compact ? CompactRow.CONTROL_HEIGHT : Buttons.HEIGHT)
                                .tooltip(axis);
                    } else {
                        ui.style(TextStyle.CAPTION_STRONG).dim().label(axis);
                    }
                    ui.weight(1).minWidth(24).padding(5, 0).style(TextStyle.CAPTION);
                    Double typed = Fields.commit(ui, axis, number, number, Sliders.ANY_NUMBER, false);
                    if (typed != null) edited = vector.with(i, typed);
                }
            }
        }
        shape.vector = edited;
        return shape.keepFor(edited.text());
    }

    private static Box button(Ui ui, String key, float size) {
        return Buttons.control(ui.secondary().width(size).height(size)).panel(key);
    }

    /** Returns whether it was clicked. */
    private static boolean face(Ui ui, Box button, Icon icon, String label) {
        boolean clicked = button.clicked(label);
        Palette.respond(button, button.response());
        ui.width(14).dim().icon(icon);
        if (button.rested()) Dialogs.bubble(ui, label, false);
        return clicked;
    }
}
