package dev.handset.depot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.handset.event.Payload;
import dev.handset.host.Subscription;
import dev.handset.sync.Sync;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TaskTest extends WithGame {
    private final List<Object> log = new ArrayList<>();
    private long clock;
    private int frames;

    private void frame(long millisLater) {
        clock += millisLater * 1_000_000;
        mods.pump(clock);
    }

    @Test
    void stepsWaitForTimeFramesAndConditions() {
        Task task = depot.task("story")
                .then(() -> log.add("start"))
                .delay(Duration.ofSeconds(1))
                .then(() -> log.add("later"))
                .skipFrames(2)
                .until(() -> log.add("asked") && log.size() == 4)
                .then(() -> log.add("end"))
                .start();
        assertThat(log).isEmpty();

        frame(0);
        frame(999);
        assertThat(log).containsExactly("start");
        frame(1);
        frame(1);
        assertThat(log).containsExactly("start", "later");
        frame(1);
        assertThat(task.done()).isFalse();
        frame(1);

        assertThat(log).containsExactly("start", "later", "asked", "asked", "end");
        assertThat(task.done()).isTrue();
    }

    @Test
    void progressEndsAtExactlyOneEvenWhereTheClockWraps() {
        clock = Long.MAX_VALUE - 1;
        depot.task("fade").over(Duration.ofMillis(100), log::add).start();

        for (long step : new long[] {0, 25, 500, 10}) frame(step);

        assertThat(log).containsExactly(0.0, 0.25, 1.0);
    }

    @Test
    void aRepeatingTaskRunsOnceAFrameUntilCancelled() {
        Task task = depot.task("tick").then(() -> frames++).repeat().start();
        frame(1);
        frame(1);

        task.cancel();
        frame(1);

        assertThat(frames).isEqualTo(2);
        assertThatThrownBy(task::start).hasMessage("The task tick has already started");
    }

    @Test
    void aTaskMayCancelItselfAndStartAnother() {
        Task task = depot.task("first");
        task.then(task::cancel).then(() -> log.add("never"));
        depot.task("starter").then(task::start).start();

        for (int i = 0; i < 3; i++) frame(1);

        assertThat(task.done()).isTrue();
        assertThat(log).isEmpty();
    }

    @Test
    void aTaskThatThrowsEndsButAnUpdateCycleGoesOn() {
        Runnable broken = () -> {
            frames++;
            throw new IllegalStateException("oops");
        };
        Task task = depot.task("once").then(broken).repeat().start();
        Subscription cycle = depot.onUpdate("always", broken);
        depot.onUpdate("healthy", () -> log.add("ran"));

        for (int i = 0; i < 3; i++) frame(1);
        cycle.close();
        frame(1);

        assertThat(task.done()).isTrue();
        assertThat(frames).isEqualTo(1 + 3);
        assertThat(log).hasSize(4);
        assertThat(game.told())
                .containsExactly(
                        "Farm's \"once\" failed: IllegalStateException: oops",
                        "Farm's \"always\" failed: IllegalStateException: oops");
    }

    @Test
    void pumpingWithUpdateCyclesAndASyncServerAllocatesNothing() {
        depot.config().bind("Field", "Size", 3).share();
        Sync.of(mods).serve();
        depot.onUpdate("count", () -> frames++);
        depot.task("wait").delay(Duration.ofDays(1)).start();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;

        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 20; i++) frame(1);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least).isZero();
        assertThat(frames).isEqualTo(100);
    }

    @Test
    void eachModIsChargedForItsOwnCodeOnlyWhileMeasured() {
        long[] allocated = {0};
        Depot market = mods.depot("test.market", "Market");
        market.events().subscribe("test.farm", "tick", payload -> allocated[0] += 100);
        depot.onUpdate("work", () -> {
            allocated[0] += 7;
            depot.events().publish("tick", Payload.EMPTY);
        });
        frame(1);

        try (Subscription measuring = mods.measure(() -> allocated[0])) {
            frame(1);
            frame(1);
        }
        frame(1);

        assertThat(depot.bytesAllocated()).isEqualTo(14);
        assertThat(market.bytesAllocated()).isEqualTo(200);
    }
}
