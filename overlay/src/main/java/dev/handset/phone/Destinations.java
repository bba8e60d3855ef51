package dev.handset.phone;

import dev.handset.app.App;
import dev.handset.command.Sender;
import dev.handset.config.search.Shelf;
import dev.handset.config.search.Shown;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.desk.AppTile;
import dev.handset.desk.InstalledApp;
import dev.handset.language.RichText;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that the search finds besides the rows of configs, as of one set of mods and one language. */
final class Destinations {
    /**
     * Its texts are plain, and in the player's language.
     *
     * @param control what is shown in place of a link, if anything
     */
    record Destination(
            String title,
            String detail,
            AppTile tile,
            Runnable open,
            @Nullable Consumer<Ui> control) {}

    private static final AppTile COMMAND = AppTile.of("terminal", 0.62f, 0.2f);
    private static final AppTile CHANGED = AppTile.of("edit-3", 0.1f, 0.8f);
    private static final AppTile SETTING = AppTile.of("settings", 0.62f, 0.2f);

    final Map<ResultKind, Shelf<Destination>> shelves = new EnumMap<>(ResultKind.class);

    private final Routes routes;
    private final Mods mods;
    private final Shown shown;
    private final Shown.Voice own;
    private final List<Directory.Listing> listings;
    private final List<InstalledApp> apps;
    private final Object language;
    private final Set<String> sharedNames = new HashSet<>();

    Destinations(Routes routes) {
        this.routes = routes;
        mods = routes.context.mods();
        shown = mods.settings().shown();
        own = shown.voiceOf(mods.handset().guid());
        listings = routes.directory.listings();
        apps = routes.context.desk().apps();
        language = mods.settings().language();
        shelves.put(ResultKind.MODS, mods());
        shelves.put(ResultKind.APPS, apps());
        shelves.put(ResultKind.SETTINGS, ownSettings());
        shelves.put(ResultKind.COMMANDS, commands());
    }

    boolean isOutdated() {
        return listings != routes.directory.listings()
                || apps != routes.context.desk().apps()
                || language != mods.settings().language();
    }

    /** Whether several mods go by it, so that only their GUIDs tell them apart. */
    boolean isShared(String modName) {
        return sharedNames.contains(modName);
    }

    private Shelf<Destination> mods() {
        Set<String> names = new HashSet<>();
        for (Directory.Listing listing : listings) {
            String name = nameOf(listing.depot());
            if (!names.add(name)) sharedNames.add(name);
        }
        List<Directory.Listing> ordered = new ArrayList<>(listings);
        ordered.sort(Comparator.comparingInt(listing -> standing(listing.depot())));
        Shelf.Builder<Destination> shelf = new Shelf.Builder<>();
        for (Directory.Listing listing : ordered) {
            Depot depot = listing.depot();
            Shown.Voice voice = shown.voiceOf(depot.guid());
            String name = voice.name(depot.name());
            String detail =
                    depot.description().isBlank() || isShared(name) ? depot.guid() : voice.name(depot.description());
            shelf.add(
                    new Destination(
                            name, detail.equals(name) ? "" : detail, listing.tile(), () -> routes.open(depot), null),
                    voice.both(depot.name()),
                    String.join("\n", depot.guid(), voice.both(depot.author()), voice.both(depot.description())));
        }
        return shelf.build();
    }

    /** Favourites, then recent mods with the latest first, then the others. */
    private int standing(Depot depot) {
        if (routes.bookmarks.isFavourite(depot)) return -1;
        int recent = Bookmarks.indexIn(routes.bookmarks.recent(), depot);
        return recent < 0 ? Integer.MAX_VALUE : recent;
    }

    private Shelf<Destination> apps() {
        Shelf.Builder<Destination> shelf = new Shelf.Builder<>();
        for (InstalledApp each : apps) {
            if (each.app.kind() == App.Kind.HUD) continue;
            Shown.Voice voice = shown.voiceOf(each.depot.guid());
            shelf.add(
                    new Destination(voice.name(each.app.name()), nameOf(each.depot), each.tile, each.app::open, null),
                    voice.both(each.app.name()),
                    voice.both(each.depot.name()));
        }
        for (Routes.Shortcut each : routes.shortcuts) {
            addOwn(
                    shelf,
                    each.label(),
                    each.tile(),
                    () -> routes.navigator.push(each.screen().get()));
        }
        addOwn(shelf, "changed.title", CHANGED, routes::openChanges);
        return shelf.build();
    }

    /** What the Settings screen has besides the rows of {@code handset.cfg}. */
    private Shelf<Destination> ownSettings() {
        Shelf.Builder<Destination> shelf = new Shelf.Builder<>();
        Runnable open = () -> routes.open(mods.handset());
        String name = own.name("settings.language");
        // Whoever cannot read the phone finds the way out in English, or by their language's own name.
        shelf.add(
                new Destination(name, "", SETTING, open, new LanguageRow(routes.context)::draw),
                name + "\nLanguage",
                String.join("\n", mods.settings().language().choices().values()));
        if (!routes.context.dock().apps().isEmpty()) addOwn(shelf, "settings.icons", SETTING, open);
        addOwn(shelf, "settings.resetPositions", SETTING, open);
        return shelf.build();
    }

    private void addOwn(Shelf.Builder<Destination> shelf, String key, AppTile tile, Runnable open) {
        shelf.add(new Destination(own.name(key), "", tile, open, null), own.name(key), "");
    }

    private Shelf<Destination> commands() {
        Shelf.Builder<Destination> shelf = new Shelf.Builder<>();
        mods.commands().list(Sender.local("Player", notice -> {}), (line, description) -> {
            String plain = Shown.tidy(RichText.plain(description));
            int name = 0;
            while (name < line.length() && !Character.isLetterOrDigit(line.charAt(name))) name++;
            shelf.add(
                    new Destination(line, plain, COMMAND, () -> routes.chat(line + " "), null),
                    line + "\n" + line.substring(name),
                    plain);
        });
        return shelf.build();
    }

    private String nameOf(Depot depot) {
        return shown.voiceOf(depot.guid()).name(depot.name());
    }
}
