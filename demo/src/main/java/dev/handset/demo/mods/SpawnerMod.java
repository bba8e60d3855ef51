package dev.handset.demo.mods;

import dev.handset.command.Arg;
import dev.handset.command.Call;
import dev.handset.config.Config;
import dev.handset.demo.world.Kind;
import dev.handset.demo.world.Village;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.value.Color;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.Types;
import java.util.List;
import java.util.Locale;

/** A command with typed arguments, a hotkey, a list, and a setting that needs a restart. */
final class SpawnerMod {
    private static final Arg<String> KIND = Arg.choice("kind", "coin", "tree", "villager");
    private static final Arg<Integer> COUNT = Arg.integer("count", 1, 50).orElse(1);
    private static final List<Color> COATS =
            List.of(Color.rgb(0x4f86c6), Color.rgb(0xf2c14e), Color.rgb(0x8f6bc9), Color.rgb(0x58b884));

    private SpawnerMod() {}

    static void install(Mods mods, Village village) {
        Depot depot = mods.depot("demo.spawner", "Spawner").author("Handset").icon("plus-circle");
        depot.describe("Coins, trees and villagers on demand");
        depot.command("spawn")
                .describe("Puts things in front of you")
                .arg(KIND)
                .arg(COUNT)
                .runs(call -> spawn(call, village));

        Config config = depot.config();
        var key = config.bind("Quick spawn", "Key", KeyChord.of(Key.G)).describe("Spawns one without the chat");
        var kind = config.bind("Quick spawn", "Kind", Kind.COIN).describe("What the key spawns");
        key.onPress(() -> village.spawn(kind.get(), 1));

        var population = config.bind("Villagers", "Population", 7)
                .range(0, 50)
                .requiresRestart()
                .describe("How many are there at the start");
        village.spawn(Kind.VILLAGER, population.get());

        var coats = config.bind("Villagers", "Coats", Types.list(Types.color()), COATS)
                .describe("Worn in turn");
        village.setCoats(coats.get());
        coats.onChange(village::setCoats);
    }

    private static void spawn(Call call, Village village) {
        String name = call.get(KIND);
        int placed = village.spawn(Kind.valueOf(name.toUpperCase(Locale.ROOT)), call.get(COUNT));
        if (placed == 0) {
            call.fail("There is no room for another " + name);
        } else {
            String limit = placed < call.get(COUNT) ? "; there is no room for more" : "";
            call.reply("Spawned " + placed + " " + name + (placed == 1 ? "" : "s") + limit);
        }
    }
}
