package dev.handset.ui;

import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.engine.Spec;
import dev.handset.font.Fonts;
import dev.handset.theme.Channel;
import dev.handset.value.Key;
import java.util.List;

/** The field around a {@link TextEditor}, at rest and while it is edited. One line at rest is only a label. */
final class Editors {
    private static final int DEFAULT_LINES = 6;
    private static final List<Key> LINE_KEYS = List.of(Key.UP, Key.DOWN, Key.PAGE_UP, Key.PAGE_DOWN);

    /** Taller than a line, so that no script's marks are cut off. */
    private static final float LINE_HEIGHT = 30;

    private Editors() {}

    static int edit(Ui ui, Box box, CharSequence label, TextEditor editor) {
        EditorView view = editor.view;
        boolean multiline = editor.isMultiline();
        if (multiline != (box.node.scroller != null)) {
            throw new IllegalArgumentException(
                    "the editor \"" + label + "\" needs a " + (multiline ? "scroll" : "row"));
        }
        if (multiline) prepareLines(ui, box);
        if (view.wantsFocus || Response.has(box.response(), Response.CONTEXT)) box.requestFocus();
        view.wantsFocus = false;
        boolean editing = Response.has(box.response(), Response.FOCUSED) || view.isCovered();
        // Dragging selects in one line only once it is being edited; before, it scrolls the page.
        int response =
                box.interact(Role.INPUT, label, Sense.TEXT | (multiline || editing ? Sense.DRAG : Sense.POINTER));
        if (editing) return response | Response.FOCUSED | takeInput(ui, box, label, editor, response);
        EditorBody body = view.prepare(ui.engine, box.node, false);
        Palette.respond(box, response);
        if (multiline && editor.length() > 0) {
            show(ui, box, editor, body);
        } else {
            rest(ui, box, label, view.shownText());
        }
        return response;
    }

    static void rest(Ui ui, Box box, CharSequence placeholder, CharSequence text) {
        box.setValue(text);
        if (box.node.scroller == null && box.node.spec.justify == null) ui.weight(1);
        ui.with(Spec.Flag.OWN_SIDE);
        if (text.length() == 0) {
            ui.dim().label(placeholder);
        } else {
            ui.label(text);
        }
    }

    /** Returns the flags that editing adds to {@code response}. */
    private static int takeInput(Ui ui, Box box, CharSequence label, TextEditor editor, int response) {
        EditorView view = editor.view;
        int before = editor.document.revision();
        EditorBody body = view.prepare(ui.engine, box.node, true);
        int result = EditorKeys.apply(ui, editor, box.keystrokes());
        view.follow(ui.engine, box.node, response);
        // Enter is a keystroke here, so only the gamepad activates a text field.
        if (Response.has(response, Response.ACTIVATED)) view.keyboardOpen = !editor.readOnly;
        if (view.keyboardOpen) result |= ScreenKeyboard.draw(ui, label, editor);
        view.menuOpen |= Response.has(response, Response.CONTEXT);
        if (view.menuOpen) menu(ui, editor);
        box.setOutline(box.theme().argb(Channel.SYSTEM));
        if (editor.length() == 0 && !view.placeholder.contentEquals(label)) view.placeholder = label.toString();
        if (view.keyboardOpen) {
            // The keyboard shows the text, and one layout cannot serve two places.
            rest(ui, box, label, editor.document.isMultiline() ? body.spoken() : editor.view.shownText());
        } else {
            show(ui, box, editor, body);
        }
        return editor.document.revision() == before ? result : result | Response.CHANGED;
    }

    /** A copy of the field that takes no input, for the gamepad's keyboard. */
    static void mirror(Ui ui, TextEditor editor) {
        boolean multiline = editor.isMultiline();
        ui.corner(8).fill(Channel.BUTTON).padding(12, multiline ? 8 : 1);
        try (Box box = multiline ? ui.lines(3).scroll("text") : ui.row()) {
            if (multiline) prepareLines(ui, box);
            show(ui, box, editor, editor.view.body());
        }
    }

    private static void prepareLines(Ui ui, Box box) {
        Spec spec = box.node.spec;
        int line = Fonts.lineHeight(ui.engine.textPixels(box.node.textSize));
        float lines = spec.maxLines > 0 ? spec.maxLines : DEFAULT_LINES;
        float padding = Spec.given(spec.padLeft) ? spec.padTop + spec.padBottom : 0;
        spec.giveBodyHeight(lines * line / ui.engine.scale() + padding);
        for (int i = 0; i < LINE_KEYS.size(); i++) box.claim(LINE_KEYS.get(i));
    }

    private static void show(Ui ui, Box box, TextEditor editor, EditorBody body) {
        if (editor.document.isMultiline() && !editor.password) {
            box.node.value.refer(editor.document.characters());
        } else {
            box.setValue(editor.view.shownText());
        }
        if (editor.document.isMultiline()) {
            box.node.setBody(body);
            return;
        }
        float least = Math.min(44, body.galley.block(0).width() / ui.engine.scale() + 4);
        float height = Math.max(LINE_HEIGHT, body.galley.lineHeight() / ui.engine.scale());
        try (Box line =
                ui.weight(1).minWidth(least).height(height).clip().key("line").leaf()) {
            line.node.setBody(body);
        }
    }

    private static void menu(Ui ui, TextEditor editor) {
        EditMenu.Choice choice = EditMenu.draw(ui, editor.canCopy(), editor.readOnly ? null : editor);
        EditorKeys.perform(ui, editor, choice);
        editor.view.menuOpen = choice == EditMenu.Choice.OPEN;
        // The menu holds the focus for as long as it is declared, which includes this frame.
        editor.view.wantsFocus |= !editor.view.menuOpen;
    }
}
