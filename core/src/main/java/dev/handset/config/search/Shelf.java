package dev.handset.config.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Things to be found, with their texts made ready once, so that a keystroke costs only a scan. Immutable. */
public final class Shelf<T> {
    /** One thing, in one place. */
    public static final class Card<T> {
        final Text name;
        final boolean isDoubtful;

        private final T thing;
        private final Place place;

        private Card(T thing, Place place, Text name, boolean isDoubtful) {
            this.thing = thing;
            this.place = place;
            this.name = name;
            this.isDoubtful = isDoubtful;
        }

        public T thing() {
            return thing;
        }

        public Place place() {
            return place;
        }
    }

    /** Takes plain texts. A thing with several names has a line for each. */
    public static final class Builder<T> {
        private final List<Card<T>> cards = new ArrayList<>();
        private final List<String> rests = new ArrayList<>();
        private final Set<T> repeated = new HashSet<>();

        public void add(T thing, String name, String rest) {
            add(thing, Place.NOWHERE, name, rest, false);
        }

        /** Each search asks whether a {@code doubtful} thing counts at the moment. */
        public void add(T thing, Place place, String name, String rest, boolean doubtful) {
            cards.add(new Card<>(thing, place, Text.of(name), doubtful));
            rests.add(rest);
        }

        /** For a thing that this shelf has twice, or that another has too. It is found once. */
        public void repeat(T thing) {
            repeated.add(thing);
        }

        public Shelf<T> build() {
            return new Shelf<>(List.copyOf(cards), new Lexicon(rests), Set.copyOf(repeated));
        }
    }

    final List<Card<T>> cards;
    final Lexicon rests;
    final Set<T> repeated;

    private Shelf(List<Card<T>> cards, Lexicon rests, Set<T> repeated) {
        this.repeated = repeated;
        this.cards = cards;
        this.rests = rests;
    }
}
