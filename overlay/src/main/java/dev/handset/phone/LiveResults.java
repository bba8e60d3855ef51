package dev.handset.phone;

import dev.handset.config.Settings;
import dev.handset.config.search.Query;
import org.jspecify.annotations.Nullable;

/** The results of whatever is typed, kept up with the mods. The last ones stay until the next are whole, so nothing blinks. */
final class LiveResults {
    /** With a disk that is stuck for this long, the settings are worth some slow frames. */
    private static final double PATIENCE_SECONDS = 10;

    private final Routes routes;
    private final Settings settings;
    private final Groundwork groundwork;
    private Query query = Query.NONE;
    private @Nullable Destinations destinations;
    private @Nullable SettingSearch search;
    private @Nullable Results results;
    private boolean isDue = true;
    private boolean isAsked = true;
    private double dueSince;
    private long shape;

    LiveResults(Routes routes) {
        this.routes = routes;
        settings = routes.context.mods().settings();
        groundwork = routes.groundwork;
        restart();
    }

    void ask(Query typed) {
        query = typed;
        isAsked = true;
        restart();
    }

    boolean hasQuery() {
        return !query.isEmpty();
    }

    /** Whether better results are on their way. */
    boolean isDue() {
        return isDue;
    }

    /** Whether the results are at least of what is typed now, if only a part. */
    boolean areOfQuery() {
        return !isAsked;
    }

    Destinations destinations() {
        if (destinations == null) destinations = new Destinations(routes);
        return destinations;
    }

    /** Lets go of mods that have gone, and returns whether the results went with them. The next search waits for a frame. */
    boolean catchUp() {
        boolean gone = destinations != null && destinations.isOutdated();
        if (gone) {
            destinations = null;
            results = null;
        }
        // One that is under way ends first, or a mod that binds in every frame would never let it.
        if (gone || (!isDue && shape != settings.shape())) restart();
        return gone;
    }

    /** Does one frame's work. The same object until there are others. */
    Results advance() {
        if (!isDue && search != null && search.isOutdated()) restart();
        if (isDue && query.isEmpty()) {
            show(new Results(query, destinations(), null), true);
        } else if (isDue && (groundwork.isReady() || routes.context.frame().time() - dueSince > PATIENCE_SECONDS)) {
            if (search().advance()) finish();
        } else if (isDue && isAsked) {
            show(new Results(query, destinations(), null), false);
        }
        if (results == null) results = new Results(Query.NONE, destinations(), null);
        return results;
    }

    /** Blocks until the results are whole. */
    void hurry() {
        if (!isDue || query.isEmpty()) return;
        groundwork.await();
        finish();
    }

    private void finish() {
        show(new Results(query, destinations(), search().finish()), true);
    }

    private void show(Results now, boolean whole) {
        results = now;
        isAsked = false;
        isDue = !whole;
    }

    private SettingSearch search() {
        if (search == null) search = new SettingSearch(settings, query);
        return search;
    }

    private void restart() {
        search = null;
        isDue = true;
        dueSince = routes.context.frame().time();
        shape = settings.shape();
    }
}
