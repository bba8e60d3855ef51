package dev.handset.phone;

import dev.handset.config.Item;
import dev.handset.config.search.Found;
import dev.handset.config.search.Place;
import dev.handset.config.search.Query;
import dev.handset.config.search.Shelf.Card;
import dev.handset.phone.Destinations.Destination;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Results as the rows of a list: links, settings, and more links. The settings may be thousands, and get no object each. */
final class ResultLines {
    /** Of each kind of link, while other kinds are shown too. */
    private static final int FEW = 3;

    /**
     * One row of a card of links.
     *
     * @param more how many of its kind are left out, in the last one
     */
    record Link(ResultKind kind, Destination to, Query marks, boolean first, boolean last, int more) {}

    final Query marks;

    private final List<Link> before = new ArrayList<>();
    private final List<Card<Item>> settings;
    private final List<Link> after = new ArrayList<>();

    ResultLines(Results results, @Nullable ResultKind only) {
        marks = results.settings.marks();
        settings = only == null || only == ResultKind.SETTINGS ? results.settings.cards() : List.of();
        boolean mixed = only == null && results.blocks.size() + (settings.isEmpty() ? 0 : 1) > 1;
        for (int i = 0; i < results.blocks.size(); i++) {
            Results.Block block = results.blocks.get(i);
            if (only == null || only == block.kind()) add(i < results.leading ? before : after, block, mixed);
        }
    }

    int size() {
        return before.size() + settings.size() + after.size();
    }

    /** Null for a setting's row. */
    @Nullable
    Link link(int row) {
        int past = row - before.size() - settings.size();
        return row < before.size() ? before.get(row) : past >= 0 ? after.get(past) : null;
    }

    Item item(int row) {
        return settings.get(row - before.size()).thing();
    }

    /** {@link Place#NOWHERE} for any row but a setting's. */
    Place place(int row) {
        int index = row - before.size();
        return index < 0 || index >= settings.size()
                ? Place.NOWHERE
                : settings.get(index).place();
    }

    /** The same for the same thing in other results. */
    long key(int row) {
        Link link = link(row);
        if (link == null) return System.identityHashCode(item(row));
        boolean isControl = link.to().control() != null;
        return isControl ? -1 : ((long) (link.kind().ordinal() + 1) << Integer.SIZE) + row;
    }

    String label(int row) {
        Link link = link(row);
        return link == null ? item(row).shownLabel() : link.to().title();
    }

    private static void add(List<Link> links, Results.Block block, boolean mixed) {
        Found<Destination> found = block.found();
        int all = found.cards().size();
        int count = mixed ? Math.min(FEW, all) : all;
        for (int i = 0; i < count; i++) {
            boolean last = i == count - 1;
            Destination to = found.cards().get(i).thing();
            links.add(new Link(block.kind(), to, found.marks(), i == 0, last, last ? all - count : 0));
        }
    }
}
