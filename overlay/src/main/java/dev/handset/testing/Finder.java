package dev.handset.testing;

import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.engine.Engine;
import dev.handset.engine.Lettering;
import dev.handset.engine.Node;
import dev.handset.engine.Scroller;
import dev.handset.widgets.SettingNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks through the last frame's elements. */
final class Finder {
    private final Engine engine;

    Finder(Engine engine) {
        this.engine = engine;
    }

    static Role roleOf(Node node) {
        return node.role == null ? Role.TEXT : node.role;
    }

    static String labelOf(Node node) {
        if (node.role != null) return node.label.get().toString();
        return node.text == null ? "" : Lettering.plain(node.text.text());
    }

    /** A setting's name and its control answer to its key, to its whole name and to what is shown of that. */
    static boolean answersTo(Node node, String label) {
        String own = labelOf(node);
        if (own.equals(label)) return true;
        List<String> names = namesOfRow(node);
        return names.contains(label) && names.contains(own);
    }

    /** Whether the label is only what a sub-heading has left of the name of the row that this is in. */
    static boolean isShortened(Node node, String label) {
        List<String> names = namesOfRow(node);
        return !names.isEmpty() && names.indexOf(label) == names.size() - 1;
    }

    private static List<String> namesOfRow(Node inner) {
        for (Node node = inner; node != null; node = node.parent) {
            List<String> names = SettingNames.ofRow(node.memory);
            if (!names.isEmpty()) return names;
        }
        return List.of();
    }

    /** Every element, in the order of declaration. */
    List<Node> all() {
        List<Node> nodes = new ArrayList<>();
        collect(engine.tree.root, nodes);
        return nodes;
    }

    /** The widgets and texts of which some part shows. */
    List<Node> shown() {
        return all().stream()
                .filter(node -> !labelOf(node).isEmpty() && !node.visible.isEmpty())
                .toList();
    }

    /** Of those with this label: one in the open popup, then a control rather than text, then the first. */
    Optional<Node> find(@Nullable Role role, String label) {
        Node modal = engine.focus.modal();
        return shown().stream()
                .filter(node -> answersTo(node, label) && (role == null || roleOf(node) == role))
                .filter(node -> 2 * node.visible.height() >= Math.min(node.box.height(), engine.pixels(64)))
                .filter(node -> !Scroller.isCovered(node))
                .min(Comparator.comparing((Node node) -> modal != null && !node.isWithin(modal))
                        .thenComparing(node -> !node.senses(Sense.FOCUS))
                        .thenComparing(node -> isShortened(node, label))
                        .thenComparing(node -> node.role == null));
    }

    /** Whether it is a widget, or text inside one. */
    boolean takesClicks(Node inner) {
        for (Node node = inner; node != null; node = node.enclosing()) {
            if (node.senses(Sense.FOCUS)) return true;
        }
        return inner.role != null;
    }

    /** Whether the frame has such a button within reach, perhaps scrolled out of view. */
    boolean hasButton(String label) {
        Node modal = engine.focus.modal();
        return all().stream()
                .filter(node -> node.role == Role.BUTTON && labelOf(node).equals(label))
                .anyMatch(node -> node.scrollParent() != null && (modal == null || node.isWithin(modal)));
    }

    /** What can scroll now, the topmost first. */
    List<Node> scrollers() {
        Node modal = engine.focus.modal();
        List<Node> found = new ArrayList<>();
        for (Node node : all()) {
            boolean reachable = !node.visible.isEmpty() && (modal == null || node.isWithin(modal));
            if (node.scroller != null && node.scroller.limit() + node.scroller.across.limit() > 0 && reachable) {
                found.add(0, node);
            }
        }
        return found;
    }

    private static void collect(Node parent, List<Node> into) {
        for (Node child = parent.first; child != null; child = child.next) {
            into.add(child);
            collect(child, into);
        }
    }
}
