package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.ui.TextEditor;
import dev.handset.value.Key;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultilineEditorTest extends TextFixture {
    private final TextEditor editor = TextEditor.multiline();
    private int responses;
    private float width = 400;
    private Widget field;

    @BeforeEach
    void showAnEditor() {
        show(ui -> {
            responses |= ui.width(width).editor("Notes", editor);
            ui.button("Next");
        });
        field = harness.click("Notes").find("Notes");
    }

    private static String numbered(int count, String rest) {
        return IntStream.range(0, count).mapToObj(i -> "line " + i + rest).collect(Collectors.joining("\n"));
    }

    private String selected() {
        return editor.text().substring(editor.selectionStart(), editor.selectionEnd());
    }

    @Test
    void enterStartsALineControlEnterSubmitsAndTabLeaves() {
        harness.type("one").press(Key.ENTER).type("two");
        assertThat(Response.has(responses, Response.SUBMITTED)).isFalse();
        assertThat(paintedTexts()).containsExactly("one", "two", "Next");
        control(Key.ENTER);
        assertThat(Response.has(responses, Response.SUBMITTED)).isTrue();
        assertThat(harness.press(Key.TAB).focused().map(Widget::label)).contains("Next");
        assertThat(harness.find("Notes").value()).isEqualTo("one\ntwo");
    }

    @Test
    void upAndDownKeepTheirColumnAcrossShortLines() {
        editor.setText("0000000000\n00\n\n0000000000");
        editor.select(7, 7);
        List<Integer> carets = new ArrayList<>();
        for (Key key : List.of(Key.DOWN, Key.DOWN, Key.DOWN, Key.DOWN, Key.UP, Key.UP, Key.UP, Key.UP)) {
            harness.press(key);
            carets.add(editor.caret());
        }
        assertThat(carets).containsExactly(13, 14, 22, 25, 14, 13, 7, 0);
    }

    @Test
    void homeAndEndKeepToTheWrappedLine() {
        editor.setText("word ".repeat(40));
        control(Key.HOME).press(Key.DOWN);
        int start = editor.caret();
        int top = platform.y;
        harness.press(Key.END);
        assertThat(editor.caret()).isEqualTo(2 * start);
        assertThat(platform.y).isEqualTo(top);
        harness.press(Key.HOME);
        assertThat(editor.caret()).isEqualTo(start);
    }

    @Test
    void itOpensAtTheTopAndFollowsTheCaretTheWheelAndThePageKeys() {
        editor.setText(numbered(100_000, ""));
        harness.settle();
        assertThat(paintedTexts()).contains("line 0", "line 5").doesNotContain("line 8");
        control(Key.END);
        assertThat(paintedTexts()).contains("line 99994", "line 99999");
        harness.press(Key.PAGE_UP).press(Key.PAGE_UP).press(Key.LEFT_SHIFT, Key.HOME);
        assertThat(selected()).isEqualTo("line 99989");
        assertThat(paintedTexts()).contains("line 99984", "line 99989");
        harness.scroll("Notes", 5);
        assertThat(paintedTexts()).contains("line 99966").doesNotContain("line 99989");
        harness.type("x");
        assertThat(paintedTexts()).contains("x");
    }

    @Test
    void textMovesExactlyWithTheWheelOverLinesThatWereNeverMeasured() {
        editor.setText(numbered(300, " WWWW".repeat(17)));
        control(Key.END);
        for (int notch = 0; notch < 20; notch++) {
            Painted first = painted().stream()
                    .filter(run -> run.text().startsWith("line"))
                    .findFirst()
                    .orElseThrow();
            harness.scroll("Notes", 0.5);
            assertThat(painted())
                    .contains(new Painted(first.text(), first.left(), first.baseline() + 36, first.argb()));
        }
    }

    @Test
    void theTopLineStaysWhenTheWidthChanges() {
        editor.setText(numbered(500, " and some more words".repeat(2)));
        editor.select(editor.text().indexOf("line 400"), editor.text().indexOf("line 400"));
        harness.settle();
        width = 150;
        harness.settle();
        assertThat(String.join(" ", paintedTexts())).contains("line 395");
    }

    @Test
    void aDragBelowItScrollsAndSelectsOn() {
        editor.setText(numbered(40, ""));
        clicks(1, field.x() + 5, field.y() + 12);
        harness.input().pointer(field.x() + 300, field.y() + field.height() + 80);
        for (int i = 0; i < 60; i++) harness.frame();
        release();
        assertThat(selected()).isEqualTo(editor.text());
    }

    @Test
    void threeClicksTakeTheParagraph() {
        editor.setText("one\n" + "two ".repeat(30) + "\nthree");
        click(3, field.centerX(), field.y() + 36);
        assertThat(selected()).isEqualTo("two ".repeat(30) + "\n");
    }

    @Test
    void pastedLinesKeepTheirBreaksAndGivenOnesTheirSpelling() {
        platform.clipboard = "a\r\n\tb\rc\u0007";
        control(Key.V);
        assertThat(editor.text()).isEqualTo("a\n\tb\nc");
        editor.setText("a\r\nb");
        control(Key.HOME).press(Key.END).type("1").press(Key.RIGHT).type("2");
        assertThat(editor.text()).isEqualTo("a1\r\n2b");
    }

    @Test
    void aReadOnlyEditorCanOnlyBeSelectedAndCopied() {
        editor.setText("keep");
        editor.replace(4, 4, "\nme");
        editor.setReadOnly(true);
        platform.clipboard = "other";
        responses = 0;
        control(Key.Z)
                .press(Key.LEFT_CONTROL, Key.V)
                .press(Key.ENTER)
                .press(Key.BACKSPACE)
                .type("x");
        control(Key.A).press(Key.LEFT_CONTROL, Key.X).press(Key.DELETE);
        assertThat(editor.text()).isEqualTo("keep\nme").isEqualTo(platform.clipboard);
        assertThat(Response.has(responses, Response.CHANGED)).isFalse();
        assertThat(harness.press(Key.MENU).shows("Paste")).isFalse();
    }

    @Test
    void narrationReadsTheLineOfTheCaret() {
        editor.setText("one\ntwo");
        List<String> said = new ArrayList<>();
        harness.settle()
                .onNarration((role, label, value) -> said.add(value))
                .press(Key.UP)
                .press(Key.DOWN);
        assertThat(said).containsExactly("one", "two");
    }

    @Test
    void aGamepadTypesLines() {
        harness.press(Key.PAD_A)
                .click("q")
                .click(Role.BUTTON, "New line")
                .click("w")
                .click("Done");
        assertThat(editor.text()).isEqualTo("q\nw");
    }

    @ParameterizedTest
    @ValueSource(strings = {"😀", "🇧🇷", "\u0301", "x"})
    void aWordMoveReadsOnlyTheTextNearIt(String unit) {
        editor.setText(unit.repeat(20_000));
        control(Key.LEFT);
        assertThat(editor.length() - editor.caret()).isBetween(1, 4096);
    }

    /** Time is the benchmark's to show. A copy of the text, which is how it would grow, shows here. */
    @ParameterizedTest
    @ValueSource(strings = {"a short line\n", "no break at all ", "שורה קצרה\n"})
    void aKeystrokeInAMegabyteCopiesNoneOfIt(String unit) {
        editor.setText(unit.repeat((1 << 20) / unit.length()));
        editor.select(500_000, 500_000);
        harness.type("warm").press(Key.ENTER).press(Key.BACKSPACE);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        harness.type("x")
                .press(Key.ENTER)
                .press(Key.LEFT_CONTROL, Key.Z)
                .press(Key.DOWN)
                .press(Key.LEFT_CONTROL, Key.LEFT);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(500_000);
        assertThat(editor.text()).contains("warmx");
    }
}
