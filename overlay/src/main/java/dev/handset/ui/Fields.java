package dev.handset.ui;

import dev.handset.element.Response;
import dev.handset.host.Notice;
import dev.handset.value.BadValueException;
import dev.handset.value.ColorType;
import dev.handset.value.NumberType;
import dev.handset.value.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text fields for values. One holds an editor only while it is being edited. */
final class Fields {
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

    static String input(Ui ui, CharSequence label, String value) {
        try (Box box = Editors.frame(ui).row(label)) {
            TextEditor editor = box.recall(TextEditor.class);
            int response = Editors.interact(ui, box, label, editor);
            if (!Editors.isEditing(response, editor)) {
                box.remember(null);
                Editors.rest(ui, box, label, value);
                return value;
            }
            if (editor == null) {
                editor = new TextEditor();
                box.remember(editor);
                editor.setText(value);
                if (ui.engine.focus.byKeyboard) editor.select(0, value.length());
            }
            if (!editor.text().equals(value)) editor.setText(value);
            int result = Editors.edit(ui, box, label, editor, response);
            if (Response.has(result, Response.SUBMITTED)) box.releaseFocus();
            if (Response.has(result, Response.CANCELLED)) box.passEscape();
            return Response.has(result, Response.CHANGED) ? editor.text() : value;
        }
    }

    static <T> T field(Ui ui, CharSequence label, ValueType<T> type, T value) {
        try (Box holder = ui.column(label)) {
            Formatted formatted = holder.recall(Formatted.class);
            if (formatted == null || !formatted.value().equals(value)) {
                formatted = new Formatted(value, type.format(value));
                holder.remember(formatted);
            }
            T entered = commit(ui, label, formatted.text(), formatted.text(), type, false);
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
        try (Box box = Editors.frame(ui).row()) {
            if (grabFocus) box.requestFocus();
            Draft draft = box.recall(Draft.class);
            int response = Editors.interact(ui, box, label, draft == null ? null : draft.editor);
            if (!Editors.isEditing(response, draft == null ? null : draft.editor)) {
                box.remember(null);
                Editors.rest(ui, box, "", shown);
                return draft == null ? null : leave(ui, label, draft, type);
            }
            if (draft == null) {
                draft = new Draft();
                draft.load(editable);
                box.remember(draft);
                // A short value is retyped whole, so the click that starts the edit leaves it selected.
                if (type instanceof NumberType || type instanceof ColorType) response &= ~Response.PRESSED;
            } else if (!draft.isDirty() && CharSequence.compare(editable, draft.original) != 0) {
                draft.load(editable);
            }
            return editDraft(ui, box, label, draft, type, response);
        }
    }

    private static <T> @Nullable T editDraft(
            Ui ui, Box box, CharSequence label, Draft draft, ValueType<T> type, int response) {
        int result = Editors.edit(ui, box, label, draft.editor, response);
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
        if (!draft.error.isEmpty()) ui.engine.services.warn(label + ": " + draft.error);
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
            draft.error = ui.engine.services.explain(e);
            return null;
        }
    }

    private static void offerCompletion(TextEditor editor, ValueType<?> type) {
        String typed = editor.text();
        List<String> offers = typed.isEmpty() ? List.of() : type.complete(typed);
        if (!offers.isEmpty() && offers.get(0).regionMatches(true, 0, typed, 0, typed.length())) {
            editor.view.setCompletion(offers.get(0).substring(typed.length()));
        }
    }
}
