package dev.handset.phone;

import dev.handset.config.Change;
import dev.handset.value.BoolType;
import dev.handset.value.KeyChord;
import dev.handset.value.KeyType;

/** The two values of a change in the words of their row. Each is a bundle key or the text itself. */
final class ChangeTexts {
    private static final int BRIEF = 24;

    private ChangeTexts() {}

    static String from(Change change) {
        return worded(change, change.from());
    }

    static String to(Change change) {
        return worded(change, change.to());
    }

    /** For where both values must fit into a line or two. */
    static String brief(String text) {
        if (text.codePointCount(0, text.length()) <= BRIEF) return text;
        return text.substring(0, text.offsetByCodePoints(0, BRIEF - 1)) + "…";
    }

    private static String worded(Change change, String shown) {
        if (change.entry().type() instanceof BoolType && (shown.equals("true") || shown.equals("false"))) {
            return shown.equals("true") ? "value.on" : "value.off";
        }
        if (change.entry().type() instanceof KeyType && shown.equals(KeyChord.NONE.label())) return "key.none";
        return shown.isEmpty() ? "undo.empty" : shown;
    }
}
