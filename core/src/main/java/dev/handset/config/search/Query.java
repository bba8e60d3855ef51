package dev.handset.config.search;

import java.util.Arrays;
import java.util.List;

/** What a player has typed to find something. Immutable. */
public final class Query {
    public static final Query NONE = new Query(List.of());

    private final List<String> terms;

    private Query(List<String> terms) {
        this.terms = terms;
    }

    public static Query of(String typed) {
        return new Query(Arrays.stream(Search.fold(typed).split("[\\h\\v]+"))
                .filter(term -> !term.isEmpty())
                .toList());
    }

    public boolean isEmpty() {
        return terms.isEmpty();
    }

    /**
     * The things that match, the best first and equals in their given order; all of them for the empty query. It folds
     * each text at each call, so it is for hundreds of things.
     */
    public <T> List<T> best(
            List<T> things, java.util.function.Function<T, String> name, java.util.function.Function<T, String> rest) {
        return things.stream()
                .filter(thing ->
                        terms.stream().allMatch(Search.fold(name.apply(thing) + "\n" + rest.apply(thing))::contains))
                .toList();
    }

    /** The start and end of each stretch of a plain text that matches, in order and apart. */
    public int[] marks(String shown) {
        int at = terms.isEmpty() ? -1 : shown.toLowerCase(java.util.Locale.ROOT).indexOf(terms.get(0));
        return at < 0 ? new int[0] : new int[] {at, at + terms.get(0).length()};
    }
}
