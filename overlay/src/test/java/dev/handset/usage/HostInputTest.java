package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.config.KeyEntry;
import dev.handset.element.Cursor;
import dev.handset.input.Platform;
import dev.handset.testing.Harness;
import dev.handset.ui.Box;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HostInputTest extends OverlayFixture {
    private final List<String> heard = new ArrayList<>();

    private KeyEntry hotkey(KeyChord chord) {
        KeyEntry entry = config.bind("Keys", "Zoom", chord);
        entry.onPress(() -> heard.add("down"));
        entry.onRelease(() -> heard.add("up"));
        return entry;
    }

    @Test
    void aHeldHotkeyIsReleasedOnceWhateverEndsIt() {
        KeyChord chord = KeyChord.of(Key.Z, Key.LEFT_ALT);
        var enabled = config.bind("Keys", "Enabled", true);
        KeyEntry zoom = hotkey(chord);
        zoom.dependsOn(enabled);
        List<Runnable> endings = List.of(
                () -> harness.input().key(Key.Z, false),
                () -> harness.input().key(Key.RIGHT_ALT, false),
                () -> harness.input().focusLost(),
                () -> zoom.set(KeyChord.of(Key.X)),
                () -> enabled.set(false),
                () -> depot.add(App.phone("Opens the phone", ui -> {}).open()));
        for (Runnable ending : endings) {
            heard.clear();
            zoom.set(chord);
            enabled.set(true);
            harness.input().key(Key.RIGHT_ALT, true);
            harness.input().key(Key.Z, true);
            harness.settle();
            assertThat(zoom.isHeld()).isTrue();
            ending.run();
            harness.settle();
            assertThat(zoom.isHeld()).isFalse();
            harness.input().key(Key.Z, false);
            harness.input().key(Key.RIGHT_ALT, false);
            assertThat(heard).containsExactly("down", "up");
        }
    }

    @Test
    void aPressWithNoReleaseOfItsOwnDoesNotStick() {
        KeyEntry zoom = hotkey(KeyChord.of(Key.WHEEL_UP));
        harness.input().wheel(1);
        harness.settle();
        zoom.set(KeyChord.of(Key.Z));
        mods.settings().press(zoom.get());
        harness.press(Key.O).press(Key.Z);
        assertThat(heard).containsExactly("down", "up", "down", "up", "down", "up");
    }

    @Test
    void aGamepadOpensTheChatLineAndSendsALine() {
        harness.onChat(heard::add).press(Key.PAD_BACK).press(Key.PAD_Y).press(Key.PAD_A);
        moveTo("q", Key.PAD_DOWN);
        harness.press(Key.PAD_A);
        moveTo("Done", Key.PAD_LEFT_SHOULDER);
        harness.press(Key.PAD_A);
        assertThat(heard).containsExactly("q");
        assertThat(harness.input().key(Key.PAD_A, true)).isFalse();
    }

    @Test
    void theSidewaysWheelScrollsSideways() {
        float[] scrolled = new float[2];
        show(ui -> {
            try (Box area = ui.height(100).sideways().scroll("area")) {
                ui.width(2000).height(2000).button("Wide");
                scrolled[0] = area.scrollX();
                scrolled[1] = area.scrollY();
            }
        });
        assertThat(harness.input().wheelSideways(-1)).isFalse();
        assertThat(harness.hover("Wide").input().wheelSideways(-1)).isTrue();
        harness.settle();
        assertThat(scrolled).containsExactly(72, 0);
    }

    @Test
    void thePlatformHearsOfEachChangeOfTheCursorsShape() {
        List<Cursor> shapes = new ArrayList<>();
        harness.close();
        harness = Harness.of(mods, new Platform() {
            @Override
            public void setCursor(Cursor shape) {
                shapes.add(shape);
            }
        });
        depot.add(App.panel("Map", 200, 200, ui -> ui.button("Go")).open());
        harness.settle().hover("Go").hover("Resize").clickAt(5, 5).hover("Go").close();
        assertThat(shapes).containsExactly(Cursor.ARROW, Cursor.RESIZE_CORNER, null, Cursor.ARROW, null);
    }
}
