package dev.handset.phone;

import dev.handset.app.DepotIcon;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.desk.AppTile;
import dev.handset.desk.Vocabulary;
import dev.handset.element.Icon;
import dev.handset.element.Image;
import dev.handset.language.Language;
import dev.handset.language.RichText;
import java.util.List;

/** The depots that get a page, each with its tile. Handset's own is left out: it is the Settings screen. */
final class Directory {
    record Listing(Depot depot, AppTile tile) {}

    private final Mods mods;
    private List<Depot> depots = List.of();
    private long revision = -1;
    private List<Listing> listings = List.of();

    Directory(Mods mods) {
        this.mods = mods;
    }

    /** The same list until the depots change. */
    List<Listing> listings() {
        if (depots != mods.depots() || revision != mods.revision()) {
            depots = mods.depots();
            revision = mods.revision();
            listings = list(depots, mods.handset());
        }
        return listings;
    }

    /** One of a mod's names as the player reads it: translated, and without tags. */
    static String plain(Depot owner, String name) {
        Language spoken = owner.mods().loop().language().spokenBy(owner.guid());
        return RichText.plain(Vocabulary.of(owner.mods()).in(spoken).getOrDefault(name, name));
    }

    /** A file with no mod gets its initial, which tells it from the others better than one icon for all would. */
    private static AppTile tileOf(Depot depot) {
        boolean hasIcon = depot.registered() && Icon.names().contains(depot.icon());
        List<DepotIcon> pictures = depot.contributions(DepotIcon.class);
        Image picture =
                pictures.isEmpty() ? null : pictures.get(pictures.size() - 1).picture();
        return AppTile.named(depot.name(), hasIcon ? Icon.of(depot.icon()) : null, picture);
    }

    private static List<Listing> list(List<Depot> depots, Depot own) {
        return depots.stream()
                .filter(depot -> depot != own)
                .map(depot -> new Listing(depot, tileOf(depot)))
                .toList();
    }
}
