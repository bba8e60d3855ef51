package dev.handset.phone;

import dev.handset.config.Item;
import dev.handset.depot.Depot;
import dev.handset.desk.AppTile;
import java.util.List;
import java.util.function.Supplier;

/** The places that the phone can go to, from whichever screen. */
final class Routes {
    /** One of the phone's own screens. {@code label} is a bundle key. */
    record Shortcut(String label, AppTile tile, Supplier<Screen> screen) {}

    final PhoneContext context;
    final Navigator navigator;
    final Directory directory;
    final List<Shortcut> shortcuts;

    Routes(PhoneContext context, Navigator navigator) {
        this.context = context;
        this.navigator = navigator;
        directory = new Directory(context.mods());
        shortcuts = List.of(
                new Shortcut("mods.title", AppTile.of("package", 0.6f, 0.78f), () -> new DepotsScreen(this)),
                new Shortcut(
                        "themes.title",
                        AppTile.of("droplet", 0.76f, 0.62f),
                        () -> new ThemesScreen(context, navigator)),
                new Shortcut("skins.title", AppTile.of("layers", 0.95f, 0.68f), () -> new SkinsScreen(context.mods())),
                new Shortcut(
                        "profiles.title",
                        AppTile.of("bookmark", 0.07f, 0.8f),
                        () -> new ProfilesScreen(context.mods())),
                new Shortcut(
                        "notices.title", AppTile.of("bell", 0.42f, 0.78f), () -> new NoticesScreen(context.tray())),
                new Shortcut("settings.title", AppTile.of("settings", 0.62f, 0.2f), () -> new SettingsScreen(context)));
    }

    /** Whether the phone is unfolded, when rows are compact. */
    boolean isTablet() {
        return false;
    }

    void open(Depot depot) {
        navigator.push(new DepotScreen(context, depot));
    }

    /** Goes to a row in its page. */
    void open(Item item) {
        open(context.mods().depotOf(item.config()).orElse(context.mods().handset()));
    }

    /** Goes back to the search if it is under this screen, and gives its field the focus. */
    void search() {
        if (!(navigator.top() instanceof SearchScreen)) navigator.push(new SearchScreen(this));
        ((SearchScreen) navigator.top()).focusField();
    }

    /** Shuts the phone, and opens the chat line with this typed. */
    void chat(String line) {
        context.chat().accept(line);
    }
}
