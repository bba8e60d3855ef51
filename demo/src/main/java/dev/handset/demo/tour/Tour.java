package dev.handset.demo.tour;

import dev.handset.command.Sender;
import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.demo.game.Game;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.host.Notice;
import dev.handset.skin.SkinPack;
import dev.handset.skin.Skins;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.theme.Theme;
import dev.handset.theme.Themes;
import dev.handset.value.Key;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Visits every screen as a player would, and fails at one whose text overlaps or is cut off. */
public final class Tour {
    private static final Duration TOASTS_GONE = Duration.ofSeconds(13);

    private final Game game;
    private final Mods mods;
    private final Harness player;
    private final Path out;
    private final Consumer<Path> written;
    private int count;

    private Tour(Game game, Mods mods, Harness player, Path out, Consumer<Path> written) {
        this.game = game;
        this.mods = mods;
        this.player = player;
        this.out = out;
        this.written = written;
    }

    /** It changes settings, so {@code mods} should be on a scratch folder. The theme and scale are left as they are. */
    public static void run(Game game, Mods mods, Path out, Consumer<Path> written) {
        Config own = mods.handset().config();
        own.reset("Keys");
        own.find("Interface", "Language").orElseThrow().setText("en");
        // The game leaves this off on a software rasteriser, where it halves the frame rate.
        mods.commands().invoke("/smoothing on", Sender.local("Tour", reply -> {}));
        // Villagers appear and spread out in the first seconds.
        for (int i = 0; i < 4; i++) game.step(1);
        try (Harness player = game.overlay().harness(game::stepUnseen)) {
            Tour tour = new Tour(game, mods, player.advance(TOASTS_GONE), out, written);
            tour.settings();
            tour.everyMod();
            tour.gallery();
            tour.text();
            tour.languages();
            tour.phoneScreens();
            tour.inspector();
            tour.toolkit();
            tour.panelsAndChat();
        }
    }

    private void settings() {
        shoot("game");
        player.press(Key.O);
        shoot("home");
        player.click("Player").slide("Speed", 0.42);
        shoot("settings");
        player.click("Tint");
        shoot("colour-picker");
        player.press(Key.ESCAPE).enter("Speed", "fast");
        shoot("bad-value");
        player.press(Key.ESCAPE).click("Reset all");
        shoot("dialog");
        player.click("Cancel").press(Key.PAD_UP).press(Key.PAD_A);
        shoot("gamepad-keyboard");
        player.press(Key.PAD_B).click("Home").click("Search").type("sp");
        shoot("search");
        player.click("Home");
    }

    private void everyMod() {
        player.click("Mods");
        shoot("mods");
        for (Depot depot : mods.depots()) {
            if (depot == mods.handset() || depot.pages().isEmpty()) continue;
            player.click(Role.BUTTON, depot.name());
            shoot("mod-" + depot.guid().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"));
            player.press(Key.ESCAPE);
        }
        player.click("Home");
    }

    private void gallery() {
        player.click("Gallery");
        shoot("gallery-controls");
        player.click("Icon").type("fe");
        shoot("gallery-dropdown");
        player.press(Key.ESCAPE);
        for (String tab : List.of("Display", "Layout", "List")) {
            player.click(tab);
            shoot("gallery-" + tab.toLowerCase(Locale.ROOT));
        }
        player.click("Home");
    }

    private void text() {
        player.click(Role.BUTTON, "Text");
        shoot("text-ten-scripts");
        player.click("Styles");
        Widget from = player.find("Day 1: The well is dry.");
        Widget to = player.find("Day 3: A stranger asks the way.");
        player.drag(from.centerX(), from.centerY(), to.x() + to.width() / 3.0, to.centerY());
        shoot("text-styles");
        player.click("Editor");
        Widget notes = player.find(Role.INPUT, "Notes");
        player.drag(
                notes.centerX(), notes.y() + notes.height() * 0.2, notes.centerX(), notes.y() + notes.height() * 0.45);
        player.press(Key.MOUSE_RIGHT);
        shoot("text-editor");
        player.press(Key.ESCAPE).click("Home");
    }

    private void languages() {
        Entry<?> language =
                mods.handset().config().find("Interface", "Language").orElseThrow();
        language.setText("ar");
        player.settle();
        shoot("mirrored-home");
        language.setText("en");
        player.settle().click("Settings");
        for (String tag : List.of("ar", "zh-CN", "ru")) {
            language.setText(tag);
            player.settle();
            shoot(tag.equals("ar") ? "mirrored-settings" : "language-" + tag.toLowerCase(Locale.ROOT));
        }
        language.setText("en");
        player.settle().click("Home");
    }

    private void phoneScreens() {
        Theme start = Themes.of(mods).current();
        Theme opposite = Theme.builtIn().stream()
                .filter(theme -> theme.dark() != start.dark())
                .findFirst()
                .orElseThrow();
        player.click("Themes");
        shoot("themes");
        player.click(opposite.name()).click("Edit this theme");
        shoot("theme-editor");
        player.click("Home").click("Player");
        shoot("other-theme");
        player.click("Home").click("Themes").click(start.name()).click("Home").click("Skins");
        for (SkinPack pack : Skins.of(mods).packs()) player.click(Role.TOGGLE, pack.name());
        shoot("skins");
        for (SkinPack pack : Skins.of(mods).packs()) player.click(Role.TOGGLE, pack.name());
        player.click("Home")
                .click("Profiles")
                .enter("Profile name", "Sunday stroll")
                .click("Save")
                .advance(TOASTS_GONE);
        shoot("profiles");
        player.click("Home").click("Settings").press(Key.DOWN);
        shoot("phone-settings");
        player.click("Home");
    }

    /** Where imgui-java has no native library, the picture shows the toast that says so. */
    private void inspector() {
        player.click("Player").press(Key.F12).hover("Speed").press(Key.MOUSE_MIDDLE);
        shoot("inspector");
        player.press(Key.F12).advance(TOASTS_GONE).click("Home");
    }

    private void toolkit() {
        player.click(Role.BUTTON, "Kit").click("Field").hover("Sow").advance(Duration.ofMillis(300));
        shoot("kit-menu-bar");
        player.click("Kale").click("Plots").hover("Spring");
        shoot("kit-plots");
        player.click("Home")
                .press(Key.O)
                .click(Role.BUTTON, "Loot")
                .click("Price")
                .click("Price");
        List<Widget> rows = player.widgets().stream()
                .filter(widget -> widget.role() == Role.ROW)
                .toList();
        player.click(Role.ROW, rows.get(2).label());
        shoot("loot-table");
        player.press(Key.MOUSE_RIGHT).click("Equip");
        shoot("loot-context-menu");
        player.click(Role.MENU_ITEM, "Belt");
        hold(rows.get(4), player.find("Right hand"));
        shoot("loot-drag");
        letGo();
        player.click(Role.BUTTON, "Log").enter("Notes", "Buy rye from the miller.");
        mods.notify(Notice.error("The sluice is stuck."));
        for (int i = 1; i <= 20; i++)
            mods.notify(Notice.info("The bell strikes " + i).withKey("bell"));
        mods.notify(Notice.warning("The well is running low."));
        mods.notify(Notice.success("The rye is ground."));
        player.advance(TOASTS_GONE)
                .advance(TOASTS_GONE)
                .drag(
                        player.widgets().stream()
                                .map(Widget::label)
                                .filter(label -> label.endsWith("strikes 18"))
                                .findFirst()
                                .orElseThrow(),
                        20,
                        36);
        shoot("log-console");
        hold(player.find(Role.HANDLE, "Log"), player.find(Role.HANDLE, "Loot"));
        letGo();
        shoot("docked-panels");
        for (String panel : List.of("Log", "Loot")) player.click(Role.BUTTON, panel);
        player.click(Role.BUTTON, "Entities")
                .click("Villagers")
                .press(Key.ENTER)
                .press(Key.DOWN)
                .press(Key.DOWN);
        shoot("name-tags-and-tree");
        player.click(Role.BUTTON, "Entities").press(Key.O);
    }

    /** Drags one widget onto another, and keeps the button down. */
    private void hold(Widget from, Widget to) {
        player.input().pointer(from.centerX(), from.centerY());
        player.input().key(Key.MOUSE_LEFT, true);
        player.settle().input().pointer(from.centerX() + 12, from.centerY() - 12);
        player.settle().input().pointer(to.centerX(), to.centerY());
        player.settle();
    }

    private void letGo() {
        player.input().key(Key.MOUSE_LEFT, false);
        player.settle();
    }

    private void panelsAndChat() {
        player.click(Role.BUTTON, "Minimap")
                .click(Role.BUTTON, "Errands")
                .click("Notices")
                .press(Key.O);
        player.enter("New errand", "Ring the bell").click("Add");
        mods.notify(Notice.warning("A storm is coming.").withTitle("Weather").withAction("Shelter", () -> {}));
        mods.notify(Notice.info("Loading the far fields").withKey("fields").withProgress(0.6f));
        for (int i = 0; i < 3; i++) mods.notify(Notice.success("Coin collected"));
        player.settle();
        shoot("tray-and-minimap");
        player.click(Role.BUTTON, "Errands");
        mods.notify(Notice.success("The far fields are loaded").withKey("fields"));
        player.advance(TOASTS_GONE).press(Key.O);
        shoot("notices");
        player.press(Key.O).type("/speed 7").press(Key.ENTER).type("/spawn ");
        shoot("chat-completion");
        player.type("tree 99");
        shoot("chat-error");
        player.press(Key.ESCAPE).type("/help").press(Key.ENTER);
        shoot("chat-help");
    }

    private void shoot(String name) {
        Path file = out.resolve(String.format(Locale.ROOT, "%02d-%s.png", ++count, name));
        game.screenshot(file);
        written.accept(file);
        List<String> flaws = player.layoutFlaws();
        if (!flaws.isEmpty()) throw new AssertionError(name + ": " + flaws);
    }
}
