package dev.handset.depot;

import dev.handset.command.Call;
import dev.handset.command.Commands;
import dev.handset.config.Entry;
import dev.handset.config.Layer;
import dev.handset.config.Problem;
import dev.handset.language.Phrase;

/** What the commands that read and change settings have in common. */
final class Replies {
    private Replies() {}

    /** Reads as {@code Speed = 4.5 [server]}, always on one line. Programs read it, so it has no language. */
    static Phrase show(Entry<?> entry) {
        String layer = switch (entry.layer()) {
            case DEFAULT, FILE -> "";
            case PACK -> " [pack override]";
            case PLAYER -> " [player override]";
            case SERVER -> " [server]";
        };
        return Phrase.verbatim(assignment(entry, entry.text()) + layer);
    }

    /** Makes the player's edit, and replies between the entry's DURING and AFTER actions. */
    static <T> void edit(Call call, Entry<T> entry, T value) {
        if (!call.sender().hasPermission(Commands.CONFIGURE)) {
            call.refuse(Phrase.of("reply.config.needsPermission", entry.key(), Commands.CONFIGURE));
            return;
        }
        String text = entry.type().format(value);
        if (entry.layer() == Layer.SERVER) {
            entry.setText(text);
            call.say(sent(entry, text));
        } else {
            entry.setText(text, () -> call.say(show(entry)));
        }
    }

    /** For an edit that is only a request so far. */
    static Phrase sent(Entry<?> entry, String text) {
        return Phrase.verbatim(assignment(entry, text) + " [sent to the server]");
    }

    /** Keeps a value on its line, where it can neither pass for another reply nor steer a terminal. */
    static String plain(String text) {
        return text.replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t")
                .replaceAll("[\\p{Cc}\\v]", "?");
    }

    static Phrase problem(Problem problem) {
        return Phrase.message(plain(problem.toString()));
    }

    private static String assignment(Entry<?> entry, String text) {
        return plain(entry.key() + " = " + text);
    }
}
