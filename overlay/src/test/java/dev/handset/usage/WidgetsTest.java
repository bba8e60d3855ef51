package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.element.Icon;
import dev.handset.element.Image;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import dev.handset.ui.Box;
import dev.handset.ui.Placement;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.TextEditor;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.Types;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WidgetsTest extends OverlayFixture {
    @Test
    void aFieldsErrorAndItsTooltipCanShowTogether() {
        show(ui -> ui.tooltip("How many").field("Count", Types.int32(), 3));
        harness.enter("Count", "many").advance(Duration.ofSeconds(1));
        assertThat(labels()).anyMatch(label -> label.contains("\"many\""));
        assertThat(noticeTexts()).isEmpty();
    }

    private int count;
    private boolean flag;
    private float number;
    private KeyChord chord = KeyChord.NONE;

    @Test
    void aButtonClicksOnlyWhenReleasedOnItAndEnabled() {
        show(ui -> count += ui.disabled(flag).button("Go") ? 1 : 0);
        harness.click("Go").drag("Go", 0, 200);
        flag = true;
        harness.settle().click("Go");
        assertThat(count).isEqualTo(1);
    }

    @Test
    void aClickSoundsUnlessThePlayerHasSwitchedThatOff() {
        show(ui -> ui.button("Go"));
        harness.onClickSound(() -> count++).click("Go");
        setOwn("ClickSounds", "false");
        harness.click("Go");
        assertThat(count).isEqualTo(1);
    }

    @Test
    void aButtonLooksDifferentInEachState() {
        show(ui -> ui.disabled(flag).button("Go"));
        String rest = harness.snapshot();
        String hovered = harness.hover("Go").snapshot();
        harness.input().key(Key.MOUSE_LEFT, true);
        String pressed = harness.settle().snapshot();
        harness.input().key(Key.MOUSE_LEFT, false);
        flag = true;
        String disabled = harness.settle().snapshot();
        assertThat(List.of(rest, hovered, pressed, disabled)).doesNotHaveDuplicates();
    }

    @Test
    void clicksThatArriveInOneFrameAllCount() {
        show(ui -> count += ui.button("Go") ? 1 : 0);
        harness.hover("Go");
        for (int i = 0; i < 6; i++) harness.input().key(Key.MOUSE_LEFT, i % 2 == 0);
        harness.settle();
        assertThat(count).isEqualTo(3);
    }

    @Test
    void aSliderIsDraggedOrTypedInto() {
        show(ui -> number = ui.slider("Gain", number, -1, 1, 0.1f));
        assertThat(harness.slide("Gain", 0.65).find("Gain").value()).isEqualTo("0.3");
        assertThat(number).isEqualTo(0.3f);
        harness.enter("Gain", "-0.125");
        assertThat(number).isEqualTo(-0.125f);
        harness.slide("Gain", 5);
        assertThat(number).isEqualTo(1);
    }

    @Test
    void toggleStepperAndTabsReturnTheNewValue() {
        show(ui -> {
            flag = ui.toggle("Fog", flag);
            count = ui.stepper("Lives", count, 0, 2);
            number = ui.tabs("View", List.of("Map", "List"), (int) number);
        });
        harness.click("Fog")
                .click("Increase")
                .click("Increase")
                .click("Increase")
                .click("List");
        assertThat(List.of(flag, count, number)).containsExactly(true, 2, 1f);
    }

    @Test
    void aLongDropdownIsFiltered() {
        List<String> options =
                IntStream.range(0, 500).mapToObj(i -> "Option " + i).toList();
        show(ui -> count = ui.dropdown("Pick", options, count));
        harness.click("Pick").type("N 42");
        assertThat(labels()).contains("Option 42", "Option 420").doesNotContain("Option 1");
        harness.click("Option 421");
        assertThat(count).isEqualTo(421);
        assertThat(harness.shows("Filter")).isFalse();
    }

    @Test
    void aClickOutsideAPopupOnlyClosesIt() {
        show(ui -> {
            flag = ui.toggle("Fog", flag);
            count = ui.dropdown("Pick", List.of("A", "B"), count);
        });
        harness.click("Pick").click("Fog");
        assertThat(flag).isFalse();
        assertThat(harness.shows("B")).isFalse();
    }

    @Test
    void aDialogHoldsTheFocusUntilDismissed() {
        show(ui -> {
            if (ui.button("Ask")) flag = true;
            if (!flag) return;
            try (Box dialog = ui.dialog("Sure?")) {
                ui.button("Yes");
                ui.button("No");
                flag = !dialog.dismissed();
            }
        });
        harness.click("Ask").press(Key.TAB).press(Key.TAB).press(Key.TAB);
        assertThat(harness.focused().map(Widget::label)).contains("No");
        harness.press(Key.ESCAPE);
        assertThat(flag).isFalse();
        assertThat(harness.focused().map(Widget::label)).contains("Ask");
    }

    @Test
    void aTooltipAppearsAfterAPause() {
        show(ui -> ui.tooltip("Starts the game").button("Go"));
        assertThat(harness.hover("Go").shows("Starts the game")).isFalse();
        assertThat(harness.advance(Duration.ofMillis(600)).shows("Starts the game"))
                .isTrue();
    }

    @Test
    void theColourPickerTakesHexAndGoesBackToTheOldColour() {
        count = 0xFF336699;
        show(ui -> count = ui.color("Tint", count));
        harness.click("Tint").enter("Hex colour", "#abc");
        assertThat(count).isEqualTo(0xFFAABBCC);
        harness.enter("Hex colour", "000a0b80");
        assertThat(count).isEqualTo(0x80000A0B);
        harness.slide("Brightness", -1).slide("Opacity", 2);
        assertThat(count).isEqualTo(0xFF000000);
        harness.click("Old colour").click("Done");
        assertThat(count).isEqualTo(0xFF336699);
    }

    @Test
    void keyCaptureTakesChordsLoneModifiersMouseAndGamepad() {
        show(ui -> chord = ui.keyChord("Jump", chord));
        harness.click("Jump").press(Key.LEFT_CONTROL, Key.O);
        assertThat(chord).isEqualTo(KeyChord.of(Key.O, Key.LEFT_CONTROL));
        for (Key key : List.of(Key.DIGIT_6, Key.O, Key.TAB, Key.RIGHT_SHIFT, Key.MOUSE_MIDDLE, Key.PAD_B)) {
            harness.click("Jump").press(key);
            assertThat(chord).isEqualTo(KeyChord.of(key));
        }
        harness.click("Jump")
                .press(Key.ESCAPE)
                .click("Jump")
                .advance(Duration.ofSeconds(7))
                .press(Key.X);
        assertThat(chord).isEqualTo(KeyChord.of(Key.PAD_B));
        harness.click("Unbind");
        assertThat(chord).isEqualTo(KeyChord.NONE);
    }

    @Test
    void aGrabberKeepsTheTargetOrOnlyItsHandleInside() {
        Placement whole = new Placement(0, 0);
        Placement loose = new Placement(0, 0).limitByHandle();
        show(ui -> {
            for (Placement placement : List.of(whole, loose)) {
                try (Box area = ui.height(200).panel();
                        Box target = ui.at(placement).width(200).height(50).row();
                        Box handle = ui.width(20).height(20).leaf()) {
                    if (handle.grabber(placement == whole ? "whole" : "loose", placement)) count++;
                }
            }
        });
        int left = harness.find("whole").x();
        harness.drag("whole", 600, 0).drag("loose", 600, 0).click("loose");
        assertThat(harness.find("whole").x()).isEqualTo(left + 100);
        assertThat(harness.find("loose").x()).isEqualTo(left + 280);
        assertThat(count).isEqualTo(2);
    }

    @Test
    void anElementCanHaveItsOwnTheme() {
        Theme other = Theme.builtIn().get(3);
        show(ui -> ui.theme(other).fill(Channel.SYSTEM).button("Go"));
        assertThat(harness.snapshot()).contains(String.format("#%08X", other.argb(Channel.SYSTEM)));
    }

    @Test
    void twoWidgetsWithOneIdAreReportedByPathAndBothWork() {
        show(ui -> {
            count += ui.button("Go") ? 1 : 0;
            count += ui.button("Go") ? 10 : 0;
        });
        harness.widgets().stream()
                .filter(widget -> widget.role() == Role.BUTTON && widget.label().equals("Go"))
                .forEach(widget -> harness.clickAt(widget.centerX(), widget.centerY()));
        assertThat(count).isEqualTo(11);
        assertThat(noticeTexts()).singleElement().asString().contains("test > Go", "same ID");
    }

    @Test
    void labelsWithTheSameStringHashAreDifferentWidgets() {
        show(ui -> {
            ui.button("Aa");
            count += ui.button("BB") ? 1 : 0;
        });
        harness.click("Aa").click("BB");
        assertThat(count).isEqualTo(1);
        assertThat(notices).isEmpty();
    }

    @Test
    void aLabelBuiltInTheTextBufferSurvivesTheWidgetsOwnText() {
        show(ui -> count = ui.stepper(ui.text().add("Bed ").add(7), count, 0, 9));
        assertThat(harness.find(Role.STEPPER, "Bed 7").value()).isEqualTo("0");
    }

    @Test
    void aPlotSpansItsBoxEvenWithAValueThatIsNoNumber() {
        float[] values = {0, Float.NaN, 5, 10};
        show(ui -> ui.plot("Growth", values, count, 0, 10));
        assertThat(harness.snapshot()).doesNotContain("POLYLINE");
        count = 4;
        assertThat(harness.settle().snapshot()).contains("POLYLINE 385x49");
    }

    @Test
    void codeScrollsAnAreaAndHintsInAnEditor() {
        TextEditor editor = new TextEditor();
        editor.setText("sow ");
        editor.setHint("<crop>");
        editor.requestFocus();
        show(ui -> {
            ui.editor("Command", editor);
            try (Box area = ui.height(100).gap(0).scroll("area")) {
                if (flag) area.scrollTo(500);
                for (int i = 0; i < 50; i++) ui.height(20).label("Line " + i);
            }
        });
        assertThat(harness.snapshot()).contains("<crop>", "Line 0");
        flag = true;
        assertThat(harness.type("r").snapshot()).contains("sow r", "Line 25").doesNotContain("<crop>", "Line 24");
    }

    @Test
    void theTextBufferPrintsAwkwardNumbers() {
        TextBuffer text = new TextBuffer();
        for (double value : new double[] {0.1 + 0.2, -0.001, 9.996, -1.05, Double.NaN, 1e30}) {
            text.add(value, 2).add(' ');
        }
        assertThat(text.toString()).isEqualTo("0.30 0.00 10.00 -1.05 NaN 1.0E30 ");
    }

    @Test
    void badIconsAndImagesAreRefusedByName() {
        assertThatThrownBy(() -> Icon.of("unicorn")).hasMessageContaining("unicorn");
        assertThatThrownBy(() -> Image.of("logo.png", new byte[40])).hasMessage("logo.png: not a PNG or JPEG file");
        assertThatThrownBy(() -> Image.resource(getClass(), "gone.png"))
                .hasMessageContaining("gone.png: no such resource");
    }

    @Test
    void theHarnessClicksAButtonOutOfViewRatherThanMereText() {
        int[] clicks = {0};
        show(ui -> {
            ui.label("Go");
            try (Box list = ui.height(100).scroll("list")) {
                ui.height(500).leaf().close();
                if (ui.button("Go")) clicks[0]++;
            }
        });
        harness.click("Go");
        assertThat(clicks[0]).isEqualTo(1);
    }

    @Test
    void theHarnessNamesWhatItCannotFind() {
        show(ui -> ui.button("Go"));
        assertThatThrownBy(() -> harness.click("Stop")).hasMessageContainingAll("\"Stop\"", "BUTTON \"Go\"");
    }

    @Test
    void theHarnessWorksBesideWhatNeverStops() {
        int[] counts = {0, 0};
        show(ui -> {
            if (ui.button("Go")) counts[1]++;
            ui.progress("Dash", ++counts[0] % 50 / 50f);
            ui.key(counts[0]).label("A new element in every frame");
        });
        harness.click("Go").click("Go");
        assertThat(counts[1]).isEqualTo(2);
    }
}
