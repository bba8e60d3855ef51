package dev.handset.config.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What a player has typed to find something. A thing matches if it has each of the words, in any letter case and with any
 * accents. Only where nothing does, a word of four letters or more may have one typo. Immutable.
 */
public final class Query {
    public static final Query NONE = new Query(new Term[0], new BitSet());

    final Term[] terms;

    /** Of all terms together. */
    final int length;

    /** The terms that {@link #marks} looks for with a typo. */
    private final BitSet forgiven;

    private Query(Term[] terms, BitSet forgiven) {
        this.terms = terms;
        this.forgiven = forgiven;
        length = Arrays.stream(terms).mapToInt(term -> term.text.length()).sum();
    }

    public static Query of(String typed) {
        Term[] terms = Arrays.stream(Text.of(typed).folded.replace('\n', ' ').split(" "))
                .filter(term -> !term.isEmpty())
                .distinct()
                .map(Term::new)
                .toArray(Term[]::new);
        BitSet all = new BitSet();
        all.set(0, terms.length);
        return terms.length == 0 ? NONE : new Query(terms, all);
    }

    public boolean isEmpty() {
        return terms.length == 0;
    }

    /**
     * The things that match, the best first and equals in their given order; all of them for the empty query. It folds
     * each text at each call, so it is for hundreds of things.
     */
    public <T> List<T> best(List<T> things, Function<T, String> name, Function<T, String> rest) {
        if (isEmpty()) return List.copyOf(things);
        Shelf.Builder<T> shelf = new Shelf.Builder<>();
        for (T thing : things) shelf.add(thing, name.apply(thing), rest.apply(thing));
        return among(shelf.build()).things();
    }

    public <T> Found<T> among(Shelf<T> shelf) {
        return new Search<T>(this, List.of(() -> shelf), Search.Scope.EVERYWHERE, thing -> true).finish();
    }

    /** The start and end of each stretch of a plain text that matches, in order and apart. */
    public int[] marks(String shown) {
        if (isEmpty()) return new int[0];
        Folding folding = new Folding(shown, true);
        Text text = folding.text();
        BitSet matched = new BitSet();
        for (int i = 0; i < terms.length; i++) {
            boolean found = markExact(terms[i], text, matched) || markLoose(terms[i], text, false, matched);
            if (!found && forgiven.get(i)) markLoose(terms[i], text, true, matched);
        }
        BitSet marked = new BitSet();
        for (int at = matched.nextSetBit(0); at >= 0; at = matched.nextSetBit(matched.nextClearBit(at))) {
            marked.set(folding.startOf(at), folding.endOf(matched.nextClearBit(at) - 1));
        }
        IntStream.Builder edges = IntStream.builder();
        for (int at = marked.nextSetBit(0); at >= 0; at = marked.nextSetBit(marked.nextClearBit(at))) {
            edges.add(at).add(marked.nextClearBit(at));
        }
        return edges.build().toArray();
    }

    boolean mayHaveTypos() {
        return Arrays.stream(terms).anyMatch(term -> term.mayBeLoose);
    }

    Query forgiving(BitSet only) {
        return new Query(terms, only);
    }

    /** Where it begins a word, if it does anywhere: each {@code e} of a sentence would only be noise. */
    private static boolean markExact(Term term, Text text, BitSet matched) {
        Term.Fit fit = term.exactFit(text, false);
        for (int at = text.folded.indexOf(term.text); at >= 0; at = text.folded.indexOf(term.text, at + 1)) {
            boolean wanted = term.mayBeLoose || fit == Term.Fit.INSIDE || text.startsLine(at) || text.startsWord(at);
            if (wanted) matched.set(at, at + term.text.length());
        }
        return fit != Term.Fit.NONE;
    }

    private static boolean markLoose(Term term, Text text, boolean typo, BitSet matched) {
        int first = term.nextLoose(text, 0, typo);
        for (int word = first; word >= 0; word = term.nextLoose(text, word + 1, typo)) {
            matched.set(text.starts[word], term.looseEnd(text, word, typo));
        }
        return first >= 0;
    }
}
