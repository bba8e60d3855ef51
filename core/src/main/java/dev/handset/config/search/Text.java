package dev.handset.config.search;

import java.util.Arrays;

/** A {@linkplain Folding folded} text, and where its words begin. No match spans two of its lines. Immutable. */
final class Text {
    private static final int LATIN = 26;

    final String folded;
    final int[] starts;

    /** Its {@link #lettersOf letters}, by which most names are ruled out unread. */
    final long letters;

    Text(String folded, int[] starts) {
        this.folded = folded;
        this.starts = starts;
        letters = lettersOf(folded);
    }

    static Text of(String plain) {
        return new Folding(plain, false).text();
    }

    /** A bit for each character, which some share. */
    static long lettersOf(String folded) {
        long bits = 0;
        for (int at = 0; at < folded.length(); at++) {
            char c = folded.charAt(at);
            bits |= 1L << (c >= 'a' && c <= 'z' ? c - 'a' : LATIN + c % (Long.SIZE - LATIN));
        }
        return bits;
    }

    boolean startsWord(int at) {
        return Arrays.binarySearch(starts, at) >= 0;
    }

    boolean startsLine(int at) {
        return at == 0 || folded.charAt(at - 1) == '\n';
    }

    /** Whether one of its lines has this many characters besides spaces. */
    boolean hasLineOf(int wanted) {
        int count = 0;
        for (int at = 0; at < folded.length(); at++) {
            char c = folded.charAt(at);
            if (c == '\n' && count == wanted) return true;
            count = c == '\n' ? 0 : c == ' ' ? count : count + 1;
        }
        return count == wanted;
    }
}
