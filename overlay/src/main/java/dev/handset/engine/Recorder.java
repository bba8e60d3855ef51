package dev.handset.engine;

import dev.handset.draw.CachedLayer;
import dev.handset.draw.DrawList;
import dev.handset.draw.Rect;
import dev.handset.draw.Scene;
import dev.handset.element.Argb;
import dev.handset.element.Floating;
import dev.handset.element.Sense;
import dev.handset.text.Line;
import dev.handset.text.TextBlock;
import dev.handset.theme.Channel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks a laid-out tree: gives each element its place on screen, records its shapes, and lists what takes input. */
final class Recorder {
    private static final int SHADOW = 0x66000000;
    private static final int OVERHANG_STEP = 64;

    private final Engine engine;
    private final BoxLayout layout;
    private final Scene scene;
    private final ShapeCanvas canvas;
    private final Pen pen = new Pen();
    private final List<Node> floating = new ArrayList<>();
    private final List<Node> topmost = new ArrayList<>();
    private final Popups popups;
    private final List<Rect> clips = new ArrayList<>();
    private final Rect shape = new Rect();
    private int clipDepth;
    private boolean anyUnclamped;
    private @Nullable Node ringed;

    Recorder(Engine engine, BoxLayout layout, Scene scene) {
        this.engine = engine;
        this.layout = layout;
        this.scene = scene;
        popups = new Popups(engine, layout);
        canvas = new ShapeCanvas(engine, layout, pen);
    }

    void record(Node root, @Nullable Node focusRing) {
        ringed = focusRing;
        for (Node panel = root.first; panel != null; panel = panel.next) {
            if (panel.spec.floating == null) {
                recordLayer(panel, panel.x, panel.y, root.box, 1);
            } else {
                defer(panel);
            }
            recordFloating(root, panel.spec.floating == null ? panel.spec.opacity : 1);
        }
        for (int i = 0; i < topmost.size(); i++) {
            floating.add(topmost.get(i));
            recordFloating(root, 1);
        }
        topmost.clear();
    }

    private void defer(Node popup) {
        (popup.spec.floating == Floating.FOLLOWING ? topmost : floating).add(popup);
    }

    /** Popups go above all of their panel, and may bring popups of their own. */
    private void recordFloating(Node root, float opacity) {
        for (int i = 0; i < floating.size(); i++) {
            Node popup = floating.get(i);
            popups.place(popup);
            recordLayer(popup, popup.x, popup.y, root.box, opacity);
        }
        floating.clear();
    }

    private void recordLayer(Node node, int x, int y, Rect clip, float opacity) {
        int left = x + layout.pixels(node.spec.slideX);
        int top = y + layout.pixels(node.spec.slideY);
        Rect bounds = pushClip().set(left, top, left + node.width, top + node.height);
        int blur = layout.pixels(node.spec.shadow);
        bounds.set(
                bounds.left - blur, bounds.top - blur + blur / 4, bounds.right + blur, bounds.bottom + blur + blur / 4);
        if (node == ringed) bounds.grow(layout.pixels(4));
        makeRoomForOverhang(node, left, top, bounds);
        // A texture is never larger than it must be to cover the window from any position.
        bounds.intersect(shape.set(0, 0, scene.width(), scene.height()).grow(layout.pixels(512)));
        CachedLayer layer = scene.add(node.id, bounds);
        layer.clip.set(clip);
        layer.opacity = opacity * node.spec.opacity;
        record(node, left, top, layer, bounds);
        if (node.fill >>> 24 == 0xFF) {
            int radius = layout.radius(node);
            layer.opaque.set(left, top + radius, left + node.width, top + node.height - radius);
            layer.opaque.intersect(bounds).move(-bounds.left, -bounds.top);
        }
        clipDepth--;
    }

    /**
     * A layer that changes its size is painted anew, so one with something moving over its edge grows in steps, and one that
     * fills most of the window takes all of that.
     */
    private void makeRoomForOverhang(Node node, int x, int y, Rect bounds) {
        Rect reach = pushClip().set(bounds);
        anyUnclamped = false;
        includeOverhang(node, x, y, reach);
        if (!anyUnclamped) {
            bounds.set(reach);
        } else if (2L * bounds.area() >= (long) scene.width() * scene.height()) {
            bounds.include(shape.set(0, 0, scene.width(), scene.height()));
        } else {
            bounds.set(
                    bounds.left - inSteps(bounds.left - reach.left),
                    bounds.top - inSteps(bounds.top - reach.top),
                    bounds.right + inSteps(reach.right - bounds.right),
                    bounds.bottom + inSteps(reach.bottom - bounds.bottom));
        }
        clipDepth--;
    }

    private static int inSteps(int pixels) {
        return (pixels + OVERHANG_STEP - 1) / OVERHANG_STEP * OVERHANG_STEP;
    }

    /** Unclamped elements reach out of their parents, and the marks of some scripts out of their lines. */
    private void includeOverhang(Node node, int x, int y, Rect bounds) {
        if (node.text != null && node.text.isTall()) {
            bounds.include(shape.set(x, y, x + node.width, y + node.height)
                    .grow(node.text.line(0).height() / 3));
        }
        if (node.spec.is(Spec.Flag.CLIP) || node.spec.is(Spec.Flag.LAYERED) || node.scroller != null) return;
        for (Node child = BoxLayout.inFlow(node.first); child != null; child = BoxLayout.inFlow(child.next)) {
            int left = x + child.x;
            int top = y + child.y;
            if (child.spec.is(Spec.Flag.UNCLAMPED)) {
                anyUnclamped = true;
                bounds.include(shape.set(left, top, left + child.width, top + child.height));
            }
            if (child.first != null || (child.text != null && child.text.isTall())) {
                includeOverhang(child, left, top, bounds);
            }
        }
    }

    /** {@code clip} is in framebuffer pixels, like the position. */
    private void record(Node node, int x, int y, CachedLayer layer, Rect clip) {
        node.box.set(x, y, x + node.width, y + node.height);
        node.visible.set(node.box).intersect(clip).intersect(layer.clip);
        engine.noteRecorded(node);
        if (node.box.overlaps(clip)) paint(node, layer, clip);
        if (node.first != null || node.body != null) recordChildren(node, layer, clip);
        if (node.scroller != null) {
            paintScrollBar(node, node.scroller, layer, clip);
            paintScrollBar(node, node.scroller.across, layer, clip);
        }
        if (node == ringed && !node.senses(Sense.TEXT)) {
            int reach = layout.pixels(3);
            int accent = node.theme.argb(Channel.SYSTEM);
            listFor(layer, clip)
                    .outline(local(node, layer).grow(reach), layout.radius(node) + reach, layout.pixels(2), accent);
        }
    }

    private void recordChildren(Node node, CachedLayer layer, Rect outer) {
        boolean clipped = node.spec.is(Spec.Flag.CLIP) || node.scroller != null;
        Rect clip = clipped ? pushClip().set(node.box).intersect(outer) : outer;
        // Text scrolls out of sight a little inside its field's rounded edge.
        int inset = node.body == null ? 0 : node.padTop / 2;
        if (inset > 0) clip.intersect(shape.set(clip.left, node.box.top + inset, clip.right, node.box.bottom - inset));
        int left = node.box.left;
        int top = node.box.top;
        if (node.scroller != null) {
            int offset = node.scroller.offset();
            if (offset != node.scroller.recordedOffset) {
                shape.set(clip).move(-layer.bounds.left, -layer.bounds.top);
                layer.scrolled(shape, node.scroller.recordedOffset - offset);
            }
            node.scroller.recordedOffset = offset;
            top -= offset;
            left += node.mirrored ? node.scroller.across.offset() : -node.scroller.across.offset();
        }
        if (node.body != null && !clip.isEmpty()) {
            int x = node.innerLeft() - layer.bounds.left;
            node.body.paint(node, pen.aim(node, listFor(layer, clip), x, top + node.padTop - layer.bounds.top));
        }
        boolean anySticks = false;
        for (Node child = node.first; child != null; child = child.next) {
            Spec spec = child.spec;
            if (spec.floating != null) {
                defer(child);
            } else if (node.scroller != null && spec.is(Spec.Flag.STICKY)) {
                anySticks = true;
                child.placeInTabOrder = engine.focus.candidates.size();
            } else if (node.spec.is(Spec.Flag.LAYERED) || spec.opacity < 1 || spec.slideX != 0 || spec.slideY != 0) {
                Rect shown = pushClip().set(layer.clip);
                if (!clip.contains(layer.bounds)) shown.intersect(clip);
                recordLayer(child, left + child.x, top + child.y, shown, layer.opacity);
                clipDepth--;
            } else {
                record(child, left + child.x, top + child.y, layer, clip);
            }
        }
        if (node.scroller != null && node.scroller.cover(anySticks ? recordSticky(node, left, top, layer, clip) : 0)) {
            engine.keepBusy();
        }
        if (clipped) clipDepth--;
    }

    /** Each stays at the top of the view until the next pushes it out. Returns the most that one covers there. */
    private int recordSticky(Node area, int left, int top, CachedLayer layer, Rect clip) {
        int covered = 0;
        List<Node> stops = engine.focus.candidates;
        int others = stops.size();
        for (Node child = nextSticky(area.first); child != null; ) {
            Node next = nextSticky(child.next);
            int y = Math.max(top + child.y, area.box.top);
            int before = stops.size();
            record(child, left + child.x, next == null ? y : Math.min(y, top + next.y - child.height), layer, clip);
            // It is painted last, but Tab reaches it where it was declared.
            for (int i = before; i < stops.size(); i++) stops.add(child.placeInTabOrder + i - others, stops.remove(i));
            covered = Math.max(covered, child.height);
            child = next;
        }
        return covered;
    }

    private static @Nullable Node nextSticky(@Nullable Node from) {
        Node node = BoxLayout.inFlow(from);
        while (node != null && !node.spec.is(Spec.Flag.STICKY)) node = BoxLayout.inFlow(node.next);
        return node;
    }

    private void paint(Node node, CachedLayer layer, Rect clip) {
        if ((node.fill | node.outline) == 0 && node.text == null && node.painter == null && node.spec.shadow == 0) {
            return;
        }
        DrawList list = listFor(layer, clip);
        int radius = layout.radius(node);
        if (node.spec.shadow > 0) {
            int blur = layout.pixels(node.spec.shadow);
            list.shadow(local(node, layer).move(0, blur / 4), radius, blur, SHADOW);
        }
        Rect box = local(node, layer);
        if (node.fill != 0) list.fill(box, radius, node.shown(node.fill));
        if (node.outline != 0) {
            list.outline(box, radius, Math.max(1, layout.pixels(1)), node.shown(node.outline));
        }
        if (node.text != null) paintText(node, node.text, box, list);
        if (node.painter == null) return;
        if (node.spec.is(Spec.Flag.CLIP)) list.clip.intersect(box);
        try {
            if (engine.onPainter != null) engine.onPainter.accept(node);
            node.painter.paint(canvas.aim(node, box, list));
        } catch (Throwable failure) {
            engine.painterFailed(node, failure);
        } finally {
            if (engine.onPainter != null) engine.onPainter.accept(null);
        }
    }

    private void paintText(Node node, TextBlock text, Rect box, DrawList list) {
        int top = box.top + TextPlaces.top(node, text);
        if (text.isPlainLine() && node.region == null) {
            Line line = text.line(0);
            int x = box.left + TextPlaces.left(node, text, line);
            list.text(text, text.run(0), x, top + line.baseline(), node.shown(node.ink), true);
            return;
        }
        pen.aim(node, list, box.left, top);
        int selectionStart = engine.selection.startIn(node);
        int selectionEnd = engine.selection.endIn(node);
        int first = 0;
        int last = text.lineCount() - 1;
        if (last > 1) {
            // The marks of a line just out of view may reach into it.
            first = Math.max(0, text.lineAt(pen.top()) - 1);
            last = Math.min(last, text.lineAt(pen.bottom()) + 1);
        }
        for (int number = first; number <= last; number++) {
            Line line = text.line(number);
            int x = TextPlaces.left(node, text, line);
            if (selectionStart < selectionEnd) pen.select(text, line, selectionStart, selectionEnd, x, 0);
            pen.line(text, line, x, 0, node.ink);
        }
    }

    private void paintScrollBar(Node node, Axis scroller, CachedLayer layer, Rect clip) {
        if (scroller.limit() == 0) return;
        boolean lit = engine.pointer.isOnBar(node, scroller);
        ScrollBar.thumb(node, scroller, layout, lit, shape).move(-layer.bounds.left, -layer.bounds.top);
        listFor(layer, clip).fill(shape, shape.width() / 2, Argb.fade(node.ink, lit ? 0.55f : 0.28f));
    }

    private Rect local(Node node, CachedLayer layer) {
        return shape.set(node.box).move(-layer.bounds.left, -layer.bounds.top);
    }

    private static DrawList listFor(CachedLayer layer, Rect clip) {
        layer.list().clip.set(clip).move(-layer.bounds.left, -layer.bounds.top);
        return layer.list();
    }

    private Rect pushClip() {
        if (clipDepth == clips.size()) clips.add(new Rect());
        return clips.get(clipDepth++);
    }
}
