package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.element.Role;
import dev.handset.host.Notice;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TrayTest extends OverlayFixture {
    @Test
    void aToastFromAnyThreadShowsAndThenLeavesUnlessHovered() throws InterruptedException {
        Thread worker = new Thread(() -> depot.notify("Sown"));
        worker.start();
        worker.join();
        harness.settle().hover("Sown");
        assertThat(harness.advance(Duration.ofSeconds(20)).shows("Sown")).isTrue();
        harness.input().pointer(5, 500);
        assertThat(harness.advance(Duration.ofSeconds(4)).shows("Sown")).isFalse();
    }

    @Test
    void repeatsFoldIntoOneWithACount() {
        for (String text : List.of("Sown", "Reaped", "Sown", "Sown")) depot.notify(text);
        harness.settle();
        assertThat(harness.widgets())
                .filteredOn(widget -> widget.role() == Role.TEXT)
                .extracting(Widget::label)
                .containsOnlyOnce("Sown", "Reaped", "×3");
    }

    @Test
    void aFloodIsCappedAndKeptInTheHistory() {
        for (int i = 0; i < 150; i++) mods.notify(Notice.warning("Weed " + i));
        harness.settle();
        assertThat(labels().stream().filter(label -> label.startsWith("Weed")).distinct())
                .containsExactly("Weed 149", "Weed 148", "Weed 147", "Weed 146");
        assertThat(harness.layoutFlaws()).isEmpty();
        harness.press(Key.O).click("Notices").find("Weed 50");
        assertThat(harness.shows("Weed 49")).isFalse();
        assertThat(harness.click("Clear all").shows("Nothing new.")).isTrue();
    }

    @Test
    void progressIsUpdatedInPlace() {
        mods.notify(Notice.info("Growing").withKey("growth").withProgress(0.2f));
        harness.advance(Duration.ofSeconds(10));
        assertThat(harness.find(Role.PROGRESS, "Growing").value()).isEqualTo("20%");
        mods.notify(Notice.success("Grown").withKey("growth").withProgress(1));
        assertThat(harness.settle().find(Role.PROGRESS, "Grown").value()).isEqualTo("100%");
        assertThat(harness.shows("Growing")).isFalse();
    }

    @Test
    void anActionRunsOnceAndItsBugIsContained() {
        AtomicInteger runs = new AtomicInteger();
        mods.notify(Notice.info("Dry").withAction("Water", () -> {
            runs.incrementAndGet();
            throw new IllegalStateException("no hose");
        }));
        harness.settle().click("Water");
        assertThat(runs).hasValue(1);
        assertThat(labels()).doesNotContain("Water").anyMatch(label -> label.contains("no hose"));
    }

    @Test
    void itStaysWhereItWasDragged() throws IOException {
        depot.notify("Sown");
        int x = harness.settle().find(Role.HANDLE, "Sown").x();
        harness.drag("Sown", -400, 200);
        restart();
        depot.notify("Sown");
        assertThat(harness.settle().find(Role.HANDLE, "Sown").x()).isEqualTo(x - 400);
    }
}
