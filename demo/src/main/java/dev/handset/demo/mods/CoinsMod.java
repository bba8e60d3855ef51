package dev.handset.demo.mods;

import dev.handset.config.BoolEntry;
import dev.handset.config.FloatEntry;
import dev.handset.declare.ConfigClass;
import dev.handset.demo.world.Kind;
import dev.handset.demo.world.Village;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.event.Event;
import dev.handset.event.Payload;
import java.time.Duration;

/** Settings in a class with a life cycle. It tells other mods of each coin through the event bus. */
final class CoinsMod extends ConfigClass {
    private final FloatEntry magnet = bind("Coins", "Magnet", 0f)
            .range(0f, 10f)
            .step(0.5f)
            .dependsOn(enabled())
            .describe("Coins within this many metres fly to you");
    private final BoolEntry regrow =
            bind("Coins", "Regrow", true).dependsOn(enabled()).describe("A new coin follows each one that you collect");

    private final Depot depot;
    private final Village village;

    private CoinsMod(Depot depot, Village village) {
        super(depot);
        this.depot = depot;
        this.village = village;
    }

    static void install(Mods mods, Village village) {
        Depot depot = mods.depot("demo.coins", "Coins").author("Handset").icon("disc");
        new CoinsMod(depot.describe("A magnet, and coins that grow back"), village).start();
    }

    @Override
    protected void ready() {
        Event collected = depot.events()
                .register("collected", "The player has picked up a coin")
                .param("total", Integer.class, "Coins collected so far");
        depot.own(village.onCoinCollected(() -> {
            collected.publish(Payload.of("total", village.coins()));
            if (enabled().get() && regrow.get()) {
                depot.task("Regrow")
                        .delay(Duration.ofSeconds(3))
                        .then(() -> village.spawn(Kind.COIN, 1))
                        .start();
            }
        }));
        depot.onUpdate("Magnet", () -> village.setMagnet(enabled().get() ? magnet.get() : 0));
    }

    @Override
    protected void unload() {
        village.setMagnet(0);
    }
}
