package dev.handset.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One line of a {@link Table}, as text that is safe to hand to ImGui. */
final class Row {
    private static final int MAX_CHARACTERS = 400;

    record Cell(String text, int color) {}

    enum Fold {
        NONE,
        LEAF,
        OPEN,
        CLOSED
    }

    final List<Cell> cells = new ArrayList<>();
    int depth;
    Fold fold = Fold.NONE;
    boolean selected;

    Row add(String text) {
        return add(text, Look.TEXT);
    }

    Row dim(String text) {
        return add(text, Look.DIM);
    }

    Row add(String text, int color) {
        cells.add(new Cell(oneLine(text), color));
        return this;
    }

    Row indent(int levels) {
        depth = levels;
        return this;
    }

    static String oneLine(String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints().limit(MAX_CHARACTERS).forEach(codePoint -> {
            boolean drawable = Character.isBmpCodePoint(codePoint) && !Character.isSurrogate((char) codePoint);
            line.append(Character.isISOControl(codePoint) ? ' ' : drawable ? (char) codePoint : '?');
        });
        return line.length() < MAX_CHARACTERS ? line.toString() : line + "…";
    }

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String micros(double nanos) {
        return String.format(Locale.ROOT, "%,.1f", nanos / 1000);
    }
}
