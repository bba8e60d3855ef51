package dev.handset.demo.engines;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.app.Application;
import com.jme3.app.FlyCamAppState;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AbstractAppState;
import com.jme3.app.state.AppStateManager;
import com.jme3.input.KeyInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.KeyTrigger;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Sphere;
import com.jme3.system.AppSettings;
import com.jme3.system.lwjgl.LwjglWindow;
import dev.handset.depot.Mods;
import dev.handset.overlay.Overlay;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.glfw.GLFW;

/** The fly camera has the cursor grabbed, so any move that leaked to the game would turn the picture. */
@EnabledIfEnvironmentVariable(
        named = "XAUTHORITY",
        matches = ".*xvfb-run.*",
        disabledReason = "would type on your desktop")
class JMonkeyIT {
    /** The embedding, as the manual has it. */
    private static class HandsetState extends AbstractAppState {
        Mods mods;
        Overlay overlay;

        @Override
        public void initialize(AppStateManager states, Application app) {
            overlay = Overlay.attach(((LwjglWindow) app.getContext()).getWindowHandle(), mods);
        }

        @Override
        public void postRender() {
            overlay.render();
        }

        @Override
        public void cleanup() {
            overlay.close();
        }
    }

    private static final class WatchedState extends HandsetState {
        private final Visitor visitor;
        private int frames;

        WatchedState(Mods mods, Visitor visitor) {
            this.mods = mods;
            this.visitor = visitor;
        }

        /** The first frames are the engine's alone, while its camera settles in the window's new place. */
        @Override
        public void postRender() {
            if (++frames <= 10) {
                visitor.seeGameAlone();
                return;
            }
            super.postRender();
            visitor.afterFrame(overlay);
        }
    }

    private static final class Game extends SimpleApplication {
        private final List<Throwable> failures = new CopyOnWriteArrayList<>();
        private final Visitor visitor;

        Game(Mods mods, Visitor visitor) {
            super(new FlyCamAppState(), new WatchedState(mods, visitor));
            this.visitor = visitor;
        }

        /** The camera is inside the ball, so it has something to see wherever it looks. */
        @Override
        public void simpleInitApp() {
            Geometry ball = new Geometry("Ball", new Sphere(16, 16, 30, false, true));
            ball.setMaterial(new Material(assetManager, "Common/MatDefs/Misc/ShowNormals.j3md"));
            rootNode.attachChild(ball);
            Map.of("J", KeyInput.KEY_J, "K", KeyInput.KEY_K, "L", KeyInput.KEY_L)
                    .forEach((name, key) -> inputManager.addMapping(name, new KeyTrigger(key)));
            ActionListener listener = (name, pressed, seconds) -> {
                if (pressed) visitor.keysInGame.add(name);
            };
            inputManager.addListener(listener, "J", "K", "L");
        }

        @Override
        public void handleError(String message, Throwable failure) {
            failures.add(new AssertionError(message, failure));
            stop();
        }
    }

    @Test
    void aSettingIsChangedByRealInputAndTheEnginesPictureStays(@TempDir Path folder) {
        AppSettings settings = new AppSettings(true);
        settings.setResolution(Visitor.WIDTH, Visitor.HEIGHT);
        settings.setFrameRate(60);
        settings.setAudioRenderer(null);
        try (Mods mods = Mods.in(folder)) {
            Visitor visitor = new Visitor(mods);
            Game game = new Game(mods, visitor);
            game.setSettings(settings);
            game.setShowSettings(false);
            game.start();
            try {
                visitor.play();
                assertThat(game.getInputManager().isCursorVisible()).isFalse();
            } finally {
                game.stop(true);
                GLFW.nglfwSetErrorCallback(0);
                assertThat(game.failures).isEmpty();
            }
        }
    }
}
