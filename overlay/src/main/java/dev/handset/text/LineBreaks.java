package dev.handset.text;

/** Chooses where a line ends. */
final class LineBreaks {
    private static final char ZERO_WIDTH_SPACE = 0x200B;
    private static final char TIBETAN_SYLLABLE_MARK = 0xF0B;

    private LineBreaks() {}

    /** The last place to cut at, up to {@code limit}, before which the text is no wider than {@code room}. */
    static int fittingEnd(Shaped shaped, int start, int limit, int room) {
        float width = 0;
        for (int at = start; at < limit; at++) {
            width += shaped.advances[at];
            if (width <= room) continue;
            int end = at;
            while (end > start && !shaped.canCutAt(end)) end--;
            return end;
        }
        return limit;
    }

    /**
     * The last good break up to {@code fits}; else between the parts of a name such as ShowAllMods; else anywhere past one
     * cluster.
     */
    static int before(char[] text, Shaped shaped, int start, int fits, int limit) {
        for (int at = fits; at > start; at--) {
            boolean allowed = allowsBreakAfter(text[at - 1]) || text[at] == ' ' || shaped.is(Shaped.WORD, at);
            if (allowed && shaped.canCutAt(at)) return at;
        }
        for (int at = fits; at > start; at--) {
            char before = text[at - 1];
            boolean hump = Character.isLowerCase(before) && Character.isUpperCase(text[at]);
            if ((hump || before == '_' || before == '.') && shaped.canCutAt(at)) return at;
        }
        int end = Math.max(fits, start + 1);
        while (end < limit && !shaped.canCutAt(end)) end++;
        return end;
    }

    /** Where a line's text ends if its last spaces are left out. */
    static int trimmed(char[] text, Shaped shaped, int start, int end) {
        int at = end;
        while (at > start && text[at - 1] == ' ' && shaped.is(Shaped.GRAPHEME, at - 1)) at--;
        return at;
    }

    /** Behind the spaces that follow a break. One that carries a mark is no mere space. */
    static int pastSpaces(char[] text, Shaped shaped, int from, int limit) {
        int at = from;
        while (at < limit && text[at] == ' ' && (at + 1 == limit || shaped.canCutAt(at + 1))) at++;
        return at;
    }

    private static boolean allowsBreakAfter(char character) {
        return switch (character) {
            case ' ', '\t', '-', '/', ',', ZERO_WIDTH_SPACE, TIBETAN_SYLLABLE_MARK -> true;
            default -> false;
        };
    }
}
