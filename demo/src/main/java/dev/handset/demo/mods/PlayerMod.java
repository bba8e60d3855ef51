package dev.handset.demo.mods;

import dev.handset.config.Config;
import dev.handset.demo.world.Player;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.value.Color;

/** Settings by {@code bind}. Each gets a row on the phone, a line in the file and, with an alias, a command. */
final class PlayerMod {
    private PlayerMod() {}

    static void install(Mods mods, Player player) {
        Depot depot = mods.depot("demo.player", "Player")
                .author("Handset")
                .version("1.0.0")
                .icon("user");
        depot.describe("How you move and look");

        Config config = depot.config();
        var speed = config.bind("Movement", "Speed", 3f)
                .range(0.5f, 10f)
                .alias("speed")
                .share()
                .describe("Metres a second");
        var sprint =
                config.bind("Movement", "Sprint", true).alias("sprint").share().describe("Hold Shift to run");
        var tint =
                config.bind("Look", "Tint", Color.rgb(0xe8553f)).alias("tint").describe("The colour of your coat");
        var name = config.bind("Look", "Name", "Player")
                .length(1, 32)
                .alias("name")
                .describe("What the village calls you");

        depot.onUpdate("Apply settings", () -> {
            player.setSpeed(speed.get());
            player.setCanSprint(sprint.get());
            player.setTint(tint.get().argb());
            player.setName(name.get());
        });
    }
}
