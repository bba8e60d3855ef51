package dev.handset.engine;

import static dev.handset.engine.Spec.given;

import dev.handset.element.Align;
import dev.handset.element.Anchor;
import org.jspecify.annotations.Nullable;

/**
 * Sizes and places a declared tree, in whole pixels. Natural widths are summed as elements close; then widths go down
 * the tree and heights come back up, which lets text wrap in a single pass.
 */
final class BoxLayout {
    /** A height that the content decides. */
    static final int AUTO = -1;

    /** Whatever a mod asks for, sums of lengths must not overflow, nor a glyph outgrow the atlas. */
    static final int MAX_PIXELS = 1 << 20;

    private static final int MAX_TEXT_PIXELS = 1024;

    private final RowWidths rowWidths = new RowWidths(this);
    float scale = 1;

    int pixels(float units) {
        int pixels = (int) (units * scale + (units < 0 ? -0.5f : 0.5f));
        return Math.max(-MAX_PIXELS, Math.min(MAX_PIXELS, pixels));
    }

    int textPixels(float units) {
        return Math.max(1, Math.min(MAX_TEXT_PIXELS, pixels(units)));
    }

    static @Nullable Node inFlow(@Nullable Node from) {
        Node node = from;
        while (node != null && node.spec.floating != null) node = node.next;
        return node;
    }

    void noteNaturalWidth(Node node) {
        Spec spec = node.spec;
        boolean padded = given(spec.padLeft);
        node.padLeft = padded ? pixels(spec.padLeft) : 0;
        node.padTop = padded ? pixels(spec.padTop) : 0;
        node.padRight = padded ? pixels(spec.padRight) : 0;
        node.padBottom = padded ? pixels(spec.padBottom) : 0;
        node.gap = node.first == null ? 0 : pixels(Spec.or(spec.gap, Engine.DEFAULT_GAP));
        int width;
        if (given(spec.width)) {
            width = pixels(spec.width);
        } else if (given(spec.aspect) && given(spec.height)) {
            width = pixels(spec.height * spec.aspect);
        } else {
            width = contentWidth(node) + node.padLeft + node.padRight;
        }
        node.naturalWidth = limitWidth(spec, width);
    }

    /** Sets the element's size and its children's sizes and positions. */
    void measure(Node node, int width, int height) {
        int innerWidth = Math.max(0, width - node.padLeft - node.padRight);
        if (node.scroller != null) {
            if (node.spec.is(Spec.Flag.SIDEWAYS)) innerWidth = Math.max(innerWidth, contentWidth(node));
            node.scroller.across.setExtent(
                    Math.min(
                            innerWidth + node.padLeft + node.padRight,
                            node.spec.is(Spec.Flag.SIDEWAYS) ? MAX_PIXELS : width),
                    width);
        }
        int vertical = node.padTop + node.padBottom;
        int innerHeight = height == AUTO ? AUTO : Math.max(0, height - vertical);
        int content = 0;
        if (node.text != null) {
            node.text.fit(innerWidth, Math.max(1, node.spec.maxLines));
            content = node.text.height();
        } else if (node.body != null) {
            if (height == AUTO) {
                measure(node, width, limitHeight(node.spec, pixels(node.spec.bodyHeight)));
                return;
            }
            content = node.body.measure(node, innerWidth, innerHeight);
        } else if (node.first != null) {
            content = measureChildren(node, innerWidth, innerHeight);
            if (node.mirrored) mirrorChildren(node, width);
        }
        node.width = width;
        node.height = height == AUTO ? content + vertical : height;
        if (height == AUTO && given(node.spec.maxHeight) && node.height > pixels(node.spec.maxHeight)) {
            measure(node, width, pixels(node.spec.maxHeight));
        } else if (outgrows(node, height, content + vertical)) {
            measure(node, width, content + vertical);
        } else if (node.scroller != null) {
            node.scroller.setExtent(content + vertical, node.height);
        } else if (node.text != null && node.first != null) {
            TextPlaces.placeLinks(node, node.text);
        }
    }

    /** Whether one line of content is too tall for a default height. */
    private boolean outgrows(Node node, int height, int needed) {
        Spec spec = node.spec;
        if (needed <= height || !spec.is(Spec.Flag.GROWS) || given(spec.maxHeight)) return false;
        return (node.flow == Node.Flow.ROW || node.text != null) && height == pixels(spec.height);
    }

    int radius(Node node) {
        Spec spec = node.spec;
        int most = Math.min(node.width, node.height) / 2;
        if (given(spec.radius)) return Math.round(Math.max(0, Math.min(1, spec.radius)) * most);
        return given(spec.corner) ? Math.min(most, pixels(spec.corner)) : 0;
    }

    int limitWidth(Spec spec, int width) {
        int limited = given(spec.maxWidth) ? Math.min(width, pixels(spec.maxWidth)) : width;
        return given(spec.minWidth) ? Math.max(limited, pixels(spec.minWidth)) : limited;
    }

    /** The width that the element asked for, or {@link #AUTO}. */
    int askedWidth(Node node, int roomWidth, int roomHeight) {
        Spec spec = node.spec;
        int width = given(spec.width) ? pixels(spec.width) : share(spec, spec.widthShare, roomWidth);
        if (given(spec.aspect)) {
            int height = askedHeight(spec, roomHeight);
            int derived = Math.round(height * spec.aspect);
            if (height != AUTO) width = width == AUTO ? derived : Math.min(width, derived);
        }
        return width == AUTO ? AUTO : limitWidth(spec, width);
    }

    private int askedHeight(Spec spec, int room) {
        return given(spec.height) ? pixels(spec.height) : share(spec, spec.heightShare, room);
    }

    private static int share(Spec spec, float share, int room) {
        if (!given(share) || room == AUTO) return AUTO;
        return Math.round(room * Math.max(0, spec.is(Spec.Flag.UNCLAMPED) ? share : Math.min(1, share)));
    }

    int heightFor(Spec spec, int width, int room) {
        int height = askedHeight(spec, room);
        if (given(spec.aspect) && (height == AUTO || Math.round(height * spec.aspect) > width)) {
            return Math.round(width / spec.aspect);
        }
        return height == AUTO ? AUTO : limitHeight(spec, height);
    }

    private int limitHeight(Spec spec, int height) {
        return given(spec.maxHeight) ? Math.min(height, pixels(spec.maxHeight)) : height;
    }

    private static void mirrorChildren(Node node, int width) {
        if (node.flow == Node.Flow.PANEL && node.direction == Spec.Direction.MIRRORED_FLOW) return;
        for (Node child = inFlow(node.first); child != null; child = inFlow(child.next)) {
            child.x = width - child.x - child.width;
        }
    }

    private static int contentWidth(Node node) {
        if (node.text != null) return node.text.naturalWidth();
        int sum = -node.gap;
        int widest = 0;
        for (Node child = inFlow(node.first); child != null; child = inFlow(child.next)) {
            sum += child.naturalWidth + node.gap;
            widest = Math.max(widest, child.naturalWidth);
        }
        if (node.flow == Node.Flow.GRID) return (widest + node.gap) * node.columns - node.gap;
        return node.flow == Node.Flow.ROW || node.flow == Node.Flow.WRAP ? Math.max(0, sum) : widest;
    }

    private int measureChildren(Node node, int width, int height) {
        if (node.flow == Node.Flow.ROW) return row(node, width, height);
        if (node.flow == Node.Flow.PANEL) return panel(node, width, height);
        if (node.flow == Node.Flow.WRAP) return WrappingRows.measure(this, node, width);
        if (node.flow == Node.Flow.GRID) return grid(node, width);
        if (node.flow == Node.Flow.LIST && node.scroller != null) return list(node, node.scroller, width);
        return column(node, width, height);
    }

    private int panel(Node node, int width, int height) {
        int tallest = 0;
        for (Node child = inFlow(node.first); child != null; child = inFlow(child.next)) {
            measureInPanel(child, width, height);
            tallest = Math.max(tallest, child.height);
        }
        int room = height == AUTO ? tallest : height;
        for (Node child = inFlow(node.first); child != null; child = inFlow(child.next)) {
            Spec spec = child.spec;
            if (height == AUTO && given(spec.heightShare)) measureInPanel(child, width, room);
            Anchor anchor = spec.anchor == null ? Anchor.CENTER : spec.anchor;
            float x = Spec.or(spec.x, anchor.x());
            float y = Spec.or(spec.y, anchor.y());
            child.x = node.padLeft + place(x, anchor.x(), pixels(spec.offsetX), child.width, width, spec);
            child.y = node.padTop + place(-y, -anchor.y(), -pixels(spec.offsetY), child.height, room, spec);
        }
        return tallest;
    }

    private void measureInPanel(Node child, int roomWidth, int roomHeight) {
        Spec spec = child.spec;
        int width = askedWidth(child, roomWidth, roomHeight);
        boolean fills = child.scroller != null || (given(spec.aspect) && width == AUTO);
        if (width == AUTO) width = fills ? limitWidth(spec, roomWidth) : child.naturalWidth;
        if (!spec.is(Spec.Flag.UNCLAMPED)) width = Math.min(width, roomWidth);
        int height = heightFor(spec, width, roomHeight);
        measure(child, width, height);
        if (!spec.is(Spec.Flag.UNCLAMPED) && roomHeight != AUTO && child.height > roomHeight) {
            measure(child, given(spec.aspect) ? Math.round(roomHeight * spec.aspect) : width, roomHeight);
        }
    }

    /** One axis of proportional placement: position and pivot run from −1 to 1. */
    private static int place(float position, int pivot, int offset, int size, int room, Spec spec) {
        int start = Math.round((room * (1 + position) - size * (1f + pivot)) / 2) + offset;
        return spec.is(Spec.Flag.UNCLAMPED) ? start : Math.max(0, Math.min(start, room - size));
    }

    private int row(Node node, int width, int height) {
        int used = rowWidths.assign(node, width, height);
        int tallest = 0;
        for (Node child = inFlow(node.first); child != null; child = inFlow(child.next)) {
            measure(child, child.width, heightFor(child.spec, child.width, height));
            tallest = Math.max(tallest, child.height);
        }
        int room = height == AUTO ? tallest : height;
        Align align = node.spec.align == null ? Align.CENTER : node.spec.align;
        int x = node.padLeft + lead(node.spec.justify, width - used);
        for (Node child = inFlow(node.first); child != null; child = inFlow(child.next)) {
            int asked = heightFor(child.spec, child.width, room);
            int wanted = asked == AUTO && (align == Align.STRETCH || child.scroller != null) ? room : asked;
            if (wanted != AUTO && wanted != child.height) measure(child, child.width, wanted);
            child.x = x;
            child.y = node.padTop + lead(align, room - child.height);
            x += child.width + node.gap;
        }
        return tallest;
    }

    private int column(Node node, int width, int height) {
        Align align = node.spec.align == null ? Align.STRETCH : node.spec.align;
        int used = -node.gap;
        float weights = 0;
        for (Node child = inFlow(node.first); child != null; child = inFlow(child.next)) {
            int asked = askedWidth(child, width, height);
            int free = align == Align.STRETCH ? limitWidth(child.spec, width) : child.naturalWidth;
            child.width = child.spec.is(Spec.Flag.UNCLAMPED) && asked != AUTO
                    ? asked
                    : Math.min(width, asked == AUTO ? free : asked);
            used += node.gap;
            if (height != AUTO && columnWeight(child) > 0) {
                weights += columnWeight(child);
            } else {
                measure(child, child.width, heightFor(child.spec, child.width, height));
                used += child.height;
            }
        }
        int spare = height == AUTO ? 0 : Math.max(0, height - used);
        int y = node.padTop + (weights > 0 ? 0 : lead(node.spec.justify, spare));
        for (Node child = inFlow(node.first); child != null; child = inFlow(child.next)) {
            if (height != AUTO && columnWeight(child) > 0) {
                measure(child, child.width, limitHeight(child.spec, portion(spare, columnWeight(child), weights)));
                spare -= child.height;
                weights -= columnWeight(child);
            }
            child.x = node.padLeft + lead(align, width - child.width);
            child.y = y;
            y += child.height + node.gap;
        }
        return Math.max(0, used);
    }

    /** A scrolling child with no height of its own takes what is left. */
    private static float columnWeight(Node child) {
        Spec spec = child.spec;
        boolean sized = given(spec.height) || given(spec.heightShare) || given(spec.maxHeight);
        return Spec.or(spec.weight, child.scroller != null && !sized ? 1 : 0);
    }

    private int grid(Node node, int width) {
        int y = 0;
        Node rowStart = inFlow(node.first);
        while (rowStart != null) {
            int tallest = 0;
            Node cell = rowStart;
            for (int column = 0; column < node.columns && cell != null; column++, cell = inFlow(cell.next)) {
                int left = (width + node.gap) * column / node.columns;
                int cellWidth = Math.max(0, (width + node.gap) * (column + 1) / node.columns - node.gap - left);
                measure(cell, cellWidth, heightFor(cell.spec, cellWidth, AUTO));
                cell.x = node.padLeft + left;
                cell.y = node.padTop + y;
                tallest = Math.max(tallest, cell.height);
            }
            for (; rowStart != cell && rowStart != null; rowStart = inFlow(rowStart.next)) {
                boolean free = heightFor(rowStart.spec, rowStart.width, AUTO) == AUTO;
                if (free && rowStart.height != tallest) measure(rowStart, rowStart.width, tallest);
            }
            y += tallest + node.gap;
        }
        return Math.max(0, y - node.gap);
    }

    private int list(Node node, Scroller scroller, int width) {
        for (Node child = inFlow(node.first); child != null; child = inFlow(child.next)) {
            measure(child, width, AUTO);
            scroller.measured(child.row, child.height + node.gap);
        }
        scroller.padTop = node.padTop;
        scroller.gap = node.gap;
        for (Node child = inFlow(node.first); child != null; child = inFlow(child.next)) {
            child.x = node.padLeft;
            child.y = node.padTop + scroller.rows.top(child.row);
        }
        return Math.max(0, scroller.rowsHeight() - node.gap);
    }

    /** A weight's share of {@code spare}, where {@code weights} is the sum of it and those still to come. */
    static int portion(int spare, float weight, float weights) {
        return weight >= weights ? spare : Math.round(spare * (weight / weights));
    }

    static int lead(@Nullable Align align, int spare) {
        if (align == Align.CENTER) return spare / 2;
        return align == Align.END ? spare : 0;
    }
}
