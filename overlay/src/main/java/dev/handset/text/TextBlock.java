package dev.handset.text;

import dev.handset.font.Family;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Paragraphs of styled text, shaped and broken into lines. It redoes that work only when something changed. */
public final class TextBlock {
    /** Room for so many lines is there from the start, so that reuse for another text seldom allocates. */
    static final int FIRST_LINES = 4;

    /** A block that has held more characters than this is not worth keeping for reuse. */
    private static final int LARGE = 4096;

    final Typesetter typesetter;
    final Source source = new Source();
    final Shaped shaped = new Shaped();
    final Placer placer;

    private Line[] lines = new Line[FIRST_LINES];

    /** The text, if it was given as a whole String, which need not be compared again. */
    private @Nullable String given;

    private boolean stale = true;
    private boolean styled;
    private boolean tall;
    private int naturalWidth;
    private int fittedWidth = -1;
    private int fittedLines;
    private int lineCount;
    private int width;
    private int height;

    public TextBlock(Typesetter typesetter) {
        this.typesetter = typesetter;
        placer = new Placer(typesetter, source, shaped);
        Arrays.setAll(lines, unused -> new Line());
    }

    /** A 64-bit hash of a range of characters. */
    public static long hash(CharSequence text, int start, int end) {
        long hash = 0xCBF29CE484222325L;
        for (int i = start; i < end; i++) hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
        return hash;
    }

    /**
     * The look that the next {@link #set} starts from.
     *
     * @param size in pixels
     * @param scale pixels per unit
     * @param oneParagraph makes a line feed a space, and a tab wide
     */
    public void setLook(Family family, boolean strong, int size, float scale, boolean oneParagraph) {
        if (family == source.family
                && strong == source.strong
                && size == source.size
                && scale == source.scale
                && oneParagraph == source.oneParagraph) {
            return;
        }
        source.family = family;
        source.strong = strong;
        source.size = size;
        source.scale = scale;
        source.oneParagraph = oneParagraph;
        stale = true;
    }

    /** Copies a range of text. {@code spans} are counted from its start. */
    public void set(CharSequence text, int start, int end, @Nullable Spans spans) {
        String whole = text instanceof String string && end - start == string.length() ? string : null;
        if (whole == null || whole != given) stale |= source.take(text, start, end);
        given = whole;
        if (spans == null ? styled : !spans.sameAs(source.spans)) {
            stale = true;
            styled = spans != null;
            source.spans.clear();
            if (spans != null) source.spans.addAll(spans);
        }
        if (stale || source.generation != typesetter.fonts.generation()) shape();
    }

    /** Whether it already holds this very String, as a label mostly does. It says nothing of the look. */
    public boolean holds(CharSequence text) {
        return text == given && !stale && !styled && source.generation == typesetter.fonts.generation();
    }

    /** Breaks into at most {@code maxLines} lines of {@code available} pixels; what does not fit ends in an ellipsis. */
    public void fit(int available, int maxLines) {
        int room = Math.max(0, Math.min(available, naturalWidth));
        if (room == fittedWidth && maxLines == fittedLines) return;
        fittedWidth = room;
        fittedLines = maxLines;
        lineCount = width = height = 0;
        placer.clear();
        int start = 0;
        do {
            int end = source.paragraphEnd(start);
            if (!fitParagraph(start, end, room, maxLines)) return;
            start = end + 1;
        } while (start < source.length);
    }

    /** A copy, unless it was given as a String. */
    public String text() {
        return given != null ? given : new String(source.characters, 0, source.length);
    }

    public int length() {
        return source.length;
    }

    /** The first {@link #length} are the text's, until it changes. */
    public char[] characters() {
        return source.characters;
    }

    /** The width of the longest line when only line feeds break it. */
    public int naturalWidth() {
        return naturalWidth;
    }

    /** Of the longest line. */
    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int lineCount() {
        return lineCount;
    }

    public Line line(int index) {
        return lines[index];
    }

    /** The number of the line at a height; the first or the last, for one outside the block. */
    public int lineAt(float y) {
        int low = 0;
        int high = lineCount - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (line(middle).top <= y) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    public Run run(int index) {
        return placer.run(index);
    }

    public PlacedGlyphs glyphs() {
        return placer.glyphs;
    }

    /** Whether a glyph may reach further from its baseline than Latin ones do. */
    public boolean isTall() {
        return tall;
    }

    /** Whether the last {@link #fit} had to leave text out. */
    public boolean isCut() {
        return lineCount > 0 && line(lineCount - 1).ellipsis > 0;
    }

    /** Whether it is one run in the element's own look, which is all that most labels are. */
    public boolean isPlainLine() {
        return lineCount == 1 && !styled && lines[0].endRun == 1;
    }

    public boolean isLarge() {
        return source.characters.length > LARGE;
    }

    /** The exact width of all of it on one line, in pixels. */
    public float advance() {
        return shaped.width(0, source.length);
    }

    private void shape() {
        stale = false;
        source.generation = typesetter.fonts.generation();
        typesetter.shape(source, shaped);
        tall = shaped.tall;
        fittedWidth = -1;
        naturalWidth = 0;
        for (int start = 0; start < source.length; ) {
            int end = source.paragraphEnd(start);
            naturalWidth = Math.max(naturalWidth, (int) Math.ceil(shaped.width(start, end)));
            start = end + 1;
        }
    }

    /** Returns false if it ran out of lines. */
    private boolean fitParagraph(int first, int limit, int room, int maxLines) {
        char[] text = source.characters;
        boolean rightToLeft = first < limit && shaped.is(Shaped.RIGHT_TO_LEFT, first);
        int start = first;
        do {
            int fits = room == naturalWidth ? limit : LineBreaks.fittingEnd(shaped, start, limit, room);
            Line line = nextLine(start, rightToLeft);
            if (lineCount == maxLines && fits < source.length) {
                cutShort(line, fits, limit, room);
                return false;
            }
            int end = fits == limit ? limit : LineBreaks.before(text, shaped, start, fits, limit);
            line.inkEnd = fits == limit ? limit : LineBreaks.trimmed(text, shaped, start, end);
            line.end = LineBreaks.pastSpaces(text, shaped, end, limit);
            line.wraps = line.end < limit;
            finish(line);
            start = line.end;
        } while (start < limit);
        return true;
    }

    private void cutShort(Line line, int fits, int limit, int room) {
        int reserved = placer.ellipsisWidth(source.spanAt(fits));
        do {
            line.ellipsis = reserved;
            int end = LineBreaks.fittingEnd(shaped, line.start, limit, room - reserved);
            line.end = line.inkEnd = LineBreaks.trimmed(source.characters, shaped, line.start, end);
            // The ellipsis takes the look of the last character, which may be larger than the one that did not fit.
            reserved = placer.ellipsisWidth(source.spanAt(Math.max(line.start, line.end - 1)));
        } while (reserved > line.ellipsis);
        line.ellipsis = reserved;
        finish(line);
    }

    private Line nextLine(int start, boolean rightToLeft) {
        if (lineCount == lines.length) {
            lines = Arrays.copyOf(lines, 2 * lineCount);
            for (int i = lineCount; i < lines.length; i++) lines[i] = new Line();
        }
        Line line = lines[lineCount++];
        line.start = start;
        line.rightToLeft = rightToLeft;
        line.wraps = false;
        line.ellipsis = 0;
        return line;
    }

    private void finish(Line line) {
        boolean whole = line.start == 0 && line.inkEnd == source.length;
        line.width = (whole ? naturalWidth : (int) Math.ceil(shaped.width(line.start, line.inkEnd))) + line.ellipsis;
        placer.place(line);
        line.top = height;
        line.baseline += height;
        height += line.height;
        width = Math.max(width, line.width);
    }
}
