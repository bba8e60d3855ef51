package dev.handset.widgets;

import dev.handset.config.Entry;
import dev.handset.config.shown.ListText;
import dev.handset.element.Response;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;
import org.jspecify.annotations.Nullable;

/** The open editor of a long text. A list has a row for each item, and its raw text behind a button. */
final class TextDialog {
    private final TextEditor editor = TextEditor.multiline();
    private final ListRows rows;
    private @Nullable ListText list;
    private boolean raw;
    private boolean done;

    /** The text that the editor was given, by which it tells its own changes from those made elsewhere. */
    private String loaded = "";

    private String error = "";

    TextDialog(String label, String text, @Nullable ListText list) {
        this.list = list;
        rows = new ListRows(label);
        raw = list == null;
        load(text);
    }

    boolean isDone() {
        return done;
    }

    /** Returns the value, edited or not. An edit of a row counts at once, and one of the raw text when that is left. */
    String draw(Ui ui, Entry<String> entry, TextShape shape) {
        String value = entry.value();
        if (list != null && !list.text().equals(value)) list = list.reread(value);
        String edited = value;
        try (Box dialog = ui.maxWidth(440).gap(8).dialog(ui.styled(SettingNames.of(entry)))) {
            int response = 0;
            if (list != null && !raw) {
                list = rows.draw(ui, list);
                edited = list.text();
            } else {
                if (!loaded.equals(value) && loaded.equals(editor.text())) load(value);
                response = ui.autofocus().height(Dialogs.roomForList(ui)).editor(rows.label, editor);
                if (Response.has(response, Response.CHANGED)) error = "";
                if (!error.isEmpty()) ui.ink(SettingMarks.warning(ui)).paragraph(error);
            }
            boolean turned;
            boolean finished;
            try (Box buttons = ui.row("buttons")) {
                String other = list == null ? "action.cancel" : raw ? "row.asList" : "row.asText";
                turned = ui.key("other").weight(1).button(ui.translate(other));
                finished = ui.weight(1).fill(Channel.SYSTEM).button(ui.translate("action.done"));
            }
            finished |= Response.has(response, Response.SUBMITTED) || dialog.dismissed();
            if (Response.has(response, Response.CANCELLED) || (turned && list == null)) {
                done = true;
            } else if (turned || finished) {
                if (raw) edited = typed(ui, entry);
                if (!raw && list != null) edited = rows.withFresh(list).text();
                if (error.isEmpty()) leave(finished, edited);
            }
        }
        if (list == null || edited.equals(value)) return edited;
        list = list.reread(edited);
        shape.list = list;
        return shape.keepFor(edited);
    }

    private void leave(boolean finished, String text) {
        done = finished;
        raw = !raw || list == null;
        load(text);
        if (raw && !done) editor.requestFocus();
    }

    /** A text that the setting refuses stays in the editor, with the reason. */
    private String typed(Ui ui, Entry<String> entry) {
        if (editor.text().equals(loaded)) return entry.value();
        try {
            return entry.type()
                    .validate(
                            list == null
                                    ? editor.text()
                                    : list.rereadLines(editor.text()).text());
        } catch (BadValueException refused) {
            error = Surroundings.explain(ui, refused);
            return entry.value();
        }
    }

    private void load(String text) {
        editor.setText(text);
        loaded = editor.text();
    }
}
