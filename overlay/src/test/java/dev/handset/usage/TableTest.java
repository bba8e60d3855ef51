package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.kit.SelectionMode;
import dev.handset.kit.Table;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.value.Key;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableTest extends ItemFixture {
    private List<String> selection() {
        return ItemSample.names(sample.table.selection());
    }

    private Widget header(String name) {
        return harness.find(Role.COLUMN_HEADER, name);
    }

    @Test
    void sortsStablyBothWaysAndTheSelectionStaysWithItsItem() {
        overGame(sample::table);
        harness.click("Item 1").click("Weight");
        assertThat(shown(Role.ROW)).startsWith("Item 0", "Item 3", "Item 6");
        harness.click("Weight");
        assertThat(shown(Role.ROW)).startsWith("Item 2", "Item 5", "Item 8");
        assertThat(header("Weight").value()).isEqualTo("Sorted descending");
        assertThat(selection()).containsExactly("Item 1");
        assertThat(harness.layoutFlaws()).isEmpty();
    }

    @Test
    void selectsAsTheDesktopDoesAndLeavesAPlainLetterToTheGame() {
        overGame(sample::table);
        harness.click("Item 1");
        clickWith("Item 3", Key.LEFT_SHIFT, Key.MOUSE_LEFT);
        clickWith("Item 2", Key.LEFT_CONTROL, Key.MOUSE_LEFT);
        assertThat(selection()).containsExactly("Item 1", "Item 3");
        harness.press(Key.LEFT_CONTROL, Key.DOWN)
                .press(Key.LEFT_CONTROL, Key.DOWN)
                .press(Key.LEFT_CONTROL, Key.SPACE);
        harness.press(Key.LEFT_CONTROL, Key.LEFT_SHIFT, Key.DOWN);
        assertThat(selection()).containsExactly("Item 1", "Item 3", "Item 4", "Item 5");
        assertThat(harness.input().key(Key.A, true)).isFalse();
        harness.input().key(Key.A, false);
        harness.press(Key.LEFT_CONTROL, Key.A);
        assertThat(sample.table.selectionSize()).isEqualTo(50);
        clickWith("Item 2", Key.MOUSE_RIGHT);
        assertThat(sample.table.selectionSize()).isEqualTo(50);
        harness.click("Item 4").press(Key.ENTER).click("Item 0").press(Key.MOUSE_LEFT);
        assertThat(selection()).containsExactly("Item 0");
        assertThat(sample.events).containsExactly("menu Item 2", "activated Item 4", "activated Item 0");
    }

    @Test
    void theRowsAreOneStopAfterTheHeaderAndTheFocusCanLeave() {
        inPhone(sample::table);
        moveTo("Before", Key.TAB);
        List<String> stops = IntStream.range(0, 5)
                .mapToObj(i -> harness.press(Key.TAB).focused().orElseThrow().label())
                .toList();
        assertThat(stops).containsExactly("Name", "Weight", "Notes", "Item 0", "After");
        press(Key.UP, Key.PAGE_DOWN);
        assertThat(focus()).isEqualTo("Item 6");
        press(Key.END);
        assertThat(shown(Role.ROW)).contains("Item 49");
        assertThat(shown(Role.COLUMN_HEADER)).contains("Name");
        moveTo("After", Key.DOWN);
        press(Key.UP, Key.HOME, Key.UP);
        assertThat(harness.focused().orElseThrow().role()).isEqualTo(Role.COLUMN_HEADER);
    }

    @Test
    void aGamepadMarksActivatesAndAsksForTheMenu() {
        List<String> said = new ArrayList<>();
        harness.onNarration((role, label, value) -> said.add(role + " " + label + " " + value));
        inPhone(sample::table);
        moveTo("Item 1", Key.PAD_DOWN);
        assertThat(said).endsWith("ROW Item 1 Selected");
        press(Key.PAD_Y, Key.PAD_DOWN, Key.PAD_DOWN, Key.PAD_Y, Key.PAD_X, Key.PAD_A);
        assertThat(selection()).containsExactly("Item 1", "Item 3");
        assertThat(sample.events).containsExactly("menu Item 3", "activated Item 3");
    }

    @Test
    void theHeaderIsWorkedWithNoPointer() {
        inPhone(sample::table);
        moveTo("Name", Key.PAD_RIGHT_SHOULDER);
        int width = header("Name").width();
        press(Key.PAD_A, Key.PAD_A, Key.PAD_Y, Key.PAD_RIGHT, Key.PAD_DOWN, Key.PAD_A);
        assertThat(shown(Role.ROW)).startsWith("Item 9");
        assertThat(shown(Role.COLUMN_HEADER)).startsWith("Weight", "Name");
        assertThat(header("Name").width()).isLessThan(width);
        harness.press(Key.LEFT_CONTROL, Key.LEFT).press(Key.LEFT_SHIFT, Key.RIGHT);
        press(Key.SPACE, Key.RIGHT, Key.UP, Key.ESCAPE);
        assertThat(shown(Role.COLUMN_HEADER)).startsWith("Name", "Weight");
        assertThat(header("Name").width()).isEqualTo(width);
    }

    @Test
    void columnsAreRememberedByNameThroughAnUpdate() throws IOException {
        overGame(sample::table);
        harness.drag("Resize Weight", 30, 0).drag("Weight", -140, 0);
        assertThat(shown(Role.ROW)).as("a drag does not sort").startsWith("Item 0", "Item 1");
        harness.click("Weight");
        restart();
        sample.table = ItemSample.newTable()
                .column("Name", 100)
                .column("Price", 60)
                .column("Weight", 90, Comparator.comparingInt(ItemSample.Thing::weight));
        overGame(sample::table);
        assertThat(shown(Role.COLUMN_HEADER)).containsExactly("Weight", "Price", "Name");
        assertThat(header("Weight").width()).isEqualTo(120);
        assertThat(shown(Role.ROW)).startsWith("Item 0", "Item 3");
    }

    @Test
    void aMirroredHeaderGrowsAndMovesToTheLeft() {
        mirror();
        inPhone(sample::table);
        int width = header("Name").width();
        harness.drag("Resize Name", 40, 0);
        assertThat(header("Name").width()).isCloseTo(width - 40, within(1));
        harness.drag("Name", -80, 0);
        assertThat(header("Weight").x()).isGreaterThan(header("Name").x());
        harness.press(Key.LEFT_CONTROL, Key.RIGHT);
        assertThat(header("Weight").x()).isLessThan(header("Name").x());
    }

    @Test
    void movingThroughRowsKeepsTheSidewaysScroll() {
        sample.table = ItemSample.newTable().column("Name", 500).column("Notes", 200);
        overGame(sample::table);
        int x = header("Notes").x();
        Widget table = harness.find(Role.TABLE, "Things");
        harness.clickAt(table.centerX(), table.centerY()).press(Key.DOWN);
        assertThat(harness.widgets()).anyMatch(widget -> widget.label().equals("Notes") && widget.x() == x);
    }

    @Test
    void aMillionRowsCostThoseInView() {
        int[] asked = {0};
        Table<Integer> table = new Table<Integer>(
                        "Many", number -> asked[0]++ * 0L + number, String::valueOf, SelectionMode.SINGLE)
                .column("Number", 100, Comparator.naturalOrder())
                .sortBy("Number", true);
        List<Integer> numbers = IntStream.range(0, 1_000_000).boxed().toList();
        overGame(ui -> {
            try (Table<Integer> rows = table.open(ui, numbers)) {
                while (rows.next()) rows.nextCell();
            }
        });
        harness.click("500000").press(Key.END).press(Key.UP);
        assertThat(table.selected()).isEqualTo(1);
        assertThat(harness.shows("1")).isTrue();
        asked[0] = 0;
        harness.frame();
        assertThat(asked[0]).isLessThan(500);
    }

    @Test
    void theFocusFollowsItsItemOutOfViewAndPassesToANeighbour() {
        overGame(sample::table);
        harness.click("Item 2");
        Collections.reverse(sample.things);
        assertThat(harness.settle().shows("Item 49")).as("noticed with no call").isTrue();
        assertThat(focus()).isEqualTo("Item 2");
        assertThat(sample.table.selectionChanged()).isTrue();
        sample.things.remove(47);
        harness.settle();
        assertThat(focus()).isEqualTo("Item 1");
        assertThat(sample.table.selected()).isNull();
        assertThat(sample.table.selectionChanged()).isTrue();
    }

    @Test
    void aChangedValueShowsAtOnceAndIsSortedWhenTheTableIsTold() {
        sample.table.sortBy("Weight", false);
        overGame(sample::table);
        sample.things.set(0, new ItemSample.Thing(0, "Anvil", 9, List.of()));
        harness.settle();
        assertThat(shown(Role.ROW)).startsWith("Anvil");
        sample.table.changed();
        harness.settle();
        assertThat(shown(Role.ROW)).startsWith("Item 3");
    }

    @Test
    void aRowIsDraggedWithTheSelectionKeptOrIsCarried() {
        sample.inRow = view -> {
            view.row().drag(view.item(), view.item().name());
            if (view.activated()) view.row().pickUp(view.item(), view.item().name());
        };
        show(ui -> {
            sample.table(ui.height(240));
            try (Box slot = ui.height(40).panel("slot")) {
                slot.interact(Role.GROUP, "Slot", Sense.FOCUS);
                ItemSample.Thing thing = slot.dropped(ItemSample.Thing.class);
                if (thing != null) sample.events.add("dropped " + thing.name());
            }
        });
        harness.click("Item 1").press(Key.LEFT_SHIFT, Key.DOWN);
        harness.drag(
                "Item 2",
                0,
                harness.find("Slot").centerY() - harness.find("Item 2").centerY());
        assertThat(sample.events).containsExactly("dropped Item 2");
        assertThat(selection()).containsExactly("Item 1", "Item 2");
        press(Key.UP, Key.ENTER, Key.TAB, Key.ENTER);
        assertThat(sample.events).endsWith("activated Item 1", "dropped Item 1");
    }

    @Test
    void aMenuStaysWithItsRowAndGivesTheFocusBack() {
        ItemSample.Thing[] asked = {null};
        overGame(ui -> {
            sample.inRow = view -> {
                if (Response.has(view.row().response(), Response.CONTEXT)) asked[0] = view.item();
                if (asked[0] != view.item()) return;
                try (Box menu = ui.popup("menu")) {
                    if (ui.button("Delete")) sample.things.remove(view.item());
                    if (menu.dismissed()) asked[0] = null;
                }
            };
            sample.table(ui);
        });
        harness.click("Item 0");
        clickWith("Item 2", Key.MOUSE_RIGHT);
        press(Key.ESCAPE);
        assertThat(focus()).isEqualTo("Item 2");
        press(Key.MOUSE_RIGHT);
        Collections.swap(sample.things, 2, 40);
        assertThat(harness.settle().shows("Delete")).isTrue();
        harness.click("Delete");
        assertThat(focus()).isEqualTo("Item 41");
    }

    @Test
    void aWidgetInACellWorksAndDoesNotSelectItsRow() {
        inPhone(ui -> {
            try (Table<ItemSample.Thing> rows = sample.table.open(ui, sample.things)) {
                while (rows.next()) {
                    rows.nextCell();
                    if (ui.button("Sell " + rows.item().id())) sample.things.remove(rows.item());
                }
            }
        });
        harness.click("Sell 0");
        assertThat(selection()).isEmpty();
        moveTo("Item 1", Key.TAB);
        press(Key.TAB, Key.ENTER);
        assertThat(shown(Role.ROW)).startsWith("Item 2");
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> sample.table.column("Name", 10)).hasMessageContaining("two columns");
        assertThatThrownBy(() -> sample.table.column("Size", Float.NaN)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> sample.table.sortBy("Notes", true)).hasMessageContaining("that sorts");
        assertThatThrownBy(sample.table::next).hasMessageContaining("not open");
        assertThatThrownBy(sample.table::item).hasMessageContaining("no open row");
    }
}
