package dev.handset.command;

import java.util.List;

/** What to show while a line is typed. Positions are {@code char} indexes into the line; ends are exclusive. */
public final class Suggestions {
    /** Nothing to show, as for plain chat. */
    public static final Suggestions NONE = new Suggestions(0, 0, List.of(), "", 0, 0, "");

    /** Text to put in place of the word at the cursor, quoted where it has to be. The description may be empty. */
    public record Completion(String text, String description) {}

    private final int start;
    private final int end;
    private final List<Completion> completions;
    private final String hint;
    private final int errorStart;
    private final int errorEnd;
    private final String error;

    Suggestions(
            int start, int end, List<Completion> completions, String hint, int errorStart, int errorEnd, String error) {
        this.start = start;
        this.end = end;
        this.completions = completions;
        this.hint = hint;
        this.errorStart = errorStart;
        this.errorEnd = errorEnd;
        this.error = error;
    }

    /** Where the text that a completion replaces starts. */
    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** At most 100. Each is valid in its place. */
    public List<Completion> completions() {
        return completions;
    }

    /** What comes at or after the cursor, such as {@code [count]: a whole number from 1 to 50}; or empty. */
    public String hint() {
        return hint;
    }

    /** Where the bad token starts. */
    public int errorStart() {
        return errorStart;
    }

    public int errorEnd() {
        return errorEnd;
    }

    /** What is wrong with the token, or empty. An unfinished word that has completions is not yet wrong. */
    public String error() {
        return error;
    }
}
