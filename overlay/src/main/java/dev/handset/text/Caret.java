package dev.handset.text;

/**
 * A caret, packed into an int: an index into the text, and the neighbour that it clings to. That matters where one index
 * has two places on screen: at a wrap, and where the direction changes.
 */
public final class Caret {
    /** Clings to the neighbour that runs more with the paragraph, which gives each index a place of its own. */
    static final int FREE = 0;

    static final int BEHIND_PREVIOUS = 1;
    static final int BEFORE_NEXT = 2;

    private Caret() {}

    public static int at(int index) {
        return index << 2;
    }

    /** At the far edge of the character before {@code index}, as after typing it. */
    public static int behind(int index) {
        return at(index) | BEHIND_PREVIOUS;
    }

    /** At the near edge of the character at {@code index}. */
    public static int before(int index) {
        return at(index) | BEFORE_NEXT;
    }

    public static int index(int caret) {
        return caret >> 2;
    }

    /** The character that it clings to; for a click, the one under the pointer. */
    public static int character(int caret) {
        return index(caret) - (isBehind(caret) ? 1 : 0);
    }

    /** The same caret in a text that has so many more characters before it. */
    public static int shifted(int caret, int distance) {
        return caret + at(distance);
    }

    public static boolean isBehind(int caret) {
        return cling(caret) == BEHIND_PREVIOUS;
    }

    static int cling(int caret) {
        return caret & 3;
    }
}
