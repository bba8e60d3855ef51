package dev.handset.widgets;

import dev.handset.config.Item;
import dev.handset.language.Wordy;
import dev.handset.widgets.SettingNames.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the neighbours whose names begin alike. */
final class Runs {
    /** Words that merely happen to be shared need more rows than a prefix that the author set apart. */
    private static final int LEAST_ROWS = 3;

    private static final int LEAST_LETTERS = 3;

    /** A name that lost one of these would say something else, or the opposite. */
    private static final Set<String> VERBS = words("add allow always auto block can disable disabled display do does"
            + " dont don't enable enabled fix force has hide ignore is keep max maximum min minimum never new no not only"
            + " override prevent remove require set should show skip toggle use write");

    /** A name is not cut next to one of these. */
    private static final Set<String> LINKS =
            words("a after an and are as at before by for from if in is of on or per the to when while with without");

    /** Empty for a row that keeps its name whole. */
    private final String[] names;

    /** The length of the prefix that a separator ends, or 0. */
    private final int[] marked;

    Runs(List<Item> items) {
        names = new String[items.size()];
        marked = new int[names.length];
        for (int i = 0; i < names.length; i++) {
            Item item = items.get(i);
            boolean isKey = item.isLabelledByKey() && item.key().indexOf('<') < 0;
            names[i] = isKey ? item.shownLabel() : "";
            if (isKey) marked[i] = markedPrefix(item.key(), names[i]);
        }
    }

    /** Whether a dash or a bar stands alone at the start of a word. */
    static boolean isSeparator(String name, int at) {
        return name.startsWith("- ", at) || name.startsWith("| ", at);
    }

    List<Run> find() {
        List<Run> runs = new ArrayList<>();
        for (int first = 0; first < names.length; ) {
            Run run = marked[first] > 0 ? markedRun(first) : wordRun(first);
            if (run != null) runs.add(run);
            first = run == null ? first + 1 : run.end();
        }
        return runs;
    }

    private @Nullable Run markedRun(int first) {
        int length = marked[first];
        int end = first + 1;
        while (end < names.length && marked[end] == length && sharesPrefix(first, end, length)) end++;
        return end - first < 2 ? null : run(first, end, length);
    }

    /** Of the prefixes that will do, the one that saves the most reading. */
    private @Nullable Run wordRun(int first) {
        String name = names[first];
        int length = name.indexOf(' ');
        if (length < 0 || first + LEAST_ROWS > names.length || !sharesPrefix(first, first + 1, length)) return null;
        if (VERBS.contains(wordAt(name, 0))) return null;
        Run best = null;
        int bestSaving = 0;
        for (; length > 0; length = name.indexOf(' ', length + 1)) {
            String last = wordAt(name, name.lastIndexOf(' ', length - 1) + 1);
            if (VERBS.contains(last) || LINKS.contains(last)) break;
            int end = first;
            while (end < names.length
                    && marked[end] == 0
                    && sharesPrefix(first, end, length)
                    && standsAlone(names[end], length + 1)) {
                end++;
            }
            int saving = (end - first - 1) * length;
            if (end - first >= LEAST_ROWS && length >= LEAST_LETTERS && saving > bestSaving) {
                best = run(first, end, length);
                bestSaving = saving;
            }
        }
        return best;
    }

    private boolean sharesPrefix(int one, int other, int length) {
        return names[one].regionMatches(0, names[other], 0, length + 1);
    }

    private Run run(int first, int end, int length) {
        String heading = names[first].substring(0, length).strip();
        int words = 1;
        for (int at = 1; at < heading.length(); at++) {
            if (heading.charAt(at) == ' ' && heading.charAt(at - 1) != ' ') words++;
        }
        return new Run(heading, words, first, end);
    }

    private static boolean standsAlone(String name, int start) {
        return name.length() - start >= LEAST_LETTERS
                && Character.isLetter(name.charAt(start))
                && !LINKS.contains(wordAt(name, start));
    }

    private static int markedPrefix(String key, String name) {
        for (int at = name.indexOf(' '); at > 0; at = name.indexOf(' ', at + 1)) {
            if (isSeparator(name, at + 1)) return hasLetter(name, 0, at) && hasLetter(name, at, name.length()) ? at : 0;
        }
        int dot = key.lastIndexOf('.');
        if (dot <= 0 || key.indexOf(' ') >= 0) return 0;
        String prefix = Wordy.of(key.substring(0, dot));
        int at = prefix.length();
        boolean parted = name.startsWith(prefix) && name.startsWith(" ", at);
        return parted && hasLetter(name, 0, at) && hasLetter(name, at, name.length()) ? at : 0;
    }

    private static boolean hasLetter(String name, int start, int end) {
        for (int at = start; at < end; at++) {
            if (Character.isLetter(name.charAt(at))) return true;
        }
        return false;
    }

    private static String wordAt(String name, int start) {
        int end = name.indexOf(' ', start);
        return name.substring(start, end < 0 ? name.length() : end).toLowerCase(Locale.ROOT);
    }

    private static Set<String> words(String all) {
        return Set.of(all.split(" ", -1));
    }
}
