package dev.handset.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.config.IntEntry;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A game that draws a frame only when the overlay asks for one, on the real clock. */
class OnDemandTest extends WindowFixture {
    /** Several times as long as the overlay takes to notice a change. */
    private static final long QUIET_MILLIS = 300;

    private final Semaphore asked = new Semaphore(0);
    private volatile int count;

    @BeforeEach
    void listen() throws InterruptedException {
        // Closed, it still finds widgets, and the overlay has its own clock back.
        harness.close();
        Stage.setOwn(mods, "Motion", "true");
        overlay.onFrameNeeded(asked::release);
        drawUntilRest();
    }

    /** Returns the count of frames. */
    private int drawUntil(BooleanSupplier done) throws InterruptedException {
        int frames = 0;
        for (; !done.getAsBoolean(); frames++) {
            assertThat(asked.tryAcquire(20, TimeUnit.SECONDS)).as("a request").isTrue();
            assertThat(frames).isLessThan(2000);
            draw();
        }
        return frames;
    }

    private int drawUntilRest() throws InterruptedException {
        int frames = 0;
        for (; asked.tryAcquire(QUIET_MILLIS, TimeUnit.MILLISECONDS); frames++) {
            assertThat(frames).as("frames without a rest").isLessThan(200);
            draw();
        }
        return frames;
    }

    private void draw() throws InterruptedException {
        Thread.sleep(10);
        asked.drainPermits();
        overlay.render();
    }

    @Test
    void theGamesOwnInputAndAModsUpdateCycleAskForNothing() throws InterruptedException {
        depot.onUpdate("Count", () -> count++);
        depot.task("Wait").until(() -> false).start();
        depot.add(App.hud("Count", ui -> ui.at(-1, 1).label(ui.text().add(count))));
        drawUntilRest();
        tap('W');
        overlay.input().pointer(300, 300);
        overlay.input().wheel(1);
        overlay.input().key(Key.MOUSE_LEFT, true);
        overlay.input().key(Key.MOUSE_LEFT, false);
        assertThat(drawUntilRest()).isZero();
    }

    @Test
    void thePhoneOpensAndShutsInMotionAndATooltipComesWithNoMoreInput() throws InterruptedException {
        tap('O');
        assertThat(drawUntilRest()).isGreaterThan(3);
        assertThat(harness.shows("Search")).isTrue();
        tap('O');
        drawUntil(() -> overlay.drawCalls() == 1);
        drawUntilRest();
        Widget icon = harness.find("Phone");
        int without = harness.widgets().size();
        overlay.input().pointer(icon.centerX(), icon.centerY());
        drawUntil(() -> overlay.repaintedPixels() == 0 && harness.widgets().size() > without);
    }

    @Test
    void aToastFromAnotherThreadComesAndGoesInFewFrames() throws InterruptedException {
        CompletableFuture.runAsync(() -> depot.notify("Hi")).join();
        drawUntil(() -> harness.shows("Hi"));
        drawUntilRest();
        assertThat(drawUntil(() -> !harness.shows("Hi"))).isLessThan(30);
    }

    @Test
    void aChangedFileAnOpenedAppAChatLineAndAHotkeyEachGetAFrame() throws InterruptedException, IOException {
        IntEntry rows = depot.config().bind("Beds", "Rows", 1);
        App panel = App.panel("Beds", 200, 200, ui -> ui.label(ui.text().add(rows.get() + count)));
        depot.config().bind("Keys", "More", KeyChord.of(Key.K)).onPress(() -> count += 10);
        depot.add(panel);
        mods.disk().flush();
        drawUntilRest();
        CompletableFuture.runAsync(panel::open).join();
        drawUntil(() -> harness.shows("1"));
        drawUntilRest();
        Files.writeString(folder.resolve("test.garden.cfg"), "[Beds]\nRows = 7\n[Keys]\nMore = K\n");
        drawUntil(() -> harness.shows("7"));
        drawUntilRest();
        tap('K');
        drawUntil(() -> harness.shows("17"));
        drawUntilRest();
        overlay.printChat("Hello");
        drawUntil(() -> harness.shows("Hello"));
    }

    @Test
    void aTaskGetsTheFramesThatItsStepsNeed() throws InterruptedException {
        depot.task("Later").delay(Duration.ofMillis(700)).then(() -> count = 1).start();
        assertThat(drawUntil(() -> count == 1)).isLessThan(10);
        depot.task("Fade")
                .over(Duration.ofMillis(200), share -> count++)
                .skipFrames(20)
                .then(() -> count = -count)
                .start();
        drawUntil(() -> count < 0);
        drawUntilRest();
    }

    @Test
    void aRequestThatIsNotAnsweredIsRepeatedTwice() throws InterruptedException {
        overlay.setPhoneOpen(true);
        assertThat(asked.tryAcquire(3, 20, TimeUnit.SECONDS)).isTrue();
        assertThat(asked.tryAcquire(3 * QUIET_MILLIS, TimeUnit.MILLISECONDS)).isFalse();
        tap('O');
        assertThat(asked.availablePermits()).as("new input asks anew").isPositive();
    }
}
