package dev.handset.font;

import dev.handset.font.sfnt.Bounds;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;

/** Puts one glyph after another, with kerning, mirrored brackets and accents in place. Letters do not join. */
final class PlainShaper {
    /** Between a letter and a mark on it, in ems. */
    private static final float MARK_GAP = 0.05f;

    /** A mark whose middle lies between these heights, in ems, crosses its letter. */
    private static final float BELOW = 0.1f;

    private static final float ABOVE = 0.45f;

    private final Glyphs out;

    // The letter that marks go on, and how far it reaches with those so far, in font units.
    private int base;
    private float top;
    private float bottom;

    PlainShaper(Glyphs out) {
        this.out = out;
    }

    void shape(int number, Typeface face, char[] text, int start, int end, boolean rightToLeft) {
        base = -1;
        int cluster = start;
        int kerned = 0;
        for (int at = start, next; at < end; at = next) {
            int codePoint = Characters.asShown(Character.codePointAt(text, at, end));
            next = at + Character.charCount(codePoint);
            boolean modifier = base >= 0 && isModifier(codePoint, face);
            if (!modifier && !continuesCluster(codePoint)) cluster = at;
            if (modifier || Characters.isInvisible(codePoint)) {
                out.add(Fonts.INVISIBLE, cluster, 0, 0, 0);
                kerned = 0;
            } else if (base >= 0 && Characters.isAttached(codePoint)) {
                addMark(number, face, codePoint, cluster, rightToLeft);
                kerned = 0;
            } else {
                int shown = rightToLeft ? Characters.mirrored(codePoint) : codePoint;
                int glyph = face.glyph(shown);
                for (; next < end && face.glyph(composed(shown, text[next])) != 0; next++) {
                    shown = composed(shown, text[next]);
                    glyph = face.glyph(shown);
                }
                if (glyph == 0) glyph = face.glyph(codePoint);
                if (kerned != 0 && glyph != 0 && !rightToLeft) out.widenLast(face.kerning(kerned, glyph));
                out.add(number << 16 | glyph, cluster, face.advance(glyph), 0, 0);
                base = kerned = glyph;
                top = Float.NaN;
            }
        }
        if (rightToLeft) out.reverse();
    }

    /** Alone, these would show as a swatch or hide their digit. */
    private static boolean isModifier(int codePoint, Typeface face) {
        return Characters.isSkinTone(codePoint)
                || (codePoint == Characters.KEYCAP && face.tables().hasColor());
    }

    private static boolean continuesCluster(int codePoint) {
        return codePoint >= 0x300
                && (Characters.isMark(codePoint) || codePoint == Characters.JOINER || Characters.isTag(codePoint));
    }

    /** The one character for a letter and an accent, or a non-character. */
    private static int composed(int letter, char accent) {
        if (accent < 0x300 || !Characters.isAttached(accent)) return Character.MAX_CODE_POINT;
        String both = Normalizer.normalize(Character.toString(letter) + accent, Normalizer.Form.NFC);
        return both.length() == 1 ? both.charAt(0) : Character.MAX_CODE_POINT;
    }

    private void addMark(int number, Typeface face, int codePoint, int cluster, boolean rightToLeft) {
        int glyph = face.glyph(codePoint);
        Bounds letter = face.outline(base).bounds();
        Bounds mark = face.outline(glyph).bounds();
        if (glyph == 0 || mark.isEmpty() || letter.isEmpty()) {
            out.add(glyph == 0 ? Fonts.INVISIBLE : number << 16 | glyph, cluster, 0, 0, 0);
            return;
        }
        // Fonts of the scripts of India and Thailand draw their marks where they belong on most letters.
        boolean centered = rightToLeft || UnicodeScript.of(codePoint) == UnicodeScript.INHERITED;
        float ems = face.emsPerUnit();
        float x = centered ? (letter.centerX() - mark.centerX()) * ems - (rightToLeft ? 0 : face.advance(base)) : 0;
        if (Float.isNaN(top)) {
            top = centered ? letter.maxY : Float.NEGATIVE_INFINITY;
            bottom = centered ? letter.minY : Float.POSITIVE_INFINITY;
        }
        float middle = (mark.minY + mark.maxY) / 2 * ems;
        float y = 0;
        if (middle > ABOVE && Character.getType(codePoint) != Character.ENCLOSING_MARK) {
            y = Math.max(0, top + MARK_GAP / ems - mark.minY);
            top = mark.maxY + y;
        } else if (middle < BELOW) {
            y = Math.min(0, bottom - mark.maxY);
            bottom = mark.minY + y;
        }
        out.add(number << 16 | glyph, cluster, centered ? 0 : face.advance(glyph), x, y * ems);
    }
}
