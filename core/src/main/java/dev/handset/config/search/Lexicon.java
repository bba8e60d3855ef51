package dev.handset.config.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The different words of many texts, each with the texts that have it. Descriptions repeat their words so much that this
 * is a fraction of them to look through. Immutable.
 */
final class Lexicon {
    /** A line for each word, which here is whatever stands between spaces. */
    private final Text words;

    /** Where each word's line ends. */
    private final int[] ends;

    /** The texts of word {@code w} are in {@link #holders}, from {@code firsts[w]} up to {@code firsts[w + 1]}. */
    private final int[] firsts;

    private final int[] holders;

    Lexicon(List<String> texts) {
        Map<String, Integer> numbers = new HashMap<>();
        StringBuilder lines = new StringBuilder();
        int[] pairs = new int[16];
        int size = 0;
        for (int holder = 0; holder < texts.size(); holder++) {
            String text = texts.get(holder);
            for (int at = 0; at < text.length(); at++) {
                int start = at;
                while (at < text.length() && !Folding.isSpace(text.charAt(at))) at++;
                if (at == start) continue;
                Integer known = numbers.putIfAbsent(text.substring(start, at), numbers.size());
                if (known == null) lines.append(text, start, at).append('\n');
                if (size == pairs.length) pairs = Arrays.copyOf(pairs, 2 * size);
                pairs[size++] = known == null ? numbers.size() - 1 : known;
                pairs[size++] = holder;
            }
        }
        words = Text.of(lines.toString());
        ends = new int[numbers.size()];
        for (int i = 0; i < ends.length; i++) ends[i] = words.folded.indexOf('\n', i == 0 ? 0 : ends[i - 1] + 1);
        firsts = new int[ends.length + 1];
        holders = new int[size / 2];
        for (int i = 0; i < size; i += 2) firsts[pairs[i]]++;
        for (int i = 1; i < firsts.length; i++) firsts[i] += firsts[i - 1];
        for (int i = 0; i < size; i += 2) holders[--firsts[pairs[i]]] = pairs[i + 1];
    }

    /** The texts that have the term as it was typed. */
    BitSet holding(Term term) {
        BitSet found = new BitSet();
        int word = 0;
        for (int at = words.folded.indexOf(term.text); at >= 0; at = words.folded.indexOf(term.text, ends[word])) {
            word = mark(word, at, found);
        }
        return found;
    }

    /** Those that have it but for a typo. */
    BitSet holdingNearly(Term term) {
        BitSet found = new BitSet();
        int word = 0;
        for (int start = term.nextLoose(words, 0, true); start >= 0; start = term.nextLoose(words, start + 1, true)) {
            word = mark(word, words.starts[start], found);
        }
        return found;
    }

    /** Adds the texts of the word at a position, which is not before {@code from}, and returns that word. */
    private int mark(int from, int position, BitSet found) {
        int word = from;
        while (ends[word] < position) word++;
        for (int i = firsts[word]; i < firsts[word + 1]; i++) found.set(holders[i]);
        return word;
    }
}
