package dev.handset.config;

import dev.handset.config.search.Found;
import dev.handset.config.search.Query;
import dev.handset.config.search.Search;
import dev.handset.config.search.Shelf;
import dev.handset.config.search.Shown;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Searches the rows of all configs. Each config keeps its own catalogue, which goes when its rows do. Any thread. */
final class Finder {
    final Shown shown;

    private final Supplier<List<Config>> configs;

    Finder(Shown shown, Supplier<List<Config>> configs) {
        this.shown = shown;
        this.configs = configs;
    }

    /** Whether a search can use it with no work. */
    boolean isReady(Config config) {
        Catalogue known = config.catalogue;
        return known != null && known.isOf(config, Catalogue.Speaker.of(config, shown));
    }

    Catalogue catalogueOf(Config config) {
        Catalogue.Speaker speaker = Catalogue.Speaker.of(config, shown);
        Catalogue known = config.catalogue;
        if (known != null && known.isOf(config, speaker)) return known;
        Catalogue made = new Catalogue(config, speaker);
        config.catalogue = made;
        // Rows that went meanwhile must not be kept.
        if (!made.isOf(config, speaker)) config.catalogue = null;
        return made;
    }

    List<Item> search(String text, int limit) {
        Query query = Query.of(text);
        Found<Item> found = find(query, configs.get(), Search.Scope.LITERAL, item -> true);
        if (found.cards().isEmpty()) found = find(query, configs.get(), Search.Scope.EVERYWHERE, item -> true);
        return found.cards().stream()
                .limit(Math.max(0, limit))
                .map(Shelf.Card::thing)
                .toList();
    }

    Found<Item> find(Query query, List<Config> among, Search.Scope scope, Predicate<Item> isShown) {
        List<Shelf<Item>> shelves = new ArrayList<>();
        Set<Item> repeated = new HashSet<>();
        for (Config config : among) {
            Catalogue catalogue = catalogueOf(config);
            shelves.add(catalogue.shelf);
            repeated.addAll(catalogue.repeated);
        }
        return Search.of(query, shelves, scope, isShown).once(repeated);
    }

    /** Among some rows only, so that a typo is forgiven whenever none of those matches as typed. */
    Found<Item> filter(List<Item> items, Query query) {
        Set<Item> wanted = new HashSet<>(items);
        Set<Config> owners = new HashSet<>();
        for (Item item : items) owners.add(item.config());
        List<Shelf<Item>> shelves = new ArrayList<>();
        for (Config config : configs.get()) {
            // A row that is lent to another mod's page is under a section of that page there.
            Catalogue known = config.catalogue;
            boolean borrows = known != null && known.repeated.stream().anyMatch(wanted::contains);
            if (owners.contains(config) || borrows) shelves.add(catalogueOf(config).shelf);
        }
        return Search.of(
                query,
                shelves,
                Search.Scope.WITHIN,
                item -> wanted.contains(item) && (!item.hidesWhenDisabled() || item.enabled()));
    }
}
