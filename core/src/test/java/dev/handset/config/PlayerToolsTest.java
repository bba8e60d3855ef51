package dev.handset.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.handset.value.BadValueException;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The model behind search, reset, undo, profiles, hotkeys and dependencies. */
class PlayerToolsTest extends InFolder {
    private Config config;
    private IntEntry speed;
    private BoolEntry sprint;
    private TextEntry name;
    private IntEntry position;
    private History history;
    private Profiles profiles;

    @BeforeEach
    void startMod() {
        config = start().mod().title("Player", "");
        speed = config.bind("Move", "Speed", 3).range(0, 10);
        sprint = config.bind("Move/Fast", "Sprint", true).describe("Doubles your speed");
        name = config.bind("Look", "Name", "Ann");
        position = config.bind("Look", "Position", 0).hide();
        history = game.settings.history();
        profiles = game.settings.profiles();
    }

    @Test
    void searchRanksLabelsFirstAndIgnoresCaseAndAccents() {
        Config other = game.settings.open("other");
        Item top = other.bind("Cars", "Top speed", 1);
        Item size = other.bind("Cars", "Größe İç", 1);
        Item button = other.action("Cars", "Speed up", () -> {});

        assertThat(game.settings.search("SPEED", 10)).containsExactly(speed, button, top, sprint);
        assertThat(game.settings.search("speed", 1)).containsExactly(speed);
        assertThat(game.settings.search(" cars  top", 10)).containsExactly(top);
        assertThat(game.settings.search("grosse ıc", 10)).containsExactly(size);
        assertThat(game.settings.search("player look", 10)).containsExactly(name);
        assertThat(game.settings.search("position", 10)).isEmpty();
        assertThat(game.settings.search(" ", 10)).isEmpty();
    }

    @Test
    void aLabelChangedAtRunTimeIsFoundAndRaisesTheRevision() {
        assertThat(game.settings.search("velocity", 5)).isEmpty();
        long revision = game.settings.revision();
        speed.label("Velocity");

        assertThat(game.settings.revision()).isGreaterThan(revision);
        assertThat(game.settings.search("velocity", 5)).containsExactly(speed);
    }

    @Test
    void resettingASectionOrAModIsOneStep() {
        List<String> resets = new ArrayList<>();
        sprint.onReset(() -> resets.add("sprint"));
        speed.set(9);
        sprint.set(false);
        name.set("Bo");
        position.set(5);

        config.reset("Move");
        game.frames(1);
        assertThat(config.entries()).map(Entry::isDefault).containsExactly(true, true, false, false);
        assertThat(resets).containsExactly("sprint");
        assertThat(history.undo()).contains("2 settings");
        config.reset();
        assertThat(config.entries()).map(Entry::text).containsExactly("3", "true", "Ann", "5");
        assertThat(history.undo()).contains("3 settings");
        assertThat(config.entries()).map(Entry::text).containsExactly("9", "false", "Bo", "5");
    }

    @Test
    void aDragIsOneStepAndANewEditEndsRedo() {
        history.beginGroup();
        for (int value = 4; value <= 8; value++) speed.set(value);
        history.endGroup();

        assertThat(history.undo()).contains("Speed = 3");
        assertThat(history.canUndo()).isFalse();
        assertThat(history.redo()).contains("Speed = 8");
        history.undo();
        assertThat(game.saved("mod.cfg")).contains("Speed = 3");
        name.set("Bo");
        assertThat(history.redo()).isEmpty();
    }

    @Test
    void aDragThatEndsWhereItBeganAndAModsOwnChangesAreNoSteps() {
        history.beginGroup();
        speed.set(5);
        speed.set(3);
        history.endGroup();
        position.set(1);
        speed.store(99);

        assertThat(speed.get()).isEqualTo(10);
        assertThat(history.canUndo()).isFalse();
    }

    @Test
    void aListenersReactionToUndoDoesNotEndRedo() {
        speed.onChange(value -> name.set("v" + value));
        speed.set(5);
        game.frames(2);
        history.undo();
        game.frames(2);

        assertThat(name.get()).isEqualTo("v3");
        assertThat(history.redo()).contains("Speed = 5");
    }

    @Test
    void undoPassesOverWhatAServerNowSets() {
        name.set("Bo");
        speed.set(5);
        game.settings.openServerLayer("host").put(speed, "6");

        assertThat(history.undo()).contains("Name = Ann");
        assertThat(speed.valueIn(Layer.FILE)).isEqualTo(5);
    }

    @Test
    void profilesSwitchEveryValueInOneStepAndSurviveARestart() {
        speed.set(9);
        profiles.save("Racing");
        speed.reset();
        name.set("Bo");
        assertThat(profiles.active()).isEmpty();
        profiles.save("calm");
        position.set(4);

        startMod();
        assertThat(profiles.names()).containsExactly("calm", "Racing");
        assertThat(profiles.active()).contains("calm");
        assertThat(profiles.apply("RACING")).isEmpty();
        assertThat(config.entries()).map(Entry::text).containsExactly("9", "true", "Ann", "4");
        assertThat(profiles.active()).contains("Racing");
        history.undo();
        assertThat(profiles.active()).contains("calm");

        profiles.delete("calm");
        startMod();
        assertThat(profiles.names()).containsExactly("Racing");
    }

    @Test
    void aSharedProfileAppliesWhatItCanAndSaysWhatItCouldNot() {
        speed.set(9);
        name.set("Bo");
        profiles.save("mine");
        String text =
                profiles.export("mine").replace("\"9\"", "\"99\", \"Jump\": 1").replace("Bo", "Cy");
        profiles.importFrom("theirs", text);

        assertThat(profiles.apply("theirs"))
                .containsExactly(
                        "mod [Move] Speed: expected a whole number from 0 to 10, got \"99\"",
                        "unknown setting [Move] Jump of mod");
        assertThat(name.get()).isEqualTo("Cy");
        assertThatThrownBy(() -> profiles.importFrom("x", "[1]")).hasMessageContaining("not a profile");
        assertThatThrownBy(() -> profiles.apply("nope")).hasMessageContaining("mine, theirs");
    }

    @Test
    void aProfileNeverHoldsAServersValue() {
        speed.set(4);
        game.settings.openServerLayer("host").put(speed, "6");
        profiles.save("p");

        assertThat(profiles.export("p")).contains("\"Speed\": \"4\"");
    }

    @Test
    void aProfileDroppedIntoTheFolderAppearsAndABrokenOneIsReported() {
        write("profiles/gift.json", "{mods: {mod: {Move: {Speed: 7,},},}, // from a friend\n}");
        write("profiles/torn.json", "{\n\"mods\": {");
        game.runUntil(() ->
                profiles.names().contains("gift") && !game.settings.problems().isEmpty());
        profiles.apply("gift");

        assertThat(speed.get()).isEqualTo(7);
        assertThat(game.settings.problems()).map(Problem::toString).containsExactly("torn.json:2: the JSON is cut off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "../up", "a/b", "a.b", "NUL", "x\ny"})
    void aProfilesNameMustBeAPlainFileName(String bad) {
        assertThatThrownBy(() -> profiles.save(bad)).isInstanceOf(BadValueException.class);
    }

    @Test
    void hotkeysFireOnTheirExactChordAndReportConflictsAcrossMods() {
        write("unbound.cfg", "# Setting type: KeyboardShortcut\nOpen = K + RightControl\n");
        startMod();
        List<String> fired = new ArrayList<>();
        KeyChord chord = KeyChord.of(Key.K, Key.LEFT_CONTROL);
        KeyEntry dash = config.bind("Keys", "Dash", chord).dependsOn(sprint);
        KeyEntry none = config.bind("Keys", "Unset", KeyChord.NONE);
        dash.onPress(() -> fired.add("dash"));

        assertThat(game.settings.press(KeyChord.of(Key.K))).isFalse();
        assertThat(game.settings.press(KeyChord.of(Key.K, Key.RIGHT_CONTROL))).isTrue();
        sprint.set(false);
        assertThat(game.settings.press(chord)).isFalse();
        assertThat(fired).containsExactly("dash");
        assertThat(game.settings.conflicts(dash, chord)).containsExactly(game.entry("unbound", "", "Open"));
        assertThat(game.settings.conflicts(dash, none.get())).isEmpty();
    }

    @Test
    void dependenciesChainAndCannotFormACycle() {
        List<String> ran = new ArrayList<>();
        speed.dependsOn(sprint);
        Action boost = config.action("Move", "Boost", () -> ran.add("boost")).dependsOn(speed, value -> value > 5);
        assertThat(boost.enabled()).isFalse();
        speed.set(6);
        boost.run();
        sprint.set(false);
        boost.run();

        assertThat(ran).containsExactly("boost");
        assertThatThrownBy(() -> sprint.dependsOn(speed, value -> true)).hasMessageContaining("depend on itself");
    }

    @Test
    void steppingWrapsSkipsWhatANormalizerUndoesAndStopsAtTheEnds() {
        speed.set(10);
        speed.adjust(1);
        assertThat(speed.get()).isEqualTo(10);
        speed.wrap().adjust(1);
        assertThat(speed.get()).isZero();
        speed.normalizer(value -> value / 5 * 5).adjust(1);
        assertThat(speed.get()).isEqualTo(5);
    }

    @Test
    void aFormatterThatThrowsCostsOnlyItsText() {
        speed.formatter(value -> "" + 1 / (value - 3));

        assertThat(speed.display()).isEqualTo("3");
        assertThat(game.notices()).singleElement().asString().startsWith("The formatter of Speed failed");
    }

    @Test
    void whatAPageReadsInEveryFrameAllocatesNothing() {
        speed.dependsOn(sprint).set(5);
        profiles.save("p");
        game.disk.flush();
        stop();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = 0;
        long read = 0;
        for (int frame = 0; frame < 3; frame++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            read += speed.get()
                    + speed.value()
                    + speed.text().length()
                    + speed.display().length()
                    + speed.source().length();
            read += config.pages().size()
                    + config.entries().size()
                    + config.problems().size()
                    + config.name().length();
            read += game.settings.configs().size()
                    + game.settings.problems().size()
                    + profiles.names().size();
            if (speed.enabled()
                    && !speed.locked()
                    && history.canUndo()
                    && profiles.active().isPresent()) {
                read++;
            }
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }

        assertThat(read).isPositive();
        assertThat(bytes).isZero();
    }
}
