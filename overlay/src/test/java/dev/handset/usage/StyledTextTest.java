package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Font;
import dev.handset.element.Icon;
import dev.handset.element.Role;
import dev.handset.element.StyledText;
import dev.handset.element.TextStyle;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.value.Key;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Spans, and how lines are broken and cut in each script. */
class StyledTextTest extends TextFixture {
    private static final int RED = 0xFFFF0000;

    private CharSequence text = "";
    private float width = 400;
    private int lines = 99;

    private List<Painted> lay(CharSequence content) {
        if (text.length() == 0) show(ui -> ui.width(width).lines(lines).label(text));
        text = content;
        harness.settle();
        return painted();
    }

    @Test
    void spansWrapAsOneText() {
        width = 100;
        List<String> plain =
                lay("one two three four five six").stream().map(Painted::text).toList();
        List<Painted> runs = lay(
                new StyledText().add("one tw").color(RED).add("o three four f").add("ive six"));
        assertThat(plain).containsExactly("one two three", "four five six");
        assertThat(runs).extracting(Painted::text).containsExactly("one tw", "o three", "four f", "ive six");
        assertThat(runs).filteredOn(run -> run.argb() == RED).hasSize(2);
    }

    @Test
    void aLineIsAsTallAsItsLargestSpanAndHasOneBaseline() {
        List<Painted> runs = lay(
                new StyledText().add("a").size(40).add("B").add(Icon.of("key")).add("\nc"));
        assertThat(runs.subList(0, 3))
                .extracting(Painted::baseline)
                .containsOnly(runs.get(0).baseline());
        assertThat(harness.find("aB\nc").height()).isEqualTo(54 + 19);
    }

    @Test
    void looksChangeTheWidthOnACanvasToo() {
        List<Float> widths = new ArrayList<>();
        StyledText red = new StyledText().color(RED).add("on").add(" canvas");
        show(ui -> {
            widths.clear();
            for (StyledText each : List.of(
                    new StyledText().add("mill"),
                    new StyledText().bold().add("mill"),
                    new StyledText().font(Font.MONOSPACE).add("mill"),
                    new StyledText().font(Font.MONOSPACE).add("MMMM"))) {
                widths.add(ui.textWidth(each, 0, 4, TextStyle.BODY));
            }
            try (Box leaf = ui.height(30).leaf()) {
                leaf.paint(canvas -> canvas.text(red, 0, 15, TextStyle.BODY, 0xFF0000FF));
            }
        });
        assertThat(widths.subList(0, 3)).isSorted().doesNotHaveDuplicates();
        assertThat(widths.get(3)).isEqualTo(widths.get(2));
        assertThat(painted()).extracting(Painted::argb).containsExactly(RED, 0xFF0000FF);
    }

    @Test
    void aChangeOfLookAloneIsRepainted() {
        lay(new StyledText().add("word"));
        text = new StyledText().italic().add("word");
        assertThat(harness.frame().repaintedPixels()).isPositive();
        text = new StyledText().italic().add("word");
        assertThat(harness.frame().repaintedPixels()).isZero();
    }

    @Test
    void aLinkIsFollowedOnEachOfItsLinesAndByTheKeyboard() {
        List<String> followed = new ArrayList<>();
        StyledText story =
                new StyledText().add("Go to ").link(() -> followed.add("mill")).add("the old mill by the river");
        story.add(" or ").add(new StyledText().link(() -> followed.add("home")).add("home"));
        depot.add(App.phone("Story", ui -> ui.width(120).paragraph(story)));
        harness.press(Key.O).click("Story");
        List<Widget> parts = harness.widgets().stream()
                .filter(widget -> widget.role() == Role.LINK)
                .toList();
        assertThat(parts).hasSize(3);
        for (Widget part : parts) harness.clickAt(part.centerX(), part.centerY());
        Widget whole = harness.find(story.toString());
        harness.clickAt(whole.x() + 5, whole.y() + 8);
        moveTo("home", Key.TAB);
        harness.press(Key.ENTER);
        assertThat(followed).containsExactly("mill", "mill", "home", "home");
    }

    @Test
    void aLinkThatThrowsStopsOnlyItsApp() {
        lay(new StyledText().link(() -> Integer.parseInt("x")).add("break"));
        assertThat(harness.click(Role.LINK, "break").shows("Test stopped working"))
                .isTrue();
    }

    @Test
    void wordsOfTheOtherDirectionAreInTheirOrderOnScreen() {
        List<Painted> runs = lay(new StyledText()
                .add("אחד ")
                .color(RED)
                .add("one ")
                .color(RED)
                .add("two")
                .add(" שתיים"));
        assertThat(runs).extracting(Painted::text).containsExactly(" שתיים", "one ", "two", "אחד ");
        assertThat(runs).extracting(Painted::left).isSorted();
    }

    @Test
    void wrappedRightToLeftTextStartsInTheFirstLineAtTheRight() {
        width = 100;
        List<Painted> runs = lay("אחד שתיים שלוש ארבע חמש\nשש");
        assertThat(runs).hasSizeGreaterThan(2);
        assertThat(runs.get(0).text()).startsWith("אחד");
        assertThat(runs.get(runs.size() - 1).left()).isGreaterThan(runs.get(0).left() + 20);
    }

    @Test
    void theEllipsisIsAtTheEndOfReading() {
        width = 90;
        lines = 1;
        List<Painted> runs = lay(new StyledText().add("אב ").color(RED).add("גד הו זח טי כל מנ סע פצ קר שת"));
        assertThat(runs.get(0).text()).startsWith("גד").endsWith("…");
        assertThat(runs.get(1).text()).isEqualTo("אב ");
        assertThat(runs.get(0).left()).isLessThan(runs.get(1).left());
    }

    @Test
    void anEllipsisNeverSplitsAGrapheme() {
        lines = 1;
        for (width = 20; width < 90; width += 3) {
            assertThat(lay("👨‍👩‍👧👋🏽".repeat(6)).get(0).text()).matches("(👨‍👩‍👧|👋🏽)*…");
        }
    }

    @Test
    void thaiBreaksBetweenWords() {
        for (width = 70; width < 140; width += 5) {
            assertThat(lay("ภาษาไทยไม่มีช่องว่างระหว่างคำ"))
                    .hasSizeGreaterThan(1)
                    .allSatisfy(run -> assertThat(run.text()).matches("(ภาษา|ไทย|ไม่|มี|ช่อง|ว่าง|ระหว่าง|คำ)+"));
        }
    }

    @Test
    void japaneseKeepsItsPunctuationWithItsWords() {
        for (width = 60; width < 140; width += 5) {
            assertThat(lay("これは「テスト」です。ちょっと、（你好）！コーヒー"))
                    .hasSizeGreaterThan(1)
                    .allSatisfy(run -> assertThat(run.text()).doesNotMatch("[。、」）！ょっー].*|.*[「（]"));
        }
    }
}
