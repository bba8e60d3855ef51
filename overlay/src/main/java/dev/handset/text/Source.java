package dev.handset.text;

import dev.handset.font.Family;
import java.util.Arrays;

/** All that decides how a text is shaped: its characters, its spans and the look that these start from. Reused. */
final class Source {
    static final int FIRST_CAPACITY = 64;

    /** A glyph must fit into the atlas. */
    private static final int MAX_SIZE = 1024;

    private static final Span PLAIN = new Span();

    final Spans spans = new Spans();
    char[] characters = new char[FIRST_CAPACITY];
    int length;
    Family family = Family.STANDARD;
    boolean strong;

    /** In pixels. */
    int size;

    /** Pixels per unit, for the spans that have a size. */
    float scale;

    /** Whether a line feed is a space, and a tab is wide, as in an editor. */
    boolean oneParagraph;

    int generation;

    private boolean hasBreak;

    /** Takes a range of text, and returns whether it differs from the last. */
    boolean take(CharSequence text, int start, int end) {
        int count = end - start;
        int same = 0;
        int shared = Math.min(count, length);
        while (same < shared && characters[same] == text.charAt(start + same)) same++;
        if (same == count && count == length) return false;
        reserve(count);
        for (int at = same; at < count; at++) characters[at] = text.charAt(start + at);
        length = count;
        hasBreak = false;
        for (int at = 0; at < count; at++) hasBreak |= characters[at] == '\n';
        return true;
    }

    int paragraphEnd(int start) {
        int end = oneParagraph || !hasBreak ? length : start;
        while (end < length && characters[end] != '\n') end++;
        return end;
    }

    Span spanAt(int character) {
        return spans.count() == 0 ? PLAIN : spans.get(spans.indexAt(character));
    }

    /** In pixels. */
    int sizeOf(Span span) {
        return span.size == 0 ? size : Math.max(1, Math.min(MAX_SIZE, Math.round(span.size * scale)));
    }

    Family familyOf(Span span) {
        return span.family == null ? family : span.family;
    }

    boolean isStrong(Span span) {
        return strong || span.has(Span.STRONG);
    }

    int hash() {
        int hash = size;
        for (int at = 0; at < length; at++) hash = 31 * hash + characters[at];
        return hash;
    }

    boolean sameAs(Source other) {
        return size == other.size
                && strong == other.strong
                && family == other.family
                && scale == other.scale
                && oneParagraph == other.oneParagraph
                && generation == other.generation
                && Arrays.equals(characters, 0, length, other.characters, 0, other.length)
                && spans.sameAs(other.spans);
    }

    void copy(Source other) {
        reserve(other.length);
        System.arraycopy(other.characters, 0, characters, 0, other.length);
        length = other.length;
        hasBreak = other.hasBreak;
        spans.clear();
        spans.addAll(other.spans);
        family = other.family;
        strong = other.strong;
        size = other.size;
        scale = other.scale;
        oneParagraph = other.oneParagraph;
        generation = other.generation;
    }

    private void reserve(int count) {
        if (count > characters.length) characters = Arrays.copyOf(characters, Math.max(count, 2 * characters.length));
    }
}
