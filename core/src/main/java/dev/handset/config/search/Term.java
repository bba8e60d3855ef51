package dev.handset.config.search;

/** One folded word of a query. As typed it matches anywhere; any looser match must begin where a word does. */
final class Term {
    /** How well a term is in a text, the best first. */
    enum Fit {
        OPENS_LINE,
        OPENS_WORD,
        INSIDE,
        NONE
    }

    /** A shorter word is one slip away from too many others. */
    private static final int MIN_LOOSE = 4;

    final String text;
    final boolean mayBeLoose;

    private final char[] letters;
    private final long bits;

    Term(String text) {
        this.text = text;
        letters = text.toCharArray();
        bits = Text.lettersOf(text);
        mayBeLoose = text.codePointCount(0, text.length()) >= MIN_LOOSE;
    }

    /** As typed; or with {@code joins}, also across the gaps between words, as {@code squadwipe} is in {@code Squad wipe}. */
    Fit exactFit(Text in, boolean joins) {
        if ((bits & ~in.letters) != 0) return Fit.NONE;
        Fit best = Fit.NONE;
        for (int at = in.folded.indexOf(text); at >= 0; at = in.folded.indexOf(text, at + 1)) {
            if (in.startsLine(at)) return Fit.OPENS_LINE;
            if (best != Fit.OPENS_WORD) best = in.startsWord(at) ? Fit.OPENS_WORD : Fit.INSIDE;
        }
        return best == Fit.NONE && joins ? looseFit(in, false) : best;
    }

    Fit looseFit(Text in, boolean typo) {
        int word = nextLoose(in, 0, typo);
        return word < 0 ? Fit.NONE : in.startsLine(in.starts[word]) ? Fit.OPENS_LINE : Fit.OPENS_WORD;
    }

    /** The first word, from this one on, at which a loose match begins; or −1. */
    int nextLoose(Text in, int from, boolean typo) {
        if (!mayBeLoose || Long.bitCount(bits & ~in.letters) > (typo ? 1 : 0)) return -1;
        String folded = in.folded;
        int[] starts = in.starts;
        char first = letters[0];
        char second = letters[1];
        int last = folded.length() - letters.length + 1;
        for (int word = from; word < starts.length && starts[word] <= last; word++) {
            int at = starts[word];
            char a = folded.charAt(at);
            char b = folded.charAt(at + 1);
            // One slip leaves one of the first two letters among the first two, which rules most words out at once.
            boolean near = a == first || (typo && (a == second || b == first || b == second));
            if (near && end(folded, at, 0, typo) >= 0) return word;
        }
        return -1;
    }

    /** Where the loose match that begins at a word ends. */
    int looseEnd(Text in, int word, boolean typo) {
        return end(in.folded, in.starts[word], 0, typo);
    }

    /** Where the letters from {@code next} on end when they are laid on the text at {@code from}, or −1. */
    private int end(String in, int from, int next, boolean typo) {
        int at = from;
        for (int i = next; i < letters.length; i++, at++) {
            int reached = at;
            while (i > 0 && at < in.length() && in.charAt(at) != letters[i] && isGap(in.charAt(at))) at++;
            if (at < in.length() && in.charAt(at) == letters[i]) continue;
            return typo ? endAfterSlip(in, reached, at, i) : -1;
        }
        return at;
    }

    /** A wrong digit makes another number, not a slip. */
    private int endAfterSlip(String in, int reached, int at, int i) {
        if (Character.isDigit(letters[i])) return -1;
        int extra = end(in, reached, i + 1, false);
        if (at == in.length() || !Character.isLetter(in.charAt(at))) return extra;
        boolean isLast = i == letters.length - 1;
        // A wrong last letter must not draw the next word in.
        if (isLast && at > reached) return extra;
        int wrong = end(in, at + 1, i + 1, false);
        int missing = end(in, at + 1, i, false);
        boolean crossed =
                !isLast && at + 1 < in.length() && in.charAt(at) == letters[i + 1] && in.charAt(at + 1) == letters[i];
        int swapped = crossed ? end(in, at + 2, i + 2, false) : -1;
        return Math.max(Math.max(extra, wrong), Math.max(missing, swapped));
    }

    private static boolean isGap(char c) {
        return c == ' ' || c == '_' || c == '-' || c == '.' || c == '\'' || c == '’';
    }
}
