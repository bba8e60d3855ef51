package dev.handset.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replacements in a text, all given in the original's offsets and made in one pass. They must not overlap. */
public final class Splices {
    private record Splice(int start, int end, CharSequence text) {}

    private final String original;
    private final List<Splice> splices = new ArrayList<>();

    public Splices(String original) {
        this.original = original;
    }

    /** The first line end in a text, so that added lines look like their neighbours. */
    public static String lineEnd(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n') return "\n";
            if (text.charAt(i) == '\r') return text.startsWith("\r\n", i) ? "\r\n" : "\r";
        }
        return "\n";
    }

    /** Splices at one offset are made in the order given. */
    public void replace(int start, int end, CharSequence text) {
        splices.add(new Splice(start, end, text));
    }

    public String apply() {
        if (splices.isEmpty()) return original;
        splices.sort(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end));
        int growth = splices.stream().mapToInt(splice -> splice.text().length()).sum();
        StringBuilder out = new StringBuilder(original.length() + growth);
        int at = 0;
        for (Splice splice : splices) {
            out.append(original, at, splice.start()).append(splice.text());
            at = splice.end();
        }
        return out.append(original, at, original.length()).toString();
    }
}
