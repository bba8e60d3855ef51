package dev.handset.phone;

import dev.handset.config.Item;
import dev.handset.config.Settings;
import dev.handset.config.search.Found;
import dev.handset.config.search.Query;
import dev.handset.widgets.RowLook;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of some sections' settings a list shows: those of one page, those that match a filter, or the changed ones. */
final class Selection {
    private final Settings settings;
    private final boolean spansMods;

    /** The keys of folded sections. What is folded while the list is narrowed is forgotten with that. */
    private final Set<Long> folded;

    private final Set<Long> foldedForNow = new HashSet<>();

    /** A row stays once it was seen changed, or it would vanish from under a slider that passes its default. */
    private final Set<Item> changed = new HashSet<>();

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
        changed.retainAll(changed.isEmpty() ? Set.of() : new HashSet<>(items()));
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

    private void gatherChanges() {
        changesRevision = settings.revision();
        for (int i = 0; i < sections.size(); i++) {
            List<Item> items = sections.get(i).group.items();
            for (int j = 0; j < items.size(); j++) {
                if (Changes.isChanged(items.get(j)) && changed.add(items.get(j))) model = null;
            }
        }
    }

    private PageModel build() {
        Query query = Query.of(filter);
        RowLook look = new RowLook(compact, Query.NONE, 0);
        if (!isNarrowed()) {
            List<Section> onPage =
                    sections.stream().filter(section -> section.page == page).toList();
            return new PageModel(onPage, item -> true, section -> folded.contains(section.key), look, true);
        }
        Set<Item> passing = changed;
        if (!query.isEmpty()) {
            Found<Item> found = settings.narrow(changedOnly ? List.copyOf(changed) : items(), query);
            passing = new HashSet<>(found.things());
            look = new RowLook(compact, found.marks(), 0);
        } else if (!changedOnly) {
            passing = new HashSet<>(items());
        }
        return new PageModel(
                sections, passing::contains, section -> foldedForNow.contains(section.key), look, !spansMods);
    }

    private List<Item> items() {
        List<Item> items = new ArrayList<>(itemCount);
        sections.forEach(section -> items.addAll(section.group.items()));
        return items;
    }
}
