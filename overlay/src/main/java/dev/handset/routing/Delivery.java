package dev.handset.routing;

import dev.handset.element.Sense;
import dev.handset.engine.Engine;
import dev.handset.engine.InputQueue;
import dev.handset.input.Platform;
import dev.handset.value.Key;
import java.util.List;
import java.util.Locale;

/** Acts on letters, on the thread that draws: runs what they are bound to, or queues them for the next frames. */
final class Delivery {
    private final Engine engine;
    private final Platform platform;
    private final Bindings bindings;
    private final Recipient recipient;

    Delivery(Engine engine, Platform platform, Bindings bindings, Recipient recipient) {
        this.engine = engine;
        this.platform = platform;
        this.bindings = bindings;
        this.recipient = recipient;
    }

    void deliver(Letter letter) {
        InputQueue queue = engine.input;
        switch (letter.kind) {
            case MOVE -> queue.move(letter.x, letter.y);
            case BUTTON_DOWN -> queue.button(letter.key, true, letter.modifiers, letter.held);
            case WHEEL -> queue.wheel(letter.y, letter.modifiers);
            case SIDEWAYS -> {
                // No key stands for it, so it cannot be bound.
                if (!engine.focus.takes(Sense.CAPTURE)) queue.wheel(letter.y, InputQueue.SHIFT);
            }
            case KEY_DOWN -> queue.key(letter.key, letter.modifiers, letter.held, commandLetter(letter), false);
            case KEY_REPEAT -> {
                if (repeats(letter.key, letter.modifiers)) {
                    queue.key(letter.key, letter.modifiers, letter.held, commandLetter(letter), true);
                }
            }
            case RELEASE -> {
                // Layouts are switched by a key or a click, and no event says so.
                recipient.forgetKeyNames();
                queue.keyUp();
                if (letter.key == Key.MOUSE_LEFT) queue.button(letter.key, false, 0, List.of());
                bindings.releaseHotkeys(letter.key);
            }
            case LONE_MODIFIER -> {
                if (engine.focus.takes(Sense.CAPTURE)) queue.key(letter.key, letter.modifiers, List.of(), '\0', false);
            }
            case CHARACTER -> queue.character(letter.codePoint);
            case COMPOSITION -> engine.composition.set(letter.text, letter.caret);
            case CANCEL -> {
                queue.cancel();
                recipient.forgetKeyNames();
                bindings.releaseHotkeys();
            }
            case SHORTCUT -> {
                recipient.run(letter.shortcut);
                queue.skipNextCharacter();
            }
            case SLASH -> recipient.run(Shortcut.COMMAND);
            case HOTKEY -> bindings.fireHotkeys(new Stroke(letter.key, letter.modifiers, letter.held));
        }
    }

    /** Held down, a key that opens, closes or confirms acts once. */
    private boolean repeats(Key key, int modifiers) {
        boolean confirms = key == Key.ENTER || key == Key.KEYPAD_ENTER || key == Key.SPACE || key == Key.PAD_A;
        boolean moves = key.compareTo(Key.TAB) >= 0 && key.compareTo(Key.DOWN) <= 0;
        boolean steers = key.compareTo(Key.PAD_UP) >= 0;
        return !confirms && (moves || steers || engine.focus.claims(key, modifiers) || engine.focus.takes(Sense.TEXT));
    }

    /** A layout with no Latin letters, such as Russian, has its shortcuts at the US positions. */
    private char commandLetter(Letter letter) {
        boolean command = (letter.modifiers & (InputQueue.CONTROL | InputQueue.SUPER)) != 0;
        if (!command || (letter.modifiers & InputQueue.ALT) != 0) return '\0';
        String printed = platform.keyName(letter.key);
        String name =
                (printed.isEmpty() || printed.charAt(0) > 0x7F ? letter.key.name() : printed).toLowerCase(Locale.ROOT);
        return name.length() == 1 && Character.isLetter(name.charAt(0)) ? name.charAt(0) : '\0';
    }
}
