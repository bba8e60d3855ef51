package dev.handset.inspector;

import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.Layer;
import dev.handset.depot.Mods;
import dev.handset.loop.GameLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Every entry of every config, hidden ones too, narrowed by a filter. */
final class Entries {
    private static final List<Layer> LAYERS = List.of(Layer.values());

    private final Mods mods;
    private List<Entry<?>> matches = List.of();
    private int total;
    private long revision = -1;
    private String filter = "";
    private boolean changedOnly;

    Entries(Mods mods) {
        this.mods = mods;
    }

    /** Those that have each word of the filter in their config's ID, section or key, or in their layer's name. */
    List<Entry<?>> matching(String words, boolean changed) {
        if (revision == mods.settings().revision() && filter.equals(words) && changedOnly == changed) return matches;
        revision = mods.settings().revision();
        filter = words;
        changedOnly = changed;
        List<String> terms = List.of(words.toLowerCase(Locale.ROOT).split(" ", -1));
        matches = new ArrayList<>();
        total = 0;
        for (Config config : mods.settings().configs()) {
            for (Entry<?> entry : config.entries()) {
                total++;
                if (changed && entry.layer() == Layer.DEFAULT) continue;
                if (words.isBlank() || terms.stream().allMatch(haystack(entry)::contains)) matches.add(entry);
            }
        }
        return matches;
    }

    int total() {
        return total;
    }

    /** Runs the entry's type, which may be a mod's. */
    Row row(Entry<?> entry) {
        Row row = new Row().dim(entry.config().id()).dim(entry.section()).add(entry.key());
        for (Layer layer : LAYERS) row.add(valueIn(entry, layer), layer == entry.layer() ? Look.GOOD : Look.DIM);
        return row;
    }

    static String describe(Entry<?> entry) {
        StringBuilder line = new StringBuilder("From the " + Outline.words(entry.layer()) + " layer");
        if (!entry.source().isEmpty()) line.append(" (").append(entry.source()).append(')');
        if (entry.shared()) line.append("  ·  shared");
        if (entry.locked()) line.append("  ·  locked");
        if (entry.restartRequired()) line.append("  ·  needs a restart");
        if (!entry.aliases().isEmpty()) line.append("  ·  alias ").append(String.join(", ", entry.aliases()));
        return line.toString();
    }

    private static String haystack(Entry<?> entry) {
        return (entry.config().id() + ' ' + entry.section() + ' ' + entry.key() + ' ' + entry.layer())
                .toLowerCase(Locale.ROOT);
    }

    private <T> String valueIn(Entry<T> entry, Layer layer) {
        T value = entry.valueIn(layer);
        if (value == null) return "";
        try {
            String text = entry.type().format(value);
            return text.isEmpty() ? "(empty)" : text;
        } catch (Throwable failure) {
            mods.loop().report("The type of " + entry.key(), failure);
            return GameLoop.describe(failure);
        }
    }
}
