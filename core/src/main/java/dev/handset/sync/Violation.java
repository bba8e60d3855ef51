package dev.handset.sync;

import dev.handset.language.Phrase;

/** A peer has broken the protocol or passed a limit. The message is the cause for which it is dropped. */
final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Violation(String cause) {
        super(cause, null, false, false);
    }

    static Violation outOfPlace() {
        return new Violation(Phrase.english("wire.outOfPlace"));
    }
}
