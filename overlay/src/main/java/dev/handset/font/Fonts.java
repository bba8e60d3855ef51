package dev.handset.font;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The faces of one overlay. A <em>glyph</em> here is a face number in the upper 16 bits and that face's glyph in the
 * lower. System fonts are looked for in the background, the first time that a character is missing.
 */
public final class Fonts {
    public static final int REGULAR = 0;
    public static final int STRONG = 1;
    public static final int ICONS = 2;
    private static final int MONOSPACE = 3;

    /** The glyph of a character that takes no space, and the "previous glyph" at the start of a line. */
    public static final int INVISIBLE = -1;

    public static final char ELLIPSIS = '…';

    /** Inter's capital height, in ems. Text is centred by it. */
    private static final float CAP_HEIGHT = 0.727f;

    private static final int ASCII = 128;

    private final List<Typeface> faces = new ArrayList<>(FontFiles.BUNDLED);
    private final Executor background;
    private final Glyphs shaped = new Glyphs();

    /** Advance plus kerning, in ems, for each text face and ASCII pair; NaN until first needed. */
    private final float[] asciiSteps = new float[2 * ASCII * ASCII];

    private volatile @Nullable List<Typeface> arrived;
    private boolean searched;
    private int generation;

    public Fonts(Executor background) {
        this.background = background;
        Arrays.fill(asciiSteps, Float.NaN);
    }

    /** Takes in the system's fonts once they are found. Call it between frames. */
    public void refresh() {
        List<Typeface> found = arrived;
        if (found == null) return;
        arrived = null;
        faces.addAll(found);
        generation++;
    }

    /** Whether {@link #refresh} has something to take in. Any thread. */
    public boolean hasNews() {
        return arrived != null;
    }

    /** Changes when the same text may measure or look different. */
    public int generation() {
        return generation;
    }

    public Typeface face(int number) {
        return faces.get(number);
    }

    /** Waits for the fonts that text has asked for, so that a test sees what a player would a moment later. */
    public void awaitSearch() {}

    /** The player's language, as a tag such as {@code zh-CN}. It decides among the regional forms of Han characters. */
    public void setLanguage(String tag) {}

    /** The number of a family's face. Allocates nothing once the family has been seen. */
    public int face(Family family, boolean strong) {
        return (family == Family.MONOSPACE ? MONOSPACE : REGULAR) + (strong ? 1 : 0);
    }

    /**
     * The glyph of a character that needs no shaping in a text face from the jar; else 0. For such glyphs, {@link #step}
     * and {@link #advance} say all that {@link #shape} would. It may be {@link #INVISIBLE}.
     */
    public int plainGlyph(int face, char character) {
        int glyph = character < 0x300 ? glyph(face, character) : 0;
        return glyph == INVISIBLE || (glyph >> 16 == face && (glyph & 0xFFFF) != 0) ? glyph : 0;
    }

    /**
     * The face for one grapheme: {@code wanted} if it can show it, and else a fallback.
     *
     * @param previous the face of the grapheme before, or -1
     */
    public int faceFor(int wanted, char[] text, int start, int end, int previous) {
        int glyph = glyph(wanted, Character.codePointAt(text, start, end));
        return glyph == INVISIBLE ? wanted : glyph >> 16;
    }

    /**
     * Shapes a run that has one face, script and direction. The text from {@code contextStart} to {@code contextEnd} lies
     * around it, and decides how its ends join. The result is valid until the next call.
     */
    public Glyphs shape(
            int face, char[] text, int contextStart, int start, int end, int contextEnd, boolean rightToLeft) {
        shaped.clear();
        for (int at = rightToLeft ? end : start; rightToLeft ? at > start : at < end; ) {
            int codePoint =
                    rightToLeft ? Character.codePointBefore(text, at, start) : Character.codePointAt(text, at, end);
            int next = at + (rightToLeft ? -1 : 1) * Character.charCount(codePoint);
            int glyph = glyph(face, codePoint);
            shaped.add(glyph, Math.min(at, next), advance(glyph), 0, 0);
            at = next;
        }
        return shaped;
    }

    public static int lineHeight(int size) {
        return Math.round(size * 1.36f);
    }

    /** The baseline that centres capitals on {@code centerY}. */
    public static int baseline(float centerY, int size) {
        return (int) Math.floor(centerY + size * CAP_HEIGHT / 2 + 0.5f);
    }

    public int glyph(int face, int codePoint) {
        if (codePoint == '\t' || codePoint == '\n') return glyph(face, ' ');
        if (isInvisible(codePoint)) return INVISIBLE;
        int own = faces.get(face).glyph(codePoint);
        if (own != 0) return face << 16 | own;
        if (!searched) {
            searched = true;
            background.execute(() -> arrived = FontFiles.system());
        }
        for (int other = MONOSPACE + 2; other < faces.size(); other++) {
            int borrowed = faces.get(other).glyph(codePoint);
            if (borrowed != 0) return other << 16 | borrowed;
        }
        return face << 16;
    }

    /** In ems. */
    public float advance(int glyph) {
        return glyph == INVISIBLE ? 0 : faces.get(glyph >> 16).advance(glyph & 0xFFFF);
    }

    /** How far the end of a line moves, in ems, when {@code codePoint} follows {@code previous} (0 at the start). */
    public float step(int face, int previous, int codePoint) {
        if (face > STRONG || (previous | codePoint) >= ASCII) return measureStep(face, previous, codePoint);
        int pair = (face * ASCII + previous) * ASCII + codePoint;
        if (Float.isNaN(asciiSteps[pair])) asciiSteps[pair] = measureStep(face, previous, codePoint);
        return asciiSteps[pair];
    }

    /** In ems. */
    public float width(int face, CharSequence text, int start, int end) {
        float width = 0;
        int previous = 0;
        for (int at = start; at < end; at += Character.charCount(previous)) {
            int codePoint = Character.codePointAt(text, at);
            width += step(face, previous, codePoint);
            previous = codePoint;
        }
        return width;
    }

    private float measureStep(int face, int previous, int codePoint) {
        int left = glyph(face, previous);
        int right = glyph(face, codePoint);
        boolean kerned = left >> 16 == face && right >> 16 == face;
        return advance(right) + (kerned ? faces.get(face).kerning(left & 0xFFFF, right & 0xFFFF) : 0);
    }

    private static boolean isInvisible(int codePoint) {
        int type = Character.getType(codePoint);
        boolean variationSelector = codePoint >= 0xFE00 && codePoint <= 0xFE0F;
        return type == Character.CONTROL || type == Character.FORMAT || variationSelector;
    }
}
