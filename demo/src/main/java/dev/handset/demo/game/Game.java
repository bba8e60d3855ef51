package dev.handset.demo.game;

import dev.handset.demo.world.Village;
import dev.handset.depot.Mods;
import dev.handset.host.Notice;
import dev.handset.overlay.Overlay;
import dev.handset.skin.Skins;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.lwjgl.glfw.GLFW;

/** The village in a window. It is a host like any other, and uses only Handset's public API. */
public final class Game implements AutoCloseable {
    public static final String TITLE = "Handset demo";

    private static final long FRAME_NANOS = 1_000_000_000L / 60;
    /** A longer gap between frames is a pause, such as a sleeping laptop, and is not played out. */
    private static final float LONGEST_FRAME = 1;
    /** A swap that takes this long has waited for the monitor, which then sets the pace. */
    private static final long VSYNC_NANOS = 1_000_000;

    private final Village village;
    private final Window window;
    private final Controls controls;
    private final Smoother smoother;
    private final Scene scene;
    private final ClickSound click = new ClickSound();
    private final Overlay overlay;

    private Game(Mods mods, Village village, Window window) {
        this.village = village;
        this.window = window;
        Uploads uploads = new Uploads(complaint -> mods.notify(Notice.warning(complaint)));
        scene = new Scene(village, new Wardrobe(Skins.of(mods), uploads), uploads);
        smoother = new Smoother();
        controls = new Controls(window.handle(), village);
        overlay = Overlay.attach(window.handle(), mods);
        overlay.onClickSound(click::play);
        overlay.onChat(line -> overlay.printChat(village.player().name() + ": " + line));
    }

    /** @throws dev.handset.demo.DemoFailure if there is no display, or no OpenGL 3.2 */
    public static Game open(Mods mods, Village village, int width, int height) {
        Window window = Window.open(TITLE, width, height);
        try {
            return new Game(mods, village, window);
        } catch (RuntimeException failure) {
            window.close();
            throw failure;
        }
    }

    public Window window() {
        return window;
    }

    public Overlay overlay() {
        return overlay;
    }

    /** Plays in real time until the window is closed: at the monitor's rate, or without vsync at 60 frames a second. */
    public void run() {
        long last = System.nanoTime();
        while (!GLFW.glfwWindowShouldClose(window.handle())) {
            long start = System.nanoTime();
            draw(Math.min(LONGEST_FRAME, (start - last) / 1e9f));
            last = start;
            long drawn = System.nanoTime();
            GLFW.glfwSwapBuffers(window.handle());
            long now = System.nanoTime();
            boolean paced = !smoother.software() && now - drawn > VSYNC_NANOS;
            if (!paced) LockSupport.parkNanos(start + FRAME_NANOS - now);
        }
    }

    /** Plays and shows one frame, in which {@code seconds} pass. */
    public void step(float seconds) {
        draw(seconds);
        GLFW.glfwSwapBuffers(window.handle());
    }

    /** Runs a frame of the overlay alone and does not show it: the village is slow to draw in software. */
    public void stepUnseen() {
        window.poll();
        overlay.render();
    }

    /** Shows a frame in which no time passes, and writes it as a PNG. */
    public void screenshot(Path file) {
        draw(0);
        window.picture().writePng(file);
        GLFW.glfwSwapBuffers(window.handle());
    }

    /** Plays one frame and leaves it unswapped, for {@link Window#picture}. */
    public void draw(float seconds) {
        // The time that has passed belongs to the keys that were held during it, so new input comes after.
        village.update(seconds);
        window.poll();
        controls.update();
        if (window.width() > 0 && window.height() > 0) {
            smoother.begin(village.view().smoothing(), window.width(), window.height());
            scene.draw(window.width(), window.height());
            smoother.end();
        }
        overlay.render();
    }

    @Override
    public void close() {
        overlay.close();
        click.close();
        window.close();
    }
}
