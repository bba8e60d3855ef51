package dev.handset.phone;

import dev.handset.config.Entry;
import dev.handset.depot.Depot;
import dev.handset.desk.OverlaySettings;
import java.util.ArrayList;
import java.util.List;

/** The player's favourite mods, and those that they opened last. Each is kept by its GUID, also while it is absent. */
final class Bookmarks {
    /** With fewer mods, all are in view, and a list that kept reordering itself would only be in the way. */
    static final int MANY_MODS = 12;

    private static final int RECENT = 5;

    private final Entry<List<String>> favourites;
    private final Entry<List<String>> recent;

    /** As of the last {@link #catchUp}, so that nothing moves while the player goes in and out of a list. */
    private List<String> shownRecent;

    Bookmarks(OverlaySettings preferences) {
        favourites = preferences.favourites;
        recent = preferences.recent;
        shownRecent = recent.value();
    }

    /** The same list until it changes. */
    List<String> favourites() {
        return favourites.value();
    }

    /** The latest first. The same list until it changes. */
    List<String> recent() {
        return shownRecent;
    }

    void catchUp() {
        shownRecent = recent.value();
    }

    boolean isFavourite(Depot depot) {
        return indexIn(favourites.value(), depot) >= 0;
    }

    void setFavourite(Depot depot, boolean wanted) {
        List<String> guids = without(favourites.value(), depot);
        if (wanted) guids.add(depot.guid());
        favourites.set(guids);
    }

    void noteOpened(Depot depot) {
        if (indexIn(recent.value(), depot) == 0) return;
        List<String> guids = without(recent.value(), depot);
        guids.add(0, depot.guid());
        recent.set(List.copyOf(guids.subList(0, Math.min(RECENT, guids.size()))));
    }

    static int indexIn(List<String> guids, Depot depot) {
        for (int i = 0; i < guids.size(); i++) {
            if (guids.get(i).equalsIgnoreCase(depot.guid())) return i;
        }
        return -1;
    }

    private static List<String> without(List<String> guids, Depot depot) {
        List<String> rest = new ArrayList<>(guids);
        rest.removeIf(depot.guid()::equalsIgnoreCase);
        return rest;
    }
}
