package dev.handset.ui;

import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.value.Key;
import java.util.List;

/** The keyboard that a player with only a gamepad types on. */
final class ScreenKeyboard {
    private static final int COLUMNS = 10;
    private static final List<String> PLAIN = keys("1234567890" + "qwertyuiop" + "asdfghjkl-" + "zxcvbnm,./");
    private static final List<String> SHIFTED = keys("!\"#$%&()=+" + "QWERTYUIOP" + "ASDFGHJKL_" + "ZXCVBNM;:?");
    private static final Icon SHIFT = Icon.of("arrow-up");
    private static final Icon ERASE = Icon.of("delete");

    private static final Icon NEW_LINE = Icon.of("corner-down-left");

    private ScreenKeyboard() {}

    /** Returns {@link Response#SUBMITTED} when the player is done. */
    static int draw(Ui ui, CharSequence label, TextEditor editor) {
        EditorView view = editor.view;
        try (Box dialog = ui.dialog(label)) {
            Editors.mirror(ui, editor);
            List<String> keys = view.keyboardShifted ? SHIFTED : PLAIN;
            try (Box grid = ui.leftToRight().gap(4).grid(COLUMNS)) {
                for (int i = 0; i < keys.size(); i++) {
                    if (ui.key(i).padding(0).style(TextStyle.BODY).button(keys.get(i))) {
                        editor.type(keys.get(i).charAt(0));
                    }
                }
            }
            boolean done;
            try (Box row = ui.gap(4).row()) {
                if (ui.iconButton(SHIFT, ui.translate("keyboard.shift"))) view.keyboardShifted = !view.keyboardShifted;
                if (ui.weight(1).button(ui.translate("keyboard.space"))) editor.type(' ');
                if (ui.iconButton(ERASE, ui.translate("keyboard.erase"))) {
                    EditorKeys.press(ui, editor, Key.BACKSPACE, 0);
                }
                if (editor.document.isMultiline() && ui.iconButton(NEW_LINE, ui.translate("keyboard.newLine"))) {
                    editor.type('\n');
                }
                done = ui.fill(Channel.SYSTEM).button(ui.translate("action.done"));
            }
            view.keyboardOpen = !done && !dialog.dismissed();
            return done ? Response.SUBMITTED : 0;
        }
    }

    private static List<String> keys(String characters) {
        return characters.chars().mapToObj(Character::toString).toList();
    }
}
