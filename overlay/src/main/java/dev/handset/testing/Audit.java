package dev.handset.testing;

import dev.handset.draw.CachedLayer;
import dev.handset.draw.DrawList;
import dev.handset.draw.Rect;
import dev.handset.draw.Scene;
import dev.handset.draw.Shape;
import dev.handset.engine.Node;
import dev.handset.engine.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Checks a frame's layout, and writes its draw lists as text. */
final class Audit {
    private Audit() {}

    static List<String> flaws(List<Node> nodes) {
        List<String> flaws = new ArrayList<>();
        List<Node> texts = new ArrayList<>();
        for (Node node : nodes) {
            if (node.text == null || node.text.length() == 0 || node.box.height() == 0) continue;
            String name = '"' + Finder.labelOf(node) + '"';
            Rect ink = new Rect().set(node.box);
            if (node.text.line(0).width() > ink.width()) flaws.add(name + " has no room, not even for an ellipsis");
            Node holder = overflowed(node);
            if (holder != node) flaws.add(name + " sticks out of " + holder.path());
            for (Node other : texts) {
                if (other.layerRoot() == node.layerRoot()
                        && sticks(other) == sticks(node)
                        && !node.visible.isEmpty()
                        && !other.visible.isEmpty()
                        && other.visible.overlaps(node.visible)) {
                    flaws.add(name + " overlaps \"" + Finder.labelOf(other) + '"');
                }
            }
            texts.add(node);
        }
        return flaws;
    }

    static String drawLists(Scene scene) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < scene.layerCount(); i++) {
            CachedLayer layer = scene.layer(i);
            DrawList list = layer.list();
            out.append("layer ").append(layer.bounds).append('\n');
            for (int k = 0; k < list.count(); k++) {
                Shape shape = list.get(k);
                out.append(String.format(Locale.ROOT, "  %s %s #%08X", shape.kind, shape.box, shape.argb));
                if (shape.kind == Shape.Kind.TEXT) out.append(' ').append(wording(shape));
                out.append('\n');
            }
        }
        return out.toString();
    }

    /** In the order of reading. */
    private static String wording(Shape shape) {
        if (shape.block == null || shape.run == null) return "icon " + Long.toHexString(shape.content);
        String text = new String(shape.block.characters(), shape.run.start(), shape.run.end() - shape.run.start());
        return shape.run.isEllipsized() ? text + "…" : text;
    }

    /** Text scrolls on beneath a sticky element. */
    private static boolean sticks(Node text) {
        Node node = text;
        while (node != null && !node.spec.is(Spec.Flag.STICKY)) node = node.enclosing();
        return node != null;
    }

    /** The first element around the text that does not hold it; else the text itself. Scrolling excuses height. */
    private static Node overflowed(Node text) {
        boolean scrolled = false;
        boolean sideways = false;
        for (Node inner = text; inner.parent != null; inner = inner.parent) {
            if (inner.spec.floating != null || inner.spec.is(Spec.Flag.UNCLAMPED)) break;
            Rect outer = inner.parent.box;
            scrolled |= inner.parent.scroller != null;
            sideways |= inner.parent.spec.is(Spec.Flag.SIDEWAYS);
            boolean wide = !sideways && (text.box.left < outer.left || text.box.right > outer.right);
            boolean tall = text.box.top < outer.top || text.box.bottom > outer.bottom;
            if (wide || (tall && !scrolled)) return inner.parent;
        }
        return text;
    }
}
