package dev.handset.depot;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a game with one empty mod. */
public abstract class WithGame {
    @TempDir
    protected Path folder;

    protected Game game;
    protected Mods mods;
    protected Depot depot;

    @BeforeEach
    protected void startGame() {
        game = new Game(folder);
        mods = game.mods;
        depot = mods.depot("test.farm", "Farm");
    }

    @AfterEach
    protected void stopGame() {
        game.close();
    }

    protected void restartGame() {
        stopGame();
        startGame();
    }
}
