package dev.handset.sync;

import dev.handset.config.FloatEntry;
import dev.handset.depot.Depot;
import dev.handset.depot.Game;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A server whose shared speed is 6, and a player whose own is 2. Neither has started to sync. */
public abstract class WithTwoGames {
    @TempDir
    protected Path folder;

    protected Game host;
    protected Game player;
    protected Depot hostFarm;
    protected Depot playerFarm;
    protected FloatEntry hostSpeed;
    protected FloatEntry playerSpeed;

    @BeforeEach
    protected void startGames() {
        host = new Game(folder.resolve("host"));
        player = new Game(folder.resolve("player"));
        hostFarm = host.mods.depot("test.farm", "Farm");
        playerFarm = player.mods.depot("test.farm", "Farm");
        hostSpeed = speed(hostFarm, 6);
        playerSpeed = speed(playerFarm, 2);
    }

    private static FloatEntry speed(Depot farm, float own) {
        FloatEntry speed = farm.config()
                .bind("Movement", "Speed", 3f)
                .range(0.5f, 10f)
                .alias("speed")
                .share();
        speed.set(own);
        return speed;
    }

    @AfterEach
    protected void stopGames() {
        player.close();
        host.close();
    }

    protected void until(BooleanSupplier condition) {
        Game.until(condition, host, player);
    }
}
