package dev.handset.config;

import dev.handset.config.model.Hub;
import dev.handset.config.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The search of all configs, gathered when it is first needed after a change. Any thread. */
final class Indexes {
    private record Made<T>(long shape, T index) {}

    private final Hub hub;
    private final Supplier<List<Config>> configs;
    private volatile @Nullable Made<Search> search;

    Indexes(Hub hub, Supplier<List<Config>> configs) {
        this.hub = hub;
        this.configs = configs;
    }

    /** Lets go of rows that may have gone, and so of their mod. */
    void clear() {
        search = null;
    }

    List<Item> search(String query, int limit) {
        Made<Search> known = search;
        long shape = hub.shape();
        if (known == null || known.shape() != shape) search = known = new Made<>(shape, new Search(shelves()));
        return known.index().find(query, limit).stream().map(Item::of).toList();
    }

    private List<Search.Shelf> shelves() {
        List<Search.Shelf> shelves = new ArrayList<>();
        for (Config config : configs.get()) {
            for (Page page : config.pages()) {
                for (Group group : page.groups()) {
                    String place = config.name() + "\n" + page.title() + "\n" + group.title();
                    shelves.add(new Search.Shelf(
                            place, group.items().stream().map(item -> item.row).toList()));
                }
            }
        }
        return shelves;
    }
}
