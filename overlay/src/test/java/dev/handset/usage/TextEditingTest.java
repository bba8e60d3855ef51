package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.input.Platform;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TextEditingTest extends OverlayFixture {
    private static final String FAMILY = "👨‍👩‍👧";

    private String text = "";

    @BeforeEach
    void focusAField() {
        show(ui -> text = ui.input("Note", text));
        harness.click("Note");
    }

    private Harness control(Key key) {
        return harness.press(Key.LEFT_CONTROL, key);
    }

    private void useAzerty() {
        harness.close();
        harness = Harness.of(mods, new Platform() {
            @Override
            public String keyName(Key key) {
                return key == Key.Q ? "a" : key == Key.A ? "q" : key == Key.W ? "z" : key == Key.Z ? "w" : "";
            }
        });
    }

    @Test
    void wordsAreSelectedCutAndPasted() {
        harness.type("один two three").press(Key.LEFT_CONTROL, Key.LEFT_SHIFT, Key.LEFT);
        control(Key.X).press(Key.HOME);
        control(Key.V).type(" ");
        control(Key.DELETE);
        assertThat(text).isEqualTo("three  two ");
    }

    @Test
    void undoTakesBackAWordAtATime() {
        harness.type("red green");
        control(Key.Z);
        assertThat(text).isEqualTo("red");
        control(Key.Z).press(Key.LEFT_CONTROL, Key.LEFT_SHIFT, Key.Z);
        control(Key.Y);
        assertThat(text).isEqualTo("red green");
    }

    @Test
    void theCaretMovesAndDeletesByWholeGraphemes() {
        harness.type("ж" + FAMILY + "e\u0301漢🇩🇪")
                .press(Key.BACKSPACE)
                .press(Key.LEFT)
                .press(Key.BACKSPACE);
        assertThat(text).isEqualTo("ж" + FAMILY + "漢");
        harness.press(Key.LEFT_SHIFT, Key.LEFT);
        control(Key.C).press(Key.HOME).press(Key.RIGHT).press(Key.DELETE).press(Key.END);
        control(Key.V);
        assertThat(text).isEqualTo("ж漢" + FAMILY);
    }

    @Test
    void thePointerPlacesTheCaretAndSelects() {
        harness.type("alpha beta");
        Widget field = harness.find("Note");
        harness.clickAt(field.x() + 13, field.centerY()).type(">");
        assertThat(text).isEqualTo(">alpha beta");
        harness.clickAt(field.x() + 75, field.centerY());
        harness.input().key(Key.MOUSE_LEFT, true);
        harness.input().key(Key.MOUSE_LEFT, false);
        harness.settle().type("b");
        assertThat(text).isEqualTo(">alpha b");
        harness.drag(field.x() + 300, field.centerY(), field.x(), field.centerY())
                .type("x");
        assertThat(text).isEqualTo("x");
    }

    @Test
    void altGrTypesAndFiresNoShortcut() {
        harness.type("me");
        harness.input().key(Key.LEFT_CONTROL, true);
        harness.input().key(Key.RIGHT_ALT, true);
        harness.input().key(Key.A, true);
        harness.input().character('@');
        harness.settle();
        assertThat(text).isEqualTo("me@");
    }

    @Test
    void enterAndBackspaceBelongToTheInputMethodWhileItComposes() {
        harness.type("日本").input().composing(true);
        harness.press(Key.BACKSPACE).press(Key.ENTER).input().composing(false);
        harness.type("語");
        assertThat(text).isEqualTo("日本語");
    }

    @Test
    void shortcutsAndKeyNamesFollowTheLayout() {
        useAzerty();
        harness.click("Note").type("old");
        control(Key.Q).type("n");
        assertThat(text).isEqualTo("n");
        control(Key.W);
        assertThat(text).isEqualTo("old");

        config.bind("Keys", "Run", KeyChord.of(Key.W, Key.LEFT_CONTROL));
        harness.press(Key.ENTER);
        openGarden();
        assertThat(harness.find("Run").value()).isEqualTo("Ctrl + Z");
    }

    @Test
    void pastedLineBreaksBecomeSpaces() {
        show(ui -> ui.setClipboard("a\r\n[b]\0\tc"));
        control(Key.V);
        assertThat(text).isEqualTo("a [b] c");
    }
}
