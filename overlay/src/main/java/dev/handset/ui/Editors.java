package dev.handset.ui;

import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.engine.Focus;
import dev.handset.engine.Spec;
import dev.handset.font.Fonts;
import dev.handset.theme.Channel;
import org.jspecify.annotations.Nullable;

/** The field around a {@link TextEditor}, at rest and while it is edited. One line at rest is only a label. */
final class Editors {
    private static final float PADDING = 12;
    private static final float VERTICAL_PADDING = 8;
    private static final int DEFAULT_LINES = 6;

    /** Taller than a line, so that no script's marks are cut off. */
    private static final float LINE_HEIGHT = 30;

    private Editors() {}

    static int editor(Ui ui, CharSequence label, TextEditor editor) {
        try (Box box = editor.document.isMultiline()
                ? area(ui).scroll(label)
                : frame(ui).row(label)) {
            int response = interact(ui, box, label, editor);
            if (isEditing(response, editor)) return response | edit(ui, box, label, editor, response);
            if (editor.document.isMultiline() && editor.length() > 0) {
                Palette.respond(box, response);
                show(ui, box, editor, editor.view.prepare(ui.engine, box.node, false));
            } else {
                editor.view.prepare(ui.engine, box.node, false);
                rest(ui, box, label, editor.view.shownText());
            }
            return response;
        }
    }

    static Ui frame(Ui ui) {
        return Buttons.control(ui).minWidth(96).padding(PADDING, 0).style(TextStyle.BODY);
    }

    /** Dragging selects in one line only once it is being edited; before, it scrolls the page. */
    static int interact(Ui ui, Box box, CharSequence label, @Nullable TextEditor editor) {
        if ((editor != null && editor.view.wantsFocus) || ui.engine.pointer.asksForMenuOf(box.node)) box.requestFocus();
        if (editor != null) editor.view.wantsFocus = false;
        boolean multiline = editor != null && editor.document.isMultiline();
        int pointer = multiline || isEditing(box.response(), editor) ? Sense.DRAG : Sense.POINTER;
        return box.interact(Role.INPUT, label, Sense.TEXT | pointer | (multiline ? Focus.LINES : 0));
    }

    static boolean isEditing(int response, @Nullable TextEditor editor) {
        return Response.has(response, Response.FOCUSED) || (editor != null && editor.view.isCovered());
    }

    static void rest(Ui ui, Box box, CharSequence placeholder, CharSequence text) {
        box.setValue(text);
        Palette.respond(box, box.response());
        if (box.node.scroller == null && box.node.spec.justify == null) ui.weight(1);
        ui.next().ownSide = true;
        ui.textSize(box.node.spec.textSize);
        if (text.length() == 0) {
            ui.dim().label(placeholder);
        } else {
            ui.label(text);
        }
    }

    /** Returns the flags that editing adds to {@code response}. */
    static int edit(Ui ui, Box box, CharSequence label, TextEditor editor, int response) {
        EditorView view = editor.view;
        int before = editor.document.revision();
        EditorBody body = view.prepare(ui.engine, box.node, true);
        int result = EditorKeys.apply(ui, editor, box.keystrokes());
        view.follow(ui.engine, box.node, response);
        // Enter is a keystroke here, so only the gamepad activates a text field.
        if (Response.has(response, Response.ACTIVATED)) view.keyboardOpen = !editor.readOnly;
        if (view.keyboardOpen) result |= ScreenKeyboard.draw(ui, label, editor);
        view.menuOpen |= EditMenu.isAskedFor(ui, box.node);
        if (view.menuOpen) menu(ui, editor);
        box.setOutline(box.theme().argb(Channel.SYSTEM));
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
        try (Box box = editor.document.isMultiline()
                ? area(ui.lines(3)).scroll("text")
                : frame(ui).row()) {
            show(ui, box, editor, editor.view.body());
        }
    }

    private static Ui area(Ui ui) {
        Spec spec = ui.style(TextStyle.BODY).padding(PADDING, VERTICAL_PADDING).next();
        if (!Spec.given(spec.weight) && !Spec.given(spec.heightShare)) ui.height(heightOfLines(ui, spec));
        spec.bodyHeight = heightOfLines(ui, spec);
        return ui.minWidth(96).corner(Buttons.CORNER).fill(Channel.BUTTON);
    }

    private static float heightOfLines(Ui ui, Spec spec) {
        TextStyle style = spec.style == null ? TextStyle.BODY : spec.style;
        int line = Fonts.lineHeight(ui.engine.textPixels(Spec.or(spec.textSize, style.size())));
        float lines = spec.maxLines > 0 ? spec.maxLines : DEFAULT_LINES;
        return lines * line / ui.engine.scale() + spec.padTop + spec.padBottom;
    }

    private static void show(Ui ui, Box box, TextEditor editor, EditorBody body) {
        if (editor.document.isMultiline() && !editor.password) {
            box.node.value.refer(editor.document.characters());
        } else {
            box.setValue(editor.view.shownText());
        }
        if (editor.document.isMultiline()) {
            box.node.body = body;
            return;
        }
        float least = Math.min(44, body.galley.block(0).width() / ui.engine.scale() + 4);
        float height = Math.max(LINE_HEIGHT, body.galley.lineHeight() / ui.engine.scale());
        try (Box line =
                ui.weight(1).minWidth(least).height(height).clip().key("line").leaf()) {
            line.node.body = body;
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
