package dev.handset.phone;

import dev.handset.depot.Mods;
import dev.handset.desk.Desk;
import dev.handset.desk.Dock;
import dev.handset.desk.Preferences;
import dev.handset.engine.Engine;
import dev.handset.tray.Tray;
import java.util.List;
import java.util.function.Supplier;

/** The parts of the overlay that the phone's screens show. */
public record PhoneContext(
        Mods mods,
        Engine engine,
        Preferences preferences,
        Desk desk,
        Dock dock,
        Tray tray,
        Supplier<List<String>> languages) {}
