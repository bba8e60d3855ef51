package dev.handset.font;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;

/**
 * The faces of one overlay. A <em>glyph</em> here is a face number in the upper 16 bits and that face's glyph in the
 * lower. System fonts are looked for in the background, the first time that a character is missing. It
 * belongs to one thread.
 */
public final class Fonts {
    public static final int REGULAR = 0;
    public static final int STRONG = 1;
    public static final int ICONS = 2;

    /** The glyph of a character that takes no space, and the "previous glyph" at the start of a line. */
    public static final int INVISIBLE = -1;

    public static final char ELLIPSIS = '…';

    /** Inter's capital height, in ems. Text is centred by it. */
    private static final float CAP_HEIGHT = 0.727f;

    private static final int ASCII = 128;

    private final Faces faces = new Faces();
    private final PlainGlyphs plain = new PlainGlyphs(faces);
    private final Errands errands;
    private final Shaping shaping;
    private final SystemFonts system;
    private final Fallback fallback;
    private final char[] single = new char[2];

    /** Advance plus kerning, in ems, for each text face and ASCII pair; NaN until first needed. */
    private final float[] asciiSteps = new float[2 * ASCII * ASCII];

    private String language = "";
    private int generation;

    /** Searches on a thread of its own. */
    public Fonts() {
        this(Errands.ownThread());
    }

    /** A job on {@code background} may take seconds. */
    public Fonts(Executor background) {
        errands = new Errands(background);
        shaping = new Shaping(errands);
        system = new SystemFonts(errands, shaping::load);
        fallback = new Fallback(faces, system);
        Arrays.fill(asciiSteps, Float.NaN);
    }

    /** Takes in the system's fonts once they are found, and lets go of those of mods that are gone. Call it between frames. */
    public void refresh() {
        if (errands.takeIn()) generation++;
        if (faces.sweep()) {
            shaping.forgetFonts();
            generation++;
        }
    }

    /** Whether {@link #refresh} has something to take in. Any thread. */
    public boolean hasNews() {
        return errands.hasResults();
    }

    /** Whether the glyph is the box for a missing character, whose font may yet arrive. The generation then changes. */
    public boolean isAwaited(int glyph) {
        return (glyph & 0xFFFF) == 0 && system.isSearching();
    }

    /** Changes when the same text may measure or look different, or a face's number may mean another. */
    public int generation() {
        return generation;
    }

    public Typeface face(int number) {
        return faces.typeface(number);
    }

    /** Tells a face from those that had its number before. */
    public int serial(int number) {
        return faces.get(number).serial();
    }

    /** Whether the face is for strong text but has only light glyphs, which the painter should thicken. */
    public boolean needsThickening(int number) {
        return number >= Faces.BUNDLED
                && faces.get(number).strong()
                && face(number).isLight();
    }

    /**
     * Waits for the fonts that text has asked for, so that a test sees what a player would a moment later. The next
     * {@link #refresh} takes them in.
     */
    public void awaitSearch() {
        errands.await();
    }

    /** The player's language, as a tag such as {@code zh-CN}. It decides among the regional forms of Han characters. */
    public void setLanguage(String tag) {
        if (tag.equals(language)) return;
        language = tag;
        Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
        system.setLanguage(locale);
        shaping.setLanguage(locale.toLanguageTag());
        generation++;
    }

    /** The mods' fonts, which come before the system's. Call it between frames. */
    public void setExtras(List<Family> families) {
        if (families.equals(fallback.extras)) return;
        for (Family old : fallback.extras) {
            if (!families.contains(old)) faces.release(old);
        }
        fallback.extras = List.copyOf(families);
        shaping.forgetFonts();
        generation++;
    }

    /** The number of a family's face. Allocates nothing once the family has been seen. */
    public int face(Family family, boolean strong) {
        return faces.number(family, strong);
    }

    /**
     * The glyph of a character that needs no shaping in a text face from the jar; else 0. For such glyphs, {@link #step}
     * and {@link #advance} say all that {@link #shape} would. It may be {@link #INVISIBLE}.
     */
    public int plainGlyph(int face, char character) {
        return plain.get(face, character);
    }

    /**
     * The face for one grapheme: {@code wanted} if it can show it, and else a fallback.
     *
     * @param previous the face of the grapheme before, or -1
     */
    public int faceFor(int wanted, char[] text, int start, int end, int previous) {
        return fallback.faceFor(wanted, text, start, end, previous);
    }

    /**
     * Shapes a run that has one face, script and direction. The text from {@code contextStart} to {@code contextEnd} lies
     * around it, and decides how its ends join. The result is valid until the next call.
     */
    public Glyphs shape(
            int face, char[] text, int contextStart, int start, int end, int contextEnd, boolean rightToLeft) {
        return shaping.shape(face, face(face), text, contextStart, start, end, contextEnd, rightToLeft);
    }

    /** Frees what HarfBuzz holds, and stops searching. Another thread may call it once this one has stopped. */
    public void close() {
        errands.close();
        shaping.close();
    }

    public static int lineHeight(int size) {
        return Math.round(size * 1.36f);
    }

    /** The baseline that centres capitals on {@code centerY}. */
    public static int baseline(float centerY, int size) {
        return (int) Math.floor(centerY + size * CAP_HEIGHT / 2 + 0.5f);
    }

    /** The glyph of one character by itself, from {@code face} or a fallback. */
    public int glyph(int face, int codePoint) {
        int known = codePoint <= Character.MAX_VALUE ? plain.get(face, (char) codePoint) : 0;
        if (known != 0) return known;
        int shown = Characters.asShown(codePoint);
        if (Characters.isInvisible(shown)) return INVISIBLE;
        int chosen = faceFor(face, single, 0, Character.toChars(shown, single, 0), -1);
        return chosen << 16 | face(chosen).glyph(shown);
    }

    /** In ems. */
    public float advance(int glyph) {
        return glyph == INVISIBLE ? 0 : face(glyph >> 16).advance(glyph & 0xFFFF);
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
        return advance(right) + (kerned ? face(face).kerning(left & 0xFFFF, right & 0xFFFF) : 0);
    }
}
