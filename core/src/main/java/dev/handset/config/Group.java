package dev.handset.config;

import dev.handset.config.model.Sheet;
import dev.handset.config.profiles.Scope;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of one category of a page. Immutable. */
public final class Group {
    private final List<String> path;
    private final String title;
    private final List<Item> items;

    private volatile @Nullable Changed changed;

    /** {@code sheets} are those that its rows depend on, which may be several mods'. */
    private static final class Changed {
        final List<Sheet> sheets;
        final List<Integer> rows;

        /** Of all the sheets, when the rows were last found to hold. */
        volatile long resolutions;

        Changed(List<Sheet> sheets, long resolutions, List<Integer> rows) {
            this.sheets = sheets;
            this.resolutions = resolutions;
            this.rows = rows;
        }
    }

    private Group(List<String> path, List<Item> items) {
        this.path = path;
        this.title = String.join(" / ", path);
        this.items = items;
    }

    public static Group of(List<String> path, List<? extends Item> items) {
        return new Group(List.copyOf(path), List.copyOf(items));
    }

    /** The categories that lead here, outermost first. Empty for rows that have none. */
    public List<String> path() {
        return path;
    }

    /** The whole path, as {@code Video / Shadows}. */
    public String title() {
        return title;
    }

    public List<Item> items() {
        return items;
    }

    /**
     * The indexes of the items that the player has changed; what a pack or a server sets is not their doing. The same list
     * until it differs, and while no value of its files does, it looks at no item.
     *
     * @hidden
     */
    public List<Integer> changedRows() {
        Changed known = changed;
        List<Sheet> sheets = known != null ? known.sheets : sheets();
        long resolutions = 0;
        for (int i = 0; i < sheets.size(); i++) {
            resolutions += sheets.get(i).resolutions.get();
        }
        if (known != null && known.resolutions == resolutions) return known.rows;
        if (known != null && areChanged(known.rows)) {
            known.resolutions = resolutions;
            return known.rows;
        }
        List<Integer> rows = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (isChanged(items.get(i))) rows.add(i);
        }
        changed = known = new Changed(sheets, resolutions, List.copyOf(rows));
        return known.rows;
    }

    /** A hotkey's further bindings are in Handset's own. */
    private List<Sheet> sheets() {
        Set<Sheet> sheets = new HashSet<>();
        for (Item item : items) {
            sheets.add(item.row.sheet);
            if (item instanceof KeyEntry) {
                item.config().settings.find(Scope.OWN_ID).ifPresent(own -> sheets.add(own.sheet));
            }
        }
        return List.copyOf(sheets);
    }

    /** Whether these rows are changed, and no others. */
    private boolean areChanged(List<Integer> rows) {
        int matched = 0;
        for (int i = 0; i < items.size(); i++) {
            if (isChanged(items.get(i)) && (matched == rows.size() || rows.get(matched++) != i)) return false;
        }
        return matched == rows.size();
    }

    private static boolean isChanged(Item item) {
        if (!(item instanceof Entry<?> entry) || !entry.hasSomethingToReset()) return false;
        Layer layer = entry.layer();
        return layer != Layer.PACK && layer != Layer.SERVER;
    }
}
