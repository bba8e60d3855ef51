package dev.handset.command;

import dev.handset.config.search.Found;
import dev.handset.config.search.Query;
import dev.handset.config.search.Rank;
import dev.handset.config.search.Shelf;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * What a word may be completed to: those that begin with it, and then those that have it inside. A match in the middle of a
 * word, or one with a typo, is offered only when nothing begins with it.
 *
 * @param guessed whether they all needed a typo forgiven
 */
record Offers<T>(List<T> things, boolean guessed) {
    /** {@code names} gives a line for each name of a thing. */
    static <T> Offers<T> of(String typed, List<T> beginning, List<? extends T> all, Function<? super T, String> names) {
        Query query = Query.of(typed);
        if (query.isEmpty() || beginning.size() >= Suggester.MAX_COMPLETIONS) return new Offers<>(beginning, false);
        Shelf.Builder<T> shelf = new Shelf.Builder<>();
        for (T thing : all) shelf.add(thing, names.apply(thing), "");
        Found<T> found = query.among(shelf.build());
        Set<T> offered = new LinkedHashSet<>(beginning);
        for (int i = 0; i < found.cards().size(); i++) {
            if (!beginning.isEmpty() && (found.typos() > 0 || found.rank(i).compareTo(Rank.WORDS) > 0)) break;
            offered.add(found.cards().get(i).thing());
        }
        return new Offers<>(new ArrayList<>(offered), beginning.isEmpty() && !offered.isEmpty() && found.typos() > 0);
    }

    static Offers<String> of(String typed, List<String> beginning, List<String> all) {
        return of(typed, beginning, all, name -> name);
    }
}
