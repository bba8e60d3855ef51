package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.handset.app.App;
import dev.handset.app.Bundle;
import dev.handset.config.FloatEntry;
import dev.handset.drawing.SampleMod;
import dev.handset.element.Anchor;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.value.Key;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A right-to-left bundle with no texts leaves the phone in English, so that the two layouts can be compared. */
class MirroredPhoneTest extends TextFixture {
    @BeforeEach
    void addALanguage() {
        depot.add(Bundle.of("he", Map.of()).rightToLeft());
    }

    private List<Widget> widgetsIn(String language) {
        setOwn("Language", language);
        return harness.widgets();
    }

    private void assertMirrored() {
        List<Widget> plain = widgetsIn("en");
        List<Widget> mirrored = widgetsIn("he");
        Widget phone = harness.find("Move the phone");
        assertThat(mirrored).hasSameSizeAs(plain).hasSizeGreaterThan(8);
        for (int i = 0; i < plain.size(); i++) {
            Widget widget = plain.get(i);
            assertThat(mirrored.get(i).x())
                    .as(widget.toString())
                    .isCloseTo(2 * phone.x() + phone.width() - widget.x() - widget.width(), within(1));
            assertThat(mirrored.get(i).y()).isEqualTo(widget.y());
        }
        assertThat(harness.layoutFlaws()).isEmpty();
    }

    @Test
    void everyWidgetIsAtItsMirrorImage() {
        new SampleMod(mods);
        harness.settle().press(Key.O);
        assertMirrored();
        for (String screen : List.of("Sample", "Mods", "Themes", "Profiles")) {
            harness.click(screen);
            assertMirrored();
            harness.click("Home");
        }
        harness.click("Sample").click(Role.DROPDOWN, "Wood 0");
        assertMirrored();
    }

    @Test
    void aSliderGrowsToTheLeftByPointerAndByKey() {
        FloatEntry level = config.bind("General", "Level", 5f).range(0f, 10f).step(1f);
        setOwn("Language", "he");
        openGarden();
        Widget track = harness.find(Role.SLIDER, "Level");
        harness.clickAt(track.x() + 2, track.centerY());
        assertThat(level.get()).isEqualTo(10);
        harness.press(Key.RIGHT);
        assertThat(level.get()).isEqualTo(9);
        harness.slide("Level", 0.2);
        assertThat(level.get()).isEqualTo(2);
    }

    @Test
    void theScrollBarIsOnTheLeft() {
        new SampleMod(mods);
        setOwn("Language", "he");
        harness.press(Key.O).click("Sample");
        Widget phone = harness.find("Move the phone");
        int bottom = phone.y() + phone.height();
        harness.drag(phone.x() + 12, bottom - 60, phone.x() + 12, bottom);
        assertThat(harness.shows("Reset all")).isTrue();
    }

    @Test
    void anAppsRowsAreMirroredButNotItsMapNorWhatOptsOut() {
        depot.add(App.phone("Map", ui -> {
            try (Box row = ui.row()) {
                ui.label("first");
                ui.label("second");
            }
            try (Box row = ui.leftToRight().row()) {
                ui.label("west");
                ui.label("east");
            }
            try (Box map = ui.height(80).panel()) {
                ui.anchor(Anchor.LEFT).label("well");
                ui.at(0.5f, 0).label("mill");
            }
        }));
        setOwn("Language", "he");
        harness.press(Key.O).click("Map");
        assertThat(harness.find("first").x())
                .isGreaterThan(harness.find("second").x());
        assertThat(harness.find("west").x()).isLessThan(harness.find("east").x());
        assertThat(harness.find("well").x()).isLessThan(harness.find("mill").x());
    }

    @Test
    void aNumberKeepsItsSignOnItsLeft() {
        config.bind("General", "Depth", -12);
        setOwn("Language", "he");
        openGarden();
        harness.click(Role.INPUT, "Depth").press(Key.HOME);
        int start = platform.x;
        harness.press(Key.END);
        assertThat(platform.x).isGreaterThan(start);
    }
}
