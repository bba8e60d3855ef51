package dev.handset.ui;

import dev.handset.element.Floating;
import org.jspecify.annotations.Nullable;

/** The menu that a right click on text opens. */
final class EditMenu {
    /** What became of it in this frame. */
    enum Choice {
        OPEN,
        DISMISSED,
        UNDO,
        CUT,
        COPY,
        PASTE,
        SELECT_ALL
    }

    private EditMenu() {}

    /** @param changeable the editor, if its text may be changed */
    static Choice draw(Ui ui, boolean canCopy, @Nullable TextEditor changeable) {
        try (Box menu =
                ui.floating(Floating.POINTER).minWidth(152).padding(4).gap(0).popup("menu")) {
            Choice choice = Choice.OPEN;
            if (changeable != null) {
                if (item(ui, "action.undo", changeable.canUndo())) choice = Choice.UNDO;
                if (item(ui, "edit.cut", canCopy)) choice = Choice.CUT;
            }
            if (item(ui, "edit.copy", canCopy)) choice = Choice.COPY;
            if (changeable != null && item(ui, "edit.paste", true)) choice = Choice.PASTE;
            if (item(ui, "edit.selectAll", true)) choice = Choice.SELECT_ALL;
            return menu.dismissed() ? Choice.DISMISSED : choice;
        }
    }

    private static boolean item(Ui ui, String key, boolean enabled) {
        try (Box row = ui.disabled(!enabled).height(28).corner(8).padding(10, 0).row(key)) {
            boolean clicked = row.clicked(ui.translate(key));
            Palette.respond(row, row.response());
            ui.label(ui.translate(key));
            return clicked;
        }
    }
}
