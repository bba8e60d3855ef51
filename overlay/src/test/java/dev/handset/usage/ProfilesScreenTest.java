package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.IntEntry;
import dev.handset.config.Profiles;
import dev.handset.value.Key;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Switching profile on the phone. */
class ProfilesScreenTest extends OverlayFixture {
    private final List<IntEntry> values = new ArrayList<>();
    private Profiles profiles;

    @BeforeEach
    void saveTwo() {
        profiles = mods.settings().profiles();
        Config pond = mods.depot("test.pond", "Pond").config();
        for (String key : List.of("Rows", "Depth", "Seeds", "Fish")) {
            values.add((key.equals("Fish") ? pond : config).bind("Sizes", key, 1));
        }
        values.forEach(value -> value.set(7));
        profiles.save("Big");
        values.forEach(Entry::reset);
        profiles.save("Small");
        harness.settle();
    }

    @ParameterizedTest
    @EnumSource
    void aProfileIsPreviewedAndAppliedInThreeInputs(Tally.Device device) {
        Tally player = new Tally(harness, device).open("Profiles");
        assertThat(labels()).containsSubsequence("Big", "4 changes", "Small", "Current");

        player.use("Big");
        assertThat(labels()).containsSubsequence("Garden", "Rows", "1", "7", "Pond", "Fish");
        assertThat(values).allMatch(Entry::isDefault);
        assertThat(harness.layoutFlaws()).isEmpty();

        player.use("Switch");
        assertThat(values).extracting(IntEntry::get).containsOnly(7);
        assertThat(labels()).containsSubsequence("Big", "Current", "Small", "4 changes");
        assertThat(player.count()).isEqualTo(3);

        harness.click("Undo");
        assertThat(noticeTexts()).endsWith("Switch to the profile Big\n4 settings");
        assertThat(labels()).containsSubsequence("Big", "4 changes", "Small", "Current");
    }

    @Test
    void anEditedProfileIsMarkedUpdatedAndRenamed() {
        values.get(0).set(3);
        harness.press(Key.O).click("Profiles");
        assertThat(labels()).containsSubsequence("Small", "Current, edited", "Garden › Rows", "3", "1");
        harness.click("Update");
        assertThat(profiles.active()).contains("Small");

        harness.click("Big").click("Rename").type("small").press(Key.ENTER);
        assertThat(labels()).contains("there is already a profile named small");
        harness.enter("Profile name", "Huge");
        assertThat(profiles.names()).containsExactly("Huge", "Small");
        assertThat(labels()).contains("Huge", "Switch");
    }

    @Test
    void noNameIsOverwrittenUnaskedAndACodeBringsItsName() {
        String before = profiles.export("Big");
        harness.press(Key.O)
                .click("Profiles")
                .enter("Profile name", "big")
                .click("Save")
                .click("Cancel");
        harness.click("Copy to share").click("Paste").click("Cancel");
        assertThat(profiles.export("Big")).isEqualTo(before);

        harness.click("Include keys").click("Save").click("Replace");
        assertThat(profiles.parts("Big")).containsExactly(Profiles.Part.KEYS);
        harness.click("Delete the profile").click("Delete").click("Paste");
        assertThat(profiles.export("Big")).isEqualTo(before);
    }

    @Test
    void thousandsOfChangesAreListedAndAppliedAsOneStepThoughThePhoneShuts() {
        StringBuilder json = new StringBuilder("{mods: {absent: {A: {B: 1}}, 'test.garden': {Many: {");
        List<IntEntry> many = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            many.add(config.unsaved().bind("Many", "Plant" + i, 0));
            json.append("Plant").append(i).append(": 2,");
        }
        profiles.importFrom("All", json + "}}}}");
        harness.press(Key.O).click("Profiles").click("All").press(Key.END);
        assertThat(labels()).contains("2000 changes · 1 skipped", "Plant1999").hasSizeLessThan(100);
        assertThat(harness.click("Skipped").shows("unknown mod \"absent\"")).isTrue();

        harness.hover("Switch").input().key(Key.MOUSE_LEFT, true);
        harness.frame().input().key(Key.MOUSE_LEFT, false);
        harness.frame().frame().press(Key.O);
        assertThat(many).allMatch(value -> value.get() == 2);
        assertThat(mods.settings().history().undo()).contains("2000 settings");
    }
}
