package dev.handset.config.search;

import java.util.ArrayList;
import java.util.List;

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

        public void add(T thing, String name, String rest) {
            add(thing, Place.NOWHERE, name, rest, false);
        }

        /** Each search asks whether a {@code doubtful} thing counts at the moment. */
        public void add(T thing, Place place, String name, String rest, boolean doubtful) {
            cards.add(new Card<>(thing, place, Text.of(name), doubtful));
            rests.add(rest);
        }

        public Shelf<T> build() {
            return new Shelf<>(List.copyOf(cards), new Lexicon(rests));
        }
    }

    final List<Card<T>> cards;
    final Lexicon rests;

    private Shelf(List<Card<T>> cards, Lexicon rests) {
        this.cards = cards;
        this.rests = rests;
    }
}
