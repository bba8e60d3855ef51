package dev.handset.config.search;

import dev.handset.config.search.Shelf.Card;
import java.util.List;

/**
 * What a search found. Immutable.
 *
 * @param cards the best first, and equals in the order of their shelves
 * @param counts how many there are of each {@link Rank}
 * @param typos how many terms each of them needed forgiven
 * @param marks the query, forgiving only those terms that any of them needed
 */
public record Found<T>(List<Card<T>> cards, List<Integer> counts, int typos, Query marks) {
    public static <T> Found<T> nothing() {
        return new Found<>(List.of(), List.of(), Integer.MAX_VALUE, Query.NONE);
    }

    public List<T> things() {
        return cards.stream().map(Card::thing).toList();
    }

    public Rank rank(int index) {
        int rank = 0;
        for (int end = counts.get(0); end <= index; end += counts.get(rank)) rank++;
        return Rank.values()[rank];
    }
}
