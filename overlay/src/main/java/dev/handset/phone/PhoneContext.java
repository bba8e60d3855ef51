package dev.handset.phone;

import dev.handset.depot.Mods;
import dev.handset.desk.HudIcons;
import dev.handset.desk.InstalledApps;
import dev.handset.desk.OverlaySettings;
import dev.handset.tray.Tray;
import dev.handset.ui.Frame;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The parts of the overlay that the phone's screens show. */
public record PhoneContext(
        Mods mods,
        Frame frame,
        OverlaySettings preferences,
        InstalledApps desk,
        HudIcons dock,
        Tray tray,
        Supplier<List<String>> languages,
        Consumer<String> chat) {}
