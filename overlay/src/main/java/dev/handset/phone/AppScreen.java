package dev.handset.phone;

import dev.handset.desk.Desk;
import dev.handset.desk.InstalledApp;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** A mod's app as a page of the phone. */
record AppScreen(Desk desk, InstalledApp installed) implements Screen {
    @Override
    public String title() {
        return installed.app.name();
    }

    @Override
    public void draw(Ui ui) {
        try (Box page = Cards.page(ui)) {
            installed.draw(ui);
        }
    }

    @Override
    public boolean isStale() {
        return !installed.app.isOpen() || !desk.apps().contains(installed);
    }

    @Override
    public void onLeave() {
        installed.app.close();
    }
}
