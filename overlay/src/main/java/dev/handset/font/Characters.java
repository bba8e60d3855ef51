package dev.handset.font;

import java.lang.Character.UnicodeScript;
import java.util.Arrays;

/** The properties of characters that fonts go by and that Java 17 does not have. */
final class Characters {
    static final char JOINER = 0x200D;
    static final char AS_TEXT = 0xFE0E;
    static final char AS_EMOJI = 0xFE0F;
    static final char KEYCAP = 0x20E3;

    /** The first and last of each range of Emoji_Presentation. The last block is kept for new emoji, so it counts whole. */
    private static final int[] EMOJI = {
        0x231A, 0x231B, 0x23E9, 0x23EC, 0x23F0, 0x23F0, 0x23F3, 0x23F3, 0x25FD, 0x25FE, 0x2614, 0x2615, 0x2648, 0x2653,
        0x267F, 0x267F, 0x2693, 0x2693, 0x26A1, 0x26A1, 0x26AA, 0x26AB, 0x26BD, 0x26BE, 0x26C4, 0x26C5, 0x26CE, 0x26CE,
        0x26D4, 0x26D4, 0x26EA, 0x26EA, 0x26F2, 0x26F3, 0x26F5, 0x26F5, 0x26FA, 0x26FA, 0x26FD, 0x26FD, 0x2705, 0x2705,
        0x270A, 0x270B, 0x2728, 0x2728, 0x274C, 0x274C, 0x274E, 0x274E, 0x2753, 0x2755, 0x2757, 0x2757, 0x2795, 0x2797,
        0x27B0, 0x27B0, 0x27BF, 0x27BF, 0x2B1B, 0x2B1C, 0x2B50, 0x2B50, 0x2B55, 0x2B55, 0x1F004, 0x1F004, 0x1F0CF,
        0x1F0CF, 0x1F18E, 0x1F18E, 0x1F191, 0x1F19A, 0x1F1E6, 0x1F1FF, 0x1F201, 0x1F201, 0x1F21A, 0x1F21A, 0x1F22F,
        0x1F22F, 0x1F232, 0x1F236, 0x1F238, 0x1F23A, 0x1F250, 0x1F251, 0x1F300, 0x1F320, 0x1F32D, 0x1F335, 0x1F337,
        0x1F37C, 0x1F37E, 0x1F393, 0x1F3A0, 0x1F3CA, 0x1F3CF, 0x1F3D3, 0x1F3E0, 0x1F3F0, 0x1F3F4, 0x1F3F4, 0x1F3F8,
        0x1F43E, 0x1F440, 0x1F440, 0x1F442, 0x1F4FC, 0x1F4FF, 0x1F53D, 0x1F54B, 0x1F54E, 0x1F550, 0x1F567, 0x1F57A,
        0x1F57A, 0x1F595, 0x1F596, 0x1F5A4, 0x1F5A4, 0x1F5FB, 0x1F64F, 0x1F680, 0x1F6C5, 0x1F6CC, 0x1F6CC, 0x1F6D0,
        0x1F6D2, 0x1F6D5, 0x1F6DF, 0x1F6EB, 0x1F6EC, 0x1F6F4, 0x1F6FC, 0x1F7E0, 0x1F7EB, 0x1F7F0, 0x1F7F0, 0x1F90C,
        0x1F93A, 0x1F93C, 0x1F945, 0x1F947, 0x1F9FF, 0x1FA70, 0x1FAFF
    };

    /** Mirror images that are not an opening bracket and the closing one after it. */
    private static final String MIRRORED_PAIRS = "<>[]{}«»‹›≤≥≪≫⊂⊃⊆⊇∈∋⦍⦐⦏⦎＜＞［］｛｝";

    private Characters() {}

    /** Tab and the ends of lines are spaces. */
    static int asShown(int codePoint) {
        return codePoint == '\t' || codePoint == '\n' || codePoint == 0x2028 || codePoint == 0x2029 ? ' ' : codePoint;
    }

    /** Whether it has no look of its own. */
    static boolean isInvisible(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL -> true;
            case Character.FORMAT -> !isNumberSign(codePoint);
            case Character.NON_SPACING_MARK ->
                codePoint == 0x34F
                        || (codePoint >= 0x180B && codePoint <= 0x180D)
                        || (codePoint >= 0xFE00 && codePoint <= AS_EMOJI)
                        || codePoint >= 0xE0100;
            default -> false;
        };
    }

    /** Whether it sits on the character before it. */
    static boolean isAttached(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK;
    }

    static boolean isMark(int codePoint) {
        return isAttached(codePoint) || Character.getType(codePoint) == Character.COMBINING_SPACING_MARK;
    }

    static boolean isPrivate(int codePoint) {
        return Character.getType(codePoint) == Character.PRIVATE_USE;
    }

    /** Whether it is an emoji even with no selector after it. */
    static boolean isEmoji(int codePoint) {
        int found = codePoint < EMOJI[0] ? -1 : Arrays.binarySearch(EMOJI, codePoint);
        return found >= 0 || ~found % 2 == 1;
    }

    static boolean isSkinTone(int codePoint) {
        return codePoint >= 0x1F3FB && codePoint <= 0x1F3FF;
    }

    /** Tags spell the name of a region after a black flag. */
    static boolean isTag(int codePoint) {
        return codePoint >= 0xE0020 && codePoint <= 0xE007F;
    }

    private static boolean isFlagLetter(int codePoint) {
        return codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF;
    }

    /** Whether text with it is wrong, rather than just plain, without the font's layout tables. */
    static boolean needsShaping(int codePoint) {
        if (codePoint == JOINER || codePoint == KEYCAP || isSkinTone(codePoint) || isFlagLetter(codePoint)) return true;
        if (isTag(codePoint)) return true;
        UnicodeScript script = UnicodeScript.of(codePoint);
        if (script == UnicodeScript.INHERITED || script == UnicodeScript.CYRILLIC) return false;
        return isMark(codePoint)
                || Character.getDirectionality(codePoint) == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
                || script == UnicodeScript.MONGOLIAN
                || (codePoint >= 0x1100 && codePoint <= 0x11FF);
    }

    /** What stands for it in right-to-left text. */
    static int mirrored(int codePoint) {
        if (!Character.isMirrored(codePoint)) return codePoint;
        int listed = MIRRORED_PAIRS.indexOf(codePoint);
        if (listed >= 0) return MIRRORED_PAIRS.charAt(listed ^ 1);
        if (isBracketPair(codePoint)) return codePoint + 1;
        return isBracketPair(codePoint - 1) ? codePoint - 1 : codePoint;
    }

    /** The script whose fonts should show it, which for shared punctuation is the one whose block it is in. */
    static UnicodeScript script(int codePoint) {
        UnicodeScript script = UnicodeScript.of(codePoint);
        return switch (script) {
            case HIRAGANA, KATAKANA, HANGUL, BOPOMOFO -> UnicodeScript.HAN;
            case COMMON, INHERITED -> scriptOfBlock(codePoint);
            default -> script;
        };
    }

    private static UnicodeScript scriptOfBlock(int codePoint) {
        if (codePoint >= 0x600 && codePoint <= 0x6FF) return UnicodeScript.ARABIC;
        if (codePoint >= 0x900 && codePoint <= 0x97F) return UnicodeScript.DEVANAGARI;
        boolean wide = (codePoint >= 0x2FF0 && codePoint <= 0x33FF)
                || (codePoint >= 0xFE30 && codePoint <= 0xFE6F)
                || (codePoint >= 0xFF00 && codePoint <= 0xFFEF);
        return wide ? UnicodeScript.HAN : UnicodeScript.COMMON;
    }

    private static boolean isBracketPair(int first) {
        return Character.getType(first) == Character.START_PUNCTUATION
                && Character.getType(first + 1) == Character.END_PUNCTUATION;
    }

    /** The format characters that are drawn, around the digits after them. */
    private static boolean isNumberSign(int codePoint) {
        return Character.getDirectionality(codePoint) == Character.DIRECTIONALITY_ARABIC_NUMBER
                || codePoint == 0x70F
                || codePoint == 0x110BD
                || codePoint == 0x110CD;
    }
}
