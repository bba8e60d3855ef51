package dev.handset.phone;

import dev.handset.config.Group;
import dev.handset.config.Page;
import dev.handset.depot.Depot;
import dev.handset.element.StyledText;
import dev.handset.ui.Ui;
import dev.handset.widgets.SettingNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One group of a page, as a list of settings shows it. */
final class Section {
    private static final String STEP = " › ";

    final Depot owner;
    final Group group;
    final int page;

    /** The same for the same section of a mod that was reloaded, or whose file has changed. */
    final long key;

    private final List<String> above;
    private @Nullable StyledText name;
    private @Nullable List<SettingNames.Run> runs;

    /** {@code above} is what else tells it from the other sections of its list. */
    private Section(Depot owner, Group group, int page, List<String> above, long key) {
        this.owner = owner;
        this.group = group;
        this.page = page;
        this.above = above;
        this.key = key;
    }

    /** Those of all the mod's pages. With {@code amongOthers}, each place begins with the mod's name. */
    static List<Section> of(Depot depot, boolean amongOthers) {
        List<Section> sections = new ArrayList<>();
        Set<Long> keys = new HashSet<>();
        List<Page> pages = depot.pages();
        for (int page = 0; page < pages.size(); page++) {
            String title = pages.get(page).title();
            List<String> above = new ArrayList<>();
            if (amongOthers) above.add(depot.name());
            if (pages.size() > 1 && !title.equals(depot.name())) above.add(title);
            for (Group group : pages.get(page).groups()) {
                long key = ((long) (31 * depot.guid().hashCode() + title.hashCode()) << Integer.SIZE)
                        + group.title().hashCode();
                while (!keys.add(key)) key++;
                sections.add(new Section(depot, group, page, above, key));
            }
        }
        return sections;
    }

    /** Its name on its own page. Valid until the next call. */
    CharSequence heading(Ui ui) {
        return write(ui, emptyName());
    }

    /** Its name among the sections of other pages or mods. Valid until the next call. */
    CharSequence place(Ui ui) {
        StyledText place = emptyName();
        for (int i = 0; i < above.size(); i++) {
            if (i > 0) place.add(STEP);
            place.add(ui.styled(above.get(i)));
        }
        if (above.isEmpty()) return write(ui, place);
        return group.title().isBlank() ? place : write(ui, place.add(STEP));
    }

    /** As {@link #place}, with no styles and whatever element is open. */
    String plainPlace() {
        List<String> own =
                group.title().isBlank() ? (above.isEmpty() ? List.of("mod.general") : List.of()) : group.path();
        return Stream.concat(above.stream(), own.stream())
                .map(name -> Directory.plain(owner, name))
                .collect(Collectors.joining(STEP));
    }

    List<SettingNames.Run> runs() {
        if (runs == null) runs = SettingNames.runs(group.items());
        return runs;
    }

    /** Most sections are never shown, and need none. */
    private StyledText emptyName() {
        if (name == null) name = new StyledText();
        return name.clear();
    }

    private StyledText write(Ui ui, StyledText text) {
        if (group.title().isBlank()) return text.add(ui.translate("mod.general"));
        for (int i = 0; i < group.path().size(); i++) {
            if (i > 0) text.add(STEP);
            text.add(ui.styled(group.path().get(i)));
        }
        return text;
    }
}
