package dev.handset.io;

import dev.handset.language.Phrase;
import java.util.ArrayList;
import java.util.List;

/** What a reader had to skip. Only so many are kept, so that a file of nonsense cannot fill the heap. */
public final class Flaws {
    private static final int MAX_KEPT = 200;

    /** Lines count from 1. */
    public record Flaw(int line, String message) {}

    private final List<Flaw> kept = new ArrayList<>();
    private int dropped;
    private int firstDropped;

    public void add(int line, String message) {
        if (kept.size() < MAX_KEPT) {
            kept.add(new Flaw(line, message));
        } else if (dropped++ == 0) {
            firstDropped = line;
        }
    }

    public List<Flaw> list() {
        List<Flaw> all = new ArrayList<>(kept);
        if (dropped > 0) all.add(new Flaw(firstDropped, Phrase.english("file.moreFlaws", dropped)));
        return all;
    }
}
