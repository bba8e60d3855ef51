package dev.handset.font.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A set of characters, as the 64-bit words of its bitmap that are not zero. That of a CJK font takes about 20 KB. */
final class Coverage {
    private final int[] positions;
    private final long[] words;

    Coverage(BitSet characters) {
        long[] all = characters.toLongArray();
        positions = IntStream.range(0, all.length).filter(i -> all[i] != 0).toArray();
        words = Arrays.stream(positions).mapToLong(i -> all[i]).toArray();
    }

    boolean has(int codePoint) {
        int word = Arrays.binarySearch(positions, codePoint >> 6);
        return word >= 0 && (words[word] >>> codePoint & 1) != 0;
    }

    /** The ends are rounded outwards to multiples of 64. */
    int count(int first, int last) {
        int found = Arrays.binarySearch(positions, first >> 6);
        int count = 0;
        for (int i = found < 0 ? ~found : found; i < positions.length && positions[i] <= last >> 6; i++) {
            count += Long.bitCount(words[i]);
        }
        return count;
    }
}
