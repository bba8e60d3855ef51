package dev.handset.config.search;

import dev.handset.config.model.Row;
import dev.handset.config.model.Wording;
import dev.handset.language.RichText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds rows by the words in them. Each row's text is folded once, so a keystroke costs only a scan. */
public final class Search {
    private static final Pattern MARKS = Pattern.compile("\\p{Mn}+");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final int RANKS = 4;

    /** A row's folded text, as of one wording: its label, and all else that may match. */
    private record Words(Wording of, String label, String rest) {}

    /** The rows of one group, with the names of its mod, page and category. */
    public record Shelf(String place, List<Row> rows) {}

    private final List<Shelf> shelves;

    public Search(List<Shelf> groups) {
        shelves = groups.stream()
                .map(shelf -> new Shelf(fold(RichText.plain(shelf.place())), shelf.rows()))
                .toList();
    }

    public List<Row> find(String query, int limit) {
        String[] terms = SPACES.splitAsStream(fold(query))
                .filter(term -> !term.isEmpty())
                .distinct()
                .toArray(String[]::new);
        if (terms.length == 0) shelves.forEach(shelf -> shelf.rows().forEach(Search::words));
        if (terms.length == 0 || limit <= 0) return List.of();
        List<Set<Row>> ranks = new ArrayList<>();
        for (int i = 0; i < RANKS; i++) ranks.add(new LinkedHashSet<>());
        boolean[] inPlace = new boolean[terms.length];
        // Once the better ranks hold enough rows, the worse need not be looked for.
        int worst = RANKS - 1;
        for (Shelf shelf : shelves) {
            if (worst < 0) break;
            for (int i = 0; i < terms.length; i++) inPlace[i] = shelf.place().contains(terms[i]);
            for (Row row : shelf.rows()) {
                int rank = rank(words(row), terms, inPlace, worst);
                if (rank > worst) continue;
                if (ranks.get(rank).add(row) && ranks.get(rank).size() >= limit) worst = rank - 1;
            }
        }
        return ranks.stream().flatMap(Set::stream).distinct().limit(limit).toList();
    }

    /** 0: the label starts with the first term and has the rest. 1: has them all. 2: has some. 3: they are elsewhere. */
    private static int rank(Words words, String[] terms, boolean[] inPlace, int worst) {
        int inLabel = 0;
        for (int i = 0; i < terms.length; i++) {
            if (words.label().contains(terms[i])) {
                inLabel++;
            } else if (worst < 2 || (worst == 2 && terms.length == 1)) {
                return RANKS;
            } else if (!inPlace[i] && !words.rest().contains(terms[i])) {
                return RANKS;
            }
        }
        if (inLabel == terms.length) return words.label().startsWith(terms[0]) ? 0 : 1;
        return inLabel > 0 ? 2 : 3;
    }

    private static Words words(Row row) {
        Wording wording = row.wording();
        if (row.words instanceof Words known && known.of() == wording) return known;
        String key = row.name.key().equals(wording.label()) ? "" : row.name.key();
        String rest = String.join("\n", key, String.join("\n", wording.aliases()), wording.description());
        Words words = new Words(wording, fold(RichText.plain(wording.label())), fold(RichText.plain(rest)));
        row.words = words;
        return words;
    }

    /** Lower case without accents, in which all four Turkish i's are one. */
    static String fold(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < 0x80) continue;
            String bare = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                    .replaceAll("");
            return bare.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).replace('ς', 'σ');
        }
        return text.toLowerCase(Locale.ROOT);
    }
}
