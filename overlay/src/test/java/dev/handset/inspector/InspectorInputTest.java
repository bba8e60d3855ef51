package dev.handset.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.element.Role;
import dev.handset.input.Input;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class InspectorInputTest extends InspectorFixture {
    @Test
    void itHasTheMouseWhileOpenAndLeavesNoTrace() {
        harness.settle();
        int[] before = pixels();
        open();
        assertThat(isShown()).isTrue();
        assertThat(cursorFreed).isTrue();
        assertThat(overlay.wantsMouse()).isTrue();
        assertThat(overlay.wantsKeyboard()).isFalse();
        assertThat(overlay.input().pointer(800, 300)).isTrue();
        assertThat(overlay.input().key(Key.W, true)).isFalse();
        click(Control.CLOSE);
        assertThat(pixels()).isEqualTo(before);
        assertThat(cursorFreed).isFalse();
        assertThat(overlay.wantsMouse()).isFalse();
        assertThat(overlay.input().pointer(800, 300)).isFalse();
    }

    @Test
    void theCursorStaysFreeUntilPhoneAndInspectorAreBothClosed() {
        harness.press(Key.O).press(Key.F12).press(Key.O);
        assertThat(cursorFreed).isTrue();
        harness.press(Key.O).press(Key.F12);
        assertThat(isShown()).isFalse();
        assertThat(cursorFreed).isTrue();
        harness.press(Key.O).press(Key.F12);
        overlay.close();
        assertThat(cursorFreed).isFalse();
    }

    @Test
    void theFilterHasTheKeyboardFromTheClickOn() {
        open(Control.SETTINGS);
        Input input = overlay.input();
        input.key(Key.W, true);
        input.pointer(Control.FILTER.x, Control.FILTER.y);
        input.key(Key.MOUSE_LEFT, true);
        input.key(Key.MOUSE_LEFT, false);
        assertThat(overlay.wantsKeyboard()).isTrue();
        assertThat(input.key(Key.W, false)).as("the game's own release").isFalse();
        harness.type("o/t");
        assertThat(overlay.isPhoneOpen()).isFalse();
        harness.press(Key.ESCAPE);
        assertThat(overlay.wantsKeyboard()).isFalse();
        click(Control.FILTER);
        harness.press(Key.F12);
        assertThat(isShown()).isFalse();
        assertThat(overlay.wantsKeyboard()).isFalse();
    }

    @Test
    void aPanelBeneathTheWindowGetsNoClicks() {
        sample.panel.open();
        open();
        Widget slider = harness.find(Role.SLIDER, "Row 5");
        harness.clickAt(slider.centerX(), slider.centerY());
        assertThat(sample.values[5]).isZero();
        harness.press(Key.F12);
        cursorFreed = true;
        harness.slide("Row 5", 0.5);
        assertThat(sample.values[5]).isPositive();
    }

    @Test
    void everyReleaseGoesWhereItsPressWent() {
        List<Key> keys = List.of(
                Key.F12,
                Key.W,
                Key.A,
                Key.LEFT_CONTROL,
                Key.BACKSPACE,
                Key.MOUSE_LEFT,
                Key.MOUSE_MIDDLE,
                Key.MOUSE_RIGHT);
        Map<Key, Boolean> taken = new EnumMap<>(Key.class);
        Random random = new Random(6);
        Input input = overlay.input();
        int typedKeys = 0;
        for (int step = 0; step < 4000; step++) {
            if (step % 800 == 0) {
                input.focusLost();
                taken.clear();
                if (!overlay.wantsMouse()) open();
                click(Control.SETTINGS, Control.FILTER);
            }
            Key key = keys.get(random.nextInt(keys.size()));
            if (key == Key.F12 && random.nextInt(20) > 0) continue;
            if (random.nextInt(5) == 0) input.pointer(random.nextBoolean() ? Control.FILTER.x : 800, Control.FILTER.y);
            Boolean pressTaken = taken.remove(key);
            if (pressTaken == null) {
                if (key == Key.W && overlay.wantsKeyboard()) typedKeys++;
                taken.put(key, input.key(key, true));
            } else {
                assertThat(input.key(key, false)).as("%s at step %d", key, step).isEqualTo(pressTaken);
            }
            if (step % 100 == 0) harness.frame();
        }
        assertThat(typedKeys).isPositive();
        assertThat(notices).isEmpty();
    }

    @Test
    void losingTheFocusEndsADragOfTheWindow() {
        open();
        overlay.input().pointer(300, 85);
        overlay.input().key(Key.MOUSE_LEFT, true);
        harness.settle();
        int[] before = pixels();
        overlay.input().pointer(320, 90);
        harness.settle();
        int[] moved = pixels();
        assertThat(moved).isNotEqualTo(before);
        overlay.input().focusLost();
        overlay.input().pointer(400, 90);
        harness.settle();
        assertThat(pixels()).isEqualTo(moved);
    }
}
