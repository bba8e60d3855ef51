package dev.handset.phone;

import dev.handset.config.Group;
import dev.handset.config.Item;
import dev.handset.config.Page;
import dev.handset.language.RichText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A page's groups flattened into rows, so that a list can show any part of a very long one. */
final class PageModel {
    /** A group's heading when {@code item} is null. */
    record Row(Group group, String heading, @Nullable Item item, boolean first, boolean last) {}

    private List<Row> rows = List.of();
    private @Nullable Page page;
    private String filter = "";
    private int itemCount;

    /** The rows whose name, description or section has {@code wanted} in it. The same list until either changes. */
    List<Row> rows(Page shown, String wanted) {
        if (shown != page || !wanted.equals(filter)) rebuild(shown, wanted);
        return rows;
    }

    /** Before filtering. */
    int itemCount() {
        return itemCount;
    }

    private void rebuild(Page shown, String wanted) {
        page = shown;
        filter = wanted;
        rows = new ArrayList<>();
        itemCount = 0;
        for (Group group : shown.groups()) {
            String heading = group.path().size() > 1 ? String.join(" › ", group.path()) : group.title();
            itemCount += group.items().size();
            List<Item> items = group.items().stream()
                    .filter(item -> matches(heading) || matches(item.label()) || matches(item.description()))
                    .toList();
            if (!items.isEmpty()) rows.add(new Row(group, heading, null, false, false));
            for (int i = 0; i < items.size(); i++) {
                rows.add(new Row(group, heading, items.get(i), i == 0, i == items.size() - 1));
            }
        }
    }

    private boolean matches(String text) {
        return filter.isBlank()
                || RichText.plain(text)
                        .toLowerCase(Locale.ROOT)
                        .contains(filter.strip().toLowerCase(Locale.ROOT));
    }
}
