package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.handset.app.App;
import dev.handset.app.Bundle;
import dev.handset.config.BoolEntry;
import dev.handset.element.Role;
import dev.handset.skin.Field;
import dev.handset.skin.SkinPack;
import dev.handset.skin.Skins;
import dev.handset.skin.Slot;
import dev.handset.testing.Widget;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import dev.handset.theme.Themes;
import dev.handset.value.Color;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.Types;
import dev.handset.value.Vector;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhoneTest extends OverlayFixture {
    private static final String BODY = "Move the phone";

    private void dragPhone(int dx, int dy) {
        Widget phone = harness.find(BODY);
        harness.drag(phone.centerX(), phone.y() + 20, phone.centerX() + dx, phone.y() + 20 + dy);
    }

    @Test
    void itsKeyOrItsIconOpensItAndEscapeGoesBack() {
        assertThat(harness.shows(BODY)).isFalse();
        assertThat(harness.click("Phone").click("Mods").press(Key.ESCAPE).shows("Themes"))
                .isTrue();
        assertThat(harness.press(Key.ESCAPE).shows(BODY)).isFalse();
        assertThat(harness.press(Key.O).shows(BODY)).isTrue();
        assertThat(harness.press(Key.O).shows(BODY)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"800, 600", "1280, 720", "1920, 1080", "3840, 2160"})
    void itIsThreeQuartersOfTheWindowTall(int width, int height) {
        Widget phone = harness.resize(width, height).press(Key.O).find(BODY);
        assertThat(phone.height() / (double) height).isCloseTo(0.75, within(0.005));
        assertThat(phone.width() / (double) phone.height()).isCloseTo(0.52, within(0.005));
    }

    @Test
    void itStaysWhereItWasPutAcrossARestart() throws IOException {
        Widget before = harness.press(Key.O).find(BODY);
        dragPhone(-500, 60);
        restart();
        Widget after = harness.press(Key.O).find(BODY);
        assertThat(List.of(after.x(), after.y())).containsExactly(before.x() - 500, before.y() + 60);
    }

    @Test
    void itReturnsToItsPlaceAfterATripThroughOtherSizes() {
        harness.resize(3840, 2160).press(Key.O);
        dragPhone(200, 180);
        Widget before = harness.find(BODY);
        Widget small = harness.resize(0, 0).resize(800, 600).find(BODY);
        assertThat(small.x() + small.width()).isLessThanOrEqualTo(800);
        assertThat(small.y() + small.height()).isLessThanOrEqualTo(600);
        Widget after = harness.resize(3840, 2160).find(BODY);
        assertThat(List.of(after.x(), after.y())).containsExactly(before.x(), before.y());
    }

    @Test
    void theScaleSliderHoldsStillWhileItIsDragged() {
        Widget track = harness.press(Key.O).click("Settings").find("Scale");
        harness.input().pointer(track.centerX(), track.centerY());
        harness.input().key(Key.MOUSE_LEFT, true);
        Widget held = harness.settle().find("Scale");
        assertThat(List.of(held.x(), held.y(), held.value())).containsExactly(track.x(), track.y(), "2.25");
        harness.input().key(Key.MOUSE_LEFT, false);
        assertThat(harness.settle().find("Scale").height()).isEqualTo(54);
    }

    @ParameterizedTest
    @CsvSource({
        "800, 600, 1, en",
        "800, 600, 1, de",
        "800, 600, 4, de",
        "1920, 1080, 0.5, en",
        "1920, 1080, 4, en",
        "3840, 2160, 1, de"
    })
    void noScreenHasClippedOrOverlappingText(int width, int height, String scale, String language) {
        String wordy = "A rather long name for a setting, as mods do have ";
        BoolEntry parent = config.bind(wordy.strip(), wordy + 1, true)
                .describe(wordy.repeat(9))
                .requiresRestart();
        config.bind("Beds", wordy + 2, 123456.78f)
                .range(0f, 999999f)
                .dependsOn(parent)
                .markAdvanced()
                .set(2f);
        config.bind("Beds", wordy + 3, new Color(0x80123456)).set(new Color(0x80654321));
        config.bind("Beds", "Key", KeyChord.of(Key.O));
        config.bind("Beds", "Place", Types.vector(3), Vector.of(1000.5f, 2, 3));
        config.bind("Beds", "Keys", Types.map(Types.text(), Types.int32()), Map.of(wordy, 5));
        config.action("Beds", wordy, () -> {});
        depot.describe(wordy.repeat(3)).author(wordy).notify(wordy.repeat(4));
        depot.add(App.panel(wordy, 200, 100, ui -> ui.label("inside")));
        mods.settings().profiles().save("A profile with a name that goes on");
        setOwn("Language", language);
        setOwn("Scale", scale);
        harness.resize(width, height).advance(Duration.ofSeconds(13)).press(Key.O);
        assertThat(harness.layoutFlaws()).isEmpty();
        List<String> icons = language.equals("en")
                ? List.of("Mods", "Themes", "Skins", "Profiles", "Notices", "Settings", "Garden")
                : List.of("Mods", "Designs", "Skins", "Profile", "Meldungen", "Optionen", "Garden");
        for (String icon : icons) {
            Widget phone = harness.click(icon).widgets().stream()
                    .filter(widget -> widget.role() == Role.HANDLE && widget.height() > height / 4)
                    .findFirst()
                    .orElseThrow();
            for (int page = 0; page < 12; page++) {
                assertThat(harness.layoutFlaws()).as(icon).isEmpty();
                harness.input().pointer(phone.centerX(), phone.centerY());
                harness.input().wheel(-2);
                harness.settle();
            }
            harness.press(Key.ESCAPE);
        }
    }

    @Test
    void switchingMotionOffMakesItAppearAtOnce() {
        harness.input().key(Key.O, true);
        harness.input().key(Key.O, false);
        int sliding = harness.frame().find(BODY).y();
        int settled = harness.settle().find(BODY).y();
        assertThat(sliding).isGreaterThan(settled);
        setOwn("Motion", "false");
        harness.press(Key.O).input().key(Key.O, true);
        assertThat(harness.frame().find(BODY).y()).isEqualTo(settled);
    }

    @Test
    void aThemeIsChosenEditedWithAWarningAndSaved() throws IOException {
        Theme other = Theme.builtIn().get(2);
        harness.press(Key.O).click("Themes").click(other.name());
        assertThat(Themes.of(mods).current()).isEqualTo(other);

        String body = new Color(other.argb(Channel.BODY)).hex();
        harness.click("Edit this theme")
                .enter("Name", "Murk")
                .click("Text")
                .enter("Hex colour", body)
                .click("Done");
        assertThat(Themes.of(mods).current().argb(Channel.TEXT)).isEqualTo(other.argb(Channel.BODY));
        assertThat(harness.find(Themes.of(mods).current().contrastProblems().get(0))
                        .role())
                .isEqualTo(Role.TEXT);
        harness.click("Save theme");
        restart();
        assertThat(Themes.of(mods).current().name()).isEqualTo("Murk");
    }

    @Test
    void leavingTheThemeEditorEndsItsPreview() {
        Theme before = Themes.of(mods).current();
        harness.press(Key.O)
                .click("Themes")
                .click("Edit this theme")
                .click("Accent")
                .slide("Hue", 0.3)
                .click("Done");
        assertThat(Themes.of(mods).current()).isNotEqualTo(before);
        harness.click("Home");
        assertThat(Themes.of(mods).current()).isEqualTo(before);
    }

    @Test
    void skinPacksAreOrderedAndTheirConflictShown() {
        Field<Color> roof = Field.color("roof", "The tiles");
        Slot hut = Slot.of("hut", "Hut").with(roof, Color.BLACK);
        Skins skins = Skins.of(mods);
        skins.declare(List.of(hut));
        depot.add(SkinPack.of("red", "Red", "Test").with(hut.skin().with(roof, Color.rgb(0xFF0000))));
        depot.add(SkinPack.of("blue", "Blue", "Test").with(hut.skin().with(roof, Color.rgb(0x0000FF))));
        harness.press(Key.O).click("Skins");
        Color first = skins.skin(hut, 0).get(roof);
        assertThat(labels()).contains("Conflicts", skins.conflicts().get(0).toString());
        harness.click("Move down");
        assertThat(skins.skin(hut, 0).get(roof)).isNotIn(first, Color.BLACK);
        harness.click("Red").click("Blue");
        assertThat(skins.skin(hut, 0).get(roof)).isEqualTo(Color.BLACK);
    }

    @Test
    void itSpeaksGermanAndModsAddTextsAndLanguages() {
        config.bind("Beds", "Watered", true);
        depot.add(Bundle.of("de", Map.of("Watered", "Gegossen")));
        depot.add(Bundle.of("fr", Map.of("themes.title", "Thèmes")));
        harness.press(Key.O)
                .click("Settings")
                .click("Language")
                .click("Deutsch")
                .click("Zurück")
                .click("Garden");
        assertThat(labels()).contains("Gegossen", "Alles zurücksetzen");
        setOwn("Language", "fr");
        assertThat(harness.click("Back").widgets()).extracting(Widget::label).contains("Thèmes", "Settings");
    }

    @Test
    void everyEnglishTextHasAGermanOne() {
        String path = "/dev/handset/shell/strings_";
        Bundle english = Bundle.resource("en", App.class, path + "en.properties");
        Bundle german = Bundle.resource("de", App.class, path + "de.properties");
        assertThat(german.texts().keySet())
                .containsAll(english.texts().keySet())
                .hasSizeGreaterThan(100);
    }

    @Test
    void thePageOfAnUnloadedModCloses() {
        config.bind("Beds", "Watered", true);
        openGarden();
        depot.unload();
        assertThat(harness.settle().shows("Themes")).isTrue();
        assertThat(notices).isEmpty();
    }
}
