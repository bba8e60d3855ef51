package dev.handset.phone;

import dev.handset.config.Group;
import dev.handset.config.Page;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.ui.Ui;
import java.util.List;

/** How many settings the player has changed. */
final class Changes {
    static final int UNKNOWN = -1;

    /** After this long, one mod's count is worth a slow frame. */
    private static final double PATIENCE_SECONDS = 1;

    private final Mods mods;
    private final Directory directory;
    private final Groundwork groundwork;
    private double waitingSince = Double.NaN;
    private long totalRevision = -1;
    private int total;

    Changes(Mods mods, Directory directory, Groundwork groundwork) {
        this.mods = mods;
        this.directory = directory;
        this.groundwork = groundwork;
    }

    /** Of one mod, or {@link #UNKNOWN} in the first moments. */
    int count(Ui ui, Depot depot) {
        return isWaiting(ui) ? UNKNOWN : count(depot);
    }

    /** Of all mods, or {@link #UNKNOWN} until all rows are made. */
    int total(Ui ui) {
        if (isWaiting(ui) || groundwork.isMakingRows()) return UNKNOWN;
        long revision = mods.settings().revision();
        if (revision != totalRevision) {
            totalRevision = revision;
            total = count(mods.handset());
            List<Directory.Listing> listings = directory.listings();
            for (int i = 0; i < listings.size(); i++) {
                total += count(listings.get(i).depot());
            }
        }
        return total;
    }

    /** It makes the mod's rows if it must. */
    static int count(Depot depot) {
        int count = 0;
        List<Page> pages = depot.pages();
        for (int i = 0; i < pages.size(); i++) {
            List<Group> groups = pages.get(i).groups();
            for (int j = 0; j < groups.size(); j++) {
                count += groups.get(j).changedRows().size();
            }
        }
        return count;
    }

    /** True while the rows are being made, and it is too soon to make them here. A further frame follows. */
    boolean isWaiting(Ui ui) {
        if (!groundwork.isMakingRows()) {
            waitingSince = Double.NaN;
            return false;
        }
        if (Double.isNaN(waitingSince)) waitingSince = ui.frame().time();
        ui.seconds();
        return ui.frame().time() - waitingSince < PATIENCE_SECONDS;
    }
}
