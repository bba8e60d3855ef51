package dev.handset.desk;

import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.IntEntry;
import dev.handset.draw.Hashing;
import dev.handset.value.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which panels share a frame, in {@code handset.cfg}. A group has its own place, so it needs no one mod to be there. */
final class SavedTabs {
    private static final int MAX_GROUPS = 256;

    /** {@code members} and {@code front} hold apps' IDs. A group with no members is free to be used again. */
    record Group(String key, Entry<List<String>> members, Entry<String> front, SavedPlace spot) {
        /** Adds it at an index or, beyond the end, last; or moves it there. */
        void put(String id, int index) {
            List<String> ids = new ArrayList<>(members.value());
            ids.remove(id);
            ids.add(Math.min(index, ids.size()), id);
            members.set(ids);
        }

        void remove(String id) {
            members.set(
                    members.value().stream().filter(each -> !each.equals(id)).toList());
        }
    }

    private final Config config;
    private final Function<String, SavedPlace> spots;
    private final IntEntry count;
    private final List<Group> groups = new ArrayList<>();

    SavedTabs(Config config, Function<String, SavedPlace> spots) {
        this.config = config;
        this.spots = spots;
        count = config.bind("Tabs", "Groups", 0).range(0, MAX_GROUPS).hide();
    }

    /** Differs once a group has other members, also by an edit to the file. */
    long revision() {
        long hash = 0;
        for (int i = 0; i < count.get(); i++) {
            hash = Hashing.mix(hash, System.identityHashCode(group(i).members.value()));
        }
        return hash;
    }

    @Nullable
    Group groupOf(String id) {
        for (int i = 0; i < count.get(); i++) {
            if (group(i).members.value().contains(id)) return group(i);
        }
        return null;
    }

    /** An empty one; null if there are too many. */
    @Nullable
    Group freeGroup() {
        int index = 0;
        while (index < count.get() && !group(index).members.value().isEmpty()) index++;
        if (index == MAX_GROUPS) return null;
        count.set(Math.max(count.get(), index + 1));
        group(index).members.reset();
        return group(index);
    }

    void reset() {
        groups.forEach(group -> group.members.reset());
    }

    private Group group(int index) {
        while (groups.size() <= index) {
            int number = groups.size() + 1;
            String key = "Group " + number;
            groups.add(new Group(
                    key,
                    config.bind("Tabs", key, Types.list(Types.text()), List.<String>of())
                            .hide(),
                    config.bind("Tabs", "Front " + number, "").hide(),
                    spots.apply(key)));
        }
        return groups.get(index);
    }
}
