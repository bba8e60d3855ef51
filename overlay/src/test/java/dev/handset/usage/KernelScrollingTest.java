package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Anchor;
import dev.handset.element.Floating;
import dev.handset.testing.Widget;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.value.Key;
import java.time.Duration;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Scrolling and floating, as a mod's own widget gets them. */
class KernelScrollingTest extends OverlayFixture {
    private int count = 100;
    private float x;
    private float y;
    private Consumer<Rows> once;

    private void showRows(boolean follow) {
        show(ui -> {
            if (follow) ui.followEnd();
            try (Rows rows = ui.maxHeight(200).gap(0).rows("rows", count, 19)) {
                if (once != null) once.accept(rows);
                once = null;
                while (rows.next()) {
                    ui.height(20 + rows.index() % 3 * 9)
                            .label(ui.text().add("row ").add(rows.index()));
                }
            }
        });
    }

    private Widget lastRow() {
        return harness.widgets().stream()
                .filter(widget -> widget.label().startsWith("row"))
                .reduce((a, b) -> b)
                .orElseThrow();
    }

    @Test
    void bothAxesAreReadAndSetAlsoInTheFirstFrame() {
        show(ui -> {
            try (Box area = ui.height(100).sideways().scroll("area")) {
                if (area.isNew()) area.scrollTo(120, 300);
                ui.width(1000).height(1000).label("Wide");
                x = area.scrollX();
                y = area.scrollY();
            }
        });
        assertThat(new float[] {x, y}).containsExactly(120, 300);
        harness.hover("Wide").input().key(Key.LEFT_SHIFT, true);
        harness.input().wheel(-1);
        harness.settle().input().key(Key.LEFT_SHIFT, false);
        assertThat(new float[] {x, y}).containsExactly(192, 300);
        harness.drag(960, 586, 1300, 586);
        assertThat(new float[] {x, y}).containsExactly(600, 300);
    }

    @Test
    void aRequestInTheFirstFrameOfAMillionUnevenRowsIsKept() {
        count = 1_000_000;
        once = rows -> rows.scrollTo(987_654);
        showRows(false);
        assertThat(harness.find("row 987654").y()).isEqualTo(440);
        once = rows -> rows.reveal(999_999);
        harness.settle();
        assertThat(lastRow().label()).isEqualTo("row 999999");
        assertThat(lastRow().y() + lastRow().height()).isEqualTo(640);
    }

    @Test
    void aListFollowsItsEndUnlessThePlayerScrolledUp() {
        showRows(true);
        count = 130;
        harness.settle();
        assertThat(lastRow().label()).isEqualTo("row 129");
        harness.scroll("row 128", 2);
        String reading = lastRow().label();
        count = 160;
        harness.settle();
        assertThat(lastRow().label()).isEqualTo(reading);
        harness.advance(Duration.ofSeconds(2))
                .scroll(harness.widgets().get(harness.widgets().size() / 2).label(), -99);
        count = 200;
        harness.settle();
        assertThat(lastRow().label()).isEqualTo("row 199");
    }

    @Test
    void aStickyChildStaysUntilTheNextPushesItOut() {
        show(ui -> {
            try (Box area = ui.height(200).gap(0).scroll("area")) {
                area.scrollTo(y);
                ui.sticky().height(30).fill(Channel.HEADER).label("First");
                ui.height(300).label("One");
                ui.sticky().height(30).fill(Channel.HEADER).label("Second");
                ui.height(900).label("Two");
            }
        });
        y = 150;
        assertThat(harness.settle().find("First").y()).isEqualTo(440);
        assertThat(harness.layoutFlaws()).isEmpty();
        y = 310;
        assertThat(harness.settle().find("First").y()).isEqualTo(430);
        y = 700;
        assertThat(harness.settle().find("Second").y()).isEqualTo(440);
        assertThat(harness.shows("First")).isFalse();
    }

    @Test
    void aWheelGestureStaysWithThePageAsAnInnerListPassesUnderThePointer() {
        show(ui -> {
            try (Box page = ui.height(200).scroll("page")) {
                ui.height(120).label("Top");
                try (Box inner = ui.height(150).scroll("inner")) {
                    ui.height(900).label("Inner");
                    x = inner.scrollY();
                }
                ui.height(900).label("End");
                y = page.scrollY();
            }
        });
        harness.hover("Top");
        for (int i = 0; i < 5; i++) harness.input().wheel(-1);
        for (int i = 0; i < 5; i++) harness.frame().frame().frame().input().wheel(-0.2);
        harness.settle();
        assertThat(new float[] {x, y}).containsExactly(0, 432);
    }

    @Test
    void pagingTakesTheFocusAlong() {
        depot.add(App.phone("Long", ui -> {
            for (int i = 0; i < 90; i++) {
                ui.key(i).button(ui.text().add("Button ").add(i));
            }
        }));
        harness.press(Key.O).click("Long").press(Key.DOWN);
        for (Key key : new Key[] {Key.PAGE_DOWN, Key.PAGE_DOWN, Key.PAD_LEFT_TRIGGER}) {
            assertThat(harness.press(key).shows(harness.focused().orElseThrow().label()))
                    .as("after " + key)
                    .isTrue();
        }
        assertThat(harness.shows("Button 0")).isFalse();
    }

    @Test
    void aLayerFloatsAtAPointAndIsKeptOnScreen() {
        x = 500;
        y = 300;
        show(ui -> ui.floating(x, y).anchor(Anchor.BOTTOM).width(100).label("Tag"));
        Widget tag = harness.find("Tag");
        assertThat(new int[] {tag.centerX(), tag.y() + tag.height()}).containsExactly(500, 300);
        x = 1e30f;
        assertThat(harness.settle().find("Tag").x()).isEqualTo(1820);
        x = Float.NaN;
        assertThat(harness.settle().shows("Tag")).isFalse();
        assertThat(notices).isEmpty();
    }

    @Test
    void aFloatingLayerHoldsTheInputOnlyIfItIsModal() {
        boolean[] modal = {false};
        show(ui -> {
            if (ui.button("Beneath")) count++;
            try (Box owner = ui.width(50).height(20).panel()) {
                if (modal[0]) ui.modal();
                try (Box layer =
                        ui.floating(Floating.BESIDE).fill(Channel.HEADER).column()) {
                    ui.button("Inside");
                    modal[0] &= !layer.dismissed();
                }
            }
        });
        assertThat(harness.click("Beneath").find("Inside").x()).isEqualTo(760 + 50);
        modal[0] = true;
        harness.settle().click("Beneath");
        assertThat(count).isEqualTo(101);
        assertThat(modal[0]).isFalse();
    }

    @Test
    void aCanvasOverTheWindowIsInItsPixelsAndTakesNoInput() {
        harness.resize(3840, 2160);
        depot.add(App.panel(
                        "Small",
                        150,
                        100,
                        ui -> ui.paintWindow(
                                canvas -> x = canvas.width() * ui.frame().scale()))
                .open());
        harness.settle().input().pointer(100, 100);
        assertThat(x).isEqualTo(3840);
        assertThat(harness.frame().input().wheel(1)).isFalse();
    }

    @Test
    void aWrappingRowStartsANewLineWhenOneIsFull() {
        show(ui -> {
            try (Box chips = ui.wrappingRow()) {
                for (int i = 0; i < 4; i++) {
                    ui.key(i).width(120).button(ui.text().add("Chip ").add(i));
                }
            }
        });
        assertThat(harness.find("Chip 2").x()).isEqualTo(760 + 256);
        assertThat(harness.find("Chip 3").x()).isEqualTo(760);
        assertThat(harness.find("Chip 3").y()).isEqualTo(harness.find("Chip 0").y() + 40);
    }

    @Test
    void aWidgetsStateIsKeptForEachModFromRunToRun() throws Exception {
        depot.add(App.hud("Writer", ui -> ui.frame().save("columns", "a=1, b")));
        harness.settle();
        restart();
        String[] read = new String[2];
        depot.add(App.hud("Reader", ui -> read[0] = ui.frame().saved("columns")));
        mods.depot("test.other", "Other")
                .add(App.hud("Reader", ui -> read[1] = ui.frame().saved("columns")));
        harness.settle();
        assertThat(read).containsExactly("a=1, b", "");
    }
}
