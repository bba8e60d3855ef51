package dev.handset.demo.engines;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.ShapeRenderer;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.handset.depot.Mods;
import dev.handset.overlay.Overlay;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.glfw.GLFW;

@EnabledIfEnvironmentVariable(
        named = "XAUTHORITY",
        matches = ".*xvfb-run.*",
        disabledReason = "would type on your desktop")
class LibGdxIT {
    private static final class Game extends ApplicationAdapter {
        private final Mods mods;
        private final Visitor visitor;
        private ShapeRenderer shapes;
        private SpriteBatch sprites;
        private BitmapFont font;
        private Overlay overlay;

        Game(Mods mods, Visitor visitor) {
            this.mods = mods;
            this.visitor = visitor;
        }

        @Override
        public void create() {
            shapes = new ShapeRenderer();
            sprites = new SpriteBatch();
            font = new BitmapFont();
            Gdx.input.setInputProcessor(new InputAdapter() {
                @Override
                public boolean keyDown(int key) {
                    return visitor.keysInGame.add(Input.Keys.toString(key));
                }
            });
            long window = ((Lwjgl3Graphics) Gdx.graphics).getWindow().getWindowHandle();
            overlay = Overlay.attach(window, mods);
        }

        @Override
        public void render() {
            ScreenUtils.clear(Color.SKY);
            shapes.begin(ShapeRenderer.ShapeType.Filled);
            shapes.triangle(20, 20, 880, 60, 300, 560, Color.RED, Color.GREEN, Color.BLUE);
            shapes.end();
            sprites.begin();
            font.draw(sprites, "Drawn by libGDX", 40, 400);
            sprites.end();
            if (!visitor.hasSeenGame()) visitor.seeGameAlone();
            overlay.render();
            visitor.afterFrame(overlay);
        }

        @Override
        public void dispose() {
            overlay.close();
        }
    }

    @Test
    void aSettingIsChangedByRealInputAndTheEnginesPictureStays(@TempDir Path folder) {
        Lwjgl3ApplicationConfiguration settings = new Lwjgl3ApplicationConfiguration();
        settings.setWindowedMode(Visitor.WIDTH, Visitor.HEIGHT);
        settings.setForegroundFPS(60);
        settings.disableAudio(true);
        try (Mods mods = Mods.in(folder)) {
            Visitor visitor = new Visitor(mods);
            CompletableFuture<Void> engine = CompletableFuture.runAsync(
                    () -> new Lwjgl3Application(new Game(mods, visitor), settings), task -> new Thread(task).start());
            try {
                visitor.play();
            } finally {
                if (Gdx.app != null) Gdx.app.exit();
                engine.orTimeout(60, TimeUnit.SECONDS).join();
                // libGDX frees its error callback and leaves it installed.
                GLFW.nglfwSetErrorCallback(0);
            }
        }
    }
}
