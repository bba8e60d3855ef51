package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.config.BoolEntry;
import dev.handset.config.IntEntry;
import dev.handset.testing.Widget;
import dev.handset.theme.Theme;
import dev.handset.theme.Themes;
import dev.handset.value.Color;
import dev.handset.value.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WithoutAMouseTest extends OverlayFixture {
    enum Device {
        KEYBOARD(Key.O, Key.TAB, Key.DOWN, Key.RIGHT, Key.ENTER, Key.ESCAPE),
        GAMEPAD(Key.PAD_BACK, Key.PAD_RIGHT_SHOULDER, Key.PAD_DOWN, Key.PAD_RIGHT, Key.PAD_A, Key.PAD_B);

        final Key open;
        final Key next;
        final Key down;
        final Key right;
        final Key confirm;
        final Key back;

        Device(Key open, Key next, Key down, Key right, Key confirm, Key back) {
            this.open = open;
            this.next = next;
            this.down = down;
            this.right = right;
            this.confirm = confirm;
            this.back = back;
        }
    }

    private void use(String label, Device device) {
        moveTo(label, device.next);
        harness.press(device.confirm);
    }

    private String focused() {
        return harness.focused().map(Widget::label).orElse("");
    }

    @ParameterizedTest
    @EnumSource
    void everyKindOfControlCanBeWorked(Device device) {
        BoolEntry watered = config.bind("Beds", "Watered", false);
        IntEntry rows = config.bind("Beds", "Rows", 1).range(0, 10);
        var wood = config.bind("Shed", "Wood", "oak").options(List.of("oak", "ash"));
        var paint = config.bind("Shed", "Paint", Color.rgb(0xFF0000));
        harness.press(device.open);
        use("Garden", device);
        assertThat(focused()).isEqualTo("Watered");
        harness.press(device.confirm).press(device.down).press(device.right).press(device.right);
        moveTo("Wood", device.down);
        harness.press(device.confirm).press(device.down).press(device.confirm);
        moveTo("Paint", device.down);
        harness.press(device.confirm).press(device.right).press(device.back);
        assertThat(List.of(watered.get(), rows.get(), wood.value())).containsExactly(true, 3, "ash");
        assertThat(paint.value().green()).isPositive();

        harness.press(device.back);
        assertThat(focused()).as("back on the icon that was opened").isEqualTo("Garden");
        use("Themes", device);
        use(Theme.builtIn().get(5).name(), device);
        assertThat(Themes.of(mods).current()).isEqualTo(Theme.builtIn().get(5));
        assertThat(harness.press(device.back).press(device.back).shows("Themes"))
                .isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void theFocusWalksAWholeLongPageAndStaysInView(Device device) {
        for (int i = 0; i < 50; i++) {
            config.bind("Bed " + i / 3, "Plant " + i, false).describe("Green. ".repeat(i));
        }
        harness.press(device.open);
        use("Garden", device);
        for (int i = 0; i < 50; i++) {
            assertThat(focused()).isEqualTo("Plant " + i);
            assertThat(harness.shows("Plant " + i)).isTrue();
            harness.press(device.down);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anAppsPanelIsOpenedUsedAndClosed(Device device) {
        AtomicInteger rings = new AtomicInteger();
        App bell = App.panel("Bell", 200, 120, ui -> rings.addAndGet(ui.button("Ring") ? 1 : 0));
        depot.add(bell);
        harness.press(device.open);
        use("Bell", device);
        use("Ring", device);
        use("Close", device);
        assertThat(rings).hasValue(1);
        assertThat(bell.isOpen()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void aPageOfNothingButTextIsScrolledThrough(Device device) {
        depot.add(App.phone("Story", ui -> {
            for (int i = 0; i < 60; i++) ui.label("Line " + i);
        }));
        harness.press(device.open);
        use("Story", device);
        assertThat(harness.shows("Line 59")).isFalse();
        moveTo("Home", device.down);
        assertThat(harness.shows("Line 59")).isTrue();
    }

    @Test
    void aDescriptionThatIsCutShortUnfolds() {
        String story = "Green. ".repeat(60) + "The end.";
        config.bind("Beds", "Watered", false).describe(story);
        openGarden();
        assertThat(harness.snapshot()).doesNotContain("end.");
        use(story, Device.KEYBOARD);
        assertThat(harness.snapshot()).contains("end.");
    }

    @Test
    void aGamepadTypesOnAKeyboardOnScreen() {
        var sign = config.bind("Gate", "Sign", "");
        harness.press(Key.PAD_BACK);
        use("Garden", Device.GAMEPAD);
        for (String key : List.of("Sign", "h", "Shift", "I", "Done")) use(key, Device.GAMEPAD);
        assertThat(sign.value()).isEqualTo("hI");
        assertThat(focused()).isEqualTo("Sign");
    }

    @Test
    void theFocusRingShowsForTheKeyboardAndNotForTheMouse() {
        String plain = harness.press(Key.O).snapshot();
        assertThat(harness.press(Key.DOWN).snapshot().split("OUTLINE")).hasSize(plain.split("OUTLINE").length + 1);
        harness.input().pointer(1, 1);
        harness.input().pointer(2, 2);
        assertThat(harness.settle().snapshot().split("OUTLINE")).hasSameSizeAs(plain.split("OUTLINE"));
    }

    @Test
    void roleLabelAndValueAreNarrated() {
        config.bind("Beds", "Rows", 1).range(0, 10);
        List<String> said = new ArrayList<>();
        harness.onNarration(
                (role, label, value) -> said.add(role + " " + label + (value.isEmpty() ? "" : ": " + value)));
        harness.press(Key.O);
        use("Garden", Device.KEYBOARD);
        harness.press(Key.RIGHT);
        assertThat(said).endsWith("BUTTON Garden", "SLIDER Rows: 1", "SLIDER Rows: 2");
    }
}
