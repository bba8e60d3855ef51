package dev.handset.inspector;

import dev.handset.depot.Depot;
import dev.handset.desk.InstalledApp;
import dev.handset.desk.InstalledApps;
import dev.handset.engine.Node;
import dev.handset.engine.NodeTree;
import org.jspecify.annotations.Nullable;

/** Tells whose app an element or a layer shows; null is Handset's own. It allocates nothing, as it runs while measuring. */
record Apps(InstalledApps desk, NodeTree tree) {
    /** The mod that declared the element. */
    @Nullable
    Depot declaring(Node node) {
        return find(node, false);
    }

    /** The mod whose app the layer lies in or holds, as a panel's frame and the phone do. */
    @Nullable
    Depot shownBy(long layer) {
        Node node = tree.find(layer);
        return node == null ? null : find(node, true);
    }

    private @Nullable Depot find(Node node, boolean orAround) {
        for (int i = 0; i < desk.apps().size(); i++) {
            InstalledApp installed = desk.apps().get(i);
            Node filled = tree.find(installed.element());
            if (filled != null && (node.isWithin(filled) || (orAround && filled.isWithin(node)))) {
                return installed.depot;
            }
        }
        return null;
    }
}
