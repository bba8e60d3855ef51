package dev.handset.usage;

import dev.handset.app.App;
import dev.handset.config.Config;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.host.Notice;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One mod, named Garden, under a headless overlay in English. */
abstract class OverlayFixture {
    @TempDir
    Path folder;

    Mods mods;
    Depot depot;
    Config config;
    Harness harness;
    final List<Notice> notices = new ArrayList<>();

    @BeforeEach
    final void start() throws IOException {
        Path own = folder.resolve("handset.cfg");
        if (!Files.exists(own)) Files.writeString(own, "[Interface]\nLanguage = en\n");
        mods = Mods.in(folder);
        mods.onNotice(notices::add);
        depot = mods.depot("test.garden", "Garden");
        config = depot.config();
        harness = Harness.of(mods);
    }

    @AfterEach
    final void stop() {
        harness.close();
        mods.close();
    }

    final void restart() throws IOException {
        stop();
        start();
    }

    /** Shows widgets in a column, 400 wide, in the middle of the window. */
    final void show(Consumer<Ui> body) {
        depot.add(App.hud("Test", ui -> {
            try (Box column = ui.width(400).column("test")) {
                body.accept(ui);
            }
        }));
        harness.settle();
    }

    final void openGarden() {
        harness.press(Key.O).click("Garden");
    }

    final List<String> labels() {
        return harness.widgets().stream().map(Widget::label).toList();
    }

    final List<String> noticeTexts() {
        return notices.stream().map(Notice::text).toList();
    }

    final void setOwn(String key, String value) {
        mods.handset().config().find("Interface", key).orElseThrow().setText(value);
        harness.settle();
    }

    /** Runs frames until something that happens on the disk's thread has arrived. */
    final void await(BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + Duration.ofSeconds(20).toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) throw new AssertionError("Still waiting. In view: " + labels());
            Thread.sleep(10);
            harness.frame();
        }
        harness.settle();
    }

    /** Presses a key until the widget with this label has the focus. */
    final void moveTo(String label, Key key) {
        for (int i = 0; i < 60; i++) {
            if (harness.focused().filter(widget -> widget.label().equals(label)).isPresent()) return;
            harness.press(key);
        }
        throw new AssertionError(label + " cannot be reached with " + key + "; the focus is on " + harness.focused());
    }
}
