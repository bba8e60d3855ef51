package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.app.Bundle;
import dev.handset.config.Binder;
import dev.handset.config.BoolEntry;
import dev.handset.config.FloatEntry;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.usage.Tally.Device;
import dev.handset.value.Key;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest extends SearchFixture {
    /** From the home screen to the second of 60 look-alikes, in its page. */
    @ParameterizedTest
    @CsvSource({"MOUSE, 5", "KEYBOARD, 7", "GAMEPAD, 23"})
    void useASearchResult(Device device, int inputs) throws IOException {
        installLoader();
        Tally player = new Tally(harness, device).open("Search");
        if (device == Device.GAMEPAD) {
            player.press(Key.PAD_A).use("t").use("r").use("a").use("Done");
        } else {
            player.type("tra");
        }
        assertThat(labels()).contains("Settings: " + DUNGEONS, path(0), path(1));
        assertThat(harness.layoutFlaws()).isEmpty();
        switch (device) {
            case MOUSE -> player.use(path(1));
            case KEYBOARD -> player.press(Key.DOWN).press(Key.DOWN).press(Key.LEFT_CONTROL, Key.ENTER);
            case GAMEPAD -> player.press(Key.PAD_DOWN).press(Key.PAD_X);
        }
        assertThat(player.count()).isLessThanOrEqualTo(inputs);
        assertThat(harness.shows(FIELD)).isFalse();
        Widget heading = harness.widgets().stream()
                .filter(widget -> widget.role() == Role.SECTION)
                .findFirst()
                .orElseThrow();
        assertThat(harness.find(Role.TEXT, "Spawn Traps").y()).isGreaterThanOrEqualTo(heading.y() + heading.height());
        if (device == Device.MOUSE) {
            harness.click("SpawnTraps");
        } else {
            harness.press(device == Device.KEYBOARD ? Key.ENTER : Key.PAD_A);
        }
        assertThat(traps(1).value()).isEqualTo(true);
    }

    @Test
    void aNameLeadsToItsRowAndBackReturnsToTheSamePlace() throws IOException {
        installLoader();
        search("imum size");
        assertThat(labels()).contains("Settings: " + 2 * DUNGEONS);
        harness.press(Key.LEFT_CONTROL, Key.F).type("lethal");
        assertThat(labels()).contains("Mods: 1", "Settings: " + 4 * DUNGEONS);
        search("traps");
        harness.scroll(path(7), -1);
        Widget before = harness.find(path(7));
        Widget name = harness.widgets().stream()
                .filter(widget -> widget.role() == Role.TEXT && widget.label().equals("Spawn Traps"))
                .filter(widget -> widget.y() > harness.find(path(7)).y())
                .findFirst()
                .orElseThrow();
        harness.clickAt(name.x() + 10, name.centerY());
        Widget heading = harness.widgets().stream()
                .filter(widget ->
                        widget.role() == Role.SECTION && widget.label().endsWith("Citadel 7"))
                .findFirst()
                .orElseThrow();
        assertThat(harness.find(Role.TEXT, "Spawn Traps").y()).isGreaterThanOrEqualTo(heading.y() + heading.height());
        assertThat(traps(7).value()).isEqualTo(false);

        harness.click("Back");
        assertThat(harness.find(Role.INPUT, FIELD).value()).isEqualTo("traps");
        assertThat(harness.shows(path(7))).isTrue();
        assertThat(harness.find(path(7)).y()).isEqualTo(before.y());
    }

    @Test
    void enterOpensAModAndFavouritesWinTies() {
        for (int i = 0; i < 8; i++) {
            mods.depot("test.ship" + i, "Ship " + i)
                    .describe("Moves furniture")
                    .config()
                    .bind("A", "Ship", i);
        }
        mods.find("test.ship5").orElseThrow().config().bind("A", "Fifth", true);
        search("ship 5");
        harness.press(Key.ENTER).click("Add to the favourites").click("Home");
        search("shi");
        assertThat(labels()).contains("Mods: 8", "Show 5 more");
        harness.press(Key.ENTER);
        assertThat(labels()).contains("Fifth").doesNotContain(FIELD);

        search("furnture");
        assertThat(shown(Role.CHECKBOX)).containsExactly("Mods: 8");
        search("test.ship3");
        assertThat(shown(Role.CHECKBOX)).containsExactly("Mods: 1");
        search("ship");
        harness.click("Show 5 more").find("Ship 7");
        harness.click("Settings: 9");
        assertThat(labels()).contains("Ship 0 › A").doesNotContain("Ship 5");
    }

    @Test
    void findsAppsScreensCommandsAndTheLanguage() {
        depot.add(App.phone("Almanac", ui -> ui.label("Sow in May")));
        depot.command("harvest").describe("Reaps the beds").runs(call -> {});
        search("almnac");
        assertThat(harness.press(Key.ENTER).shows("Sow in May")).isTrue();
        search("notices");
        assertThat(harness.press(Key.ENTER).shows(FIELD)).isFalse();
        search("reaps");
        assertThat(harness.press(Key.ENTER).focused().orElseThrow().value()).isEqualTo("/harvest ");
        harness.press(Key.ESCAPE);

        search("deutsch");
        harness.click("Language").click("Deutsch");
        assertThat(labels()).contains("Sprache");
        harness.press(Key.LEFT_CONTROL, Key.F).type("bewegung");
        assertThat(shown(Role.TOGGLE)).hasSize(1);
    }

    @Test
    void findsTranslationsAndOriginalsAlsoMirrored() {
        config.bind("Beds", "Water", true);
        depot.add(Bundle.of("ar", Map.of("Water", "<b>مَاء</b>", "Beds", "أحواض")));
        setOwn("Language", "ar");
        harness.press(Key.O);
        for (String text : new String[] {"ماء", "water", "احواض"}) {
            harness.press(Key.LEFT_CONTROL, Key.F).type(text);
            assertThat(labels()).as(text).contains("Garden › أحواض");
            assertThat(harness.layoutFlaws()).isEmpty();
        }
    }

    @Test
    void hiddenRowsComeAndGoAndDimmedOnesCanBeReached() {
        BoolEntry rain = config.bind("Sky", "Rain", false);
        config.bind("Sky", "Rain depth", true).dependsOn(rain).hideWhenDisabled();
        config.bind("Sky", "Rain sound", true).dependsOn(rain);
        search("rain");
        assertThat(labels()).contains("Settings: 2");
        assertThat(harness.click("Rain").shows("Settings: 3")).isTrue();
        harness.click("Rain");
        search("rain sound");
        harness.press(Key.DOWN).press(Key.ENTER);
        assertThat(labels()).contains("Rain", "Rain sound").doesNotContain(FIELD);
    }

    @Test
    void controlFReturnsFromAnyFieldWithTheTextSelected() {
        FloatEntry speed = config.bind("Move", "Speed", 1f).range(0f, 10f);
        config.bind("Move", "Name", "Ann");
        search("speed");
        harness.slide("Speed", 0.5);
        assertThat(speed.get()).isEqualTo(5);
        search("name");
        harness.click(Role.INPUT, "Name");
        search("move");
        assertThat(harness.focused().orElseThrow().value()).isEqualTo("move");
        harness.press(Key.ENTER).click(Role.INPUT, "Name");
        search("x");
        assertThat(harness.focused().orElseThrow().value()).isEqualTo("x");
    }

    @Test
    void commandsTakeTranslatedNames() {
        BoolEntry water = config.bind("", "Water", true);
        depot.add(Bundle.of("de", Map.of("Garden", "Mein Garten", "Water", "Wasser")));
        setOwn("Language", "de");
        harness.type("/config set Mein Garten Allgemein Wasser off").press(Key.ENTER);
        assertThat(water.get()).isFalse();
    }

    /** So many rows are indexed in the background, and searched over several frames. */
    @Test
    void aLargePackIsCountedTrulyOnceItHasSettled() {
        for (int mod = 0; mod < 20; mod++) {
            Binder rows = mods.depot("test.m" + mod, "Mod " + mod).config().unsaved();
            for (int row = 0; row < 200; row++) {
                rows.bind("Room", "Chair " + row, true).describe("Furniture");
            }
        }
        search("furnture");
        assertThat(shown(Role.CHECKBOX)).containsExactly("Settings: 4000");
        mods.find("test.m0").orElseThrow().unload();
        harness.settle();
        assertThat(shown(Role.CHECKBOX)).containsExactly("Settings: 3800");
        harness.press(Key.DOWN).press(Key.END);
        assertThat(harness.focused().orElseThrow().label()).isEqualTo("Chair 199");
    }

    @Test
    void modsOfOneNameAreToldApartByTheirGuids() {
        config.bind("Beds", "Water", true);
        mods.depot("other.garden", "Garden").config().bind("Beds", "Water", true);
        search("water");
        assertThat(labels()).contains("Garden (test.garden) › Beds", "Garden (other.garden) › Beds");
    }

    @ParameterizedTest
    @CsvSource({"Phone", "Tablet"})
    void resultsAtRestMakeNoGarbage(String layout) {
        config.bind("Beds", "Garden hose", true).describe("Waters the garden");
        depot.command("garden").runs(call -> {});
        setOwn("Layout", layout);
        search("gardn");
        assertThat(labels()).contains("Mods: 1", "Settings: 1", "Commands: 1");
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 20; i++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            harness.frame();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
