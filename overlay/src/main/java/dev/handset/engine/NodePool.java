package dev.handset.engine;

import dev.handset.text.TextBlock;
import dev.handset.text.Typesetter;
import dev.handset.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds live elements by ID and recycles those that left, so that scrolling and paging make no garbage. */
final class NodePool {
    private static final int BUCKETS = 4096;
    private static final int REMEMBERED_SCROLLERS = 48;

    private final Typesetter typesetter;
    private final @Nullable Node[] buckets = new Node[BUCKETS];
    private final List<Node> live = new ArrayList<>();
    private final List<Node> spareNodes = new ArrayList<>();
    private final List<TextBlock> spareText = new ArrayList<>();
    private final List<Scroller> spareScrollers = new ArrayList<>();

    /** Scroll positions outlive their elements, so that a page is as it was left. Oldest first. */
    private final List<Scroller> parked = new ArrayList<>();

    NodePool(Typesetter typesetter) {
        this.typesetter = typesetter;
    }

    @Nullable
    Node find(long id) {
        Node node = buckets[bucket(id)];
        while (node != null && node.id != id) node = node.nextInBucket;
        return node;
    }

    Node create(long id, Theme theme) {
        Node node = spareNodes.isEmpty() ? new Node(theme) : spareNodes.remove(spareNodes.size() - 1);
        node.id = id;
        node.nextInBucket = buckets[bucket(id)];
        buckets[bucket(id)] = node;
        live.add(node);
        return node;
    }

    TextBlock takeText() {
        return spareText.isEmpty() ? new TextBlock(typesetter) : spareText.remove(spareText.size() - 1);
    }

    void releaseText(Node node) {
        if (node.text != null && !node.text.isLarge()) spareText.add(node.text);
        node.text = null;
    }

    Scroller takeScroller(long id) {
        for (int i = 0; i < parked.size(); i++) {
            if (parked.get(i).id == id) return parked.remove(i);
        }
        return spareScrollers.isEmpty()
                ? new Scroller(id)
                : spareScrollers.remove(spareScrollers.size() - 1).reuseFor(id);
    }

    int liveCount() {
        return live.size();
    }

    /** Recycles every element that was not declared in {@code frame}. */
    void sweep(long frame) {
        for (int i = live.size() - 1; i >= 0; i--) {
            Node node = live.get(i);
            if (node.seenFrame == frame) continue;
            live.set(i, live.get(live.size() - 1));
            live.remove(live.size() - 1);
            unlink(node);
            releaseText(node);
            if (node.scroller != null) {
                // They are a mod's code, which must be free to unload.
                node.scroller.setLabels(null);
                (node.scroller.isUntouched() ? spareScrollers : parked).add(node.scroller);
            }
            if (parked.size() > REMEMBERED_SCROLLERS) parked.remove(0);
            node.forget();
            spareNodes.add(node);
        }
    }

    private void unlink(Node node) {
        Node before = buckets[bucket(node.id)];
        if (before == node) buckets[bucket(node.id)] = node.nextInBucket;
        while (before != null && before.nextInBucket != node) before = before.nextInBucket;
        if (before != null) before.nextInBucket = node.nextInBucket;
    }

    private static int bucket(long id) {
        return (int) id & (BUCKETS - 1);
    }
}
