package dev.handset.demo.tour;

import dev.handset.config.Binder;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.testing.Harness;
import dev.handset.value.Color;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.List;
import java.util.function.Consumer;

/** The screens for a large pack, on a mod with more settings than the demo's own have. */
final class TabletScenes {
    private final Mods mods;
    private final Harness player;
    private final Consumer<String> shoot;

    TabletScenes(Mods mods, Harness player, Consumer<String> shoot) {
        this.mods = mods;
        this.player = player;
        this.shoot = shoot;
    }

    void play() {
        Depot fair = mods.depot("tour.fair", "Harvest fair");
        declare(fair.config().unsaved());
        player.settle().click("Hotkeys");
        shoot.accept("hotkeys");
        player.click("Home").click("Harvest fair").click("Sections");
        shoot.accept("sections");
        player.press(Key.ESCAPE)
                .click("Unfold into a tablet")
                .slide("Stalls", 0.6)
                .click("Haggling")
                .hover("Prices");
        shoot.accept("tablet");
        player.click("All changes");
        shoot.accept("tablet-changes");
        player.press(Key.LEFT_CONTROL, Key.F).type("lantren");
        shoot.accept("tablet-search");
        player.click("Home").click("Fold into a phone");
        fair.unload();
        player.settle();
    }

    private static void declare(Binder fair) {
        fair.bind("Market", "Stalls", 12).range(0, 40);
        fair.bind("Market", "Prices", 1f)
                .range(0.25f, 4f)
                .describe("What traders ask, as a multiple of an ordinary day's price.");
        fair.bind("Market", "Haggling", false);
        fair.bind("Market", "Currency", "Coins").options(List.of("Coins", "Barter", "Favours"));
        fair.bind("Market", "Wares", "Rye, Kale, Flax, Honey, Wool, Cider");
        fair.bind("Lights", "Lanterns", 60).range(0, 200);
        fair.bind("Lights", "Lantern colour", new Color(0xFFFFB347));
        fair.bind("Lights", "Fireworks", true);
        fair.bind("Lights", "Launch a rocket", KeyChord.of(Key.G));
        fair.bind("Music", "Band", "Fiddles").options(List.of("Fiddles", "Pipes", "Brass"));
        fair.bind("Music", "Volume", 0.7f).range(0f, 1f);
        fair.bind("Music", "Dancing", true);
        fair.bind("Contests", "Judges", 3).range(1, 7);
        fair.bind("Contests", "Largest pumpkin", true);
        fair.bind("Contests", "Sack race", true);
        fair.bind("Contests", "First prize", 250).range(0, 1000);
    }
}
