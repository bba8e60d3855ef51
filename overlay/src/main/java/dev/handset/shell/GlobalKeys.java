package dev.handset.shell;

import dev.handset.element.Keystrokes;
import dev.handset.element.Sense;
import dev.handset.engine.InputQueue;
import dev.handset.routing.Recipient;
import dev.handset.routing.Shortcut;
import dev.handset.routing.Stroke;
import dev.handset.value.Key;

/** The keys that work everywhere except in a text field: Handset's own, and the mods' hotkeys. */
final class GlobalKeys implements Recipient {
    private final Shell shell;

    GlobalKeys(Shell shell) {
        this.shell = shell;
    }

    /** Handles the keys that were queued for the overlay and that no widget took. */
    void run(Keystrokes keys) {
        for (int i = 0; i < keys.count(); i++) {
            if (keys.codePoint(i) != 0) {
                if (shell.bindings.startsCommand(keys.codePoint(i))) run(Shortcut.COMMAND);
            } else if (keys.shortcut(i) == 0) {
                press(keys, i);
            }
        }
    }

    /** Control with a letter comes after the frame is declared, so that an app's own Undo beats the phone's. */
    void runCommands(Keystrokes keys) {
        for (int i = 0; i < keys.count(); i++) {
            if (keys.shortcut(i) == 0) continue;
            if (!shell.phone.shortcut(keys.shortcut(i), keys.holds(i, Key.LEFT_SHIFT))) press(keys, i);
            shell.engine.pauseInput();
        }
        searchFromField();
    }

    /** A text field has no use for Ctrl+F. The chat line would take the focus straight back. */
    private void searchFromField() {
        if (!shell.engine.focus.takes(Sense.TEXT) || shell.chat.isOpen()) return;
        Keystrokes typed = shell.engine.keystrokes(shell.engine.focus.node());
        for (int i = 0; i < typed.count(); i++) {
            if (typed.shortcut(i) == 'f' && shell.phone.shortcut('f', false)) shell.engine.pauseInput();
        }
    }

    @Override
    public void run(Shortcut shortcut) {
        switch (shortcut) {
            case PHONE -> shell.phone.setOpen(!shell.phone.isOpen());
            case CHAT -> shell.chat.open("");
            case COMMAND -> shell.chat.open("/");
            case INSPECTOR -> shell.inspectorToggle.run();
        }
        shell.publish();
    }

    @Override
    public void needFrame() {
        shell.frames.stir();
    }

    @Override
    public void starved() {
        shell.giveUp();
    }

    @Override
    public void forgetKeyNames() {
        shell.hooks.forgetKeyNames();
    }

    /** The game's text field gets nothing while the overlay has the keyboard, so here only the hotkeys can be suspended. */
    private void press(Keystrokes keys, int index) {
        Stroke stroke = new Stroke(keys.key(index), InputQueue.modifierBits(keys, index), InputQueue.held(keys, index));
        Shortcut own = shell.bindings.shortcut(stroke);
        if (own != null) {
            run(own);
            shell.engine.input.skipCharacter();
        } else if (shell.bindings.suspended || !shell.bindings.fireHotkeys(stroke)) {
            if (stroke.key() == Key.PAD_Y) leavePhoneForChat();
        }
    }

    /** A way in that takes no button from the game. */
    private void leavePhoneForChat() {
        if (!shell.phone.isOpen() || shell.engine.focus.modal() != null || !shell.bindings.allowsChat()) return;
        shell.phone.setOpen(false);
        run(Shortcut.CHAT);
    }
}
