package dev.handset.testing;

import dev.handset.element.Role;
import dev.handset.engine.Node;
import dev.handset.engine.Scroller;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Pages through whatever scrolls, from the top, until a label is in view. A list that lacks it is put back. */
final class ScrollSearch {
    private ScrollSearch() {}

    static Optional<Node> find(Finder finder, Runnable frame, @Nullable Role role, String label) {
        for (Node area : finder.scrollers()) {
            Scroller scroller = area.scroller;
            if (scroller == null) continue;
            int start = scroller.offset();
            int step = Math.max(1, area.box.height() / 2);
            for (int offset = 0; offset < scroller.limit() + step; offset += step) {
                scroller.jumpTo(Math.min(offset, scroller.limit()));
                frame.run();
                Optional<Node> found = finder.find(role, label);
                if (found.isPresent()) return found;
            }
            scroller.jumpTo(start);
            frame.run();
        }
        return Optional.empty();
    }
}
