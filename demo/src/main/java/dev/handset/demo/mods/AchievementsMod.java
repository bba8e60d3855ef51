package dev.handset.demo.mods;

import dev.handset.demo.world.Kind;
import dev.handset.demo.world.Village;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.host.Notice;
import dev.handset.value.Types;
import java.util.Map;
import java.util.TreeMap;

/** Listens to the coins mod by name, with no class in common, and keeps its goals in a map. */
final class AchievementsMod {
    private static final Map<String, Integer> GOALS =
            new TreeMap<>(Map.of("Beginner's luck", 3, "Pocket money", 10, "Treasurer", 50));

    private AchievementsMod() {}

    static void install(Mods mods, Village village) {
        Depot depot = mods.depot("demo.achievements", "Achievements")
                .author("Handset")
                .icon("award");
        depot.describe("A tree is planted for each goal that you reach");
        var type = Types.map(Types.text().length(1, 32), Types.int32().range(1, 100));
        var goals = depot.config()
                .bind("Achievements", "Goals", type, GOALS)
                .describe("Each title, and the coins that earn it");

        depot.events().subscribe("demo.coins", "collected", payload -> {
            int total = payload.get("total", Integer.class, 0);
            goals.get().forEach((title, coins) -> {
                if (coins != total) return;
                village.spawn(Kind.TREE, 1);
                depot.notify(Notice.success(village.player().name() + " has earned: " + title));
            });
        });
    }
}
