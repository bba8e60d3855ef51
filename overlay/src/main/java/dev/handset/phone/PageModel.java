package dev.handset.phone;

import dev.handset.config.Item;
import dev.handset.widgets.RowLook;
import dev.handset.widgets.SettingNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sections flattened into rows, so that a list can show any part of a very long one. Immutable. */
final class PageModel {
    static final PageModel EMPTY =
            new PageModel(List.of(), section -> new BitSet(), section -> false, RowLook.PLAIN, false);

    /** A section with those of its rows that pass, folded or not. Its heading is row {@code row}. */
    record Part(Section section, List<Item> items, int row, boolean folded) {}

    /**
     * A setting, or without an {@code item} a sub-heading, or without either the part's heading.
     *
     * @param first whether it begins a card
     */
    record Row(Part part, @Nullable Item item, String subheading, RowLook look, boolean first, boolean last, long key) {
        boolean isHeading() {
            return item == null && subheading.isEmpty();
        }
    }

    final List<Row> rows = new ArrayList<>();
    final List<Part> parts = new ArrayList<>();

    /** The rows that hide while they are disabled, and whether each was enabled. */
    private final List<Item> conditional = new ArrayList<>();

    private final BitSet enabled = new BitSet();

    /** {@code passing} gives a new set of the indexes of a section's items. */
    PageModel(
            List<Section> sections,
            Function<Section, BitSet> passing,
            Predicate<Section> folded,
            RowLook look,
            boolean subheadings) {
        for (Section section : sections) {
            List<Item> all = section.group.items();
            BitSet shown = passing.apply(section);
            List<Item> items = new ArrayList<>(shown.cardinality());
            for (int i = shown.nextSetBit(0); i >= 0; i = shown.nextSetBit(i + 1)) {
                if (isShown(all.get(i))) {
                    items.add(all.get(i));
                } else {
                    shown.clear(i);
                }
            }
            if (items.isEmpty()) continue;
            Part part = new Part(section, items, rows.size(), folded.test(section));
            parts.add(part);
            rows.add(new Row(part, null, "", look, false, false, section.key));
            if (part.folded()) continue;
            int next = 0;
            for (SettingNames.Run run : subheadings ? section.runs() : List.<SettingNames.Run>of()) {
                addCard(part, shown, next, run.first(), "", look);
                addCard(
                        part,
                        shown,
                        run.first(),
                        run.end(),
                        run.heading(),
                        new RowLook(look.compact(), look.marks(), run.words()));
                next = run.end();
            }
            addCard(part, shown, next, all.size(), "", look);
        }
    }

    /** Whether a row that hides has since come or gone. */
    boolean isOutdated() {
        for (int i = 0; i < conditional.size(); i++) {
            if (conditional.get(i).enabled() != enabled.get(i)) return true;
        }
        return false;
    }

    /** −1 if it has none. */
    int rowOf(long key) {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).key() == key) return i;
        }
        return -1;
    }

    static long keyOf(Section section, Item item) {
        return 31 * section.key + System.identityHashCode(item);
    }

    private boolean isShown(Item item) {
        if (!item.hidesWhenDisabled()) return true;
        boolean shown = item.enabled();
        enabled.set(conditional.size(), shown);
        conditional.add(item);
        return shown;
    }

    private void addCard(Part part, BitSet shown, int from, int to, String subheading, RowLook look) {
        int first = shown.nextSetBit(from);
        if (first < 0 || first >= to) return;
        int last = shown.previousSetBit(to - 1);
        List<Item> all = part.section().group.items();
        if (!subheading.isEmpty()) {
            rows.add(new Row(part, null, subheading, look, true, false, ~keyOf(part.section(), all.get(from))));
        }
        for (int i = first; i >= 0 && i <= last; i = shown.nextSetBit(i + 1)) {
            Item item = all.get(i);
            rows.add(new Row(
                    part, item, "", look, i == first && subheading.isEmpty(), i == last, keyOf(part.section(), item)));
        }
    }
}
