package dev.handset.phone;

import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.Group;
import dev.handset.config.Item;
import dev.handset.config.Layer;
import dev.handset.config.Page;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.ui.Frame;
import dev.handset.ui.Ui;
import java.util.List;

/**
 * What the player has changed. That takes the rows of every file, which are otherwise made only when their page is opened,
 * so in a large pack they are made in the background when the phone opens.
 */
final class Changes {
    static final int UNKNOWN = -1;

    /** So few files are counted at once. */
    private static final int FEW_FILES = 12;

    /** After this long, one mod's count is worth a slow frame. */
    private static final double PATIENCE_SECONDS = 0.4;

    final Indexer indexer;

    private final Mods mods;
    private final Frame frame;
    private final Directory directory;
    private volatile int pending;
    private int prepared;
    private double preparingSince;
    private long totalRevision = -1;
    private int total;

    Changes(Mods mods, Frame frame, Directory directory) {
        this.mods = mods;
        this.frame = frame;
        this.directory = directory;
        indexer = new Indexer(mods);
    }

    /** A value that a pack or a server sets is not the player's doing. */
    static boolean isChanged(Item item) {
        return item instanceof Entry<?> entry
                && !entry.isDefault()
                && entry.layer() != Layer.PACK
                && entry.layer() != Layer.SERVER;
    }

    /** Starts on the rows, unless it has for these very files, and after them on the search's index. One task for each lets a save come between. */
    void prepare() {
        List<Config> configs = mods.settings().configs();
        // The list itself would keep the configs of a mod that is unloaded later.
        int identity = System.identityHashCode(configs);
        if (pending > 0) return;
        if (identity == prepared || configs.size() <= FEW_FILES) {
            indexer.prepare();
            return;
        }
        prepared = identity;
        preparingSince = frame.time();
        pending = configs.size();
        mods.disk().execute(() -> prepare(configs, 0));
    }

    /** Of one mod, or {@link #UNKNOWN} in the first moments. */
    int count(Ui ui, Depot depot) {
        return isWaiting(ui) ? UNKNOWN : count(depot);
    }

    /** Of all mods, or {@link #UNKNOWN} until all rows are made. */
    int total(Ui ui) {
        if (isWaiting(ui) || pending > 0) return UNKNOWN;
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
            for (int j = 0; j < groups.size(); j++) count += count(groups.get(j).items());
        }
        return count;
    }

    static int count(List<Item> items) {
        int count = 0;
        for (int i = 0; i < items.size(); i++) {
            if (isChanged(items.get(i))) count++;
        }
        return count;
    }

    /** True while the rows are being made, and it is too soon to make them here. A further frame follows. */
    boolean isWaiting(Ui ui) {
        if (pending == 0) return false;
        ui.seconds();
        return frame.time() - preparingSince < PATIENCE_SECONDS;
    }

    private void prepare(List<Config> configs, int index) {
        try {
            configs.get(index).pages();
        } finally {
            pending = configs.size() - index - 1;
            if (index + 1 < configs.size()) mods.disk().execute(() -> prepare(configs, index + 1));
        }
    }
}
