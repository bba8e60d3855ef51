package dev.handset.engine;

import dev.handset.draw.Rect;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses where the focus goes, by order or by direction, and scrolls it into view. */
final class Navigation {
    private static final float REVEAL_MARGIN = 40;

    private final List<Node> candidates;
    private final BoxLayout layout;

    Navigation(List<Node> candidates, BoxLayout layout) {
        this.candidates = candidates;
        this.layout = layout;
    }

    /** Where focus enters a scope: what asks for it, else the first control of its content, else its first. */
    @Nullable
    Node entry(@Nullable Node scope) {
        Node best = null;
        int bestRank = -1;
        for (int i = 0; i < candidates.size(); i++) {
            Node node = candidates.get(i);
            if (!node.isWithin(scope)) continue;
            int rank = (node.autofocus ? 8 : 0)
                    + (node.visible.isEmpty() ? 0 : 4)
                    + (node.scrollParent() == null || node.secondary ? 0 : 2)
                    + (node.senses(Sense.TEXT) ? 0 : 1);
            if (rank > bestRank) {
                best = node;
                bestRank = rank;
            }
        }
        return best;
    }

    /** The stand-in for an element that was disabled while it had the focus. */
    @Nullable
    Node nearest(Node to) {
        Node best = null;
        for (int i = 0; i < candidates.size(); i++) {
            Node node = candidates.get(i);
            if (node.panel() == to.panel() && (best == null || distance(to, node) < distance(to, best))) best = node;
        }
        return best;
    }

    Node inOrder(Node from, int direction, @Nullable Node modal) {
        int start = candidates.indexOf(from);
        for (int step = 1; step <= candidates.size(); step++) {
            Node node = candidates.get(Math.floorMod(start + direction * step, candidates.size()));
            if ((modal == null || node.isWithin(modal)) && !isInOtherRow(node, from)) return node;
        }
        return from;
    }

    /** Of a table's or a list's rows, Tab visits the widgets in one only, or it would take a million presses to leave. */
    private static boolean isInOtherRow(Node node, Node from) {
        for (Node row = node.parent; row != null; row = row.parent) {
            boolean isItem = row.role == Role.ROW || row.role == Role.TREE_ITEM || row.role == Role.OPTION;
            if (isItem && !row.senses(Sense.FOCUS) && !from.isWithin(row)) return true;
        }
        return false;
    }

    /** A scrolling element is searched first, and scrolled to its end, before the focus leaves it. */
    Node towards(Node from, int dx, int dy, @Nullable Node scope) {
        for (Node area = from.scrollParent(); area != null; area = area.scrollParent()) {
            Node inside = best(from, dx, dy, area, false);
            boolean near = inside != null && gap(from.box, inside.box, dx, dy) < area.box.height();
            if (inside != null && (near || !inside.visible.isEmpty())) return inside;
            if (dy != 0 && area.scroller != null && area.scroller.glideBy(dy * area.scroller.viewport / 2f)) {
                return from;
            }
        }
        Node outside = best(from, dx, dy, scope, true);
        return outside == null ? from : outside;
    }

    void reveal(Node node) {
        for (Node area = node.scrollParent(); area != null; area = area.scrollParent()) {
            if (area.scroller == null) continue;
            int margin = Math.min(layout.pixels(REVEAL_MARGIN), (area.box.height() - node.box.height()) / 2);
            int above = area.box.top + area.scroller.covered - (node.box.top - 2 * margin);
            int below = node.box.bottom + margin - area.box.bottom;
            revealSideways(node, area, area.scroller.across);
            if (node.sticksIn(area)) continue;
            if (below > 0) {
                area.scroller.glideTo(area.scroller.offset() + below);
            } else if (above > 0) {
                area.scroller.glideTo(area.scroller.offset() - Math.min(above, -below));
            }
        }
    }

    /** The element to take the focus after a page was turned: the last in view, or going up the first. */
    @Nullable
    Node inView(Node area, int direction) {
        Node best = null;
        for (int i = 0; i < candidates.size(); i++) {
            Node node = candidates.get(i);
            if (node == area
                    || !node.isWithin(area)
                    || node.secondary
                    || !isInView(node, area)
                    || node.sticksIn(area)) {
                continue;
            }
            if (best == null || Integer.signum(node.box.top - best.box.top) == direction) best = node;
        }
        return best;
    }

    static boolean isInView(Node node, Node area) {
        int covered = area.scroller == null ? 0 : area.scroller.covered;
        return node.visible.height() >= Math.min(node.box.height(), area.box.height() / 2)
                && node.visible.top >= area.box.top + covered;
    }

    private static void revealSideways(Node node, Node area, Axis across) {
        // What is wider than the view, as a table's row is, has no one place to scroll to.
        if (node.box.width() >= area.innerWidth() && node.box.left < area.box.right && node.box.right > area.box.left) {
            return;
        }
        int beyond = Math.max(0, node.box.right - area.box.right);
        int distance = Math.min(node.box.left - area.box.left, beyond);
        if (distance != 0) across.glideTo(across.offset() + (area.mirrored ? -distance : distance));
    }

    private @Nullable Node best(Node from, int dx, int dy, @Nullable Node scope, boolean onlyVisible) {
        Rect origin = from.box;
        if (onlyVisible && from.visible.isEmpty()) {
            Node area = from.scrollParent();
            if (area != null) origin = area.box;
        }
        Node best = null;
        float bestScore = Float.MAX_VALUE;
        for (int i = 0; i < candidates.size(); i++) {
            Node node = candidates.get(i);
            if (node == from || !node.isWithin(scope) || (onlyVisible && node.visible.isEmpty())) continue;
            if (dy != 0 && node.secondary) continue;
            Rect box = onlyVisible ? node.visible : node.box;
            int gap = gap(origin, box, dx, dy);
            int aside = dy != 0
                    ? Math.max(box.left - origin.right, origin.left - box.right)
                    : Math.max(box.top - origin.bottom, origin.top - box.bottom);
            if (gap < 0 || (dy == 0 && aside >= 0)) continue;
            float score = gap * 16f + Math.max(0, aside) + distance(from, node) / 64f;
            if (score < bestScore) {
                best = node;
                bestScore = score;
            }
        }
        return best;
    }

    private static int gap(Rect from, Rect to, int dx, int dy) {
        if (dy != 0) return dy > 0 ? to.top - from.bottom : from.top - to.bottom;
        return dx > 0 ? to.left - from.right : from.left - to.right;
    }

    private static int distance(Node a, Node b) {
        return Math.abs(a.box.left + a.box.right - b.box.left - b.box.right)
                + Math.abs(a.box.top + a.box.bottom - b.box.top - b.box.bottom);
    }
}
