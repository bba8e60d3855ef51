package dev.handset.chat;

import dev.handset.command.Commands;
import dev.handset.command.Sender;
import dev.handset.command.Suggestions;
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
import java.util.List;

/** The help while typing: completions, the hint for the next argument, and what is wrong with the line. */
final class Completer {
    private static final int ROWS = 6;

    private final Commands commands;
    private final Sender sender;
    private final TextEditor editor;
    private Suggestions suggestions = Suggestions.NONE;
    private String line = "";
    private int caret;
    private int selected;
    private String locale = "";

    Completer(Commands commands, Sender sender, TextEditor editor) {
        this.commands = commands;
        this.sender = sender;
        this.editor = editor;
    }

    /** Asks again if the line or the caret changed. */
    void refresh() {
        if (editor.text() == line && editor.caret() == caret) return;
        line = editor.text();
        caret = editor.caret();
        selected = 0;
        suggestions = commands.suggest(line, caret, sender);
        editor.markError(suggestions.errorStart(), suggestions.errorEnd());
    }

    boolean hasCompletions() {
        return !suggestions.completions().isEmpty();
    }

    void select(int direction) {
        selected = Math.floorMod(selected + direction, suggestions.completions().size());
    }

    /** At the end of the line a space follows, which brings up the help for the next argument. */
    void accept() {
        if (!hasCompletions()) return;
        String text = suggestions.completions().get(selected).text();
        editor.replace(suggestions.start(), suggestions.end(), suggestions.end() == line.length() ? text + " " : text);
    }

    void draw(Ui ui, boolean withList) {
        followLanguage(ui);
        List<Suggestions.Completion> all = suggestions.completions();
        int first = Math.max(0, Math.min(selected - ROWS / 2, all.size() - ROWS));
        if (withList && !all.isEmpty()) {
            try (Box list = ui.gap(0).column("completions")) {
                for (int i = first; i < Math.min(all.size(), first + ROWS); i++) row(ui, i, all.get(i));
            }
        }
        if (!suggestions.error().isEmpty()) {
            ui.ink(Palette.color(Notice.Level.ERROR, ui.theme()))
                    .padding(8, 0)
                    .lines(3)
                    .caption(suggestions.error());
        } else if (!suggestions.hint().isEmpty()) {
            ui.padding(8, 0).lines(2).caption(suggestions.hint());
        }
    }

    private void followLanguage(Ui ui) {
        String now = ui.translate("clock.locale");
        if (now.equals(locale)) return;
        locale = now;
        suggestions = commands.suggest(line, caret, sender);
        selected = 0;
    }

    private void row(Ui ui, int index, Suggestions.Completion completion) {
        if (index == selected) ui.fill(Channel.BUTTON);
        try (Box row = ui.height(28).corner(8).padding(8, 0).gap(12).row(index)) {
            int response = row.interact(Role.OPTION, completion.text(), Sense.POINTER);
            Palette.respond(row, response);
            ui.style(TextStyle.STRONG).label(completion.text());
            ui.weight(1).lines(1).caption(ui.styled(completion.description()));
            if (index == selected) ui.lines(1).caption("Tab");
            if (Response.has(response, Response.CLICKED)) {
                selected = index;
                accept();
            }
        }
    }
}
