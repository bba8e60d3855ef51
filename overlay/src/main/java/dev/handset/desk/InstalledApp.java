package dev.handset.desk;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.engine.Engine;
import dev.handset.loop.Meter;
import dev.handset.loop.Owner;
import dev.handset.ui.Ui;
import org.jspecify.annotations.Nullable;

/** An app as one overlay knows it. */
public final class InstalledApp {
    public final App app;
    public final Depot depot;
    public final AppTile tile;

    /** Names it in {@code handset.cfg} and among the elements. */
    public final String id;

    final @Nullable Panel panel;

    private final FailureGuard guard;
    private final Engine engine;
    private final Meter meter;
    private long element;

    InstalledApp(Engine engine, Meter meter, OverlaySettings preferences, Depot depot, App app, String id) {
        this.engine = engine;
        this.meter = meter;
        this.app = app;
        this.depot = depot;
        this.id = id;
        tile = AppTile.named(app.name(), app.icon(), app.picture());
        guard = new FailureGuard(engine, app.name(), app::draw);
        panel = app.kind() == App.Kind.PANEL ? new Panel(this, app, preferences.spot(id, app.x(), app.y())) : null;
    }

    /** Its name as the player reads it, from its own mod's bundles wherever it is shown. */
    public CharSequence title() {
        return engine.names.styled(engine.services.translate(app.name(), depot));
    }

    /** Fills the open element. */
    public void draw(Ui ui) {
        // A reloaded mod takes over the elements of its last run, whose memory is of the old classes.
        if (element == 0) engine.tree.current().forgetMemoryInside();
        element = engine.tree.current().id;
        engine.tree.current().handTo(depot);
        Owner before = meter.switchTo(depot.owner());
        try {
            guard.draw(ui);
        } finally {
            meter.switchTo(before);
        }
    }

    /** The ID of the element that it filled last. */
    public long element() {
        return element;
    }

    public void toggle() {
        if (app.isOpen()) {
            app.close();
        } else {
            app.open();
        }
    }
}
