package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.TextEntry;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.usage.Tally.Device;
import dev.handset.value.Key;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a player does in a large pack, and how many inputs that takes. A letter typed beside the mouse counts too. */
class PackTasksTest extends PackFixture {
    @ParameterizedTest
    @CsvSource({"MOUSE, 5", "KEYBOARD, 5", "GAMEPAD, 25"})
    void openOneModOf200(Device device, int inputs) {
        Tally player = new Tally(harness, device).open("Mods");
        if (device == Device.GAMEPAD) {
            player.press(Key.PAD_A).use("q").use("u").use("a").use("Done");
        } else {
            player.type("qua");
            if (device == Device.MOUSE) {
                player.use("Quarry");
            } else {
                player.press(Key.ENTER);
            }
        }
        assertThat(labels()).contains("Quarry", "Depth");
        assertThat(player.count()).isEqualTo(inputs);
    }

    @ParameterizedTest
    @CsvSource({"MOUSE, 2", "KEYBOARD, 3", "GAMEPAD, 3"})
    void openAFavourite(Device device, int inputs) {
        harness.press(Key.O).click("Mods").type("quarry").press(Key.ENTER).click("Add to the favourites");
        harness.click("Home").press(Key.O);
        Tally player = new Tally(harness, device).open("Mods").use("Quarry");
        assertThat(harness.shows("Depth")).isTrue();
        assertThat(player.count()).isEqualTo(inputs);
    }

    @ParameterizedTest
    @CsvSource({"MOUSE, 2", "KEYBOARD, 4", "GAMEPAD, 15"})
    void reachASection(Device device, int inputs) {
        openAtlas();
        Tally player = new Tally(harness, device);
        switch (device) {
            case MOUSE -> player.use("Sections").use(moon(47));
            case KEYBOARD -> player.press(Key.LEFT_CONTROL, Key.G).type("47").press(Key.ENTER);
            case GAMEPAD -> player.press(Key.PAD_X).use(moon(47));
        }
        Widget heading = harness.find(Role.SECTION, "Section " + moon(47));
        assertThat(shown(Role.TOGGLE).get(0)).isEqualTo("Switch 47.0");
        assertThat(harness.find("Switch 47.0").y()).isGreaterThan(heading.y() + heading.height());
        if (device != Device.MOUSE) assertThat(focus()).isEqualTo("Switch 47.0");
        assertThat(player.count()).isEqualTo(inputs);
    }

    @ParameterizedTest
    @CsvSource({"MOUSE, 4", "KEYBOARD, 6", "GAMEPAD, 14"})
    void editOneItemOfALongList(Device device, int inputs) {
        String items = IntStream.range(0, 49).mapToObj(i -> "Scrap " + (10 + i)).collect(Collectors.joining(", "));
        TextEntry loot = config.bind("Loot", "Kinds", items);
        harness.press(Key.O).press(Key.DOWN).press(Key.ENTER).type("garden").press(Key.ENTER);
        Tally player = new Tally(harness, device);
        if (device == Device.KEYBOARD) player.press(Key.LEFT_SHIFT, Key.TAB);
        if (device == Device.GAMEPAD) player.press(Key.PAD_LEFT_SHOULDER);
        player.use("Edit list").use("Kinds 2");
        if (device == Device.GAMEPAD) {
            player.use("x").use("Done");
        } else {
            player.type("x").press(Key.ENTER);
        }
        assertThat(loot.get())
                .startsWith("Scrap 10, ")
                .contains("x")
                .endsWith(items.substring(items.indexOf(", Scrap 12")));
        assertThat(player.count()).isEqualTo(inputs);
    }

    @Test
    void everySectionIsInViewInTheIndex() {
        openAtlas();
        harness.click("Sections");
        assertThat(shown(Role.OPTION))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, SECTIONS).mapToObj(PackFixture::moon).toList());
        assertThat(harness.layoutFlaws()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"MOUSE, 1", "KEYBOARD, 3", "GAMEPAD, 3"})
    void seeWhatIChangedInAMod(Device device, int inputs) {
        atlasSwitch(3, 4).setText("true");
        atlasSwitch(60, 0).setText("true");
        openAtlas();
        Tally player = new Tally(harness, device).use("Changed");
        assertThat(shown(Role.TOGGLE)).containsExactly("Switch 3.4", "Switch 60.0");
        assertThat(player.count()).isEqualTo(inputs);
    }

    @ParameterizedTest
    @CsvSource({"MOUSE, 2", "KEYBOARD, 3", "GAMEPAD, 3"})
    void seeWhatIChangedInAll(Device device, int inputs) {
        atlasSwitch(60, 0).setText("true");
        entry("pack.mod150", "General", "Lit").setText("false");
        Tally player = new Tally(harness, device).open("Mods");
        assertThat(harness.shows("1 changed")).as("the count of Atlas").isTrue();
        player.use("All changes");
        assertThat(shown(Role.TOGGLE)).containsExactly("Switch 60.0", "Motion", "Lit");
        assertThat(labels()).contains("Atlas › " + moon(60));
        assertThat(player.count()).isEqualTo(inputs);
    }
}
