package dev.handset.text;

import java.util.ArrayList;
import java.util.List;

/** The spans that cover one text, in order. Plain text has none. Reused. */
public final class Spans {
    /** Blocks of text are pooled, so any may come to hold a text with one marked word. */
    private final List<Span> pool = new ArrayList<>(List.of(new Span(), new Span(), new Span()));

    private int count;

    public int count() {
        return count;
    }

    public Span get(int index) {
        return pool.get(index);
    }

    public void clear() {
        count = 0;
    }

    /** Covers the text up to {@code end} in this look, and returns the span. */
    public Span add(Span look, int end) {
        if (count == pool.size()) pool.add(new Span());
        Span span = pool.get(count++);
        span.reset();
        span.inherit(look);
        span.end = end;
        return span;
    }

    /** The number of the span that holds a character; the last, for one beyond them. */
    int indexAt(int character) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (get(middle).end <= character) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    boolean sameAs(Spans other) {
        if (count != other.count) return false;
        for (int i = 0; i < count; i++) {
            if (get(i).end != other.get(i).end || !get(i).looksLike(other.get(i))) return false;
        }
        return true;
    }

    void addAll(Spans other) {
        for (int i = 0; i < other.count; i++) add(other.get(i), other.get(i).end);
    }
}
