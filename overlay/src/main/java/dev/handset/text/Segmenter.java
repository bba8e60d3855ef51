package dev.handset.text;

import java.text.BreakIterator;
import java.util.Locale;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Marks a text's graphemes, and where lines may break in the scripts that have no spaces. */
final class Segmenter {
    private @Nullable BreakIterator general;
    private @Nullable BreakIterator thai;

    /** Unless the text is {@code complex}, each character stands alone and nothing is allocated. */
    void mark(Source source, Shaped out, boolean complex) {
        char[] characters = source.characters;
        if (!complex) {
            for (int at = 0; at < source.length; at++) {
                if (at == 0 || characters[at] != '\n' || characters[at - 1] != '\r') out.mark(Shaped.GRAPHEME, at);
            }
            return;
        }
        String text = new String(characters, 0, source.length);
        Matcher graphemes = Boundaries.GRAPHEME.matcher(text);
        while (graphemes.find()) {
            if (!Boundaries.joinsNewerEmoji(text, graphemes.start())) out.mark(Shaped.GRAPHEME, graphemes.start());
        }
        if (text.codePoints().anyMatch(Boundaries::isUnspaced)) markWords(text, out);
    }

    private void markWords(String text, Shaped out) {
        BreakIterator breaks = iteratorFor(text);
        breaks.setText(text);
        for (int at = breaks.next(); at != BreakIterator.DONE && at < text.length(); at = breaks.next()) {
            boolean unspaced =
                    Boundaries.isUnspaced(text.codePointBefore(at)) || Boundaries.isUnspaced(text.codePointAt(at));
            if (unspaced) out.mark(Shaped.WORD, at);
        }
        // The JDK's rules know no ideograph beyond the basic plane.
        for (int at = 1; at < text.length(); at++) {
            if (Character.isIdeographic(text.codePointBefore(at)) && Character.isIdeographic(text.codePointAt(at))) {
                out.mark(Shaped.WORD, at);
            }
        }
    }

    /** The Thai one has a dictionary, which is loaded only for text that needs it. */
    private BreakIterator iteratorFor(String text) {
        if (text.chars().anyMatch(Boundaries::isThai)) {
            if (thai == null) thai = BreakIterator.getLineInstance(Boundaries.THAI);
            return thai;
        }
        if (general == null) general = BreakIterator.getLineInstance(Locale.ROOT);
        return general;
    }
}
