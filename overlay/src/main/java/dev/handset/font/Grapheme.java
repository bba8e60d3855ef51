package dev.handset.font;

import java.lang.Character.UnicodeScript;

/** What one grapheme asks of a font. Reused. */
final class Grapheme {
    /** More marks than this on one letter do not change the choice. */
    private static final int MAX_CHARACTERS = 16;

    /** Those that need a glyph. */
    final int[] codePoints = new int[MAX_CHARACTERS];

    int count;

    /** Whether it should be in colour. */
    boolean emoji;

    /** Whether it asks not to be. */
    boolean asText;

    Grapheme read(char[] text, int start, int end) {
        count = 0;
        emoji = false;
        asText = false;
        for (int at = start; at < end && count < MAX_CHARACTERS; ) {
            int codePoint = Characters.asShown(Character.codePointAt(text, at, end));
            at += Character.charCount(codePoint);
            asText |= codePoint == Characters.AS_TEXT;
            emoji |= codePoint == Characters.KEYCAP
                    || Characters.isEmoji(codePoint)
                    || (codePoint == Characters.AS_EMOJI && script() == UnicodeScript.COMMON);
            if (!Characters.isInvisible(codePoint)) codePoints[count++] = codePoint;
        }
        emoji &= !asText;
        return this;
    }

    Grapheme copy() {
        Grapheme copy = new Grapheme();
        System.arraycopy(codePoints, 0, copy.codePoints, 0, count);
        copy.count = count;
        copy.emoji = emoji;
        return copy;
    }

    UnicodeScript script() {
        for (int i = 0; i < count; i++) {
            UnicodeScript script = Characters.script(codePoints[i]);
            if (script != UnicodeScript.COMMON) return script;
        }
        return UnicodeScript.COMMON;
    }

    /** Whether the face has the first {@code characters} of it. */
    boolean fits(Typeface face, int characters) {
        for (int i = 0; i < characters; i++) {
            if (face.glyph(codePoints[i]) == 0) return false;
        }
        return true;
    }
}
