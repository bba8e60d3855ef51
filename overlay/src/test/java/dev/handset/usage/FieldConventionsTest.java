package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.ui.TextEditor;
import dev.handset.value.Key;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the mouse and the keys do in one line of text. */
class FieldConventionsTest extends TextFixture {
    private final TextEditor editor = new TextEditor();
    private String other = "second";
    private Widget field;

    @BeforeEach
    void showAField() {
        show(ui -> {
            ui.editor("Note", editor);
            other = ui.input("Other", other);
        });
        field = harness.click("Note").find("Note");
        editor.setText("red fox, den");
    }

    private int xOf(int index) {
        editor.select(index, index);
        harness.settle();
        return platform.x;
    }

    private String selected() {
        return editor.text().substring(editor.selectionStart(), editor.selectionEnd());
    }

    @Test
    void shiftAndAClickMoveOnlyTheCaretsEnd() {
        int[] xs = {xOf(1), xOf(4), xOf(7)};
        click(1, xs[1], field.centerY());
        shiftClick(xs[2], field.centerY());
        assertThat(selected()).isEqualTo("fox");
        shiftClick(xs[0], field.centerY());
        assertThat(selected()).isEqualTo("ed ");
    }

    @Test
    void twoClicksTakeWhatIsUnderThePointerAndThreeTakeAll() {
        int[] xs = {xOf(7) - 2, xOf(7) + 1, xOf(3) + 1};
        List<String> taken = new ArrayList<>();
        for (int x : xs) {
            click(2, x, field.centerY());
            taken.add(selected());
        }
        click(2, field.x() + field.width() - 20, field.centerY());
        taken.add(selected());
        click(3, xs[0], field.centerY());
        taken.add(selected());
        assertThat(taken).containsExactly("fox", ",", " ", "den", "red fox, den");
    }

    @Test
    void aDragFromADoubleClickGoesByWords() {
        int[] xs = {xOf(1), xOf(5), xOf(10)};
        clicks(2, xs[1], field.centerY());
        harness.input().pointer(xs[2], field.centerY());
        harness.settle();
        assertThat(selected()).isEqualTo("fox, den");
        harness.input().pointer(xs[0], field.centerY());
        harness.settle();
        assertThat(selected()).isEqualTo("red fox");
    }

    @Test
    void aDragPastTheEndScrollsOnToIt() {
        editor.setText("word ".repeat(60));
        clicks(1, xOf(0), field.centerY());
        harness.input().pointer(field.x() + field.width() + 40, field.centerY());
        for (int i = 0; i < 90; i++) harness.frame();
        release();
        assertThat(selected()).isEqualTo(editor.text());
    }

    @Test
    void insertAndDeleteWorkTheClipboard() {
        editor.select(0, 4);
        harness.press(Key.LEFT_SHIFT, Key.DELETE).press(Key.END).press(Key.LEFT_SHIFT, Key.INSERT);
        assertThat(editor.text()).isEqualTo("fox, denred ");
        editor.select(0, 3);
        control(Key.INSERT);
        assertThat(platform.clipboard).isEqualTo("fox");
    }

    @Test
    void commandGoesToTheEndsOfTheLine() {
        editor.select(4, 4);
        harness.press(Key.LEFT_SUPER, Key.LEFT_SHIFT, Key.RIGHT);
        assertThat(selected()).isEqualTo("fox, den");
        harness.press(Key.LEFT).press(Key.LEFT_SUPER, Key.BACKSPACE);
        assertThat(editor.text()).isEqualTo("fox, den");
    }

    @Test
    void tabSelectsTheNextFieldsText() {
        harness.press(Key.TAB).type("x");
        assertThat(other).isEqualTo("x");
    }

    @Test
    void aRightClickOpensTheMenuAndEditingGoesOnAfterIt() {
        int x = xOf(5);
        click(2, x, field.centerY());
        harness.press(Key.MOUSE_RIGHT).click("Cut").type("cat ");
        assertThat(editor.text()).isEqualTo("red cat , den");
        harness.press(Key.MENU);
        assertThat(harness.find(Role.BUTTON, "Copy").disabled()).isTrue();
        harness.click("Paste").press(Key.LEFT_SHIFT, Key.F10).press(Key.ESCAPE).type("!");
        assertThat(editor.text()).isEqualTo("red cat fox!, den");
    }

    @Test
    void theMenuKeepsASettingsDraft() {
        var name = config.bind("General", "Name", "oak");
        platform.clipboard = "en";
        harness.clickAt(5, 5);
        openGarden();
        harness.click(Role.INPUT, "Name").press(Key.MOUSE_RIGHT).click("Paste");
        assertThat(name.get()).isEqualTo("oak");
        harness.press(Key.ENTER);
        assertThat(name.get()).isEqualTo("oaken");
    }

    @Test
    void rightToLeftTextStartsAtTheRight() {
        for (String word : List.of("שלום", "مرحبا")) {
            editor.setText(word);
            assertThat(xOf(0)).isGreaterThan(xOf(1)).isGreaterThan(field.centerX());
            click(1, field.x() + 5, field.centerY());
            assertThat(editor.caret()).isEqualTo(word.length());
            harness.press(Key.RIGHT);
            assertThat(editor.caret()).isEqualTo(word.length() - 1);
        }
    }

    @Test
    void aClickInARunOfTheOtherDirectionMeansTheLetterUnderIt() {
        editor.setText("go שלום now");
        int left = xOf(3);
        int right = xOf(7);
        click(1, left + 2, field.centerY());
        assertThat(platform.x).isEqualTo(left);
        assertThat(editor.caret()).isEqualTo(7);
        click(1, right - 2, field.centerY());
        assertThat(editor.caret()).isEqualTo(3);
    }

    @Test
    void theCaretStaysWithWhatWasJustTyped() {
        editor.setText("go ");
        int start = xOf(3);
        harness.type("שלום");
        assertThat(platform.x).isEqualTo(start);
    }

    @Test
    void theCaretHasAPlaceInsideALigature() {
        editor.setText("لا");
        assertThat(List.of(xOf(2), xOf(1), xOf(0))).isSorted().doesNotHaveDuplicates();
        click(1, xOf(1), field.centerY());
        assertThat(editor.caret()).isEqualTo(1);
    }

    @Test
    void aSelectionAcrossDirectionsIsPaintedWhereItsLettersAre() {
        editor.setText("go שלום now");
        int[] xs = {xOf(1), xOf(3), xOf(5), xOf(7)};
        editor.select(1, 5);
        List<Integer> widths = harness.settle()
                .snapshot()
                .lines()
                .filter(line -> line.startsWith("  FILL") && line.contains("#66"))
                .map(line -> Integer.parseInt(line.replaceAll(".*?(\\d+)[×x]\\d+.*", "$1")))
                .toList();
        assertThat(widths).containsExactly(xs[1] - xs[0], xs[3] - xs[2]);
    }

    @Test
    void wordsAreFoundInScriptsWithoutSpaces() {
        editor.setText("ภาษาไทยง่าย");
        click(2, xOf(5), field.centerY());
        assertThat(selected()).isEqualTo("ไทย");
    }

    @Test
    void backspaceTakesAMarkThatWasTypedByItself() {
        List<String> left = new ArrayList<>();
        for (String text : List.of("कि", "ที่", "بَ", "ae\u0301", "a👋🏽")) {
            editor.setText(text);
            harness.press(Key.BACKSPACE);
            left.add(editor.text());
        }
        assertThat(left).containsExactly("क", "ที", "ب", "a", "a");
    }

    @Test
    void anApostropheIsPartOfItsWordAndNoEditSplitsAPair() {
        editor.setText("😀 I don't");
        control(Key.BACKSPACE);
        editor.replace(1, 3, "x");
        assertThat(editor.text()).isEqualTo("xI ");
    }

    @Test
    void aPasswordIsNeitherShownNorSaidNorCopied() {
        List<String> said = new ArrayList<>();
        editor.setPassword(true);
        editor.setText("");
        harness.onNarration((role, label, value) -> said.add(value)).type("my שם👋🏽");
        control(Key.A).press(Key.LEFT_CONTROL, Key.C).press(Key.LEFT_CONTROL, Key.X);
        assertThat(platform.clipboard).isEmpty();
        assertThat(editor.text()).isEqualTo("my שם👋🏽");
        assertThat(said).endsWith("••••••");
        assertThat(harness.snapshot()).doesNotContain("my");
        harness.press(Key.END).press(Key.LEFT);
        assertThat(editor.caret()).isEqualTo(5);
        control(Key.LEFT);
        assertThat(editor.caret()).isZero();
        assertThat(harness.clickAt(5, 5).find("Note").value()).isEqualTo("••••••");
        assertThat(harness.snapshot()).doesNotContain("my");
    }

    @Test
    void anInputMethodsTextShowsAtTheCaretAndIsNoPartOfTheValue() {
        int start = xOf(4);
        harness.input().composing("にほん", 0);
        harness.settle();
        assertThat(paintedTexts()).contains("red にほんfox, den");
        assertThat(platform.x).isEqualTo(start);
        harness.input().composing("にほん", 3);
        harness.press(Key.BACKSPACE);
        assertThat(platform.x).isGreaterThan(start + 10);
        assertThat(editor.text()).isEqualTo("red fox, den");
        harness.input().composing("", 0);
        harness.type("日本");
        assertThat(paintedTexts()).contains("red 日本fox, den");
        harness.clickAt(5, 5);
        assertThat(platform.height).as("with no editor").isZero();
    }

    @Test
    void losingTheWindowsFocusDropsTheUnfinishedText() {
        harness.input().composing("にほん", 3);
        harness.settle().input().focusLost();
        harness.settle();
        assertThat(paintedTexts()).contains("red fox, den");
    }
}
