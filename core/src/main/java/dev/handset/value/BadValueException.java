package dev.handset.value;

/** A value that its type refuses. The message is one line for a player: what was expected, and what was given. */
public final class BadValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_QUOTED = 60;

    public BadValueException(String message) {
        super(message);
    }

    /** Reads as {@code expected a number from 0.5 to 10, got "fast"}. */
    public static BadValueException expected(String expected, String given) {
        String line = given.replaceAll("\\R", " ");
        String quoted = line.codePointCount(0, line.length()) > MAX_QUOTED
                ? line.substring(0, line.offsetByCodePoints(0, MAX_QUOTED)) + "…"
                : line;
        return new BadValueException("expected " + expected + ", got \"" + quoted + "\"");
    }
}
