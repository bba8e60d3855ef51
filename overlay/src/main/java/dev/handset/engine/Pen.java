package dev.handset.engine;

import dev.handset.draw.DrawList;
import dev.handset.draw.Rect;
import dev.handset.element.Argb;
import dev.handset.text.Caret;
import dev.handset.text.Carets;
import dev.handset.text.Line;
import dev.handset.text.Run;
import dev.handset.text.Span;
import dev.handset.text.TextBlock;
import dev.handset.theme.Channel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Records laid-out text, and the marks on it, for one element. Positions are pixels from an origin. */
public final class Pen {
    private static final float SELECTION_OPACITY = 0.4f;

    private final Rect box = new Rect();
    private DrawList list = new DrawList();
    private @Nullable Node node;
    private int originX;
    private int originY;

    Pen aim(Node element, DrawList target, int x, int y) {
        node = element;
        list = target;
        originX = x;
        originY = y;
        return this;
    }

    /** Nothing above this shows. */
    public int top() {
        return list.clip.top - originY;
    }

    public int bottom() {
        return list.clip.bottom - originY;
    }

    /** One line of a block whose top is at {@code y}. */
    public void line(TextBlock block, Line line, int x, int y, int ink) {
        int baseline = originY + y + line.baseline();
        for (int i = line.firstRun(); i < line.endRun(); i++) {
            Run run = block.run(i);
            Span span = run.span();
            int argb = node().shown(span.has(Span.COLORED) ? span.argb : span.link != 0 ? linkColor(ink) : ink);
            list.text(block, run, originX + x + run.left(), baseline, argb, block == node().text);
            if (span.link == 0 && !span.has(Span.UNDERLINED)) continue;
            int thickness = Math.max(1, run.size() / 14);
            box.set(run.left(), thickness + 1, run.right(), 2 * thickness + 1);
            list.fill(box.move(originX + x, baseline), 0, argb);
        }
    }

    /** Fills between two heights wherever a range of characters is in a line, which may be several places. */
    public void mark(TextBlock block, Line line, int start, int end, int x, int top, int bottom, int argb) {
        int limit = Math.min(end, line.end());
        for (int from = Math.max(start, line.start()); from < limit; ) {
            int to = Carets.stretchEnd(block, line, from, limit);
            int near = Math.round(Carets.x(block, line, Caret.before(from)));
            int far = Math.round(Carets.x(block, line, Caret.behind(to)));
            fill(x + Math.min(near, far), top, x + Math.max(near, far), bottom, argb);
            from = to;
        }
    }

    /** Shows a range of a line as selected. One that goes on past the paragraph's end shows its line break too. */
    public void select(TextBlock block, Line line, int start, int end, int x, int y) {
        int argb = Argb.fade(accent(), SELECTION_OPACITY);
        int top = y + line.top();
        mark(block, line, start, end, x, top, top + line.height(), argb);
        if (line.wraps() || start > line.end() || end <= line.end()) return;
        int sliver = line.height() / 4;
        int left = line.isRightToLeft() ? x - sliver : x + line.width();
        fill(left, top, left + sliver, top + line.height(), argb);
    }

    public void fill(int left, int top, int right, int bottom, int argb) {
        list.fill(box.set(left, top, right, bottom).move(originX, originY), 0, node().shown(argb));
    }

    public int accent() {
        return node().theme.argb(Channel.SYSTEM);
    }

    /** On the accent itself, as in a main button, a link keeps the colour of the text around it. */
    private int linkColor(int ink) {
        for (Node around = node; around != null; around = around.parent) {
            if (around.fill != 0) return around.spec.fillChannel == Channel.SYSTEM ? ink : accent();
        }
        return accent();
    }

    private Node node() {
        return Objects.requireNonNull(node);
    }
}
