package dev.handset.text;

import dev.handset.bidi.Order;

/** Where {@linkplain Caret carets} are in a fitted block, and where they go. Positions are pixels from a line's left. */
public final class Carets {
    /** From {@link #step}: the line has no further place that way. */
    public static final int NONE = -1;

    private Carets() {}

    public static int lineOf(TextBlock block, int caret) {
        int index = Caret.index(caret);
        int number = block.lineCount() - 1;
        while (number > 0 && block.line(number).start > index) number--;
        boolean staysAbove = number > 0 && Caret.isBehind(caret) && block.line(number - 1).end == index;
        return staysAbove ? number - 1 : number;
    }

    public static float x(TextBlock block, Line line, int caret) {
        int index = Math.max(line.start, Math.min(line.end, Caret.index(caret)));
        boolean hasPrevious = index > line.start;
        boolean hasNext = index < line.end;
        if (hasPrevious && Caret.isBehind(caret)) return edge(block, line, index - 1, true);
        if (hasNext && Caret.cling(caret) == Caret.BEFORE_NEXT) return edge(block, line, index, false);
        int previous = level(block, line, index - 1);
        int next = level(block, line, index);
        if (hasNext && next <= previous) return edge(block, line, index, false);
        if (hasPrevious && previous <= next) return edge(block, line, index - 1, true);
        // The line starts or ends in the other direction, and the caret keeps to the line's own edge.
        return hasPrevious == line.rightToLeft ? 0 : line.width;
    }

    /** The caret that a click gives. */
    public static int at(TextBlock block, Line line, float x) {
        if (x <= 0 || x >= line.width) return (x <= 0) == line.rightToLeft ? end(line) : Caret.at(line.start);
        int best = Caret.at(line.start);
        float bestDistance = Float.MAX_VALUE;
        for (int start = line.start; start < line.inkEnd; ) {
            int end = start + 1;
            while (end < line.end && !block.shaped.is(Shaped.GRAPHEME, end)) end++;
            float near = edge(block, line, start, false);
            float far = edge(block, line, end - 1, true);
            float distance = Math.max(Math.min(near, far) - x, x - Math.max(near, far));
            if (distance < bestDistance && near != far) {
                bestDistance = distance;
                best = Math.abs(x - near) <= Math.abs(x - far) ? Caret.before(start) : Caret.behind(end);
            }
            start = end;
        }
        return best;
    }

    /** The caret at the end of a line, in the order of reading. */
    public static int end(Line line) {
        return line.wraps ? Caret.behind(line.end) : Caret.at(line.end);
    }

    /** The last place that the arrow keys stop at. The end of a wrapped line is the start of the next. */
    public static int lastStop(TextBlock block, Line line) {
        Order stops = stops(block, line);
        return Caret.at(stops.item(line.rightToLeft ? 0 : stops.count() - 1));
    }

    /** The next place to the right (1) or the left (−1) on a line, or {@link #NONE}. Each index is one place. */
    public static int step(TextBlock block, Line line, int caret, int direction) {
        Order stops = stops(block, line);
        int index = Caret.index(caret);
        if (line.wraps && index == line.end) {
            return (direction > 0) == line.rightToLeft ? lastStop(block, line) : NONE;
        }
        float x = x(block, line, caret);
        int place = 0;
        float bestDistance = Float.MAX_VALUE;
        for (int i = 0; i < stops.count(); i++) {
            // Of places that coincide, the caret's own index wins.
            float distance = Math.abs(x(block, line, Caret.at(stops.item(i))) - x) - (stops.item(i) == index ? 1 : 0);
            if (distance < bestDistance) {
                bestDistance = distance;
                place = i;
            }
        }
        place += direction;
        return place < 0 || place >= stops.count() ? NONE : Caret.at(stops.item(place));
    }

    /** The end of the stretch, from {@code start} up to {@code limit}, that is in one piece on screen. */
    public static int stretchEnd(TextBlock block, Line line, int start, int limit) {
        if (!block.shaped.mixed) return limit;
        int end = start + 1;
        while (end < limit && level(block, line, end) == level(block, line, start)) end++;
        return end;
    }

    /** A place between two characters moves with the lower of their levels, so no two places meet. */
    private static Order stops(TextBlock block, Line line) {
        Order order = block.typesetter.order;
        order.clear();
        for (int at = line.start; at <= (line.wraps ? line.end - 1 : line.end); at++) {
            if (at == line.start || at == line.end || block.shaped.is(Shaped.GRAPHEME, at)) {
                order.add(at, Math.min(level(block, line, at - 1), level(block, line, at)));
            }
        }
        order.arrange();
        return order;
    }

    private static int level(TextBlock block, Line line, int character) {
        return block.placer.level(line, character < line.start ? line.end : character);
    }

    /** The edge of a character at which reading enters it, or the {@code far} one. */
    private static float edge(TextBlock block, Line line, int character, boolean far) {
        boolean rightEdge = far == ((level(block, line, character) & 1) == 0);
        return block.placer.lefts[character] + (rightEdge ? block.shaped.advances[character] : 0);
    }
}
