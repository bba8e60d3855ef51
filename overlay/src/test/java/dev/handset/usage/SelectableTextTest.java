package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Icon;
import dev.handset.element.StyledText;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.value.Key;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SelectableTextTest extends TextFixture {
    private int count = 100_000;
    private int presses;

    private String copied() {
        platform.clipboard = "";
        control(Key.C);
        return platform.clipboard;
    }

    private void showList() {
        show(ui -> {
            try (Rows rows = ui.height(200).selectable().rows("log", count, 19)) {
                while (rows.next()) {
                    try (Box row = ui.row(rows.index())) {
                        ui.label(ui.text().add("row ").add(rows.index()));
                        ui.label("text");
                    }
                }
            }
        });
    }

    private static String rows(int from, int to) {
        return IntStream.range(from, to).mapToObj(i -> "row " + i + "\ttext").collect(Collectors.joining("\n"));
    }

    @Test
    void aLabelIsSelectedByDragWordAndParagraph() {
        show(ui -> ui.selectable().paragraph("red fox\nin a den"));
        Widget text = harness.find("red fox\nin a den");
        harness.drag(text.x() + 24, text.y() + 8, text.x() + 300, text.y() + 30);
        assertThat(copied()).isEqualTo("fox\nin a den");
        click(2, text.x() + 8, text.y() + 8);
        assertThat(copied()).isEqualTo("red");
        click(3, text.x() + 8, text.y() + 30);
        assertThat(copied()).isEqualTo("in a den");
    }

    @Test
    void itHasTheKeyboardOnlyWhileSomethingIsSelected() {
        show(ui -> ui.selectable().label("red fox"));
        Widget text = harness.find("red fox");
        click(1, text.x() + 8, text.centerY());
        assertThat(takesAKey()).isFalse();
        click(2, text.x() + 8, text.centerY());
        assertThat(takesAKey()).isTrue();
        harness.press(Key.ESCAPE);
        assertThat(takesAKey()).isFalse();
        click(2, text.x() + 8, text.centerY());
        click(1, 5, 5);
        assertThat(takesAKey()).isFalse();
    }

    private boolean takesAKey() {
        boolean taken = harness.input().key(Key.W, true);
        harness.input().key(Key.W, false);
        return taken;
    }

    @Test
    void aContainersTextsAreOneSelectionWithoutItsControlsAndIcons() {
        StyledText styled =
                new StyledText().add(Icon.of("key")).bold().add("שלום").add(" <b>");
        show(ui -> {
            try (Box card = ui.selectable().column()) {
                ui.label("first");
                if (ui.button("Press")) presses++;
                ui.tooltip("a tip").label(styled);
                ui.width(40).label("a text that is cut short");
            }
        });
        Widget last = harness.click("Press").find("a text that is cut short");
        Widget first = harness.find("first");
        harness.drag(last.x() + 200, last.centerY(), first.x() + 1, first.centerY());
        assertThat(copied()).isEqualTo("first\nשלום <b>\na text that is cut short");
        assertThat(presses).isEqualTo(1);
    }

    @Test
    void aSelectionReachesAcrossRowsThatAreOutOfView() {
        showList();
        Widget from = harness.find("row 2");
        click(1, from.x() + 1, from.centerY());
        harness.scroll("row 2", -300);
        Widget to = harness.widgets().get(4);
        shiftClick(to.x() + 300, to.centerY());
        int last = Integer.parseInt(to.label().substring(4));
        assertThat(last).isGreaterThan(700);
        String before = harness.snapshot();
        assertThat(copied()).isEqualTo(rows(2, last + 1));
        assertThat(harness.snapshot()).isEqualTo(before);
        assertThat(notices).isEmpty();
    }

    @Test
    void allOfALongListIsCopiedAlsoAfterItShrank() {
        showList();
        Widget row = harness.find("row 1");
        click(2, row.x() + 4, row.centerY());
        control(Key.A);
        assertThat(copied().equals(rows(0, count))).isTrue();
        count = 3;
        harness.settle();
        assertThat(copied()).isEqualTo(rows(0, 3));
    }

    @Test
    void aSelectionGoesWithItsRows() {
        showList();
        Widget row = harness.find("row 3");
        click(2, row.x() + 4, row.centerY());
        count = 3;
        harness.settle();
        assertThat(takesAKey()).isFalse();
    }

    @Test
    void aDragBelowAListScrollsIt() {
        count = 30;
        showList();
        Widget from = harness.find("row 1");
        clicks(1, from.x() + 1, from.centerY());
        harness.input().pointer(from.x() + 300, from.y() + 300);
        for (int i = 0; i < 60; i++) harness.frame();
        release();
        assertThat(copied()).isEqualTo(rows(1, 30));
    }

    @Test
    void theMenuCopiesForTheMouse() {
        count = 5;
        showList();
        harness.hover("row 1")
                .press(Key.MOUSE_RIGHT)
                .click("Select all")
                .hover("row 1")
                .press(Key.MOUSE_RIGHT)
                .click("Copy");
        assertThat(platform.clipboard).isEqualTo(rows(0, 5));
    }

    @Test
    void aGamepadCopiesThroughTheMenu() {
        depot.add(App.phone("Reader", ui -> ui.selectable().paragraph("red fox")));
        harness.press(Key.O)
                .click("Reader")
                .press(Key.PAD_DOWN)
                .press(Key.PAD_A)
                .press(Key.PAD_A)
                .press(Key.PAD_A);
        moveTo("Copy", Key.PAD_UP);
        harness.press(Key.PAD_A);
        assertThat(platform.clipboard).isEqualTo("red fox");
    }

    @Test
    void theChatsLogIsCopiedWhileItsLineKeepsTheKeyboard() {
        harness.press(Key.T).type("<b>hello</b> there").press(Key.ENTER).press(Key.T);
        Widget line = harness.find("<b>hello</b> there");
        harness.drag(line.x() + 1, line.centerY(), line.x() + 300, line.centerY());
        assertThat(copied()).isEqualTo("<b>hello</b> there");
        assertThat(harness.type("more").focused().map(Widget::value)).contains("more");
    }
}
