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
        Found<Item> found =
                start(query, configs.get(), Search.Scope.LITERAL, item -> true).finish();
        if (found.cards().isEmpty()) found = start(query, item -> true).finish();
        return found.cards().stream()
                .limit(Math.max(0, limit))
                .map(Shelf.Card::thing)
                .toList();
    }

    Search<Item> start(Query query, Predicate<Item> isShown) {
        return start(query, configs.get(), Search.Scope.EVERYWHERE, isShown);
    }

    /** Among some rows only, so that a typo is forgiven whenever none of those matches as typed. */
    Found<Item> filter(List<Item> items, Query query) {
        Set<Item> wanted = new HashSet<>(items);
        Set<Config> owners = new HashSet<>();
        for (Item item : items) owners.add(item.config());
        // A row that is lent to another mod's page is under a section of that page there.
        List<Config> among = configs.get().stream()
                .filter(config -> owners.contains(config) || config.borrows)
                .toList();
        Predicate<Item> counts = item -> wanted.contains(item) && (!item.hidesWhenDisabled() || item.enabled());
        return start(query, among, Search.Scope.WITHIN, counts).finish();
    }

    private Search<Item> start(Query query, List<Config> among, Search.Scope scope, Predicate<Item> counts) {
        List<Supplier<Shelf<Item>>> shelves = new ArrayList<>();
        for (Config config : among) shelves.add(() -> catalogueOf(config).shelf);
        return new Search<>(query, shelves, scope, counts);
    }
}
