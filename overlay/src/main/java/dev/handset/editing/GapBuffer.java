package dev.handset.editing;

import java.util.Objects;

/** Characters with a gap where the last edit was, so that the next one near it moves next to nothing. */
final class GapBuffer implements CharSequence {
    private char[] characters = new char[32];
    private int gapStart;
    private int gapEnd = characters.length;

    void replace(int start, int end, String replacement) {
        moveGap(start);
        gapEnd += end - start;
        if (replacement.length() > gapEnd - gapStart) grow(replacement.length());
        replacement.getChars(0, replacement.length(), characters, gapStart);
        gapStart += replacement.length();
    }

    @Override
    public int length() {
        return characters.length - gapEnd + gapStart;
    }

    @Override
    public char charAt(int index) {
        return characters[index < gapStart ? index : index + gapEnd - gapStart];
    }

    @Override
    public String subSequence(int start, int end) {
        Objects.checkFromToIndex(start, end, length());
        int split = Math.max(start, Math.min(end, gapStart));
        StringBuilder text = new StringBuilder(end - start);
        if (split > start) text.append(characters, start, split - start);
        if (end > split) text.append(characters, split + gapEnd - gapStart, end - split);
        return text.toString();
    }

    @Override
    public String toString() {
        return subSequence(0, length());
    }

    private void moveGap(int to) {
        int distance = to - gapStart;
        if (distance < 0) {
            System.arraycopy(characters, to, characters, gapEnd + distance, -distance);
        } else {
            System.arraycopy(characters, gapEnd, characters, gapStart, distance);
        }
        gapStart += distance;
        gapEnd += distance;
    }

    private void grow(int needed) {
        char[] larger = new char[(length() + needed) * 3 / 2];
        int tail = characters.length - gapEnd;
        System.arraycopy(characters, 0, larger, 0, gapStart);
        System.arraycopy(characters, gapEnd, larger, larger.length - tail, tail);
        characters = larger;
        gapEnd = larger.length - tail;
    }
}
