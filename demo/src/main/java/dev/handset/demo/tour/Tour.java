package dev.handset.demo.tour;

import dev.handset.command.Sender;
import dev.handset.config.Config;
import dev.handset.demo.game.Game;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.host.Notice;
import dev.handset.skin.SkinPack;
import dev.handset.skin.Skins;
import dev.handset.testing.Harness;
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
    static final Duration TOASTS_GONE = Duration.ofSeconds(13);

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
            new TextScenes(mods, player, tour::shoot).play();
            tour.phoneScreens();
            new TabletScenes(mods, player, tour::shoot).play();
            tour.inspector();
            new ToolkitScenes(mods, player, tour::shoot).play();
            tour.panelsAndChat();
        }
    }

    private void settings() {
        shoot("game");
        player.press(Key.O);
        shoot("home");
        player.click(Role.BUTTON, "Player").slide("Speed", 0.42);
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
        player.click("Home").click(Role.BUTTON, "Player");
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
        player.click(Role.BUTTON, "Player").press(Key.F12).hover("Speed").press(Key.MOUSE_MIDDLE);
        shoot("inspector");
        player.press(Key.F12).advance(TOASTS_GONE).click("Home");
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
