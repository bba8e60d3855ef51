package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DockingTest extends OverlayFixture {
    private App add(String name, float x) {
        App app = App.panel(name, 300, 200, ui -> {
            for (int i = 0; i < 30; i++) ui.label(name + " " + i);
        });
        mods.depot("test." + name, name + " mod").add(app.at(x, 0).open());
        harness.settle();
        return app;
    }

    private Widget bar(String name) {
        return harness.find(Role.HANDLE, name);
    }

    private List<String> tabs() {
        return harness.widgets().stream()
                .filter(each -> each.role() == Role.TAB)
                .map(Widget::label)
                .toList();
    }

    private static boolean isMapsTitle(Widget widget) {
        return widget.role() == Role.HANDLE && widget.label().equals("Map");
    }

    private void drag(Widget from, Widget to) {
        harness.drag(from.centerX(), from.centerY(), to.centerX(), to.centerY());
    }

    @Test
    void aTitleDroppedOnAnotherMakesTabsThatCanBeSortedAndDraggedOut() {
        add("Map", -0.5f);
        App log = add("Log", 0.5f);
        Widget home = bar("Map");
        harness.hover("Log 0").input().pointer(bar("Log").centerX(), home.centerY());
        harness.input().key(Key.MOUSE_LEFT, true);
        harness.settle().input().pointer(home.centerX(), home.centerY());
        assertThat(harness.settle().shows("Drop to add a tab")).isTrue();
        harness.input().key(Key.MOUSE_LEFT, false);
        harness.settle();
        assertThat(tabs()).containsExactly("Map", "Log");
        assertThat(bar("Log").x()).isEqualTo(home.x());
        assertThat(harness.layoutFlaws()).isEmpty();

        harness.scroll("Log 1", -30).click(Role.TAB, "Map");
        assertThat(labels()).contains("Map 0").doesNotContain("Log 29");
        log.close();
        harness.settle();
        assertThat(tabs()).isEmpty();
        log.open();
        assertThat(harness.settle().shows("Map 0")).isFalse();
        harness.click(Role.TAB, "Map").click(Role.TAB, "Log");
        assertThat(harness.shows("Log 29")).isTrue();

        drag(harness.find(Role.TAB, "Log"), harness.find(Role.TAB, "Map"));
        assertThat(tabs()).containsExactly("Log", "Map");
        Widget tab = harness.find(Role.TAB, "Map");
        harness.drag(tab.centerX(), tab.centerY(), 1200, 200);
        assertThat(tabs()).isEmpty();
        assertThat(bar("Log").x()).isEqualTo(home.x());
        assertThat(bar("Map").centerY()).isEqualTo(200);
    }

    @Test
    void tabsOutlastARunWithoutOneOfTheirMods() throws IOException {
        add("Map", -0.5f);
        add("Log", 0.5f);
        drag(bar("Log"), bar("Map"));
        restart();
        add("Log", 0.5f);
        assertThat(tabs()).isEmpty();
        Widget alone = bar("Log");
        assertThat(alone.x()).isLessThan(500);
        harness.drag(alone.centerX(), alone.centerY(), alone.centerX() + 100, alone.centerY());
        restart();
        add("Log", 0.5f);
        add("Map", -0.5f);
        assertThat(tabs()).containsExactly("Map", "Log");
        assertThat(bar("Log").x()).isEqualTo(alone.x() + 100);
    }

    @ParameterizedTest
    @CsvSource({"O, TAB, ENTER, ESCAPE, RIGHT, DOWN", "PAD_BACK, PAD_LEFT_SHOULDER, PAD_A, PAD_B, PAD_RIGHT, PAD_DOWN"})
    void allOfItWorksWithNoPointer(Key phone, Key next, Key yes, Key no, Key right, Key down) {
        add("Map", -0.7f);
        add("Log", 0.7f);
        List<String> said = new ArrayList<>();
        harness.onNarration((role, label, value) -> said.add(label + ": " + value));
        Widget start = bar("Map");
        harness.press(phone);
        for (int i = 0;
                i < 60 && harness.focused().filter(DockingTest::isMapsTitle).isEmpty();
                i++) {
            harness.press(next);
        }
        harness.press(yes).press(yes).press(right).press(right).press(down).press(yes);
        assertThat(List.of(bar("Map").x(), bar("Map").y())).containsExactly(start.x() + 32, start.y() + 16);
        harness.press(yes).press(yes).press(right).press(no);
        assertThat(bar("Map").x()).isEqualTo(start.x() + 32);
        harness.press(yes).press(down).press(yes).press(right).press(yes);
        assertThat(List.of(bar("Map").x(), bar("Map").width())).containsExactly(start.x() + 32, 316);
        assertThat(said).contains("Resize: 316 × 200");

        harness.press(yes);
        moveTo("Dock with Log", down);
        harness.press(yes);
        assertThat(tabs()).containsExactly("Log", "Map");
        harness.press(yes);
        moveTo("Undock", down);
        harness.press(yes);
        assertThat(tabs()).isEmpty();
        assertThat(harness.focused().orElseThrow().label()).isEqualTo("Map");
        assertThat(bar("Map").y()).isEqualTo(bar("Log").y() + 40);
    }
}
