package dev.handset.widgets;

import dev.handset.config.Action;
import dev.handset.config.Entry;
import dev.handset.config.Item;
import dev.handset.element.Align;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** A setting on one line, with its control in a column that all rows of a width share. */
final class CompactRow {
    static final float CONTROL_HEIGHT = 24;

    private static final float HEIGHT = 28;
    private static final float GAP = 6;
    private static final float CONTROL_SHARE = 0.38f;
    private static final float MIN_CONTROL = 176;
    private static final float MAX_CONTROL = 320;
    private static final float ARROW = 22;

    private CompactRow() {}

    static void draw(Ui ui, Item item, RowLook look) {
        try (Box row =
                ui.key(System.identityHashCode(item)).height(HEIGHT).gap(GAP).row()) {
            RowTexts texts = RowTexts.of(ui, row, item);
            boolean off = !item.enabled();
            try (Box words = ui.weight(1).gap(GAP).row()) {
                CharSequence name = texts.name(ui, look);
                ui.disabled(off).style(TextStyle.BODY).label(name);
                float marks = SettingMarks.icons(ui, item, texts);
                if (texts.complaint().isEmpty()) {
                    float used = ui.textWidth(name, 0, name.length(), TextStyle.BODY) + marks;
                    norms(ui, texts, room(ui, words) - used - 3 * GAP);
                }
            }
            ui.size(CONTROL_SHARE, Float.NaN).minWidth(MIN_CONTROL).maxWidth(MAX_CONTROL);
            if (item instanceof Entry<?> entry) {
                control(ui.disabled(off || entry.locked()), texts, entry);
                try (Box arrow = ui.disabled(off).row("reset")) {
                    EntryControls.resetArrow(ui, texts.label(), entry);
                }
            } else if (item instanceof Action action) {
                try (Box column = ui.disabled(off).column("control")) {
                    if (ui.key("run").height(CONTROL_HEIGHT).button(ui.styled(action.buttonLabel()))) action.run();
                }
                ui.width(ARROW).leaf().close();
            }
        }
    }

    private static void control(Ui ui, RowTexts texts, Entry<?> entry) {
        boolean small = ValueControls.isInline(entry.type());
        try (Box box = small ? ui.row("control") : ui.column("control")) {
            EntryControls.control(ui, texts, entry, true);
            EntryControls.stateInWords(ui, entry);
        }
    }

    /** A row that has just scrolled in has no width yet, and is as wide as the others. */
    private static float room(Ui ui, Box words) {
        Surroundings shared = Surroundings.of(ui);
        if (!words.isNew()) shared.compactRoom = words.width();
        return shared.compactRoom;
    }

    /** Whole or not at all: the name comes first, and the details have the rest. */
    private static void norms(Ui ui, RowTexts texts, float room) {
        String text = fits(ui, texts.summary(), room) ? texts.summary() : texts.standard();
        if (text.isEmpty() || !fits(ui, text, room)) return;
        try (Box end = ui.weight(1).justify(Align.END).padding(0, 0, GAP, 0).row("norms")) {
            ui.lines(1).caption(text);
        }
    }

    private static boolean fits(Ui ui, String text, float room) {
        return ui.textWidth(text, 0, text.length(), TextStyle.CAPTION) <= room;
    }
}
