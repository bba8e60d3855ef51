package dev.handset.text;

import dev.handset.bidi.Order;
import dev.handset.font.Fonts;
import java.util.Arrays;

/** Puts the characters of a block's lines into their order on screen, and gathers their glyphs into runs. */
final class Placer {
    private static final long HASH_STEP = 0x9E3779B97F4A7C15L;

    final PlacedGlyphs glyphs = new PlacedGlyphs(Source.FIRST_CAPACITY);

    /** Each character's left edge, in pixels from that of its line. */
    float[] lefts = new float[Source.FIRST_CAPACITY];

    private final Typesetter typesetter;
    private final Source source;
    private final Shaped shaped;
    private Run[] runs = new Run[TextBlock.FIRST_LINES];
    private int runCount;
    private float pen;

    Placer(Typesetter typesetter, Source source, Shaped shaped) {
        this.typesetter = typesetter;
        this.source = source;
        this.shaped = shaped;
        Arrays.setAll(runs, unused -> new Run(source.spanAt(0)));
    }

    Run run(int index) {
        return runs[index];
    }

    void clear() {
        if (lefts.length < source.length) lefts = new float[source.characters.length];
        runCount = 0;
        glyphs.clear();
    }

    /** A hanging space has the direction of its paragraph. */
    int level(Line line, int character) {
        return character < line.inkEnd ? shaped.level(character) : line.rightToLeft ? 1 : 0;
    }

    /** The width of an ellipsis in a span, in pixels. */
    int ellipsisWidth(Span span) {
        return (int) Math.ceil(typesetter.fonts.advance(ellipsis(span)) * source.sizeOf(span));
    }

    /** Also gives the line its height, and its baseline from its own top. */
    void place(Line line) {
        line.firstRun = runCount;
        Order order = typesetter.order;
        if (shaped.mixed) {
            order.clear();
            for (int at = line.start; at < line.end; at++) order.add(at, level(line, at));
            order.arrange();
        }
        pen = line.rightToLeft ? -shaped.width(line.inkEnd, line.end) : 0;
        Span last = source.spanAt(Math.max(line.start, line.inkEnd - 1));
        if (line.ellipsis > 0 && line.rightToLeft) addEllipsis(line, last);
        if (shaped.plain && line.inkEnd > line.start) addPlain(line, last);
        for (int place = shaped.plain ? line.inkEnd - line.start : 0; place < line.end - line.start; place++) {
            add(line, shaped.mixed ? order.item(place) : line.start + place);
        }
        if (line.ellipsis > 0 && !line.rightToLeft) addEllipsis(line, last);
        line.endRun = runCount;
        int size = line.firstRun == runCount ? source.sizeOf(last) : 0;
        for (int i = line.firstRun; i < runCount; i++) size = Math.max(size, run(i).size);
        line.height = Fonts.lineHeight(size);
        line.baseline = Fonts.baseline(line.height / 2f, size);
    }

    private void add(Line line, int character) {
        float left = pen;
        lefts[character] = left;
        if (character >= line.inkEnd) {
            pen += shaped.advances[character];
            return;
        }
        Run run = runFor(line, source.spanAt(character), character);
        run.start = Math.min(run.start, character);
        run.end = Math.max(run.end, character + 1);
        int origin = PlacedGlyphs.subpixels(left - run.left);
        PlacedGlyphs own = shaped.glyphs;
        for (int i = shaped.glyphsBefore(character), end = shaped.glyphsBefore(character + 1); i < end; i++) {
            addGlyph(run, own.glyph(i), origin + own.x(i), own.y(i));
        }
        advance(run, shaped.advances[character]);
    }

    /** As {@link #add} for each character but the hanging ones, in the one tight loop that most text needs. */
    private void addPlain(Line line, Span span) {
        Run run = runFor(line, span, line.start);
        PlacedGlyphs own = shaped.glyphs;
        float[] advances = shaped.advances;
        float left = 0;
        long hash = run.hash;
        for (int at = line.start; at < line.inkEnd; at++) {
            lefts[at] = left;
            int glyph = own.glyph(at);
            int x = PlacedGlyphs.subpixels(left) + own.x(at);
            left += advances[at];
            if (glyph == Fonts.INVISIBLE) continue;
            glyphs.add(glyph, x, 0);
            hash = mix(hash, glyph, x, 0);
        }
        run.hash = hash;
        run.end = line.inkEnd;
        run.endGlyph = glyphs.count();
        advance(run, left);
    }

    private void addEllipsis(Line line, Span span) {
        Run run = runFor(line, span, line.inkEnd);
        run.ellipsized = true;
        addGlyph(run, ellipsis(span), PlacedGlyphs.subpixels(pen - run.left), 0);
        advance(run, line.ellipsis);
    }

    private void advance(Run run, float distance) {
        pen += distance;
        int whole = (int) pen;
        run.right = pen > whole ? whole + 1 : whole;
    }

    private void addGlyph(Run run, int glyph, int x, int y) {
        if (glyph == Fonts.INVISIBLE) return;
        glyphs.add(glyph, x, y);
        run.endGlyph++;
        run.hash = mix(run.hash, glyph, x, y);
    }

    private static long mix(long hash, int glyph, int x, int y) {
        return (Long.rotateLeft(hash, 29) + ((long) glyph << 32) + x + ((long) y << 20)) * HASH_STEP;
    }

    private Run runFor(Line line, Span span, int character) {
        if (runCount > line.firstRun && run(runCount - 1).span == span) return run(runCount - 1);
        if (runCount == runs.length) {
            runs = Arrays.copyOf(runs, 2 * runCount);
            for (int i = runCount; i < runs.length; i++) runs[i] = new Run(span);
        }
        Run run = run(runCount++);
        run.span = span;
        run.size = source.sizeOf(span);
        run.start = run.end = character;
        run.firstGlyph = run.endGlyph = glyphs.count();
        run.left = run.right = (int) Math.max(0, pen);
        run.ellipsized = false;
        run.hash = source.generation;
        return run;
    }

    private int ellipsis(Span span) {
        return typesetter.fonts.glyph(source.isStrong(span) ? Fonts.STRONG : Fonts.REGULAR, Fonts.ELLIPSIS);
    }
}
