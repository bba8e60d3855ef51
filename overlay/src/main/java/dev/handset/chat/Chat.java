package dev.handset.chat;

import dev.handset.command.Commands;
import dev.handset.command.Sender;
import dev.handset.element.Anchor;
import dev.handset.element.Keystrokes;
import dev.handset.element.Response;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.util.List;
import java.util.function.Predicate;

/** The chat line. A command runs and its replies go to the log; any other line goes to the host. */
public final class Chat {
    private static final float WIDTH = 520;
    private static final List<Key> OWN_KEYS =
            List.of(Key.TAB, Key.UP, Key.DOWN, Key.PAD_RIGHT_SHOULDER, Key.PAD_UP, Key.PAD_DOWN);

    private final Frame frame;
    private final Commands commands;
    private final Predicate<String> hostChat;
    private final ChatLog log;
    private final TextEditor editor = new TextEditor();
    private final Sender sender;
    private final Completer completer;
    private boolean open;
    private float presence;

    /** How many lines back in the history the editor is; 0 is the line being written, which {@link #draft} keeps. */
    private int stepsBack;

    private String draft = "";

    /** {@code hostChat} takes a line that is no command, and returns false if the host has no chat. */
    public Chat(Frame frame, Commands commands, Predicate<String> hostChat) {
        this.frame = frame;
        this.commands = commands;
        this.hostChat = hostChat;
        log = new ChatLog(frame);
        sender = Sender.local("Player", notice -> log.add(notice.toString(), notice.level(), false));
        completer = new Completer(commands, sender, editor);
    }

    public boolean isOpen() {
        return open;
    }

    public void open(String text) {
        open = true;
        stepsBack = 0;
        editor.setText(text);
        log.showEnd();
        frame.pauseInput();
    }

    public void close() {
        open = false;
        frame.setFocus(0);
        if (!log.lingers()) presence = 0;
    }

    public void print(String line) {
        log.add(line, Notice.Level.INFO, false);
    }

    public void draw(Ui ui) {
        presence = frame.approach(presence, open || log.linger());
        if (presence == 0 && !open) return;
        float windowHeight = frame.height() / frame.scale();
        if (open) {
            ui.size(0.55f, Float.NaN).minWidth(280);
        } else {
            ui.passive();
        }
        ui.anchor(Anchor.BOTTOM_LEFT).maxWidth(WIDTH).opacity(Frame.ease(presence));
        try (Box panel = ui.fill(Channel.BODY).corner(16).shadow(10).padding(8).column("Chat")) {
            boolean listing = open && stepsBack == 0 && completer.hasCompletions();
            if (!log.isEmpty() && !listing) log.draw(ui, open, windowHeight * 0.4f);
            if (open) drawLine(ui, listing);
        }
    }

    private void drawLine(Ui ui, boolean listing) {
        completer.draw(ui, listing);
        int response;
        ui.height(36).corner(10).fill(Channel.BUTTON).padding(12, 0);
        try (Box field = ui.row("line")) {
            if (!frame.hasModal()) field.requestFocus();
            response = field.edit(ui.translate("chat.placeholder"), editor);
            for (int i = 0; i < OWN_KEYS.size() && !frame.hasModal(); i++) field.claim(OWN_KEYS.get(i));
            if (Response.has(response, Response.CHANGED)) stepsBack = 0;
            Keystrokes keys = field.keystrokes();
            for (int i = 0; i < keys.count(); i++) press(keys.key(i), listing);
        }
        completer.refresh();
        if (Response.has(response, Response.SUBMITTED)) send(editor.text());
        if (Response.has(response, Response.SUBMITTED | Response.CANCELLED)) close();
    }

    private void press(Key key, boolean listing) {
        if (key == Key.TAB || key == Key.PAD_RIGHT_SHOULDER) {
            completer.accept();
            stepsBack = 0;
        } else if (OWN_KEYS.contains(key)) {
            boolean up = key == Key.UP || key == Key.PAD_UP;
            if (listing) {
                completer.select(up ? -1 : 1);
            } else {
                recall(up ? 1 : -1);
            }
        }
    }

    private void recall(int steps) {
        List<String> history = commands.history();
        if (stepsBack == 0) draft = editor.text();
        stepsBack = Math.max(0, Math.min(history.size(), stepsBack + steps));
        editor.setText(stepsBack == 0 ? draft : history.get(history.size() - stepsBack));
    }

    private void send(String line) {
        if (line.isBlank()) return;
        boolean taken = commands.execute(line, sender) || hostChat.test(line);
        if (!taken && !commands.isSecret(line)) log.add(line, Notice.Level.INFO, true);
        log.showEnd();
    }
}
