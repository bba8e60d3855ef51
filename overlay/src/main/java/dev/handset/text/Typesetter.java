package dev.handset.text;

import dev.handset.bidi.Levels;
import dev.handset.bidi.Order;
import dev.handset.font.Fonts;
import dev.handset.font.Glyphs;
import java.lang.Character.UnicodeScript;

/** Shapes the texts of one overlay: cuts each into runs of one face, size, script and direction, and gets their glyphs. */
public final class Typesetter {
    private static final int SPACES_PER_TAB = 4;

    /** An inline icon's room, and how far it sits below the baseline, in ems. */
    private static final float ICON_ADVANCE = 1.2f;

    private static final float ICON_DROP = 0.07f;

    public final Fonts fonts;

    /** For whoever needs it within one call. */
    final Order order = new Order();

    private final Levels levels = new Levels();
    private final Segmenter segmenter = new Segmenter();
    private final ShapedCache cache = new ShapedCache();

    public Typesetter(Fonts fonts) {
        this.fonts = fonts;
    }

    void shape(Source source, Shaped out) {
        if (source.spans.count() == 0 && shapePlain(source, out)) return;
        // Styled Latin text is as quick to shape as to look up, and would only push the rest out.
        boolean costly = !isPlain(source);
        if (costly && cache.find(source, out)) return;
        out.reset(source.length);
        out.clearMarks(source.length);
        out.tall = costly;
        out.mixed = costly && Levels.matter(source.characters, source.length);
        segmenter.mark(source, out, costly);
        for (int start = 0; start < source.length; ) {
            int end = source.paragraphEnd(start);
            if (out.mixed) resolveLevels(source, start, end, out);
            for (int at = start; at < end; ) at = shapeRun(source, start, at, end, out);
            if (end < source.length) {
                out.mark(Shaped.GRAPHEME | Shaped.CLUSTER, end);
                out.glyphEnds[end] = out.glyphs.count();
            }
            start = end + 1;
        }
        if (costly) cache.keep(source, out);
    }

    /** Most text needs no more than a table of glyphs and one of steps. Returns false if this text does. */
    private boolean shapePlain(Source source, Shaped out) {
        int face = fonts.face(source.family, source.strong);
        out.reset(source.length);
        char previous = 0;
        for (int at = 0; at < source.length; at++) {
            char character = source.characters[at];
            int glyph = character == '\r' || character == '\t' ? 0 : fonts.plainGlyph(face, character);
            if (glyph == 0) return false;
            float step = fonts.step(face, previous, character);
            out.advances[at] = step * source.size;
            int kerning = PlacedGlyphs.subpixels((step - fonts.step(face, 0, character)) * source.size);
            out.glyphs.add(character == ' ' ? Fonts.INVISIBLE : glyph, kerning, 0);
            previous = character;
        }
        out.plain = true;
        return true;
    }

    private boolean isPlain(Source source) {
        for (int at = 0; at < source.length; at++) {
            char character = source.characters[at];
            if (character != Span.ICON_MARK && fonts.plainGlyph(Fonts.REGULAR, character) == 0) return false;
        }
        return true;
    }

    private void resolveLevels(Source source, int start, int end, Shaped out) {
        int base = levels.resolve(source.characters, start, end, Levels.AUTOMATIC, out.levels);
        if (base == 1) out.mark(Shaped.RIGHT_TO_LEFT, start);
        for (int at = start + 1; at < end; at++) {
            if (!out.is(Shaped.GRAPHEME, at)) out.levels[at] = out.levels[at - 1];
        }
    }

    /** Shapes from {@code start} for as long as nothing changes that matters to a shaper, and returns where that is. */
    private int shapeRun(Source source, int paragraphStart, int start, int paragraphEnd, Shaped out) {
        char[] text = source.characters;
        Span span = source.spanAt(start);
        int size = source.sizeOf(span);
        int end = graphemeEnd(out, start, paragraphEnd);
        if (span.icon != 0 || text[start] == '\t') {
            addLone(source, span, start, end, out);
            return end;
        }
        int face = fonts.faceFor(wantedFace(source, span), text, start, end, -1);
        UnicodeScript script = scriptAt(text, start, end);
        while (end < paragraphEnd && out.level(end) == out.level(start) && text[end] != '\t') {
            Span next = source.spanAt(end);
            int further = graphemeEnd(out, end, paragraphEnd);
            UnicodeScript nextScript = scriptAt(text, end, further);
            if (script == UnicodeScript.COMMON) script = nextScript;
            boolean alike = next.icon == 0
                    && source.sizeOf(next) == size
                    && wantedFace(source, next) == wantedFace(source, span)
                    && (nextScript == script || nextScript == UnicodeScript.COMMON);
            if (!alike || fonts.faceFor(wantedFace(source, next), text, end, further, face) != face) break;
            end = further;
        }
        boolean backwards = (out.level(start) & 1) != 0;
        addGlyphs(fonts.shape(face, text, paragraphStart, start, end, paragraphEnd, backwards), start, end, size, out);
        return end;
    }

    private void addLone(Source source, Span span, int start, int end, Shaped out) {
        int size = source.sizeOf(span);
        if (span.icon == 0) {
            int spaces = source.oneParagraph ? SPACES_PER_TAB : 1;
            out.advances[start] = spaces * fonts.step(wantedFace(source, span), 0, ' ') * size;
        } else {
            out.advances[start] = ICON_ADVANCE * size;
            int inset = PlacedGlyphs.subpixels((ICON_ADVANCE - 1) / 2 * size);
            out.glyphs.add(fonts.glyph(Fonts.ICONS, span.icon), inset, Math.round(ICON_DROP * size));
        }
        out.mark(Shaped.CLUSTER, start);
        for (int at = start; at < end; at++) out.glyphEnds[at] = out.glyphs.count();
    }

    /** Takes the clusters in the order of reading, which in a right-to-left run is from the last glyph back. */
    private static void addGlyphs(Glyphs run, int start, int end, int size, Shaped out) {
        boolean backwards = (out.level(start) & 1) != 0;
        int step = backwards ? -1 : 1;
        int glyph = backwards ? run.count() - 1 : 0;
        for (int from = start; from < end; ) {
            int first = glyph;
            float width = 0;
            while (glyph >= 0 && glyph < run.count() && run.cluster(glyph) <= from) {
                width += run.advance(glyph) * size;
                glyph += step;
            }
            int to = glyph >= 0 && glyph < run.count() ? Math.min(end, run.cluster(glyph)) : end;
            shareWidth(from, to, width, out);
            float pen = backwards ? out.advances[from] - width : 0;
            for (int i = backwards ? glyph + 1 : first; i < (backwards ? first + 1 : glyph); i++) {
                int x = PlacedGlyphs.subpixels(pen + run.offsetX(i) * size);
                out.glyphs.add(run.glyph(i), x, -Math.round(run.offsetY(i) * size));
                pen += run.advance(i) * size;
            }
            for (; from < to; from++) out.glyphEnds[from] = out.glyphs.count();
        }
    }

    private static void shareWidth(int from, int to, float width, Shaped out) {
        int graphemes = 1;
        for (int at = from + 1; at < to; at++) graphemes += out.is(Shaped.GRAPHEME, at) ? 1 : 0;
        for (int at = from; at < to; at++) {
            if (at == from || out.is(Shaped.GRAPHEME, at)) out.advances[at] = Math.max(0, width) / graphemes;
        }
        out.mark(Shaped.CLUSTER, from);
    }

    private int wantedFace(Source source, Span span) {
        return fonts.face(source.familyOf(span), source.isStrong(span));
    }

    private static int graphemeEnd(Shaped shaped, int start, int limit) {
        int end = start + 1;
        while (end < limit && !shaped.is(Shaped.GRAPHEME, end)) end++;
        return end;
    }

    /** Common, for what goes with any script. */
    private static UnicodeScript scriptAt(char[] text, int start, int end) {
        UnicodeScript script = UnicodeScript.of(Character.codePointAt(text, start, end));
        return script == UnicodeScript.INHERITED || script == UnicodeScript.UNKNOWN ? UnicodeScript.COMMON : script;
    }
}
