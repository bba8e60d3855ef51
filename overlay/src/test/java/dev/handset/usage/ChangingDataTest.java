package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.IntEntry;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.value.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Dropdowns whose options change, and sliders whose value would change their own layout. */
class ChangingDataTest extends OverlayFixture {
    private int whole;
    private float number = 1;

    private List<String> options() {
        return harness.widgets().stream()
                .filter(widget -> widget.role() == Role.OPTION)
                .map(Widget::label)
                .toList();
    }

    private List<Integer> sweep(String label, IntSupplier value, Runnable check) {
        Widget track = harness.find(Role.SLIDER, label);
        harness.input().pointer(track.x() + 8, track.centerY());
        harness.input().key(Key.MOUSE_LEFT, true);
        List<Integer> values = new ArrayList<>();
        for (int x = 8; x < track.width(); x++) {
            harness.frame().input().pointer(track.x() + x, track.centerY());
            values.add(value.getAsInt());
            check.run();
        }
        return values;
    }

    @Test
    void anOpenDropdownFollowsItsListAndAPressStaysWithItsOption() {
        List<String> players = new ArrayList<>(List.of("Ada", "Bob", "Cy"));
        show(ui -> whole = ui.dropdown("Player", players, whole));
        harness.click(Role.DROPDOWN, "Player").hover("Bob").input().key(Key.MOUSE_LEFT, true);
        harness.settle();
        players.remove("Bob");
        harness.settle().input().key(Key.MOUSE_LEFT, false);
        harness.settle();
        assertThat(options()).containsExactly("Ada", "Cy");
        assertThat(whole).isZero();
    }

    @Test
    void aLongDropdownOpensAtItsChoice() {
        List<String> items = IntStream.range(0, 30).mapToObj(i -> "Item " + i).toList();
        show(ui -> ui.dropdown("Pick", items, 27));
        harness.click(Role.DROPDOWN, "Pick");
        assertThat(options()).contains("Item 27");
    }

    @Test
    void aFilterPutsTheExactMatchFirst() {
        List<String> keys = List.of("LeftBracket", "F1", "A", "B", "C", "D", "E", "F", "G");
        show(ui -> whole = ui.dropdown("Key", keys, whole));
        harness.click(Role.DROPDOWN, "Key").type("f");
        assertThat(options()).containsExactly("F", "F1", "LeftBracket");
        harness.press(Key.ENTER);
        assertThat(keys.get(whole)).isEqualTo("F");
    }

    @Test
    void aSettingsTrackStaysPutWhileItIsDragged() {
        String name = "Gold that a new player begins with";
        IntEntry gold = config.bind("General", name, 0).range(0, 1_000_000);
        openGarden();
        Widget first = harness.find(Role.SLIDER, name);
        List<Integer> values = sweep(
                name,
                gold::get,
                () -> assertThat(harness.find(Role.SLIDER, name))
                        .extracting(Widget::x, Widget::y, Widget::width)
                        .containsExactly(first.x(), first.y(), first.width()));
        assertThat(values).isSorted().endsWith(1_000_000);
    }

    @Test
    void aSliderThatItsOwnValueMovesStillRunsOneWay() {
        show(ui -> {
            try (Box indented = ui.padding(whole, 0, 0, 0).column()) {
                whole = ui.bare().slider("Indent", whole, 0, 200);
            }
        });
        assertThat(sweep("Indent", () -> whole, () -> {})).isSorted().endsWith(200);
    }

    @Test
    void stepsCountFromTheMinimum() {
        show(ui -> number = ui.modal().slider("Size", number, 1f, 10f, 2f));
        List<Float> stops = new ArrayList<>();
        harness.slide("Size", 1);
        for (int i = 0; i < 6; i++, harness.press(Key.LEFT)) stops.add(number);
        assertThat(stops).containsExactly(10f, 9f, 7f, 5f, 3f, 1f);
        harness.slide("Size", 0.5);
        assertThat(number).isEqualTo(5);
    }
}
