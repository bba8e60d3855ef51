package dev.handset.widgets;

import dev.handset.config.shown.ListText;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/** A list that is held as text, with a field for each item, buttons to move and remove it, and a field to add one. */
final class ListRows {
    private static final Icon UP = Icon.of("chevron-up");
    private static final Icon REMOVE = Icon.of("x");
    private static final Icon ADD = Icon.of("plus");
    private static final ValueType<String> ANY_TEXT = Types.text();
    private static final float HEIGHT = 28;

    final String label;

    private final TextEditor fresh = new TextEditor();
    private final List<String> labels = new ArrayList<>();

    /** They move with their items, so that the focus does and a button can be pressed again and again. */
    private final List<Integer> keys = new ArrayList<>();

    private final IntToLongFunction keyOfRow = keys::get;
    private final IntFunction<String> labelOfRow = labels::get;
    private int reveal = -1;

    ListRows(String label) {
        this.label = label;
    }

    /** Returns the list, edited or not. */
    ListText draw(Ui ui, ListText list) {
        while (keys.size() < list.size()) {
            keys.add(keys.size());
            labels.add(label + " " + keys.size());
        }
        ListText edited = list;
        int raised = -1;
        // The height is fixed, so that the buttons stay under the pointer as items come and go.
        ui.height(Dialogs.roomForList(ui) - HEIGHT - 12).gap(4).padding(3, 3, 8, 3);
        try (Rows rows = ui.rows("items", list.size(), HEIGHT)) {
            rows.identify(keyOfRow, labelOfRow);
            if (reveal >= 0 && reveal < list.size()) rows.reveal(reveal);
            reveal = -1;
            while (rows.next()) {
                int i = rows.index();
                try (Box row = ui.gap(2).row()) {
                    if (i == 0) ui.autofocus();
                    ui.weight(1).height(HEIGHT).padding(8, 0);
                    String typed = Fields.commit(ui, labels.get(i), list.item(i), list.item(i), ANY_TEXT, false);
                    if (typed != null) edited = edited.with(i, typed);
                    if (button(ui.disabled(i == 0), UP, "action.up")) raised = i;
                    if (button(ui, REMOVE, "list.remove") && i < edited.size()) edited = edited.without(i);
                }
            }
        }
        if (raised > 0 && raised < edited.size()) {
            edited = edited.swapped(raised - 1, raised);
            Collections.swap(keys, raised - 1, raised);
            reveal = raised - 1;
        }
        return added(ui, edited);
    }

    private ListText added(Ui ui, ListText list) {
        try (Box row = ui.gap(2).padding(3, 0, 8, 0).row("add")) {
            int response = ui.weight(1).height(HEIGHT).padding(8, 0).editor(ui.translate("row.newItem"), fresh);
            if (Response.has(response, Response.CANCELLED)) row.passEscape();
            boolean add = button(ui, ADD, "list.add") || Response.has(response, Response.SUBMITTED);
            return add ? withFresh(list) : list;
        }
    }

    /** With what has been typed as a new item, if anything. */
    ListText withFresh(ListText list) {
        if (fresh.text().isBlank()) return list;
        ListText more = list.plus(fresh.text());
        fresh.setText("");
        reveal = more.size() - 1;
        return more;
    }

    private static boolean button(Ui ui, Icon icon, String key) {
        return ui.width(HEIGHT).dim().iconButton(icon, ui.translate(key));
    }
}
