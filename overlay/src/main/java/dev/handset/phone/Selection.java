package dev.handset.phone;

import dev.handset.config.Group;
import dev.handset.config.Item;
import dev.handset.config.Settings;
import dev.handset.config.search.Found;
import dev.handset.config.search.Query;
import dev.handset.widgets.RowLook;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which of some sections' settings a list shows: those of one page, those that match a filter, or the changed ones. */
final class Selection {
    private final Settings settings;
    private final boolean spansMods;

    /** The keys of folded sections. What is folded while the list is narrowed is forgotten with that. */
    private final Set<Long> folded;

    private final Set<Long> foldedForNow = new HashSet<>();

    /** A row stays once it was seen changed, or it would vanish from under a slider that passes its default. */
    private final Map<Group, BitSet> changed = new HashMap<>();

    private List<Section> sections = List.of();
    private int itemCount;
    private int page;
    private String filter = "";
    private boolean changedOnly;
    private boolean compact;
    private long changesRevision = -1;
    private @Nullable PageModel model;

    Selection(Settings settings, Set<Long> folded, boolean spansMods) {
        this.settings = settings;
        this.folded = folded;
        this.spansMods = spansMods;
    }

    List<Section> sections() {
        return sections;
    }

    void setSections(List<Section> all) {
        sections = all;
        itemCount =
                all.stream().mapToInt(section -> section.group.items().size()).sum();
        page = Math.min(page, all.isEmpty() ? 0 : all.get(all.size() - 1).page);
        if (!changed.isEmpty()) {
            changed.keySet()
                    .retainAll(all.stream().map(section -> section.group).collect(Collectors.toSet()));
        }
        changesRevision = -1;
        model = null;
    }

    /** Before any narrowing. */
    int itemCount() {
        return itemCount;
    }

    int page() {
        return page;
    }

    void setPage(int index) {
        if (index != page) model = null;
        page = index;
    }

    String filter() {
        return filter;
    }

    void setFilter(String text) {
        if (text.equals(filter)) return;
        filter = text;
        narrowAnew();
    }

    boolean isChangedOnly() {
        return changedOnly;
    }

    void setChangedOnly(boolean only) {
        if (only == changedOnly) return;
        changedOnly = only;
        changed.clear();
        changesRevision = -1;
        narrowAnew();
    }

    /** When it is, it takes rows from all pages. */
    boolean isNarrowed() {
        return changedOnly || !filter.isBlank();
    }

    void setFolded(Section section, boolean wanted) {
        Set<Long> keys = isNarrowed() ? foldedForNow : folded;
        if (wanted ? keys.add(section.key) : keys.remove(section.key)) model = null;
    }

    /** The same object until its rows differ. */
    PageModel model(boolean compactRows) {
        if (changedOnly && changesRevision != settings.revision()) gatherChanges();
        if (model == null || compact != compactRows || model.isOutdated()) {
            compact = compactRows;
            model = build();
        }
        return model;
    }

    private void narrowAnew() {
        foldedForNow.clear();
        model = null;
    }

    /** Adds what has been changed since it last looked. */
    void gatherChanges() {
        changesRevision = settings.revision();
        for (int i = 0; i < sections.size(); i++) {
            Group group = sections.get(i).group;
            List<Integer> rows = group.changedRows();
            if (rows.isEmpty()) continue;
            BitSet seen = changed.computeIfAbsent(group, unseen -> new BitSet());
            for (int j = 0; j < rows.size(); j++) {
                if (!seen.get(rows.get(j))) model = null;
                seen.set(rows.get(j));
            }
        }
    }

    private PageModel build() {
        Query query = Query.of(filter);
        Set<Long> foldedNow = isNarrowed() ? foldedForNow : folded;
        Query marks = Query.NONE;
        Function<Section, BitSet> passing = this::candidates;
        if (!query.isEmpty()) {
            List<Item> items = new ArrayList<>();
            sections.forEach(section -> candidates(section).stream()
                    .forEach(i -> items.add(section.group.items().get(i))));
            Found<Item> found = settings.narrow(items, query);
            Set<Item> matches = new HashSet<>(found.things());
            passing = section -> among(section, matches);
            marks = found.marks();
        }
        return new PageModel(
                sections,
                passing,
                section -> foldedNow.contains(section.key),
                new RowLook(compact, marks, 0),
                !spansMods);
    }

    /** The rows that show if no filter leaves them out. */
    private BitSet candidates(Section section) {
        BitSet rows = new BitSet();
        BitSet seen = changed.get(section.group);
        if (changedOnly && seen != null) rows.or(seen);
        if (!changedOnly && (isNarrowed() || section.page == page)) {
            rows.set(0, section.group.items().size());
        }
        return rows;
    }

    private static BitSet among(Section section, Set<Item> matches) {
        BitSet rows = new BitSet();
        List<Item> items = section.group.items();
        for (int i = 0; i < items.size(); i++) rows.set(i, matches.contains(items.get(i)));
        return rows;
    }
}
