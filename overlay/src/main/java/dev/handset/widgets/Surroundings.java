package dev.handset.widgets;

import dev.handset.depot.Mods;
import dev.handset.host.Notice;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;

/** What the built-in widgets of one overlay share. A mod's widgets would get the same from their depot. */
public final class Surroundings {
    final Mods mods;
    final Memo memo = new Memo();

    /** The width that compact rows last had for their words. */
    float compactRoom;

    private Surroundings(Mods mods) {
        this.mods = mods;
    }

    public static void install(Ui ui, Mods mods) {
        ui.frame().shared(Surroundings.class, () -> new Surroundings(mods));
    }

    static Surroundings of(Ui ui) {
        return ui.frame().shared(Surroundings.class, Surroundings::missing);
    }

    private static Surroundings missing() {
        throw new IllegalStateException("the overlay has not introduced itself to its widgets");
    }

    /** Tells the player that an edit was refused. */
    static void warn(Ui ui, String message) {
        of(ui).mods.notify(Notice.warning(message));
    }

    /** Why something failed, in the player's language. */
    static String explain(Ui ui, Throwable failure) {
        return BadValueException.causeOf(failure).in(of(ui).mods.settings().language());
    }
}
