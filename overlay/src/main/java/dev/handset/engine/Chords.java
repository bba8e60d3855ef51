package dev.handset.engine;

import dev.handset.element.Sense;
import dev.handset.engine.InputQueue.Event;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.List;

/** Gives a key that navigation and text had no use for to the first element that asks for it as a shortcut. */
final class Chords {
    private static final int COMMAND = InputQueue.CONTROL | InputQueue.SUPER;
    private static final String EDITING_LETTERS = "acvxyz";

    private Chords() {}

    static boolean take(Engine engine, List<Event> events, Node asker, KeyChord chord) {
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            if (event.kind != InputKind.KEY || !isKey(engine, event, chord.key()) || !holds(event, chord)) continue;
            if (!hears(engine, asker) || (engine.focus.takes(Sense.TEXT) && edits(event))) return false;
            engine.input.recycle(events.remove(i));
            return true;
        }
        return false;
    }

    private static boolean hears(Engine engine, Node asker) {
        Node modal = engine.focus.modal();
        Node focused = engine.focus.node();
        if (asker.disabled || engine.focus.takes(Sense.CAPTURE)) return false;
        if (modal != null) return asker.isWithin(modal);
        return focused == null || focused.panel() == asker.panel();
    }

    /** A letter is the one printed on the key. A layout with no Latin letters has them at the US positions. */
    private static boolean isKey(Engine engine, Event event, Key wanted) {
        if (event.key == Key.NONE) return false;
        if (wanted.name().length() != 1) return event.key == wanted;
        String printed = engine.services.keyName(event.key);
        boolean latin = !printed.isEmpty() && printed.charAt(0) <= 0x7F;
        return latin ? printed.equalsIgnoreCase(wanted.name()) : event.key == wanted;
    }

    private static boolean holds(Event event, KeyChord chord) {
        int wanted = 0;
        for (Key held : chord.modifiers()) {
            if (held.isModifier()) {
                wanted |= InputQueue.modifierBit(held);
            } else if (!event.held.contains(held)) {
                return false;
            }
        }
        boolean commandForControl = (wanted & COMMAND) == InputQueue.CONTROL && event.modifiers == (wanted ^ COMMAND);
        return event.modifiers == wanted || commandForControl;
    }

    private static boolean edits(Event event) {
        if (event.shortcut != 0) return EDITING_LETTERS.indexOf(event.shortcut) >= 0;
        return event.key.compareTo(Key.F1) < 0 || event.key.compareTo(Key.F12) > 0;
    }
}
