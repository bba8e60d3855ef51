package dev.handset.inspector;

import dev.handset.depot.Depot;
import dev.handset.desk.Desk;
import dev.handset.desk.InstalledApp;
import dev.handset.engine.Node;
import dev.handset.engine.Tree;
import java.util.Optional;
import java.util.function.Predicate;

/** Tells whose app an element or a layer shows. */
record Apps(Desk desk, Tree tree) {
    /** The mod that declared the element. */
    Optional<Depot> declaring(Node node) {
        return find(node::isWithin);
    }

    /** The mod whose app the layer lies in or holds, as a panel's frame and the phone do. */
    Optional<Depot> shownBy(long layer) {
        Node node = tree.find(layer);
        return node == null ? Optional.empty() : find(filled -> node.isWithin(filled) || filled.isWithin(node));
    }

    private Optional<Depot> find(Predicate<Node> isTheApp) {
        for (InstalledApp installed : desk.apps()) {
            Node filled = tree.find(installed.element());
            if (filled != null && isTheApp.test(filled)) return Optional.of(installed.depot);
        }
        return Optional.empty();
    }
}
