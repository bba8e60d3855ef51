package dev.handset.testing;

import dev.handset.element.Role;
import dev.handset.engine.Axis;
import dev.handset.engine.Node;
import dev.handset.engine.Scroller;
import dev.handset.language.Wordy;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Pages through whatever scrolls, from the top, until a label is in view. A list that lacks it is put back. */
final class ScrollSearch {
    private ScrollSearch() {}

    static Optional<Node> find(Finder finder, Runnable frame, @Nullable Role role, String label) {
        Supplier<Optional<Node>> look = look(finder, frame, role, label);
        // The quick ways come first in every list, since paging through a long one takes many frames.
        for (Node area : finder.scrollers()) {
            Scroller scroller = area.scroller;
            if (scroller == null) continue;
            Optional<Node> found = jump(scroller, rowNamed(scroller, label), look);
            if (found.isEmpty()) found = jump(scroller, scroller.rowLabelled(name -> endsIn(name, label)), look);
            if (found.isEmpty()) found = page(scroller.across, area.box.width(), look);
            if (found.isPresent()) return found;
        }
        for (Node area : finder.scrollers()) {
            Optional<Node> found =
                    area.scroller == null ? Optional.empty() : page(area.scroller, area.box.height(), look);
            if (found.isPresent()) return found;
        }
        return Optional.empty();
    }

    /** Only to a row whose whole name this is. */
    static Optional<Node> jump(Finder finder, Runnable frame, @Nullable Role role, String label) {
        for (Node area : finder.scrollers()) {
            Scroller scroller = area.scroller;
            if (scroller == null) continue;
            Optional<Node> found = jump(scroller, rowNamed(scroller, label), look(finder, frame, role, label));
            if (found.isPresent()) return found;
        }
        return Optional.empty();
    }

    private static Supplier<Optional<Node>> look(Finder finder, Runnable frame, @Nullable Role role, String label) {
        return () -> {
            frame.run();
            return finder.find(role, label);
        };
    }

    private static int rowNamed(Scroller scroller, String label) {
        int row = scroller.rowLabelled(label::equals);
        return row >= 0 ? row : scroller.rowLabelled(Wordy.of(label)::equals);
    }

    private static boolean endsIn(String name, String label) {
        return name.regionMatches(true, name.length() - label.length() - 1, " " + label, 0, label.length() + 1);
    }

    private static Optional<Node> jump(Scroller scroller, int row, Supplier<Optional<Node>> look) {
        if (row < 0) return Optional.empty();
        int start = scroller.offset();
        scroller.revealRow(row);
        // The first frame measures the rows that it uncovers, and the second has them in their places.
        Optional<Node> found = Optional.empty();
        for (int frame = 0; frame < 2; frame++) found = look.get();
        if (found.isEmpty()) scroller.jumpTo(start);
        return found;
    }

    private static Optional<Node> page(Axis axis, int viewLength, Supplier<Optional<Node>> look) {
        if (axis.limit() == 0) return Optional.empty();
        int start = axis.offset();
        int step = Math.max(1, viewLength / 2);
        for (int offset = 0; offset < axis.limit() + step; offset += step) {
            axis.jumpTo(Math.min(offset, axis.limit()));
            Optional<Node> found = look.get();
            if (found.isPresent()) return found;
        }
        axis.jumpTo(start);
        return look.get();
    }
}
