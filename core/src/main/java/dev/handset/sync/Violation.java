package dev.handset.sync;

/** A peer has broken the protocol or passed a limit. The message is the cause for which it is dropped. */
final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Violation(String cause) {
        super(cause, null, false, false);
    }

    static Violation outOfPlace() {
        return new Violation("a message is out of place");
    }
}
