package dev.handset.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.config.Config;
import dev.handset.depot.Depot;
import dev.handset.element.Role;
import dev.handset.host.Notice;
import dev.handset.sync.Sync;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import imgui.ImGui;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

final class InspectorTabsTest extends InspectorFixture {
    private static final int PICKED = 0xFFB85C;

    private Consumer<String> onFormat = value -> {};

    private Config spies(int count) {
        Config config = mods.depot("a.spies", "A spy").config();
        Spy type = new Spy(value -> onFormat.accept(value));
        for (int i = 0; i < count; i++) config.unsaved().bind("Spies", "Ключ" + i + "x", type, "value " + i);
        return config;
    }

    private Set<String> valuesInView() {
        Set<String> seen = new HashSet<>();
        onFormat = seen::add;
        harness.frame();
        onFormat = value -> {};
        return seen;
    }

    private static int at(Widget widget) {
        return pixels()[widget.centerY() * WIDTH + widget.centerX()];
    }

    @Test
    void pickingMarksAWidgetWithoutPressingIt() {
        harness.press(Key.O);
        open(Control.PICK);
        assertThat(count(PICKED)).isZero();
        Widget icon = harness.find(Role.BUTTON, "Sample");
        int plain = at(icon);
        harness.clickAt(icon.centerX(), icon.centerY());
        assertThat(harness.shows("Level 0")).isFalse();
        assertThat(count(PICKED)).isGreaterThan(300);
        assertThat(at(icon)).isNotEqualTo(plain);
        harness.clickAt(icon.centerX(), icon.centerY());
        assertThat(harness.shows("Level 0")).isTrue();
    }

    @Test
    void layoutBoxesComeAndGo() {
        harness.press(Key.O);
        open();
        Widget icon = harness.find(Role.BUTTON, "Sample");
        int edge = icon.centerY() * WIDTH + icon.x();
        int plain = pixels()[edge];
        click(Control.LAYOUT_BOXES);
        assertThat(pixels()[edge]).isNotEqualTo(plain);
        click(Control.LAYOUT_BOXES);
        assertThat(pixels()[edge]).isEqualTo(plain);
    }

    @Test
    void onlyWhatWasRepaintedFlashesAndThenFades() {
        harness.press(Key.O).click("Sample");
        open(Control.FLASH);
        Widget changed = harness.find(Role.TOGGLE, "Switch 0");
        Widget other = harness.find(Role.SLIDER, "Level 0");
        int untouched = at(other);
        sample.depot.config().find("Section 0", "Switch 0").orElseThrow().setText("false");
        harness.settle();
        int[] lit = pixels();
        assertThat(at(other)).isEqualTo(untouched);
        harness.advance(Duration.ofMillis(450));
        int[] faded = pixels();
        int redder = 0;
        for (int x = changed.x(); x < changed.x() + changed.width(); x++) {
            int index = changed.centerY() * WIDTH + x;
            if ((lit[index] >> 16 & 0xFF) > (faded[index] >> 16 & 0xFF)) redder++;
        }
        assertThat(redder).isGreaterThan(10);
    }

    @Test
    void ofTenThousandEntriesOnlyThoseInViewAreRead() {
        spies(10_000);
        open(Control.SETTINGS);
        assertThat(valuesInView()).contains("value 0").hasSizeBetween(10, 40);
        overlay.input().pointer(300, 400);
        overlay.input().wheel(-100);
        harness.settle();
        assertThat(valuesInView()).doesNotContain("value 0").hasSizeBetween(10, 40);
        click(Control.FILTER);
        harness.type("SPIES ключ98766").press(Key.BACKSPACE).type("x");
        assertThat(valuesInView()).containsExactly("value 9876");
        clipboard = "ключ42x\n";
        harness.press(Key.LEFT_CONTROL, Key.A).press(Key.LEFT_CONTROL, Key.V);
        assertThat(valuesInView()).containsExactly("value 42");
    }

    @Test
    void aModsTypeRunsOutsideImguiAndMayThrow() {
        spies(3);
        open(Control.SETTINGS);
        List<Long> contexts = new ArrayList<>();
        onFormat = value -> {
            contexts.add(ImGui.getCurrentContext().ptr);
            throw new AssertionError("broken");
        };
        harness.settle();
        onFormat = value -> {};
        assertThat(contexts).containsOnly(0L);
        assertThat(isShown()).isTrue();
        assertThat(notices).extracting(Notice::text).isNotEmpty().allMatch(text -> text.contains("broken"));
    }

    @Test
    void aModsTypeMayCloseTheOverlay() {
        spies(1);
        open(Control.SETTINGS);
        onFormat = value -> overlay.close();
        harness.frame();
        assertThat(isShown()).isFalse();
        assertThat(cursorFreed).isFalse();
    }

    @Test
    void anyTextOfAModIsOnlyText() {
        List<String> texts = List.of("", "%s%n%s%n", "##", "###x", "a\0b\nc", "😀漢", "w".repeat(100_000));
        Depot odd = mods.depot("a.odd", "%n%s##");
        for (int i = 0; i < texts.size(); i++) {
            odd.config().unsaved().bind("%s", "%n" + i, texts.get(i)).share();
        }
        odd.events().register("odd", "%n").param("%s%n", int.class, "");
        odd.add(App.hud("%n%s", ui -> texts.forEach(ui::label)));
        Sync.of(mods).serve();
        open();
        for (Control tab : List.of(Control.WIDGETS, Control.COST, Control.SETTINGS, Control.EVENTS, Control.SYNC)) {
            click(tab);
            for (int row = 0; row < 10; row++) {
                overlay.input().pointer(300, Control.FIRST_ROW.y + 25 * row);
                overlay.input().key(Key.MOUSE_LEFT, true);
                overlay.input().key(Key.MOUSE_LEFT, false);
                harness.frame();
            }
            assertThat(isShown()).as(tab.name()).isTrue();
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void theProfilerIsSwitchedFromTheEventsTab() {
        open(Control.EVENTS, Control.PROFILE);
        assertThat(mods.events().profiling()).isTrue();
        click(Control.PROFILE);
        assertThat(mods.events().profiling()).isFalse();
    }

    @Test
    void modsAreMeasuredOnlyWhileItIsOpen() {
        sample.panel.open();
        harness.settle();
        assertThat(sample.depot.nanosSpent()).isZero();
        harness.press(Key.F12).press(Key.F12);
        long spent = sample.depot.nanosSpent();
        harness.settle();
        assertThat(sample.depot.nanosSpent()).isPositive().isEqualTo(spent);
    }
}
