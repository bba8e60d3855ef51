package dev.handset.phone;

import dev.handset.config.Item;
import dev.handset.depot.Depot;
import dev.handset.desk.AppTile;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The places that the phone can go to, from whichever screen. */
final class Routes {
    /** One of the phone's own screens. {@code label} is a bundle key. */
    record Shortcut(String label, AppTile tile, Supplier<Screen> screen) {}

    final PhoneContext context;
    final Navigator navigator;
    final Directory directory;
    final Bookmarks bookmarks;
    final Groundwork groundwork;
    final Changes changes;
    final List<Shortcut> shortcuts;

    /** The keys of the sections that are folded, in any mod. */
    final Set<Long> folded = new HashSet<>();

    private final Casing casing;

    Routes(PhoneContext context, Navigator navigator, Casing casing) {
        this.casing = casing;
        this.context = context;
        this.navigator = navigator;
        directory = new Directory(context.mods());
        bookmarks = new Bookmarks(context.preferences());
        groundwork = new Groundwork(context.mods());
        changes = new Changes(context.mods(), directory, groundwork);
        shortcuts = List.of(
                new Shortcut("mods.title", AppTile.of("package", 0.6f, 0.78f), () -> new DepotsScreen(this)),
                new Shortcut(
                        "themes.title",
                        AppTile.of("droplet", 0.76f, 0.62f),
                        () -> new ThemesScreen(context, navigator)),
                new Shortcut("skins.title", AppTile.of("layers", 0.95f, 0.68f), () -> new SkinsScreen(context.mods())),
                new Shortcut("profiles.title", AppTile.of("bookmark", 0.07f, 0.8f), () -> new ProfilesScreen(this)),
                new Shortcut(
                        "notices.title", AppTile.of("bell", 0.42f, 0.78f), () -> new NoticesScreen(context.tray())),
                new Shortcut("settings.title", AppTile.of("settings", 0.62f, 0.2f), () -> new SettingsScreen(this)),
                new Shortcut("hotkeys.title", AppTile.of("command", 0.5f, 0.75f), () -> new HotkeysScreen(this)));
    }

    /** Whether the phone is unfolded, when rows are compact. */
    boolean isTablet() {
        return casing.isTablet();
    }

    /** In the tablet: about how wide a screen is, in units. Its box does not know in its first frame. */
    float paneWidth() {
        return casing.tabletWidth() - casing.sideWidth() - 2 * Phone.BEZEL;
    }

    void open(Depot depot) {
        pageOf(depot);
    }

    /** Goes to a row in its page. */
    void open(Item item) {
        pageOf(context.mods().depotOf(item.config()).orElse(context.mods().handset()))
                .show(item);
    }

    /** Shows what the player has changed in one mod. */
    void openChanges(Depot depot) {
        SettingList list = pageOf(depot);
        list.selection.setFilter("");
        list.selection.setChangedOnly(true);
        list.showStart();
    }

    void openChanges() {
        if (!(navigator.top() instanceof ChangedScreen)) goTo(new ChangedScreen(this));
    }

    /** Goes back to the search if it is under this screen, and gives its field the focus. */
    void search() {
        if (!navigator.popTo(SearchScreen.class)) navigator.push(new SearchScreen(this));
        ((SearchScreen) navigator.top()).focusField();
    }

    /** Shuts the phone, and opens the chat line with this typed. */
    void chat(String line) {
        context.chat().accept(line);
    }

    private SettingList pageOf(Depot depot) {
        if (depot == context.mods().handset()) {
            SettingsScreen screen = new SettingsScreen(this);
            goTo(screen);
            return screen.list;
        }
        if (navigator.top() instanceof DepotScreen open && open.depot() == depot) {
            navigator.enterPage();
            return open.list;
        }
        if (directory.listings().size() >= Bookmarks.MANY_MODS) bookmarks.noteOpened(depot);
        DepotScreen screen = new DepotScreen(this, depot);
        goTo(screen);
        return screen.list;
    }

    /** The tablet's side pane leads from one mod straight to the next, which must not pile up behind Back. */
    private void goTo(Screen screen) {
        while (navigator.top() instanceof DepotScreen || navigator.top() instanceof ChangedScreen) navigator.pop();
        navigator.push(screen);
    }
}
