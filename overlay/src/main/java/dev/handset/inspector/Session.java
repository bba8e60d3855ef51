package dev.handset.inspector;

import dev.handset.depot.Mods;
import dev.handset.draw.Scene;
import dev.handset.font.Fonts;
import dev.handset.gl.Renderer;
import dev.handset.input.Platform;
import dev.handset.shell.Shell;
import imgui.ImGui;
import imgui.ImGuiIO;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The inspector from opening to closing. */
final class Session implements AutoCloseable {
    /** ImGui's frames in one of ours. They are cheap, and let a burst of input act at once. */
    private static final int MAX_PASSES = 64;

    /** A click on a tab, a scroll or a new window shows only this many of ImGui's frames later. */
    private static final int SETTLING_PASSES = 6;

    private static final int LEAST_LINE = 13;
    private static final float LEAST_SECONDS = 1e-5f;

    private final Shell shell;
    private final Renderer renderer;
    private final Platform platform;
    private final Tap tap;
    private final Feed feed;
    private final WidgetsTab widgets;
    private final Flashes flashes = new Flashes();
    private final OwnContext context = new OwnContext();
    private final Costs costs;
    private final Panel panel;
    private @Nullable Triangles triangles;
    private int line;
    private int passesDue;
    private boolean closed;

    Session(Mods mods, Shell shell, Renderer renderer, Platform platform, Tap tap) {
        this.shell = shell;
        this.renderer = renderer;
        this.platform = platform;
        this.tap = tap;
        feed = new Feed(tap, platform);
        Apps apps = new Apps(shell.desk, shell.engine.tree);
        costs = new Costs(mods, shell.engine, apps);
        widgets = new WidgetsTab(shell.engine, apps, tap, flashes);
        List<Tab> tabs = List.of(
                widgets,
                new CostsTab(costs),
                new SettingsTab(mods, tap),
                new EventsTab(mods.events()),
                new SyncTab(mods));
        panel = new Panel(tabs, tap);
    }

    void beginFrame() {
        costs.beginFrame();
    }

    void draw() {
        Scene scene = shell.engine.scene;
        costs.endFrame(scene, shell.engine.now);
        flashes.note(scene, shell.engine.now);
        followScale(scene);
        for (int pass = 0; pass < MAX_PASSES && (pass == 0 || passesDue > 0); pass++) {
            panel.prepare();
            // A mod's code that ran just now may have closed the overlay.
            if (closed) return;
            float seconds = pass == 0 ? shell.engine.seconds : 0;
            context.run(() -> pass(scene, seconds));
        }
        withGl(gl -> gl.draw(ImGui.getDrawData(), scene.width(), scene.height()));
    }

    @Override
    public void close() {
        closed = true;
        costs.close();
        if (triangles != null) triangles.close();
        context.close();
    }

    /** No mod's code runs in here. */
    private void pass(Scene scene, float seconds) {
        ImGuiIO io = ImGui.getIO();
        io.setDisplaySize(scene.width(), scene.height());
        io.setDeltaTime(Math.max(LEAST_SECONDS, seconds));
        passesDue = tap.events.isEmpty() ? Math.max(0, passesDue - 1) : SETTLING_PASSES;
        Tap.Event event = feed.next();
        if (event != null && event.kind() == Tap.Kind.PICK) {
            widgets.pick(event.x(), event.y());
            panel.show(widgets);
        }
        ImGui.newFrame();
        panel.draw(scene.width(), scene.height());
        flashes.draw();
        widgets.drawMarks();
        ImGui.render();
    }

    private void followScale(Scene scene) {
        float scale = Math.max(platform.contentScale(), scene.height() / 1080f) * Math.min(1, scene.height() / 780f);
        int wanted = Math.max(LEAST_LINE, Math.min(4 * Look.LINE, Math.round(Look.LINE * scale)));
        if (wanted == line) return;
        line = wanted;
        withGl(gl -> gl.upload(Look.apply(shell.engine.fonts.face(Fonts.REGULAR).data(), wanted)));
        panel.placeAnew();
        passesDue = SETTLING_PASSES;
    }

    private void withGl(Consumer<Triangles> work) {
        Scene scene = shell.engine.scene;
        renderer.guard(scene.width(), scene.height(), () -> {
            if (triangles == null) triangles = new Triangles();
            Triangles gl = triangles;
            context.run(() -> work.accept(gl));
        });
    }
}
