package dev.handset.desk;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.draw.Hashing;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The depots' apps: keeps the list current, and draws the HUDs and the panels in their stacking order. */
public final class InstalledApps {
    /** The space that everything on the window keeps from its edges, in units. */
    public static final float MARGIN = 12;

    private final Mods mods;
    private final Engine engine;
    private final OverlaySettings preferences;
    private final PanelStack stack;

    private volatile List<InstalledApp> apps = List.of();
    private long revision = -1;
    private long lastRaised;

    public InstalledApps(Mods mods, Engine engine, Frame frame, OverlaySettings preferences) {
        this.mods = mods;
        this.engine = engine;
        this.preferences = preferences;
        stack = new PanelStack(frame, preferences.tabs);
    }

    /** The same list until apps come or go. */
    public List<InstalledApp> apps() {
        return apps;
    }

    /** Differs once an app has been opened or closed. Any thread. */
    public long openApps() {
        List<InstalledApp> all = apps;
        long hash = 0;
        for (int i = 0; i < all.size(); i++) {
            hash = Hashing.mix(hash, all.get(i).app.isOpen() ? 1 : 2);
        }
        return hash;
    }

    /** Call it first in a frame. {@code phone} is the ID of the phone's element. */
    public void update(long phone) {
        if (revision != mods.revision()) refresh();
        Node pressed = engine.pointer.pressed();
        Node active = pressed == null && engine.focus.byKeyboard ? engine.focus.node() : pressed;
        long raised = active == null ? 0 : active.panel().id;
        if (pressed == null && raised != 0 && lastRaised != 0 && raised != lastRaised) {
            stack.turnTo(raised, raised == phone);
        }
        lastRaised = raised;
        if (raised == phone && raised != 0) raisePhone();
        Node phoneShown = engine.tree.find(phone);
        stack.phone.set(0, 0, 0, 0);
        if (phoneShown != null) stack.phone.set(phoneShown.box);
        stack.update(apps, raised);
    }

    /** For a part of Handset's own that is to fail as an app does. */
    public FailureGuard guard(String name, Consumer<Ui> body) {
        return new FailureGuard(engine, name, body);
    }

    public void raisePhone() {
        stack.raisePhone();
    }

    public void drawHuds(Ui ui) {
        for (int i = 0; i < apps.size(); i++) {
            InstalledApp installed = apps.get(i);
            if (installed.app.kind() != App.Kind.HUD || !installed.app.isOpen()) continue;
            try (Box area = ui.layered().size(1, 1).panel(installed.id)) {
                installed.draw(ui);
            }
        }
    }

    public void drawPanels(Ui ui, boolean behind) {
        stack.draw(ui, behind);
    }

    private void refresh() {
        revision = mods.revision();
        List<InstalledApp> found = new ArrayList<>();
        for (Depot depot : mods.depots()) {
            for (App app : depot.contributions(App.class)) {
                apps.stream()
                        .filter(known -> known.app == app && !found.contains(known))
                        .findFirst()
                        .ifPresentOrElse(found::add, () -> install(depot, app, found));
            }
        }
        if (!found.equals(apps)) apps = List.copyOf(found);
    }

    /** One that fails is reported and left out. */
    private void install(Depot depot, App app, List<InstalledApp> into) {
        try {
            into.add(new InstalledApp(engine, mods.loop().meter(), preferences, depot, app, freeId(depot, app, into)));
        } catch (RuntimeException failure) {
            mods.loop().report(app.name(), failure);
        }
    }

    private static String freeId(Depot depot, App app, List<InstalledApp> taken) {
        String id = depot.guid() + "/" + app.name();
        long namesakes = taken.stream()
                .filter(other -> other.depot == depot && other.app.name().equals(app.name()))
                .count();
        return namesakes == 0 ? id : id + " " + (namesakes + 1);
    }
}
