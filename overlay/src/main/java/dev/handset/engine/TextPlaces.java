package dev.handset.engine;

import dev.handset.element.Align;
import dev.handset.text.Line;
import dev.handset.text.Run;
import dev.handset.text.TextBlock;

/** Where the lines and links of a text element lie, in pixels from its top left corner. */
public final class TextPlaces {
    private TextPlaces() {}

    /** How many boxes a link has: one for each of its stretches on screen. */
    public static int boxesOf(TextBlock text, int link) {
        int count = 0;
        for (int number = 0; number < text.lineCount(); number++) {
            Line line = text.line(number);
            for (int i = line.firstRun(); i < line.endRun(); i++) count += startsLink(text, line, i, link) ? 1 : 0;
        }
        return count;
    }

    static int top(Node node, TextBlock text) {
        return node.padTop + (node.height - node.padTop - node.padBottom - text.height()) / 2;
    }

    /** A label keeps to the side of the elements around it; text that may wrap keeps to the side that it is read from. */
    static int left(Node node, TextBlock text, Line line) {
        int spare = node.width - node.padLeft - node.padRight - line.width();
        Align align = node.spec.align;
        boolean ownSide =
                line.isRightToLeft() && !node.mirrored && (node.spec.maxLines > 1 || node.spec.is(Spec.Flag.OWN_SIDE));
        if (ownSide && align != Align.CENTER) align = Align.END;
        int left = node.padLeft + BoxLayout.lead(align, spare);
        return node.mirrored ? node.width - left - line.width() : left;
    }

    /** Lays the children of a text element over its links. Each names a link by its row, and a box by its columns. */
    static void placeLinks(Node node, TextBlock text) {
        for (Node child = BoxLayout.inFlow(node.first); child != null; child = BoxLayout.inFlow(child.next)) {
            child.x = child.y = child.width = child.height = 0;
            int skipped = 0;
            for (int number = 0; number < text.lineCount(); number++) {
                Line line = text.line(number);
                for (int i = line.firstRun(); i < line.endRun(); i++) {
                    if (startsLink(text, line, i, child.row) && skipped++ == child.columns) {
                        cover(node, text, line, i, child);
                    }
                }
            }
        }
    }

    private static void cover(Node node, TextBlock text, Line line, int firstRun, Node link) {
        Run first = text.run(firstRun);
        int last = firstRun;
        while (last + 1 < line.endRun() && text.run(last + 1).span().link == link.row) last++;
        link.x = left(node, text, line) + first.left();
        link.y = top(node, text) + line.top();
        link.width = text.run(last).right() - first.left();
        link.height = line.height();
    }

    private static boolean startsLink(TextBlock text, Line line, int run, int link) {
        return text.run(run).span().link == link
                && (run == line.firstRun() || text.run(run - 1).span().link != link);
    }
}
