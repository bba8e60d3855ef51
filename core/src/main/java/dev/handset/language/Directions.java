package dev.handset.language;

/** Unicode's invisible marks, which keep a right-to-left sentence and the Latin words in it each in their order. */
final class Directions {
    private static final char RIGHT_TO_LEFT_MARK = 0x200F;
    private static final char ISOLATE = 0x2068;
    private static final char END_OF_ISOLATE = 0x2069;

    private Directions() {}

    static boolean hasRightToLeft(String text) {
        return text.codePoints().anyMatch(Directions::isRightToLeft);
    }

    /** Plain digits are in order anywhere. */
    static String isolated(String text) {
        return text.chars().allMatch(Character::isDigit) ? text : ISOLATE + text + END_OF_ISOLATE;
    }

    /** A paragraph takes its direction from its first letter. */
    static String rightToLeft(String text) {
        return isRightToLeft(text.codePointAt(0)) ? text : RIGHT_TO_LEFT_MARK + text;
    }

    private static boolean isRightToLeft(int codePoint) {
        byte direction = Character.getDirectionality(codePoint);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }
}
