package dev.handset.phone;

import dev.handset.config.Item;
import dev.handset.config.Settings;
import dev.handset.config.search.Found;
import dev.handset.config.search.Query;
import dev.handset.config.search.Search;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One query's search of all settings, which in a large pack is spread over a few frames. */
final class SettingSearch {
    private static final long NANOS_A_FRAME = 1_500_000;

    private final Search<Item> search;

    /** The matching rows that hide while they are disabled, and whether each was enabled. */
    private final List<Item> conditional = new ArrayList<>();

    private final BitSet enabled = new BitSet();

    SettingSearch(Settings settings, Query query) {
        search = settings.startSearch(query, this::isShown);
    }

    /** Does one frame's share, and returns whether that was all. */
    boolean advance() {
        return search.advance(NANOS_A_FRAME);
    }

    Found<Item> finish() {
        return search.finish();
    }

    /** Whether a row that hides has since come or gone. */
    boolean isOutdated() {
        for (int i = 0; i < conditional.size(); i++) {
            if (conditional.get(i).enabled() != enabled.get(i)) return true;
        }
        return false;
    }

    private boolean isShown(Item item) {
        boolean shown = item.enabled();
        enabled.set(conditional.size(), shown);
        conditional.add(item);
        return shown;
    }
}
