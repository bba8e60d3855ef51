package dev.handset.widgets;

import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;
import dev.handset.value.ColorType;
import dev.handset.value.NumberType;
import dev.handset.value.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text fields for values. One holds an editor only while it is being edited. */
final class Fields {
    private static final float PADDING = 12;

    /** A typed value while it is being edited. */
    private static final class Draft {
        final TextEditor editor = new TextEditor();
        String original = "";
        String error = "";

        void load(CharSequence text) {
            original = text.toString();
            editor.setText(original);
            editor.select(0, original.length());
            error = "";
        }

        boolean isDirty() {
            return !editor.text().equals(original);
        }
    }

    /** A value with its text, so that it is formatted once. */
    private record Formatted(Object value, String text) {}

    private Fields() {}

    static int editor(Ui ui, CharSequence label, TextEditor editor) {
        if (editor.isMultiline()) {
            ui.defaults().corner(Buttons.CORNER).fill(Channel.BUTTON).padding(PADDING, 8);
        }
        try (Box box = editor.isMultiline()
                ? ui.minWidth(96).style(TextStyle.BODY).scroll(label)
                : frame(ui).row(label)) {
            return box.edit(label, editor);
        }
    }

    static String input(Ui ui, CharSequence label, String value) {
        try (Box box = frame(ui).row(label)) {
            TextEditor editor = box.recall(TextEditor.class);
            if (editor == null) {
                if (rests(box, label, label, value)) return value;
                editor = new TextEditor();
                box.remember(editor);
                editor.setText(value);
                if (ui.frame().isByKeyboard()) editor.select(0, value.length());
            }
            if (!editor.text().equals(value)) editor.setText(value);
            int result = box.edit(label, editor);
            if (!Response.has(result, Response.FOCUSED)) box.remember(null);
            if (Response.has(result, Response.SUBMITTED)) box.releaseFocus();
            if (Response.has(result, Response.CANCELLED)) box.passEscape();
            return Response.has(result, Response.CHANGED) ? editor.text() : value;
        }
    }

    static <T> T field(Ui ui, CharSequence label, ValueType<T> type, T value) {
        try (Box holder = ui.bare().column(label)) {
            Formatted formatted = holder.recall(Formatted.class);
            if (formatted == null || !formatted.value().equals(value)) {
                formatted = new Formatted(value, type.format(value));
                holder.remember(formatted);
            }
            T entered = commit(ui.partOf(holder), label, formatted.text(), formatted.text(), type, false);
            return entered == null ? value : entered;
        }
    }

    /**
     * A field that returns a valid value in the frame in which it is entered, and else null.
     *
     * @param shown the text at rest, which may carry a unit
     * @param editable the text that editing starts from
     */
    static <T> @Nullable T commit(
            Ui ui,
            CharSequence label,
            CharSequence shown,
            CharSequence editable,
            ValueType<T> type,
            boolean grabFocus) {
        try (Box box = frame(ui).row()) {
            if (grabFocus) box.requestFocus();
            Draft draft = box.recall(Draft.class);
            boolean starts = draft == null;
            if (draft == null) {
                if (rests(box, label, "", shown)) return null;
                draft = new Draft();
                draft.load(editable);
                box.remember(draft);
            } else if (!draft.isDirty() && CharSequence.compare(editable, draft.original) != 0) {
                draft.load(editable);
            }
            int result = box.edit(label, draft.editor);
            // A short value is retyped whole, so the click that starts the edit leaves it selected.
            boolean isShort = type instanceof NumberType || type instanceof ColorType;
            if (starts && isShort && !draft.isDirty()) draft.editor.select(0, draft.editor.length());
            if (Response.has(result, Response.FOCUSED)) return follow(ui, box, draft, type, result);
            box.remember(null);
            ui.frame().wakeIn(0);
            return leave(ui, label, draft, type);
        }
    }

    private static Ui frame(Ui ui) {
        return Buttons.control(ui).minWidth(96).padding(PADDING, 0).style(TextStyle.BODY);
    }

    /** Shows a field that has no editor, unless it needs one now. */
    private static boolean rests(Box box, CharSequence label, CharSequence placeholder, CharSequence text) {
        int response = box.interact(Role.INPUT, label, Sense.TEXT | Sense.POINTER);
        if (Response.has(response, Response.FOCUSED | Response.CONTEXT)) return false;
        Palette.respond(box, response);
        box.showAsField(placeholder, text);
        return true;
    }

    private static <T> @Nullable T follow(Ui ui, Box box, Draft draft, ValueType<T> type, int result) {
        T entered = null;
        if (Response.has(result, Response.CHANGED)) {
            draft.error = "";
            offerCompletion(draft.editor, type);
        }
        if (Response.has(result, Response.SUBMITTED)) {
            entered = parse(ui, draft, type);
            if (draft.error.isEmpty()) box.releaseFocus();
        } else if (Response.has(result, Response.CANCELLED)) {
            if (draft.isDirty()) {
                box.releaseFocus();
            } else {
                box.passEscape();
            }
            draft.load(draft.original);
        }
        if (!draft.error.isEmpty()) {
            box.setOutline(Palette.color(Notice.Level.ERROR, box.theme()));
            Dialogs.bubble(ui, draft.error, true);
        }
        return entered;
    }

    private static <T> @Nullable T leave(Ui ui, CharSequence label, Draft draft, ValueType<T> type) {
        T entered = parse(ui, draft, type);
        if (!draft.error.isEmpty()) Surroundings.warn(ui, label + ": " + draft.error);
        return entered;
    }

    private static <T> @Nullable T parse(Ui ui, Draft draft, ValueType<T> type) {
        draft.error = "";
        if (!draft.isDirty()) return null;
        try {
            T value = type.validate(type.parse(draft.editor.text()));
            draft.load(draft.editor.text());
            return value;
        } catch (BadValueException e) {
            draft.error = Surroundings.explain(ui, e);
            return null;
        }
    }

    private static void offerCompletion(TextEditor editor, ValueType<?> type) {
        String typed = editor.text();
        List<String> offers = typed.isEmpty() ? List.of() : type.complete(typed);
        if (!offers.isEmpty() && offers.get(0).regionMatches(true, 0, typed, 0, typed.length())) {
            editor.setCompletion(offers.get(0).substring(typed.length()));
        }
    }
}
