package dev.handset.phone;

import dev.handset.app.App;
import dev.handset.desk.InstalledApp;
import dev.handset.desk.InstalledApps;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** A mod's app as a page of the phone. */
final class AppScreen implements Screen {
    private final InstalledApps desk;
    private InstalledApp installed;

    AppScreen(InstalledApps desk, InstalledApp installed) {
        this.desk = desk;
        this.installed = installed;
    }

    InstalledApp installed() {
        return installed;
    }

    @Override
    public String title() {
        return installed.app.name();
    }

    @Override
    public void chooseBundles(Ui ui) {
        ui.bundlesOf(installed.depot);
    }

    @Override
    public void draw(Ui ui) {
        try (Box page = Cards.page(ui)) {
            installed.draw(ui);
        }
    }

    @Override
    public boolean catchUp() {
        if (desk.apps().contains(installed)) return true;
        for (InstalledApp next : desk.apps()) {
            if (next.depot == installed.depot || !next.id.equals(installed.id)) continue;
            if (next.app.kind() != App.Kind.PHONE) break;
            if (installed.app.isOpen()) next.app.open();
            installed.app.close();
            installed = next;
            return true;
        }
        return false;
    }

    @Override
    public boolean isStale() {
        return !installed.app.isOpen();
    }

    @Override
    public void onLeave() {
        installed.app.close();
    }
}
