package dev.handset.value;

import dev.handset.language.Phrase;
import org.jspecify.annotations.Nullable;

/** A value that its type refuses. The message is one line for a player: what was expected, and what was given. */
public final class BadValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_QUOTED = 60;

    private final transient @Nullable Phrase phrase;

    public BadValueException(String message) {
        super(message);
        phrase = null;
    }

    /** @hidden */
    @SuppressWarnings("exports")
    public BadValueException(Phrase phrase) {
        super(phrase.toString());
        this.phrase = phrase;
    }

    /** Reads as {@code expected a number from 0.5 to 10, got "fast"}. */
    public static BadValueException expected(String expected, String given) {
        return expecting(Phrase.expectation(expected), given);
    }

    /** @hidden */
    @SuppressWarnings("exports")
    public static BadValueException expecting(Phrase expected, String given) {
        String line = given.replaceAll("\\R", " ");
        String quoted = line.codePointCount(0, line.length()) > MAX_QUOTED
                ? line.substring(0, line.offsetByCodePoints(0, MAX_QUOTED)) + "…"
                : line;
        return new BadValueException(Phrase.of("refused.value", expected, quoted));
    }

    /**
     * The message of any failure, for a player.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public static Phrase causeOf(Throwable failure) {
        return failure instanceof BadValueException bad && bad.phrase != null
                ? bad.phrase
                : Phrase.message(String.valueOf(failure.getMessage()));
    }
}
