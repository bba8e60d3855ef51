package dev.handset.font;

import dev.handset.font.index.FontFolders;
import dev.handset.font.index.FontIndex;
import dev.handset.font.index.HanForms;
import dev.handset.font.index.Listing;
import dev.handset.font.index.Ranking;
import dev.handset.font.index.Ranking.Choice;
import dev.handset.font.sfnt.Tables;
import java.io.IOException;
import java.lang.Character.UnicodeScript;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The best of the system's fonts for a grapheme. What is not at hand is fetched in the background. */
final class SystemFonts {
    /** A list of folders and files that replaces the system's. */
    private static final String PROPERTY = "handset.fonts";

    /** The kind of text that a ranking is for, beside the constants of {@link UnicodeScript} and {@link HanForms}. */
    private static final Object EMOJI = new Object();

    /** What is known so far. The background has one, and the game's thread a copy that changes between frames. */
    private static final class Findings {
        final Map<Object, List<Choice>> rankings = new HashMap<>();
        final Map<Listing, Family> loaded = new HashMap<>();
        final Set<Listing> damaged = new HashSet<>();

        /** Failing a face with all of it, one with its first character. */
        @Nullable
        Listing choose(List<Choice> ranking, Grapheme grapheme, boolean strong) {
            Listing whole = firstWith(ranking, grapheme.codePoints, grapheme.count, strong);
            return whole != null || grapheme.count == 1 ? whole : firstWith(ranking, grapheme.codePoints, 1, strong);
        }

        private @Nullable Listing firstWith(List<Choice> ranking, int[] codePoints, int count, boolean strong) {
            for (int i = 0; i < ranking.size(); i++) {
                Listing regular = ranking.get(i).regular();
                if (!regular.covers(codePoints, count) || damaged.contains(regular)) continue;
                Listing bold = strong ? ranking.get(i).bold() : null;
                return bold != null && bold.covers(codePoints, count) && !damaged.contains(bold) ? bold : regular;
            }
            return null;
        }
    }

    private record Request(Object kind, String characters, boolean strong) {}

    private final @Nullable String pinned = System.getProperty(PROPERTY);
    private final Errands errands;
    private final Runnable loadShaper;
    private final Findings arrived = new Findings();
    private final Set<Request> asked = new HashSet<>();
    private HanForms han = HanForms.SIMPLIFIED;
    private int unanswered;

    // Only jobs touch these.
    private final Findings found = new Findings();
    private @Nullable List<Listing> index;

    /** {@code loadShaper} is run before a font is asked for, so that its text never shows unshaped first. */
    SystemFonts(Errands errands, Runnable loadShaper) {
        this.errands = errands;
        this.loadShaper = loadShaper;
        setLanguage(Locale.ROOT);
    }

    void setLanguage(Locale language) {
        han = HanForms.of(language, HanForms.of(Locale.getDefault(), HanForms.SIMPLIFIED));
    }

    boolean isSearching() {
        return unanswered > 0;
    }

    /** Null if there is none, or it is still on its way. */
    @Nullable
    Family find(Grapheme grapheme, boolean strong) {
        UnicodeScript script = grapheme.script();
        Object kind = grapheme.emoji ? EMOJI : script == UnicodeScript.HAN ? han : script;
        List<Choice> ranking = arrived.rankings.get(kind);
        if (ranking != null) {
            Listing best = arrived.choose(ranking, grapheme, strong);
            if (best == null) return null;
            Family family = arrived.loaded.get(best);
            if (family != null) return family;
        }
        if (asked.add(new Request(kind, new String(grapheme.codePoints, 0, grapheme.count), strong))) {
            Grapheme kept = grapheme.copy();
            loadShaper.run();
            unanswered++;
            errands.send(() -> fetch(kind, kept, strong));
            errands.send(() -> errands.deliver(() -> unanswered--));
        }
        return null;
    }

    private void fetch(Object kind, Grapheme grapheme, boolean strong) {
        List<Choice> ranking = found.rankings.get(kind);
        List<Choice> ranked = ranking == null ? rank(kind) : ranking;
        for (Listing best = found.choose(ranked, grapheme, strong);
                best != null && !found.loaded.containsKey(best);
                best = found.choose(ranked, grapheme, strong)) {
            load(best);
        }
        if (ranking == null) record(findings -> findings.rankings.put(kind, ranked));
    }

    private List<Choice> rank(Object kind) {
        if (index == null) index = pinned == null ? FontIndex.installed() : FontIndex.of(FontFolders.parse(pinned));
        if (kind instanceof UnicodeScript script) return Ranking.forScript(index, script);
        return kind instanceof HanForms forms ? Ranking.forHan(index, forms) : Ranking.forEmoji(index);
    }

    private void load(Listing listing) {
        try {
            Typeface face = Typeface.checked(listing.toString(), Tables.read(listing.file, listing.face));
            Family family = new Family(face, face);
            record(findings -> findings.loaded.put(listing, family));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException failure) {
            FontIndex.skip(listing, failure);
            record(findings -> findings.damaged.add(listing));
        }
    }

    private void record(Consumer<Findings> change) {
        change.accept(found);
        errands.deliver(() -> change.accept(arrived));
    }
}
