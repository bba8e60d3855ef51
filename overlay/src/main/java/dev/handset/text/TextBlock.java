package dev.handset.text;

import dev.handset.font.Fonts;
import java.util.Arrays;

/** Some text, measured and broken into lines. It redoes that work only when something changed. */
public final class TextBlock {
    private final Fonts fonts;
    private final StringBuilder copy = new StringBuilder(48);

    /** A String as it was given, or else {@link #copy}. */
    private CharSequence text = "";

    private int face;
    private int size;
    private int generation;
    private int naturalWidth;
    private boolean hasBreak;

    private int brokenWidth = -1;
    private int brokenLimit;
    private int lineCount;
    private boolean ellipsized;
    private int[] starts = new int[8];
    private int[] ends = new int[8];
    private int[] widths = new int[8];
    private long[] hashes = new long[8];

    public TextBlock(Fonts fonts) {
        this.fonts = fonts;
    }

    /** {@code size} is in pixels. */
    public void set(CharSequence content, int face, int size) {
        boolean sameText = content == text || CharSequence.compare(content, text) == 0;
        if (sameText && face == this.face && size == this.size && generation == fonts.generation()) return;
        if (content instanceof String) {
            text = content;
        } else {
            copy.setLength(0);
            text = copy.append(content);
        }
        this.face = face;
        this.size = size;
        generation = fonts.generation();
        brokenWidth = -1;
        naturalWidth = 0;
        hasBreak = paragraphEnd(0) < text.length();
        for (int start = 0; start <= text.length(); start = paragraphEnd(start) + 1) {
            naturalWidth = Math.max(naturalWidth, pixels(start, paragraphEnd(start)));
        }
    }

    /** Breaks into at most {@code maxLines} lines of {@code width} pixels; what does not fit ends in an ellipsis. */
    public void fit(int width, int maxLines) {
        int room = Math.max(0, Math.min(width, naturalWidth));
        if (room == brokenWidth && maxLines == brokenLimit) return;
        brokenWidth = room;
        brokenLimit = maxLines;
        lineCount = 0;
        ellipsized = false;
        if (room == naturalWidth && !hasBreak) {
            addLine(0, text.length(), naturalWidth);
            return;
        }
        int start = 0;
        do {
            int limit = paragraphEnd(start);
            int fits = fittingEnd(start, limit, room);
            if (lineCount == maxLines - 1 && fits < text.length()) {
                addEllipsized(start, limit, room);
                return;
            }
            int end = fits == limit ? limit : breakBefore(start, fits);
            addLine(start, trimmed(start, end), pixels(start, trimmed(start, end)));
            start = end;
            while (start < limit && text.charAt(start) == ' ') start++;
            if (start == limit) start++;
        } while (start < text.length());
    }

    public CharSequence text() {
        return text;
    }

    public int face() {
        return face;
    }

    public int size() {
        return size;
    }

    /** The width of the longest line when only line feeds break it. */
    public int naturalWidth() {
        return naturalWidth;
    }

    public int lineCount() {
        return lineCount;
    }

    public int height() {
        return lineCount * Fonts.lineHeight(size);
    }

    public int start(int line) {
        return starts[line];
    }

    public int end(int line) {
        return ends[line];
    }

    /** Includes the ellipsis. */
    public int width(int line) {
        return widths[line];
    }

    public long hash(int line) {
        return hashes[line];
    }

    /** Whether the last {@link #fit} had to leave text out. */
    public boolean isCut() {
        return ellipsized;
    }

    public boolean endsInEllipsis(int line) {
        return ellipsized && line == lineCount - 1;
    }

    /** A 64-bit hash of a range of characters. */
    public static long hash(CharSequence text, int start, int end) {
        long hash = 0xCBF29CE484222325L;
        for (int i = start; i < end; i++) hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
        return hash;
    }

    private void addEllipsized(int start, int limit, int room) {
        int mark = (int) Math.ceil(fonts.step(face, 0, Fonts.ELLIPSIS) * size);
        int end = trimmed(start, fittingEnd(start, limit, room - mark));
        ellipsized = true;
        addLine(start, end, pixels(start, end) + mark);
        hashes[lineCount - 1] ^= 1;
    }

    private void addLine(int start, int end, int width) {
        if (lineCount == starts.length) {
            starts = Arrays.copyOf(starts, 2 * lineCount);
            ends = Arrays.copyOf(ends, 2 * lineCount);
            widths = Arrays.copyOf(widths, 2 * lineCount);
            hashes = Arrays.copyOf(hashes, 2 * lineCount);
        }
        starts[lineCount] = start;
        ends[lineCount] = end;
        widths[lineCount] = width;
        hashes[lineCount++] = hash(text, start, end);
    }

    private int paragraphEnd(int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n') end++;
        return end;
    }

    private int pixels(int start, int end) {
        return (int) Math.ceil(fonts.width(face, text, start, end) * size);
    }

    private int fittingEnd(int start, int limit, int room) {
        float ems = 0;
        int previous = 0;
        for (int at = start; at < limit; at += Character.charCount(previous)) {
            int codePoint = Character.codePointAt(text, at);
            ems += fonts.step(face, previous, codePoint);
            if (ems * size > room) return at;
            previous = codePoint;
        }
        return limit;
    }

    /** The last good break up to {@code fits}; else between the parts of a name such as ShowAllMods; else anywhere past one character. */
    private int breakBefore(int start, int fits) {
        for (int at = fits; at > start; at--) {
            char before = text.charAt(at - 1);
            boolean separator = before == ' ' || before == '-' || before == '/' || before == ',';
            if (separator || text.charAt(at) == ' ' || Character.isIdeographic(text.charAt(at))) return at;
        }
        for (int at = fits; at > start; at--) {
            char before = text.charAt(at - 1);
            boolean hump = Character.isLowerCase(before) && Character.isUpperCase(text.charAt(at));
            if (hump || before == '_' || before == '.') return at;
        }
        return Math.max(fits, start + Character.charCount(Character.codePointAt(text, start)));
    }

    private int trimmed(int start, int end) {
        int at = end;
        while (at > start && text.charAt(at - 1) == ' ') at--;
        return at;
    }
}
