package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.config.IntEntry;
import dev.handset.input.Input;
import dev.handset.testing.Widget;
import dev.handset.theme.Channel;
import dev.handset.value.Key;
import org.junit.jupiter.api.Test;

class InputSharingTest extends OverlayFixture {
    private String text = "";

    @Test
    void aReleaseGoesToTheSideThatHadThePress() {
        Input input = harness.input();
        assertThat(input.key(Key.W, true)).isFalse();
        harness.press(Key.O);
        assertThat(input.key(Key.S, true)).isTrue();
        assertThat(input.key(Key.W, false)).isFalse();
        harness.press(Key.O);
        assertThat(input.key(Key.S, false)).isTrue();
    }

    @Test
    void aKeyThatTheGameHoldsDoesNotTypeIntoChat() {
        harness.input().key(Key.W, true);
        harness.type("t").input().key(Key.W, true);
        assertThat(harness.input().character('w')).isFalse();
        assertThat(harness.settle().focused().map(Widget::value)).contains("");
    }

    @Test
    void losingTheFocusEndsADragAndForgetsModifiers() {
        IntEntry rows = config.bind("Beds", "Rows", 0).range(0, 100);
        openGarden();
        harness.hover("Rows").input().key(Key.MOUSE_LEFT, true);
        harness.input().key(Key.LEFT_ALT, true);
        harness.settle().input().focusLost();
        harness.input().pointer(1900, 500);
        harness.settle();
        assertThat(rows.get()).isEqualTo(50);
        assertThat(harness.press(Key.O).shows("Rows"))
                .as("a plain O, not Alt+O")
                .isFalse();
    }

    @Test
    void withThePhoneShutOnlyClicksOnSomethingSolidAreTaken() {
        depot.add(App.hud("Solid", ui -> ui.at(-0.5f, 0).fill(Channel.BODY).label("solid")));
        depot.add(App.hud(
                "Ghost", ui -> ui.at(0.5f, 0).fill(Channel.BODY).passive().label("ghost")));
        harness.settle().hover("ghost");
        assertThat(harness.input().key(Key.MOUSE_LEFT, true)).isFalse();
        harness.input().key(Key.MOUSE_LEFT, false);
        assertThat(harness.input().wheel(1)).isFalse();
        assertThat(harness.hover("solid").input().key(Key.MOUSE_LEFT, true)).isTrue();
    }

    @Test
    void aFieldOnTheHudHasTheKeyboardUntilTheGameIsClicked() {
        show(ui -> text = ui.input("Note", text));
        harness.click("Note").type("to").clickAt(20, 20);
        assertThat(text).isEqualTo("to");
        assertThat(harness.input().key(Key.W, true)).isFalse();
    }
}
