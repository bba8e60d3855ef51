package dev.handset.font;

import dev.handset.harfbuzz.Functions;
import dev.handset.harfbuzz.NativeShaper;
import dev.handset.log.Log;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;

/** Gives each run to HarfBuzz, which is loaded in the background when first needed, or else to {@link PlainShaper}. */
final class Shaping {
    private static final System.Logger LOG = new Log();

    /** HarfBuzz looks at five characters on each side of a run. */
    private static final int CONTEXT_CHARS = 10;

    /** Stands in for a control character, which HarfBuzz would show as a box. */
    private static final char WORD_JOINER = 0x2060;

    private final Glyphs shaped = new Glyphs();
    private final PlainShaper plain = new PlainShaper(shaped);
    private final Errands errands;
    private char[] window = new char[0];
    private String language = "en";
    private @Nullable NativeShaper harfBuzz;
    private boolean asked;
    private boolean closed;

    /** Why there is no HarfBuzz, until that has been logged. */
    private @Nullable Throwable untold;

    Shaping(Errands errands) {
        this.errands = errands;
    }

    void load() {
        if (asked) return;
        asked = true;
        errands.send(() -> {
            try {
                Functions functions = new Functions();
                errands.deliver(() -> harfBuzz = closed ? null : new NativeShaper(functions, language));
            } catch (LinkageError | RuntimeException missing) {
                errands.deliver(() -> untold = missing);
            }
        });
    }

    void setLanguage(String tag) {
        language = tag;
        if (harfBuzz != null) harfBuzz.setLanguage(tag);
    }

    Glyphs shape(
            int number,
            Typeface face,
            char[] text,
            int contextStart,
            int start,
            int end,
            int contextEnd,
            boolean rightToLeft) {
        shaped.clear();
        if (start == end) return shaped;
        boolean demanding = !face.isBundled() || hasAccent(face, text, start, end);
        if (demanding && harfBuzz != null) {
            int from = Math.max(contextStart, start - CONTEXT_CHARS);
            int length = Math.min(contextEnd, end + CONTEXT_CHARS) - from;
            harfBuzz.setText(shown(text, from, length), length, start - from, end - from, rightToLeft);
            collect(harfBuzz, number, face, from);
            if (shaped.count() > 0) return shaped;
        } else if (demanding) {
            load();
            if (untold != null && needsShaping(text, start, end)) warn(untold);
        }
        plain.shape(number, face, text, start, end, rightToLeft);
        return shaped;
    }

    void forgetFonts() {
        if (harfBuzz != null) harfBuzz.forgetFonts();
    }

    void close() {
        closed = true;
        if (harfBuzz != null) harfBuzz.close();
        harfBuzz = null;
    }

    /** The jar's faces take no ligatures, so that they look alike with and without an accent nearby. */
    private void collect(NativeShaper shaper, int number, Typeface face, int from) {
        int count = shaper.shape(face.data(), face.variations, !face.isBundled());
        float ems = face.emsPerUnit();
        for (int i = 0; i < count; i++) {
            shaped.add(
                    number << 16 | (shaper.glyph(i) & 0xFFFF),
                    from + shaper.cluster(i),
                    shaper.advance(i) * ems,
                    shaper.offsetX(i) * ems,
                    shaper.offsetY(i) * ems);
        }
    }

    private char[] shown(char[] text, int from, int length) {
        if (window.length < length) window = new char[2 * length];
        for (int i = 0; i < length; i++) {
            char character = (char) Characters.asShown(text[from + i]);
            window[i] = Character.isISOControl(character) ? WORD_JOINER : character;
        }
        return window;
    }

    private void warn(Throwable cause) {
        untold = null;
        LOG.log(
                Level.WARNING,
                "Some text needs shaping, and is shown without it. Add org.lwjgl:lwjgl-harfbuzz and its natives, in the"
                        + " version of the game's LWJGL (" + cause + ")");
    }

    private static boolean hasAccent(Typeface face, char[] text, int start, int end) {
        for (int at = start; at < end; at++) {
            char character = text[at];
            if (character < 0x300 || !Characters.isMark(character) || Characters.isInvisible(character)) continue;
            if (face.glyph(character) != 0) return true;
        }
        return false;
    }

    private static boolean needsShaping(char[] text, int start, int end) {
        for (int at = start; at < end; at++) {
            if (Characters.needsShaping(Character.codePointAt(text, at, end))) return true;
        }
        return false;
    }
}
