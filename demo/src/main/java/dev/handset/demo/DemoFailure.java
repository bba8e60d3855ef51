package dev.handset.demo;

/** Something that the user can put right. It ends the command with status 1 and its message, without a stack trace. */
public final class DemoFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DemoFailure(String message) {
        super(message);
    }

    public DemoFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
