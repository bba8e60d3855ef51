package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.BoolEntry;
import dev.handset.element.Role;
import dev.handset.value.Key;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LongPagesTest extends PackFixture {
    @Test
    void theHeadingSticksAndFoldsWhereItIs() {
        openAtlas();
        harness.find("Switch 0.10");
        int top = harness.find(Role.SECTION, "Section " + moon(0)).y();
        harness.find("Switch 9.10");
        assertThat(harness.find(Role.SECTION, "Section " + moon(9)).y()).isEqualTo(top);
        harness.click(Role.SECTION, "Section " + moon(9));
        assertThat(harness.find(Role.SECTION, "Section " + moon(9)).y()).isEqualTo(top);
        assertThat(shown(Role.TOGGLE).get(0)).isEqualTo("Switch 10.0");

        harness.click("Sections").click("Fold all");
        assertThat(shown(Role.TOGGLE)).isEmpty();
        harness.click("Home").click("Mods").click("Atlas").click("Sections").click(Role.OPTION, moon(5));
        assertThat(shown(Role.TOGGLE).get(0)).isEqualTo("Switch 5.0");
    }

    @Test
    void homeAndEndTakeTheFocusAlong() {
        openAtlas();
        harness.press(Key.END);
        assertThat(focus()).isEqualTo("Switch 67.14");
        assertThat(harness.shows("Switch 67.14")).isTrue();
        harness.press(Key.HOME);
        assertThat(focus()).isEqualTo("Switch 0.0");
        harness.press(Key.ESCAPE).press(Key.BACKSPACE).press(Key.DOWN).press(Key.END);
        assertThat(focus()).isEqualTo("Quarry");
    }

    @Test
    void underAFilterASectionsArrowLeavesTheOtherRowsAlone() {
        for (int row = 0; row < 15; row++) atlasSwitch(7, row).setText("true");
        openAtlas();
        harness.enter("Filter", "7.14").click("Changed").click("Reset this section");
        assertThat(IntStream.range(0, 15).filter(row -> atlasSwitch(7, row).isDefault()))
                .containsExactly(14);
        assertThat(harness.shows("Switch 7.14"))
                .as("a row that was reset stays")
                .isTrue();
    }

    @Test
    void aSectionsArrowAsksAboutRowsOutOfView() {
        atlasSwitch(0, 0).setText("true");
        atlasSwitch(0, 14).setText("true");
        openAtlas();
        harness.click("Reset this section");
        assertThat(labels()).contains("Reset 2 settings? Not all of them are in view.", "Switch 0.14");
        harness.click("Cancel");
        assertThat(atlasSwitch(0, 0).isDefault()).isFalse();
        harness.click("Reset this section").click("Reset");
        assertThat(atlasSwitch(0, 14).isDefault()).isTrue();
        harness.click("Undo");
        assertThat(atlasSwitch(0, 14).isDefault()).isFalse();
        assertThat(noticeTexts()).anyMatch(text -> text.contains("Reset of " + moon(0)));
    }

    @Test
    void whatAPackSetsIsNotThePlayersChange() {
        config.bind("Rain", "Wet", false);
        config.bind("Rain", "Cold", false).set(true);
        mods.settings()
                .addOverrides(
                        "pack.xml",
                        "<ConfigOverrides><Mod GUID='test.garden'><Section Name='Rain'>"
                                + "<Entry Key='Wet' Value='true'/></Section></Mod></ConfigOverrides>");
        assertThat(entry("test.garden", "Rain", "Wet").text()).isEqualTo("true");
        harness.press(Key.O).click("Mods").type("garden").click("1 changed");
        assertThat(shown(Role.TOGGLE)).containsExactly("Cold");
    }

    @Test
    void aDependentRowMayHide() {
        BoolEntry rain = config.bind("Sky", "Rain", false);
        config.bind("Sky", "Puddles", true).dependsOn(rain).hideWhenDisabled();
        config.bind("Sky", "Thunder", true).dependsOn(rain);
        harness.press(Key.O).click("Mods").type("garden").press(Key.ENTER);
        assertThat(shown(Role.TOGGLE)).containsExactly("Rain", "Thunder");
        harness.click("Rain");
        assertThat(shown(Role.TOGGLE)).containsExactly("Rain", "Puddles", "Thunder");
    }

    @Test
    void favouritesAndRecentModsComeFirstAlsoAfterARunWithoutThem() throws IOException {
        openAtlas();
        harness.click("Add to the favourites")
                .click("Home")
                .click("Mods")
                .type("quarry")
                .press(Key.ENTER);
        restart();
        harness.press(Key.O).click("Mods");
        assertThat(labels()).doesNotContain("Favourites", "Atlas");
        restart();
        fill();
        harness.press(Key.O).click("Mods");
        assertThat(labels()).containsSubsequence("Favourites", "Atlas", "Recent", "Quarry", "Other mods", "Garden");
    }

    @Test
    void thePagesFollowAModThatGoes() {
        atlasSwitch(1, 1).setText("true");
        harness.press(Key.O).click("Mods").click("All changes").click("Sections");
        atlas.unload();
        assertThat(harness.settle().shows("Switch 1.1")).isFalse();
        assertThat(noticeTexts()).isEmpty();
    }
}
