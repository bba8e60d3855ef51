package dev.handset.font;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Which characters of the jar's faces stand alone, and their glyphs. Each is worked out once. */
final class PlainGlyphs {
    private static final int PAGE = 256;
    private static final int UNKNOWN = -2;

    private final Faces faces;
    private final int[] @Nullable [] pages = new int[Faces.BUNDLED * PAGE][];

    PlainGlyphs(Faces faces) {
        this.faces = faces;
    }

    int get(int face, char character) {
        if (face >= Faces.BUNDLED) return 0;
        int[] page = pages[face * PAGE + character / PAGE];
        if (page == null) {
            page = new int[PAGE];
            Arrays.fill(page, UNKNOWN);
            pages[face * PAGE + character / PAGE] = page;
        }
        if (page[character % PAGE] == UNKNOWN) page[character % PAGE] = find(face, character);
        return page[character % PAGE];
    }

    private int find(int face, char character) {
        if (character == 0x2028 || character == 0x2029) return 0;
        int shown = Characters.asShown(character);
        if (Characters.isInvisible(shown)) return shown < 0x100 ? Fonts.INVISIBLE : 0;
        int direction = Character.getDirectionality(shown);
        boolean demanding = Characters.isMark(shown)
                || Characters.isEmoji(shown)
                || (Characters.isPrivate(shown) && face != Fonts.ICONS)
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
                || direction == Character.DIRECTIONALITY_ARABIC_NUMBER;
        int glyph = demanding ? 0 : faces.typeface(face).glyph(shown);
        return glyph == 0 ? 0 : face << 16 | glyph;
    }
}
