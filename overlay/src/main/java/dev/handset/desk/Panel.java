package dev.handset.desk;

import dev.handset.app.App;
import dev.handset.config.BoolEntry;
import dev.handset.config.Entry;
import dev.handset.value.Vector;

/** What a panel app keeps, whichever frame it is in. */
final class Panel {
    final InstalledApp owner;

    /** Its place and size while it is not docked. */
    final SavedPlace spot;

    final Entry<Vector> size;

    /** Whether its title is to take the focus, which has lost its element by docking. */
    boolean wantsFocus;

    private final BoolEntry savedOpen;
    private boolean open;

    Panel(InstalledApp owner, App app, SavedPlace spot) {
        this.owner = owner;
        this.spot = spot;
        size = spot.size(app.width(), app.height());
        savedOpen = spot.open(app.isOpen());
        open = savedOpen.get();
        if (open) {
            app.open();
        } else {
            app.close();
        }
    }

    /** As of the last {@link #noteState}, and so the same throughout a frame. */
    boolean isOpen() {
        return open;
    }

    /** Saves a change of state, and returns whether it was just opened. */
    boolean noteState() {
        if (owner.app.isOpen() == open) return false;
        open = !open;
        savedOpen.set(open);
        return open;
    }
}
