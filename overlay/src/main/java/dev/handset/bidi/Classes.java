package dev.handset.bidi;

/** The bidirectional classes of characters, under the standard's short names. */
final class Classes {
    static final byte L = Character.DIRECTIONALITY_LEFT_TO_RIGHT;
    static final byte R = Character.DIRECTIONALITY_RIGHT_TO_LEFT;
    static final byte AL = Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    static final byte EN = Character.DIRECTIONALITY_EUROPEAN_NUMBER;
    static final byte ES = Character.DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR;
    static final byte ET = Character.DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR;
    static final byte AN = Character.DIRECTIONALITY_ARABIC_NUMBER;
    static final byte CS = Character.DIRECTIONALITY_COMMON_NUMBER_SEPARATOR;
    static final byte NSM = Character.DIRECTIONALITY_NONSPACING_MARK;
    static final byte BN = Character.DIRECTIONALITY_BOUNDARY_NEUTRAL;
    static final byte S = Character.DIRECTIONALITY_SEGMENT_SEPARATOR;
    static final byte WS = Character.DIRECTIONALITY_WHITESPACE;
    static final byte ON = Character.DIRECTIONALITY_OTHER_NEUTRALS;
    static final byte LRE = Character.DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING;
    static final byte LRO = Character.DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE;
    static final byte RLE = Character.DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING;
    static final byte RLO = Character.DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE;
    static final byte PDF = Character.DIRECTIONALITY_POP_DIRECTIONAL_FORMAT;
    static final byte LRI = Character.DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE;
    static final byte RLI = Character.DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE;
    static final byte FSI = Character.DIRECTIONALITY_FIRST_STRONG_ISOLATE;
    static final byte PDI = Character.DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE;

    private Classes() {}

    /** A paragraph separator that reaches this far is shown as a space, and so counts as a segment's. */
    static byte of(int codePoint) {
        byte known = Character.getDirectionality(codePoint);
        if (known == Character.DIRECTIONALITY_PARAGRAPH_SEPARATOR) return S;
        return known == Character.DIRECTIONALITY_UNDEFINED ? ofUnassigned(codePoint) : known;
    }

    static boolean opensIsolate(byte type) {
        return type == LRI || type == RLI || type == FSI;
    }

    static boolean isIsolateControl(byte type) {
        return opensIsolate(type) || type == PDI;
    }

    /** Whether rule X9 takes it out. */
    static boolean isRemoved(byte type) {
        return type == BN || type == LRE || type == LRO || type == RLE || type == RLO || type == PDF;
    }

    static byte ofLevel(int level) {
        return (level & 1) == 0 ? L : R;
    }

    /** Characters newer than the JDK take the class of their block. */
    private static byte ofUnassigned(int codePoint) {
        if (codePoint >= 0x590 && codePoint < 0x900) return codePoint < 0x600 ? R : AL;
        if ((codePoint >= 0x10800 && codePoint < 0x11000) || (codePoint >= 0x1E800 && codePoint < 0x1F000)) return R;
        return (codePoint >= 0x2000 && codePoint < 0x2E80) || (codePoint >= 0x1F000 && codePoint < 0x1FB00) ? ON : L;
    }
}
