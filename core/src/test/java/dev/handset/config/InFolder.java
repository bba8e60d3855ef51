package dev.handset.config;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty config folder, and closes the game that it starts there. */
abstract class InFolder {
    @TempDir
    Path folder;

    Game game;

    /** Starts the game, or restarts it. */
    Game start() {
        stop();
        game = new Game(folder);
        return game;
    }

    @AfterEach
    void stop() {
        if (game != null) game.close();
    }

    Path write(String name, String text) {
        return Game.write(folder.resolve(name), text);
    }
}
