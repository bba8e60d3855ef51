package dev.handset.config.search;

import dev.handset.config.search.Shelf.Card;
import dev.handset.config.search.Term.Fit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A query on its way through some shelves. Of all that match, it keeps those with the fewest typos. One thread. */
public final class Search<T> {
    /** What counts as a match. */
    public enum Scope {
        /** The words of the owners of places too. */
        EVERYWHERE,
        /** Not those, since the player is inside one owner; and every thing is doubtful. */
        WITHIN,
        /** Everywhere, but only as typed, and ranked no finer than {@code Settings.search} has always been. */
        LITERAL
    }

    private static final int RANKS = Rank.values().length;
    private static final int AT_ONCE = 1500;

    private final Query query;
    private final Term[] terms;
    private final Scope scope;
    private final Predicate<? super T> counts;
    private final List<Supplier<Shelf<T>>> shelves;
    private final Set<T> repeated = new HashSet<>();
    private final List<List<Card<T>>> byRank = new ArrayList<>();

    /** Those that will have {@link Rank#PARTLY}, by how many terms their name has. */
    private final List<List<Card<T>>> partly = new ArrayList<>();

    private final BitSet forgiven = new BitSet();
    private final BitSet forgivenHere = new BitSet();
    private final Surroundings[] around;
    private int next;
    private boolean forgives;
    private int fewestTypos = Integer.MAX_VALUE;

    /** What a term finds outside names. Each answer is worked out when it is first needed. */
    private final class Surroundings {
        private final Term term;
        private @Nullable BitSet exactly;
        private @Nullable BitSet nearly;
        private @Nullable Place place;
        private boolean inPlace;
        private boolean nearPlace;

        Surroundings(Term term) {
            this.term = term;
        }

        void forget() {
            exactly = null;
            nearly = null;
            place = null;
        }

        boolean has(Shelf<T> shelf, int index, Place at) {
            if (at != place) {
                place = at;
                inPlace = isIn(at.ownWords) || (scope != Scope.WITHIN && isIn(at.ownerWords));
                nearPlace = forgives && (isNear(at.ownWords) || (scope != Scope.WITHIN && isNear(at.ownerWords)));
            }
            if (inPlace) return true;
            if (exactly == null) exactly = shelf.rests.holding(term);
            return exactly.get(index);
        }

        /** After {@link #has}. */
        boolean hasNearly(Shelf<T> shelf, int index) {
            if (nearPlace) return true;
            if (nearly == null) nearly = shelf.rests.holdingNearly(term);
            return nearly.get(index);
        }

        private boolean isIn(Text text) {
            return term.exactFit(text, scope != Scope.LITERAL) != Fit.NONE;
        }

        private boolean isNear(Text text) {
            return term.nextLoose(text, 0, true) >= 0;
        }
    }

    /**
     * It finds nothing for the empty query.
     *
     * @param shelves each is asked for its shelf when that one's turn comes
     * @param counts is asked about each doubtful thing that matches
     */
    @SuppressWarnings({"unchecked", "rawtypes"}) // an array of an inner class of a generic one
    public Search(Query query, List<Supplier<Shelf<T>>> shelves, Scope scope, Predicate<? super T> counts) {
        this.query = query;
        this.shelves = shelves;
        this.scope = scope;
        this.counts = counts;
        terms = query.terms;
        around = new Search.Surroundings[terms.length];
        for (int i = 0; i < terms.length; i++) around[i] = new Surroundings(terms[i]);
        for (int i = 0; i < RANKS; i++) byRank.add(new ArrayList<>());
        for (int i = 0; i < terms.length; i++) partly.add(new ArrayList<>());
    }

    /** Works for about so long, and returns whether it is done. A few thousand things take one call, however long. */
    public boolean advance(long nanos) {
        long start = System.nanoTime();
        for (int scanned = 0; hasWork(); ) {
            if (scanned >= AT_ONCE && System.nanoTime() - start > nanos) return false;
            Shelf<T> shelf = shelves.get(next++).get();
            repeated.addAll(shelf.repeated);
            scanned += shelf.cards.size();
            if (!query.isEmpty()) scan(shelf);
        }
        return true;
    }

    /** Does all that is left. */
    public Found<T> finish() {
        advance(Long.MAX_VALUE);
        for (int inName = partly.size() - 1; inName > 0; inName--) {
            byRank.get(Rank.PARTLY.ordinal()).addAll(partly.get(inName));
            partly.get(inName).clear();
        }
        if (!repeated.isEmpty()) {
            Set<T> seen = new HashSet<>();
            byRank.forEach(cards -> cards.removeIf(card -> repeated.contains(card.thing()) && !seen.add(card.thing())));
        }
        List<Integer> sizes = byRank.stream().map(List::size).toList();
        List<Card<T>> all =
                new ArrayList<>(sizes.stream().mapToInt(Integer::intValue).sum());
        byRank.forEach(all::addAll);
        return new Found<>(all, sizes, fewestTypos, query.forgiving(forgiven));
    }

    /** After a pass that found nothing as typed, a second one forgives. */
    private boolean hasWork() {
        if (next == shelves.size() && !forgives && fewestTypos > 0 && scope != Scope.LITERAL && query.mayHaveTypos()) {
            forgives = true;
            next = 0;
        }
        return next < shelves.size();
    }

    private void scan(Shelf<T> shelf) {
        for (Surroundings each : around) each.forget();
        for (int i = 0; i < shelf.cards.size(); i++) consider(shelf, i);
    }

    private void consider(Shelf<T> shelf, int index) {
        Card<T> card = shelf.cards.get(index);
        int typos = 0;
        int inName = 0;
        boolean opensLine = false;
        boolean opensWords = true;
        for (int i = 0; i < terms.length; i++) {
            Fit fit = terms[i].exactFit(card.name, scope != Scope.LITERAL);
            if (fit == Fit.NONE && !around[i].has(shelf, index, card.place())) {
                if (!forgives || typos == fewestTypos) return;
                fit = terms[i].looseFit(card.name, true);
                if (fit == Fit.NONE && !around[i].hasNearly(shelf, index)) return;
                if (typos++ == 0) forgivenHere.clear();
                forgivenHere.set(i);
            }
            if (fit != Fit.NONE) inName++;
            opensLine |= i == 0 && fit == Fit.OPENS_LINE;
            opensWords &= fit != Fit.INSIDE;
        }
        if ((card.isDoubtful || scope == Scope.WITHIN) && !counts.test(card.thing())) return;
        keep(card, typos, rank(card, inName, opensLine, opensWords), inName);
    }

    private Rank rank(Card<T> card, int inName, boolean opensLine, boolean opensWords) {
        if (inName < terms.length) return inName > 0 ? Rank.PARTLY : Rank.ELSEWHERE;
        if (scope == Scope.LITERAL) return opensLine ? Rank.PREFIX : Rank.INSIDE;
        if (opensLine) return card.name.hasLineOf(query.length) ? Rank.WHOLE : Rank.PREFIX;
        return opensWords ? Rank.WORDS : Rank.INSIDE;
    }

    private void keep(Card<T> card, int typos, Rank rank, int inName) {
        if (typos < fewestTypos) {
            fewestTypos = typos;
            byRank.forEach(List::clear);
            partly.forEach(List::clear);
            forgiven.clear();
        }
        if (typos > 0) forgiven.or(forgivenHere);
        (rank == Rank.PARTLY && scope != Scope.LITERAL ? partly.get(inName) : byRank.get(rank.ordinal())).add(card);
    }
}
