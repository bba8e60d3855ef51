package dev.handset.config;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds rows by the words in them. Each row's text is folded once, so a keystroke costs only a scan. */
final class Search {
    private static final Pattern MARKS = Pattern.compile("\\p{Mn}+");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final int RANKS = 4;

    /** A row's folded text: its label, and all else that may match. */
    record Words(String label, String rest) {}

    /** The rows of one group, with the folded names of the mod, page and category. */
    private record Shelf(String place, List<Item> items) {}

    private final List<Shelf> shelves = new ArrayList<>();

    Search(List<Config> configs) {
        for (Config config : configs) {
            for (Page page : config.pages()) {
                String place = config.name() + "\n" + page.title() + "\n";
                for (Group group : page.groups()) {
                    shelves.add(new Shelf(fold(place + group.title()), group.items()));
                }
            }
        }
    }

    List<Item> find(String query, int limit) {
        String[] terms = SPACES.splitAsStream(fold(query))
                .filter(term -> !term.isEmpty())
                .distinct()
                .toArray(String[]::new);
        if (terms.length == 0) shelves.forEach(shelf -> shelf.items().forEach(Search::words));
        if (terms.length == 0 || limit <= 0) return List.of();
        List<Set<Item>> ranks = new ArrayList<>();
        for (int i = 0; i < RANKS; i++) ranks.add(new LinkedHashSet<>());
        boolean[] inPlace = new boolean[terms.length];
        // Once the better ranks hold enough rows, the worse need not be looked for.
        int worst = RANKS - 1;
        for (Shelf shelf : shelves) {
            if (worst < 0) break;
            for (int i = 0; i < terms.length; i++) inPlace[i] = shelf.place().contains(terms[i]);
            for (Item item : shelf.items()) {
                int rank = rank(words(item), terms, inPlace, worst);
                if (rank > worst) continue;
                if (ranks.get(rank).add(item) && ranks.get(rank).size() >= limit) worst = rank - 1;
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

    private static Words words(Item item) {
        Words words = item.words;
        if (words != null) return words;
        String label = item.label();
        String description = item.description();
        List<String> aliases = aliases(item);
        String key = item.key().equals(label) ? "" : item.key();
        words = new Words(fold(label), fold(String.join("\n", key, String.join("\n", aliases), description)));
        item.words = words;
        // Another thread may have changed the row meanwhile, and its reset of the words would now be lost.
        boolean same = label.equals(item.label()) && description.equals(item.description());
        if (!same || !aliases.equals(aliases(item))) item.words = null;
        return words;
    }

    private static List<String> aliases(Item item) {
        return item instanceof Entry<?> entry ? entry.aliases() : List.of();
    }

    /** Lower case without accents, in which all four Turkish i's are one. */
    private static String fold(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < 0x80) continue;
            String bare = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                    .replaceAll("");
            return bare.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).replace('ς', 'σ');
        }
        return text.toLowerCase(Locale.ROOT);
    }
}
