package dev.handset.widgets;

import dev.handset.config.Action;
import dev.handset.config.Entry;
import dev.handset.config.Item;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** One setting: its name, its dimmed description and its control, which sits beside the name if it is small. */
public final class SettingRow {
    private static final int DESCRIPTION_LINES = 3;

    private SettingRow() {}

    /** What a compact row leaves out: its whole name, description, default, range and marks. It fills a column. */
    public static void details(Ui ui, Item item) {
        RowDetails.draw(ui, item);
    }

    public static void draw(Ui ui, Item item, RowLook look) {
        if (look.compact()) {
            CompactRow.draw(ui, item, look);
            return;
        }
        try (Box row = ui.key(System.identityHashCode(item)).gap(4).column()) {
            RowTexts texts = RowTexts.of(ui, row, item);
            try (Box body = ui.disabled(!item.enabled()).gap(2).column()) {
                try (Box head = ui.gap(6).row()) {
                    CharSequence name = texts.name(ui, look);
                    ui.weight(1)
                            .minWidth(72)
                            .style(TextStyle.STRONG)
                            .lines(3)
                            .padding(0, 2)
                            .label(name);
                    if (item instanceof Entry<?> entry) head(ui, texts, entry);
                    if (item instanceof Action action && ui.key("run").button(ui.styled(action.buttonLabel()))) {
                        action.run();
                    }
                }
                if (!item.description().isEmpty()) description(ui, texts.description(ui, look));
                if (item instanceof Entry<?> entry && !ValueControls.isInline(entry.type())) {
                    try (Box line =
                            ui.disabled(entry.locked()).padding(0, 4, 0, 0).column("control")) {
                        EntryControls.control(ui, texts, entry, false);
                    }
                }
            }
            SettingMarks.lines(ui, item, texts);
        }
    }

    private static void head(Ui ui, RowTexts texts, Entry<?> entry) {
        EntryControls.resetArrow(ui, texts.label(), entry);
        if (!ValueControls.isInline(entry.type())) return;
        try (Box inline = ui.disabled(entry.locked()).row("control")) {
            EntryControls.stateInWords(ui, entry);
            EntryControls.control(ui, texts, entry, false);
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
}
