package dev.handset.font;

import java.lang.Character.UnicodeScript;
import java.util.List;

/** Chooses a grapheme's face: the wanted one, then the standard one, the mods', the monospace one, and the system's. */
final class Fallback {
    private static final int NONE = -1;

    /** Brackets and quotes are not among these, since both of a pair must look alike. */
    private static final String SENTENCE_MARKS = ".,:;!?…";

    private static final int MAX_LOOK_BACK = 16;

    private final Faces faces;
    private final SystemFonts system;
    private final Grapheme grapheme = new Grapheme();
    List<Family> extras = List.of();

    Fallback(Faces faces, SystemFonts system) {
        this.faces = faces;
        this.system = system;
    }

    int faceFor(int wanted, char[] text, int start, int end, int previous) {
        grapheme.read(text, start, end);
        boolean strong = faces.get(wanted).strong();
        boolean borrowed = previous >= Faces.BUNDLED && faces.get(previous).strong() == strong;
        if (borrowed && suits(previous, wanted) && followsBorrowedLetter(wanted, text, start)) return previous;
        if (grapheme.count == 0) return wanted;
        int face = grapheme.emoji ? inColor(wanted, strong) : NONE;
        if (face == NONE) face = atHand(wanted, strong, grapheme.count);
        if (face != NONE) return face;
        Family found = system.find(grapheme, strong);
        if (found == null || !grapheme.fits(found.regular, grapheme.count)) face = atHand(wanted, strong, 1);
        if (face != NONE) return face;
        return found == null ? wanted : faces.number(found, strong);
    }

    /** Whether the grapheme belongs to no script, and would look right in the face before it. */
    private boolean suits(int previous, int wanted) {
        if (grapheme.count == 0) return true;
        int first = grapheme.codePoints[0];
        if (grapheme.emoji || !isShared(first) || !grapheme.fits(faces.typeface(previous), grapheme.count)) {
            return false;
        }
        if (!grapheme.fits(faces.typeface(wanted), grapheme.count)) return grapheme.script() != UnicodeScript.COMMON;
        boolean inColumns = wanted == Faces.MONOSPACE || wanted == Faces.MONOSPACE + 1;
        return !inColumns && (Character.isSpaceChar(first) || SENTENCE_MARKS.indexOf(first) >= 0);
    }

    /** A face that was borrowed for a symbol or an emoji has no say in the spaces after it. */
    private boolean followsBorrowedLetter(int wanted, char[] text, int start) {
        for (int at = start; at > Math.max(0, start - MAX_LOOK_BACK); ) {
            int codePoint = Character.codePointBefore(text, at);
            at -= Character.charCount(codePoint);
            if (!isShared(codePoint)) {
                return !Characters.isPrivate(codePoint)
                        && faces.typeface(wanted).glyph(codePoint) == 0;
            }
            if (Character.getType(codePoint) == Character.OTHER_SYMBOL || Characters.isEmoji(codePoint)) return false;
        }
        return false;
    }

    private int inColor(int wanted, boolean strong) {
        if (showsInColor(faces.typeface(wanted))) return wanted;
        for (int i = 0; i < extras.size(); i++) {
            if (showsInColor(extras.get(i).regular)) return faces.number(extras.get(i), strong);
        }
        Family found = system.find(grapheme, strong);
        return found != null && found.regular.tables().hasColor() ? faces.number(found, strong) : NONE;
    }

    private boolean showsInColor(Typeface face) {
        return face.tables().hasColor() && grapheme.fits(face, grapheme.count);
    }

    /** Among the faces that need no search, the first with so many of the grapheme's characters. */
    private int atHand(int wanted, boolean strong, int characters) {
        // Inter keeps its alternate letters where mods keep their icons.
        boolean modsFirst = Characters.isPrivate(grapheme.codePoints[0]) && wanted != Fonts.ICONS;
        boolean inWanted = grapheme.fits(faces.typeface(wanted), characters);
        if (inWanted && (!modsFirst || wanted >= Faces.BUNDLED)) return wanted;
        int standard = faces.number(Family.STANDARD, strong);
        int own = inWanted ? wanted : grapheme.fits(faces.typeface(standard), characters) ? standard : NONE;
        if (own != NONE && !modsFirst) return own;
        for (int i = 0; i < extras.size(); i++) {
            Family extra = extras.get(i);
            if (grapheme.asText && extra.regular.tables().hasColor()) continue;
            if (grapheme.fits(strong ? extra.strong : extra.regular, characters)) return faces.number(extra, strong);
        }
        boolean inMonospace = own == NONE && grapheme.fits(Family.MONOSPACE.regular, characters);
        return inMonospace ? faces.number(Family.MONOSPACE, strong) : own;
    }

    private static boolean isShared(int codePoint) {
        UnicodeScript script = UnicodeScript.of(codePoint);
        return script == UnicodeScript.COMMON || script == UnicodeScript.INHERITED;
    }
}
