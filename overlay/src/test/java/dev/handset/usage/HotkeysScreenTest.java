package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.config.KeyEntry;
import dev.handset.element.Role;
import dev.handset.value.BadValueException;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.Types;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The Hotkeys screen, and hotkeys with several bindings. */
class HotkeysScreenTest extends OverlayFixture {
    private static final KeyChord G = KeyChord.of(Key.G);
    private static final KeyChord PAD = KeyChord.of(Key.PAD_X);

    private final List<String> heard = new ArrayList<>();
    private KeyEntry water;
    private KeyEntry feed;

    @BeforeEach
    void bind() {
        water = config.bind("Keys", "Water", G);
        water.onPress(() -> heard.add("press"));
        water.onRelease(() -> heard.add("release"));
        feed = mods.depot("test.pond", "Pond").config().bind("Fish", "Feed", G);
        harness.settle();
    }

    @ParameterizedTest
    @EnumSource
    void aClashIsSeenInOneInputAndMendedInTwoMoreAndABindingAddedInThree(Tally.Device device) {
        Tally player = new Tally(harness, device).open("Hotkeys");
        assertThat(labels()).containsSubsequence("Clash on G", "Water", "Also used by Pond › Feed", "Feed", "Handset");

        Key fresh =
                device == Tally.Device.MOUSE ? Key.MOUSE_MIDDLE : device == Tally.Device.KEYBOARD ? Key.H : Key.PAD_Y;
        player.use("Water").press(fresh);
        assertThat(player.count()).isEqualTo(3);
        assertThat(labels()).containsSubsequence("No more clash on G", "Water", "Feed");

        player.use("Add a binding").press(Key.PAD_X);
        assertThat(water.bindings()).containsExactly(KeyChord.of(fresh), PAD);
        assertThat(player.count()).isEqualTo(device == Tally.Device.MOUSE ? 5 : 7);
        assertThat(heard).isEmpty();
        assertThat(harness.layoutFlaws()).isEmpty();
    }

    @Test
    void aFurtherBindingIsAskedForUnderARestingPointerAndCountsAsAChange() {
        harness.press(Key.O).click("Garden").hover("Add a binding").advance(Duration.ofSeconds(1));
        harness.press(Key.MOUSE_LEFT).advance(Duration.ofSeconds(1));
        assertThat(labels()).contains("Press a key…");
        harness.press(Key.F9).click("Changed");
        assertThat(labels()).contains("Water");
        assertThat(noticeTexts()).isEmpty();
    }

    @Test
    void enterLeadsFromTheFilterToItsFirstResult() {
        harness.press(Key.O).click("Hotkeys").click("Filter").type("feed").press(Key.ENTER);
        assertThat(harness.focused().orElseThrow().label()).isEqualTo("Feed");
    }

    @Test
    void theFilterFindsAKeyOfAFileThatNoModBindsWhichTakesNoFurtherBinding() throws IOException {
        Files.writeString(
                folder.resolve("radar.cfg"), "[Map]\n# Setting type: KeyCode\n# Default value: M\nZoom = F6\n");
        restart();
        harness.press(Key.O).click("Hotkeys").click("Filter").type("f6").press(Key.ENTER);
        assertThat(labels()).contains("Zoom").doesNotContain("Add a binding", "Open the phone");

        harness.click("Zoom").press(Key.F7).click("Show in its page");
        assertThat(harness.find(Role.BUTTON, "Zoom").value()).isEqualTo("F7");
        assertThat(harness.shows("Hotkeys")).isFalse();
    }

    @Test
    void anActionIsHeldFromItsFirstBindingDownToItsLastUp() {
        water.setBindings(List.of(G, PAD));
        harness.input().key(Key.G, true);
        harness.input().key(Key.PAD_X, true);
        harness.input().key(Key.G, false);
        harness.settle();
        assertThat(water.isHeld()).isTrue();

        water.setBindings(List.of(G));
        harness.settle();
        assertThat(heard).containsExactly("press", "release");
    }

    @Test
    void aFurtherBindingClashesFiresAndOpensThePhone() {
        water.setBindings(List.of(KeyChord.of(Key.H), KeyChord.of(Key.PAD_X, Key.PAD_Y)));
        feed.set(KeyChord.of(Key.PAD_Y, Key.PAD_X));
        assertThat(mods.settings().conflicts(feed, feed.get())).containsExactly(water);
        assertThat(mods.settings().hasHotkey(KeyChord.of(Key.PAD_X, Key.PAD_Y))).isTrue();
        harness.press(Key.PAD_X, Key.PAD_Y);
        assertThat(heard).containsExactly("press", "release");

        KeyEntry phone =
                (KeyEntry) mods.handset().config().find("Keys", "Phone").orElseThrow();
        phone.setBindings(List.of(phone.get(), KeyChord.of(Key.F2)));
        assertThat(harness.input().key(Key.F2, true)).isTrue();
        assertThat(harness.settle().shows("Hotkeys")).isTrue();
    }

    @Test
    void removingAndResettingAreOneStepEachAndUndoNamesThem() {
        water.setBindings(List.of(G, PAD));
        openGarden();
        harness.click("Unbind");
        assertThat(water.get()).isEqualTo(PAD);
        harness.click("Undo");
        assertThat(noticeTexts()).containsExactly("Garden › Water: " + PAD + " → G, " + PAD);

        assertThat(water.isDefault()).isFalse();
        config.reset("Keys");
        assertThat(water.bindings()).containsExactly(G);
        harness.click("Undo");
        assertThat(noticeTexts()).endsWith("Reset of Keys\nGarden › Water: G → G, " + PAD);
    }

    @Test
    void furtherBindingsStayOutOfTheModsFileAndOutlastItsAbsenceAndItsUpdate() throws IOException {
        KeyChord shifted = KeyChord.of(Key.K, Key.LEFT_SHIFT);
        water.setBindings(List.of(G, PAD, shifted));
        restart();
        assertThat(folder.resolve("test.garden.cfg"))
                .content()
                .contains("Water = G")
                .doesNotContain("Shift");
        assertThat(mods.settings().hasHotkey(PAD)).isFalse();
        mods.handset().config().reset();

        KeyEntry renamed =
                config.bind("Controls", "Sprinkle", Types.singleKey(), G).formerly("Keys", "Water");
        assertThat(renamed.bindings()).containsExactly(G, PAD);
        assertThatThrownBy(() -> renamed.setBindings(List.of(PAD, shifted))).isInstanceOf(BadValueException.class);
        assertThat(renamed.get()).isEqualTo(G);
        renamed.reset();
        assertThat(renamed.bindings()).containsExactly(G);
    }

    @Test
    void theTabletsRowUnfoldsItsBindings() {
        setOwn("Layout", "Tablet");
        openGarden();
        harness.click("Add a binding")
                .press(Key.PAD_X)
                .click("All bindings")
                .click("Add a binding")
                .press(Key.J);

        assertThat(water.bindings()).containsExactly(G, PAD, KeyChord.of(Key.J));
        assertThat(harness.layoutFlaws()).noneMatch(flaw -> flaw.contains("cut"));
    }
}
