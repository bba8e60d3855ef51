package dev.handset.inspector;

import dev.handset.draw.Scene;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The last frame's elements as a list that folds. */
final class Outline {
    record Line(Node node, int depth) {}

    private final Engine engine;
    private final Set<Long> folded = new HashSet<>();

    Outline(Engine engine) {
        this.engine = engine;
    }

    /** In the order of declaration, without what is folded away unless {@code all}. */
    List<Line> lines(boolean all) {
        List<Line> lines = new ArrayList<>();
        collect(engine.tree.root, 0, all, lines);
        return lines;
    }

    void toggle(Node node) {
        if (!folded.remove(node.id)) folded.add(node.id);
    }

    void unfoldTo(Node node) {
        for (Node around = node.parent; around != null; around = around.parent) folded.remove(around.id);
    }

    Row.Fold fold(Node node) {
        return node.first == null ? Row.Fold.LEAF : folded.contains(node.id) ? Row.Fold.CLOSED : Row.Fold.OPEN;
    }

    /** What is on top at a pixel: the innermost widget, or else the innermost element that shows anything. */
    @Nullable
    Node at(float x, float y) {
        Scene scene = engine.scene;
        for (int i = scene.layerCount() - 1; i >= 0; i--) {
            Node top = engine.tree.find(scene.layer(i).id());
            Node found = top == null ? null : innermost(top, x, y);
            if (found != null) return found;
        }
        return null;
    }

    static String kind(Node node) {
        if (node.role != null) return words(node.role);
        return node.text != null ? "text" : node.painter != null && node.first == null ? "canvas" : words(node.flow);
    }

    /** Its label, its text or its key, whichever it has. */
    static String name(Node node) {
        if (node.role != null) return node.label.get().toString();
        return node.text != null ? node.text.text() : node.key();
    }

    static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private void collect(Node parent, int depth, boolean all, List<Line> into) {
        for (Node node = parent.first; node != null; node = node.next) {
            into.add(new Line(node, depth));
            if (all || !folded.contains(node.id)) collect(node, depth + 1, all, into);
        }
    }

    private static @Nullable Node innermost(Node node, float x, float y) {
        boolean inside = node.visible.contains(x, y);
        Node found = null;
        for (Node child = node.first; child != null; child = child.next) {
            Node deeper = child.spec.floating == null ? innermost(child, x, y) : null;
            if (deeper != null) found = deeper;
        }
        boolean shows = node.role != null || node.text != null || node.painter != null || node.fill != 0;
        boolean control = node.role != null && node.sense != 0;
        if (found != null && !(inside && control && found.sense == 0)) return found;
        return inside && shows ? node : null;
    }
}
