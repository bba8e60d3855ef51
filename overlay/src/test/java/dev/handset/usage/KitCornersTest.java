package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Anchor;
import dev.handset.element.Floating;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.kit.Controls;
import dev.handset.kit.Range;
import dev.handset.kit.SelectionMode;
import dev.handset.kit.Table;
import dev.handset.kit.Tooltip;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Widgets of the kit in combination with each other. */
class KitCornersTest extends ItemFixture {
    private final List<Integer> numbers =
            new ArrayList<>(IntStream.range(0, 1000).boxed().toList());
    private final int[] weights = new int[2000];
    private final Table<Integer> table = new Table<Integer>("Lots", n -> n, n -> "Lot " + n, SelectionMode.SINGLE)
            .column("Lot", 100, Comparator.comparingInt(n -> weights[n]))
            .column("Action", 100);

    private void table(Ui ui) {
        try (Table<Integer> rows = table.open(ui, numbers)) {
            while (rows.next()) {
                while (rows.nextCell()) {
                    if (rows.column().equals("Action")) ui.button("Buy " + rows.item());
                }
                if (rows.row().rested()) {
                    try (Box tip = Tooltip.open(ui)) {
                        ui.label("Tip");
                    }
                }
            }
        }
    }

    @Test
    void tabVisitsTheButtonsOfTheCurrentRowOnly() {
        inPhone(this::table);
        harness.click("Lot 2");
        press(Key.TAB);
        assertThat(focus()).isEqualTo("Buy 2");
        press(Key.TAB);
        assertThat(focus()).isEqualTo("After");
        harness.press(Key.LEFT_SHIFT, Key.TAB);
        assertThat(focus()).isEqualTo("Buy 2");
    }

    @Test
    void rowsLeaveNoGapAndTheirTooltipIsAtThePointer() {
        overGame(this::table);
        Widget row = harness.find("Lot 3");
        assertThat(harness.find("Lot 4").y()).isEqualTo(row.y() + row.height());
        harness.input().pointer(row.x() + 60, row.centerY());
        assertThat(harness.advance(Duration.ofSeconds(1)).find("Tip").centerX()).isBetween(row.x() + 59, row.x() + 61);
    }

    @Test
    void eachSortAfterAChangeEqualsAStableSortOfTheList() {
        Random random = new Random(7);
        table.sortBy("Lot", true);
        overGame(this::table);
        for (int round = 0; round < 20; round++) {
            for (int i = 0; i < 300; i++) weights[random.nextInt(weights.length)] = random.nextInt(4);
            if (round % 3 == 0) numbers.add(random.nextInt(numbers.size()), 1000 + round);
            if (round % 4 == 0) numbers.remove(random.nextInt(numbers.size()));
            table.changed();
            harness.settle();
            List<String> expected = numbers.stream()
                    .sorted(Comparator.comparingInt(n -> -weights[n]))
                    .map(n -> "Lot " + n)
                    .toList();
            assertThat(shown(Role.ROW))
                    .isNotEmpty()
                    .isEqualTo(expected.subList(0, shown(Role.ROW).size()));
        }
    }

    @Test
    void dockingKeepsATablesPlace() {
        depot.add(App.panel("Auction", 300, 300, ui -> table(ui.height(200)))
                .at(-0.5f, 0)
                .open());
        depot.add(
                App.panel("Bag", 300, 300, ui -> ui.label("Empty")).at(0.5f, 0).open());
        harness.settle().find("Lot 700");
        Widget from = harness.find(Role.HANDLE, "Auction");
        Widget to = harness.find(Role.HANDLE, "Bag");
        harness.drag(from.centerX(), from.centerY(), to.centerX(), to.centerY());
        assertThat(shown(Role.TAB)).containsExactly("Bag", "Auction");
        assertThat(harness.shows("Lot 700")).isTrue();
    }

    @Test
    void aClickDropsWhatAClickPickedUp() {
        List<String> dropped = new ArrayList<>();
        show(ui -> {
            try (Box item = ui.height(30).row("item")) {
                if (item.clicked("Sword")) item.pickUp("sword", "Sword");
            }
            try (Box slot = ui.height(30).row("slot")) {
                slot.interact(Role.BUTTON, "Slot", Sense.FOCUS);
                if (slot.dropped(String.class) != null) dropped.add("sword");
            }
        });
        harness.click("Sword").hover("Slot").press(Key.MOUSE_LEFT).click("Slot");
        assertThat(dropped).containsExactly("sword");
    }

    @Test
    void theHarnessSlidesEveryKindOfSlider() {
        Range[] levels = {new Range(10, 40)};
        float[] fader = {0};
        show(ui -> {
            levels[0] = Controls.rangeSlider(ui, "Levels", levels[0], 0, 100);
            fader[0] = Controls.verticalSlider(ui, "Fader", fader[0], 0, 100);
        });
        harness.slide("Levels, to", 0.9).slide("Levels, from", 0.3).slide("Fader", 0.75);
        assertThat(levels[0]).isEqualTo(new Range(30, 90));
        assertThat(fader[0]).isEqualTo(75);
    }

    @Test
    void anAnchorCentresWhatFloatsAtThePointer() {
        harness.input().pointer(600, 400);
        harness.settle();
        show(ui -> {
            try (Box wheel = ui.floating(Floating.POINTER)
                    .anchor(Anchor.CENTER)
                    .width(200)
                    .height(200)
                    .panel()) {
                wheel.interact(Role.MENU, "Wheel", Sense.HOVER);
            }
        });
        assertThat(harness.find("Wheel").centerX()).isEqualTo(600);
        assertThat(harness.find("Wheel").centerY()).isEqualTo(400);
    }
}
