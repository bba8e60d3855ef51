package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.BoolEntry;
import dev.handset.config.Control;
import dev.handset.config.FloatEntry;
import dev.handset.config.IntEntry;
import dev.handset.config.ServerLayer;
import dev.handset.element.Role;
import dev.handset.value.Color;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import dev.handset.value.Vector;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsPageTest extends OverlayFixture {
    enum Season {
        SPRING,
        WINTER
    }

    private String savedFile() throws IOException {
        stop();
        return Files.readString(folder.resolve("test.garden.cfg"));
    }

    @Test
    void eachBasicTypeGetsItsControlAndReachesTheFile() throws IOException {
        config.bind("Beds", "Watered", false);
        config.bind("Beds", "Rows", 2).range(1, 11);
        config.bind("Beds", "Depth", 0.5f);
        config.bind("Beds", "Sign", "Keep out");
        config.bind("Beds", "Fence", Color.WHITE);
        config.bind("Beds", "Season", Season.SPRING);
        openGarden();
        harness.click(Role.TOGGLE, "Watered")
                .slide("Rows", 0.5)
                .enter("Depth", "1,25")
                .enter("Sign", "Welcome");
        harness.click("Fence").enter("Hex colour", "#102030").click("Done");
        harness.click(Role.DROPDOWN, "Season").press(Key.DOWN).press(Key.ENTER);
        assertThat(savedFile())
                .contains(
                        "Watered = true",
                        "Rows = 6",
                        "Depth = 1.25",
                        "Sign = Welcome",
                        "Fence = 102030FF",
                        "Season = WINTER");
    }

    @Test
    void threeStepsOfATenthReadPointThree() throws IOException {
        config.bind("Beds", "Wet", 0f).range(0f, 1f).step(0.1f);
        openGarden();
        harness.slide("Wet", 0).press(Key.RIGHT).press(Key.RIGHT).press(Key.RIGHT);
        assertThat(harness.find("Wet").value()).isEqualTo("0.3");
        assertThat(savedFile()).contains("Wet = 0.3");
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.7", "0.3, 1", "2, 2", "1e-9, 2e-9", "-3e6, 3e6", "0.003, 7e12", "-10, -0.1"})
    void aSliderReachesExactlyBothEndsOfAnyRange(float min, float max) {
        FloatEntry entry = config.bind("Beds", "Wet", min).range(min, max);
        openGarden();
        harness.slide("Wet", 2);
        assertThat(entry.get()).isEqualTo(max);
        harness.slide("Wet", -1);
        assertThat(entry.get()).isEqualTo(min);
    }

    @Test
    void aNumberIsCheckedOnlyOnceItIsEntered() {
        FloatEntry tilt = config.bind("Beds", "Tilt", 0f).range(-1f, 1f);
        IntEntry rows = config.bind("Beds", "Rows", 20).range(10, 30);
        openGarden();
        harness.click(Role.INPUT, "Tilt")
                .type("-")
                .type("0")
                .type(".")
                .type("5")
                .press(Key.ENTER);
        harness.click(Role.INPUT, "Rows").type("1").type("5").click("Beds");
        assertThat(tilt.get()).isEqualTo(-0.5f);
        assertThat(rows.get()).isEqualTo(15);
    }

    @ParameterizedTest
    @CsvSource({"NaN", "Infinity", "1e999", "11", "fast"})
    void aBadNumberIsExplainedAndChangesNothing(String typed) {
        FloatEntry speed = config.bind("Beds", "Speed", 3f).range(0.5f, 10f);
        openGarden();
        harness.enter("Speed", typed);
        assertThat(labels()).anyMatch(label -> label.contains("expected a number"));
        harness.press(Key.ESCAPE);
        assertThat(speed.get()).isEqualTo(3);
        assertThat(harness.find(Role.INPUT, "Speed").value()).isEqualTo("3");
    }

    @Test
    void oneDragIsOneUndoStep() {
        IntEntry rows = config.bind("Beds", "Rows", 0).range(0, 100);
        openGarden();
        harness.slide("Rows", 0.2).slide("Rows", 0.9).click("Undo");
        assertThat(rows.get()).isEqualTo(20);
        harness.press(Key.LEFT_CONTROL, Key.Z);
        assertThat(rows.get()).isZero();
        harness.click("Redo").click("Redo");
        assertThat(rows.get()).isEqualTo(90);
    }

    @Test
    void aChangedValueIsMarkedAndResetAloneBySectionOrByMod() {
        List<BoolEntry> all = List.of(
                config.bind("Beds", "A", false), config.bind("Beds", "B", false), config.bind("Shed", "C", false));
        openGarden();
        assertThat(labels()).doesNotContain("Reset to default", "Reset this section");
        harness.click("A").click("B").click("C").click("Reset to default");
        assertThat(all).extracting(BoolEntry::get).containsExactly(false, true, true);
        harness.click("Reset this section");
        assertThat(all).extracting(BoolEntry::get).containsExactly(false, false, true);
        harness.click("A").click("Reset all").click("Cancel");
        assertThat(all).extracting(BoolEntry::get).containsExactly(true, false, true);
        harness.click("Reset all").click("Reset");
        assertThat(all).extracting(BoolEntry::get).containsOnly(false);
        harness.click("Undo");
        assertThat(all).extracting(BoolEntry::get).containsExactly(true, false, true);
    }

    @Test
    void dependentAdvancedAndRestartSettingsAreMarked() {
        BoolEntry pump = config.bind("Pond", "Pump", false).requiresRestart();
        BoolEntry jet = config.bind("Pond", "Jet", false).dependsOn(pump).markAdvanced();
        openGarden();
        harness.click("Jet");
        assertThat(jet.get()).isFalse();
        harness.click("Pump").click("Jet");
        assertThat(jet.get()).isTrue();
        assertThat(labels()).contains("Needs a restart", "Advanced");
    }

    @Test
    void aKeyWarnsOfAnotherModOnIt() {
        mods.depot("test.shed", "Shed").config().bind("Keys", "Open door", KeyChord.of(Key.G));
        config.bind("Keys", "Dig", KeyChord.of(Key.H));
        openGarden();
        harness.click("Dig").press(Key.G);
        assertThat(labels()).contains("Also used by Shed › Open door");
    }

    @Test
    void aHotkeyFiresInTheGameButNeverWhileTyping() {
        AtomicInteger digs = new AtomicInteger();
        config.bind("Keys", "Dig", KeyChord.of(Key.G)).onPress(digs::incrementAndGet);
        assertThat(harness.input().key(Key.G, true)).as("the game sees it too").isFalse();
        harness.input().key(Key.G, false);
        harness.press(Key.O).click("Search").type("go dig").press(Key.ESCAPE).press(Key.ESCAPE);
        harness.type("tg").press(Key.ESCAPE);
        assertThat(digs).hasValue(1);
    }

    @Test
    void searchFindsAndEditsSettingsOfEveryMod() {
        BoolEntry lamp = mods.depot("test.shed", "Shed")
                .config()
                .bind("Inside", "Lamp", false)
                .describe("Bright light");
        config.bind("Beds", "Lighting", 1);
        config.bind("Beds", "Rows", 1);
        harness.press(Key.O).press(Key.LEFT_CONTROL, Key.F).type("LIGHT");
        assertThat(labels())
                .contains("Garden › Beds", "Lighting", "Shed › Inside")
                .doesNotContain("Rows");
        harness.click("Lamp");
        assertThat(lamp.get()).isTrue();
    }

    @Test
    void listsAreEditedItemByItem() {
        var seeds = config.bind("Beds", "Seeds", Types.list(Types.text()), List.of("kale", "leek"));
        openGarden();
        harness.click("Add").enter("Seeds 3", "pea, snap").click("Move up").click("Remove");
        assertThat(seeds.value()).containsExactly("kale", "pea, snap");
    }

    @Test
    void mapsAreEditedPairByPairAndRefuseADuplicateKey() {
        var prices = config.bind(
                "Shop", "Prices", Types.map(Types.text(), Types.int32().range(1, 9)), Map.of("kale", 2));
        openGarden();
        harness.click("Add").enter("Prices 2", "leek").enter("leek", "7").enter("Prices 2", "kale");
        assertThat(prices.value()).containsExactly(Map.entry("kale", 2), Map.entry("leek", 7));
        assertThat(noticeTexts()).containsExactly("That key is already in the list.");
    }

    @Test
    void flagsVectorsSteppersCyclesAndButtonsWork() {
        var open = config.bind("Gate", "Open in", Types.flags(Season.class), Set.of(Season.SPRING));
        var place = config.bind("Gate", "Place", Types.vector(2), Vector.of(1, 2));
        var bolts = config.bind("Gate", "Bolts", 1).range(0, 4).control(Control.STEPPER);
        var wood = config.bind("Gate", "Wood", "oak")
                .options(List.of("oak", "ash"))
                .control(Control.CYCLE);
        var latch = config.bind("Gate", "Latch", false).control(Control.DIRECTIONAL);
        AtomicInteger slams = new AtomicInteger();
        config.action("Gate", "Slam", slams::incrementAndGet);
        openGarden();
        harness.click("WINTER").enter("y", "-4.5").click("Increase").click("Wood");
        harness.click("Latch").press(Key.LEFT).press(Key.RIGHT).press(Key.RIGHT).click("Slam");
        assertThat(open.value()).containsExactlyInAnyOrder(Season.values());
        assertThat(List.of(place.value(), bolts.value(), wood.value(), latch.value(), slams.get()))
                .containsExactly(Vector.of(1, -4.5f), 2, "ash", true, 1);
    }

    @Test
    void aModsOwnTypeIsTypedWithCompletionAndItsBugCostsOneRow() {
        ValueType<String> tool = new ValueType<>() {
            @Override
            public String name() {
                return "Tool";
            }

            @Override
            public String expected() {
                return "a tool";
            }

            @Override
            public String parse(String text) {
                return text;
            }

            @Override
            public String format(String value) {
                return value;
            }

            @Override
            public List<String> complete(String prefix) {
                if (prefix.equals("!")) throw new IllegalStateException("oops");
                return List.of("shovel");
            }
        };
        var entry = config.bind("Shed", "Tool", tool, "rake");
        BoolEntry lamp = config.bind("Shed", "Lamp", false);
        openGarden();
        harness.click("Tool")
                .press(Key.LEFT_CONTROL, Key.A)
                .type("sh")
                .press(Key.RIGHT)
                .press(Key.ENTER);
        assertThat(entry.value()).isEqualTo("shovel");
        harness.click("Tool").press(Key.LEFT_CONTROL, Key.A).type("!").click("Lamp");
        assertThat(noticeTexts()).anyMatch(text -> text.contains("oops"));
        assertThat(lamp.get()).isTrue();
    }

    @Test
    void aRowSaysWhichOverrideSetItAndAServerLocksIt() {
        IntEntry rows = config.bind("Beds", "Rows", 1).range(0, 100).share();
        mods.settings().addOverrides("hard.xml", """
                <ConfigOverrides><Mod GUID="test.garden"><Section Name="Beds">
                <Entry Key="Rows" Value="7"/></Section></Mod></ConfigOverrides>""");
        openGarden();
        assertThat(labels()).contains("Set by hard.xml");
        try (ServerLayer server = mods.settings().openServerLayer("the farm")) {
            server.put(rows, "50");
            server.setLocked(true);
            harness.settle().slide("Rows", 1);
            assertThat(labels()).contains("Locked by the farm");
            assertThat(rows.get()).isEqualTo(50);
        }
    }

    @Test
    void aFileThatNoModBindsIsAPageWithItsBadLineShown() throws IOException {
        Files.writeString(folder.resolve("pond.cfg"), """
                [Fish]
                # Setting type: Int32
                # Default value: 3
                # Acceptable value range: From 0 to 10
                Count = 3
                what is this
                """);
        restart();
        harness.press(Key.O).click("Mods").click("pond").slide("Count", 1);
        assertThat(labels()).anyMatch(label -> label.startsWith("pond.cfg:6: "));
        stop();
        assertThat(Files.readString(folder.resolve("pond.cfg"))).contains("Count = 10\nwhat is this\n");
    }

    @Test
    void profilesAreSavedSwitchedSharedAndDeleted() {
        IntEntry rows = config.bind("Beds", "Rows", 1);
        rows.set(5);
        harness.press(Key.O)
                .click("Profiles")
                .enter("Profile name", "Big")
                .click("Save")
                .click("Copy to share");
        rows.set(2);
        harness.click("Big");
        assertThat(rows.get()).isEqualTo(5);
        harness.click("Delete the profile")
                .click("Delete")
                .enter("Profile name", "Gift")
                .click("Paste");
        assertThat(mods.settings().profiles().names()).containsExactly("Gift");
    }

    @Test
    void aLongPageIsFiltered() {
        for (int i = 0; i < 2000; i++) config.bind("Bed " + i / 10, "Plant " + i, false);
        openGarden();
        harness.click("Filter").type("plant 1999").click("Plant 1999");
        assertThat(config.find("Bed 199", "Plant 1999").orElseThrow().text()).isEqualTo("true");
    }
}
