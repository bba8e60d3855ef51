package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.TextEntry;
import dev.handset.element.Role;
import dev.handset.value.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextRowsTest extends RowFixture {
    private static final String SCRAP = "Fish:1 ,Sheet:2,  Ring:3,,"
            + IntStream.range(10, 56).mapToObj(n -> "Item " + n + ":1,").collect(Collectors.joining());

    @Test
    void aColourKeepsItsSpellingWhileItIsPicked() throws IOException {
        showFile("[A]\nGlow = #26ffff\n");

        harness.click("Pick a colour").enter("Hex colour", "112233").enter("Hex colour", "AABBCC80");
        assertThat(harness.shows("Opacity")).isFalse();
        assertThat(harness.click("Done").find(Role.INPUT, "Glow").value()).isEqualTo("#aabbcc");
        assertThat(harness.enter("Glow", "none").shows("Pick a colour")).isFalse();
    }

    @Test
    void aVectorIsSavedInItsSpellingAndCanStillBeEnteredWhole() throws IOException {
        String text = "[A]\n# Setting type: String\nSpot = {\\\"x\\\":502.42425537109377,\\\"y\\\":147.0}\n";
        showFile(text + "\n# Setting type: String\nrotation = 270, 0, 0\n");

        harness.enter("y", "1,5").enter("rotation", "default").enter("rotation", "1, 2, 3");
        restart();
        assertThat(Files.readString(folder.resolve("loose.cfg")))
                .startsWith(text.replace("147.0", "1.5"))
                .endsWith("rotation = 1, 2, 3\n");
    }

    @Test
    void aFieldStaysOneWhileItHasTheFocus() {
        showRows(List.of(config.bind("A", "Position", "default")));

        harness.click("Position").press(Key.LEFT_CONTROL, Key.A).type("1, 2, 3").press(Key.ENTER);
        assertThat(harness.shows("z")).isFalse();
        assertThat(harness.click("Edit as numbers").find(Role.INPUT, "z").value())
                .isEqualTo("3");
    }

    @Test
    void aLongListIsEditedByMouse() {
        TextEntry scrap = openScrap();

        harness.click("Edit list").enter("Scrap 50", "Gold:9").enter("New item", "Bell:2");
        assertThat(harness.shows("Scrap 51")).isTrue();
        assertThat(harness.layoutFlaws()).isEmpty();
        harness.click("Done");
        assertThat(scrap.get()).isEqualTo(SCRAP.replace("Item 55:1", "Gold:9,Bell:2"));
    }

    @Test
    void aClickOutsideKeepsWhatIsBeingTyped() {
        TextEntry scrap = openScrap();
        int x = harness.find("Scrap").x();

        harness.click("Edit list").press(Key.LEFT_CONTROL, Key.A).type("Cod");
        harness.clickAt(x + 40, harness.find(Role.DIALOG, "Scrap").y() - 6);
        assertThat(harness.shows("New item")).isFalse();
        assertThat(scrap.get()).isEqualTo(SCRAP.replace("Fish:1", "Cod"));
    }

    @Test
    void aLongListIsEditedByKeyboardAlone() {
        TextEntry scrap = openScrap();
        moveTo("Scrap", Key.TAB);

        harness.press(Key.TAB).press(Key.ENTER).press(Key.DOWN).type("Tin:5").press(Key.ENTER);
        assertThat(scrap.get()).isEqualTo(SCRAP.replace("Sheet:2", "Tin:5"));
        harness.press(Key.DOWN).press(Key.TAB).press(Key.ENTER).press(Key.ENTER).press(Key.ESCAPE);
        assertThat(scrap.get()).startsWith("Ring:3 ,Fish:1,  Tin:5,,Item 10");
        assertThat(harness.focused().orElseThrow().label()).isEqualTo("Edit list");
    }

    @Test
    void aLongListIsEditedByGamepadAlone() {
        TextEntry scrap = openScrap();
        moveTo("Scrap", Key.PAD_RIGHT_SHOULDER);

        pad(Key.PAD_RIGHT, Key.PAD_A, Key.PAD_DOWN, Key.PAD_RIGHT, Key.PAD_RIGHT, Key.PAD_A);
        assertThat(scrap.get()).isEqualTo(SCRAP.replace(" ,Sheet:2", ""));
        moveTo("New item", Key.PAD_LEFT_SHOULDER);
        pad(Key.PAD_A, Key.PAD_A);
        moveTo("Done", Key.PAD_LEFT_SHOULDER);
        pad(Key.PAD_A, Key.PAD_B);
        assertThat(scrap.get()).isEqualTo(SCRAP.replace(" ,Sheet:2", "") + "1,");
        assertThat(harness.shows("New item")).isFalse();
    }

    @Test
    void rawTextCountsWhenItIsLeftUnlessItIsRefusedOrCancelled() {
        TextEntry scrap = openScrap().length(3, 600);

        harness.click("Edit list")
                .click("Edit as text")
                .press(Key.LEFT_CONTROL, Key.A)
                .type("a");
        assertThat(harness.click("Done").shows("Edit as list")).isTrue();
        harness.click(Role.INPUT, "Scrap").press(Key.ENTER).type("b").click("Edit as list");
        assertThat(scrap.get()).isEqualTo("a,b");
        harness.click("Edit as text").type("oops").press(Key.ESCAPE);
        assertThat(scrap.get()).isEqualTo("a,b");
        assertThat(harness.shows("Done")).isFalse();
    }

    private TextEntry openScrap() {
        TextEntry scrap = config.bind("A", "Scrap", SCRAP);
        setOwn("Motion", "false");
        harness.resize(1280, 720);
        openGarden();
        return scrap;
    }

    private void pad(Key... buttons) {
        for (Key button : buttons) harness.press(button);
    }
}
