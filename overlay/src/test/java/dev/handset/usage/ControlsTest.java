package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.app.Bundle;
import dev.handset.element.Role;
import dev.handset.kit.Controls;
import dev.handset.kit.Range;
import dev.handset.testing.Widget;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControlsTest extends OverlayFixture {
    private boolean on;
    private int whole;
    private int clicks;
    private float number = 10;
    private Range range = new Range(20, 80);

    /** Returns which way on the screen is forwards. */
    private int inPhone(boolean mirrored, Consumer<Ui> body) {
        depot.add(Bundle.of("he", Map.of()).rightToLeft());
        if (mirrored) setOwn("Language", "he");
        depot.add(App.phone("Mixer", body));
        harness.settle().press(Key.O).click("Mixer");
        return mirrored ? -1 : 1;
    }

    @Test
    void checkboxRadioAndLinkAnswerEveryDeviceAndAreNarrated() {
        List<String> spoken = new ArrayList<>();
        harness.onNarration((role, label, value) -> spoken.add(role + " " + label + " " + value));
        inPhone(false, ui -> {
            on = Controls.checkbox(ui, "Fog", on);
            whole = Controls.radio(ui, "Mode", List.of("Easy", "Hard"), whole);
            if (Controls.link(ui, "More")) clicks++;
            Controls.ring(ui, "Dash", 0.4f);
        });
        harness.click("More").click("Fog").press(Key.PAD_DOWN).press(Key.DOWN).press(Key.PAD_A);
        harness.press(Key.DOWN).press(Key.ENTER);
        assertThat(List.of(on, whole, clicks)).isEqualTo(List.of(true, 1, 2));
        assertThat(spoken).contains("CHECKBOX Fog On", "RADIO Hard Selected", "LINK More ");
        assertThat(harness.find(Role.PROGRESS, "Dash").value()).isEqualTo("40%");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNumberIsDraggedFinelyCoarselyAndTyped(boolean mirrored) {
        int forwards = inPhone(mirrored, ui -> number = Controls.dragNumber(ui, "Mass", number, 0, 500, 0.5f));
        harness.drag("Mass", forwards * 40, 0);
        assertThat(number).isEqualTo(30);
        harness.input().key(Key.LEFT_SHIFT, true);
        harness.drag("Mass", forwards * -41, 0).input().key(Key.LEFT_SHIFT, false);
        assertThat(number).isEqualTo(27.95f);
        harness.click("Mass").type("7").press(Key.ENTER).press(Key.LEFT_CONTROL, mirrored ? Key.LEFT : Key.RIGHT);
        assertThat(number).isEqualTo(12);
        harness.press(Key.ENTER).type("3").press(Key.ESCAPE).press(mirrored ? Key.PAD_RIGHT : Key.PAD_LEFT);
        assertThat(number).isEqualTo(11.5f);
        harness.press(Key.PAD_A).press(Key.PAD_B);
        assertThat(harness.focused().orElseThrow().role()).isEqualTo(Role.STEPPER);
        harness.click("Mass").type("x").press(Key.ENTER);
        assertThat(noticeTexts()).singleElement().asString().startsWith("Mass: ");
        harness.click("Mass").type("9999").press(Key.ENTER);
        assertThat(number).isEqualTo(500);
    }

    @Test
    void aLogarithmicSliderGivesEachDecadeTheSameRoom() {
        inPhone(false, ui -> number = Controls.logSlider(ui, "Zoom", number, 0.01f, 10_000));
        harness.slide("Zoom", 0.5);
        assertThat(number).isBetween(9f, 11f);
        harness.slide("Zoom", 0);
        for (int step = 0; step < 50; step++) {
            float before = number;
            harness.press(Key.PAD_RIGHT);
            assertThat(number / before).isBetween(1.2f, 1.45f);
        }
        assertThat(number).isEqualTo(10_000);
    }

    @Test
    void aVerticalSliderGrowsUpwards() {
        inPhone(false, ui -> number = Controls.verticalSlider(ui, "Bass", number, 0, 100));
        harness.drag("Bass", 0, -200)
                .press(Key.DOWN)
                .press(Key.PAD_DOWN)
                .press(Key.PAD_DOWN)
                .press(Key.UP);
        assertThat(number).isEqualTo(98);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theEndsOfARangeMeetButDoNotCross(boolean mirrored) {
        int forwards = inPhone(mirrored, ui -> range = Controls.rangeSlider(ui, "Level", range, 0, 100));
        Range first = range;
        assertThat(harness.click("Level, to").find("Level, to").value()).isEqualTo("80");
        assertThat(range).isSameAs(first);
        harness.drag("Level, from", forwards * 300, 0);
        assertThat(range).isEqualTo(new Range(80, 80));
        harness.press(Key.PAD_A).press(mirrored ? Key.PAD_LEFT : Key.PAD_RIGHT);
        assertThat(range).isEqualTo(new Range(80, 81));
        Widget track = harness.find(Role.GROUP, "Level");
        harness.clickAt(track.centerX() - forwards * (track.width() / 2 - 2), track.centerY());
        assertThat(range).isEqualTo(new Range(0, 81));
    }

    @Test
    void aBadRangeIsNamed() {
        show(ui -> Controls.logSlider(ui, "Zoom", 1, 0, 10));
        assertThat(noticeTexts()).singleElement().asString().contains("\"Zoom\" needs 0 < min");
    }
}
