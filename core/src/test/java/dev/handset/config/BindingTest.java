package dev.handset.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.value.BadValueException;
import dev.handset.value.Color;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.NumberType;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import dev.handset.value.Vector;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BindingTest extends InFolder {
    enum Level {
        EASY,
        VERY_HARD
    }

    /** Refuses with an exception of its own, as a mod's type may. */
    static final class TimeType implements ValueType<LocalTime> {
        @Override
        public String name() {
            return "Time";
        }

        @Override
        public String expected() {
            return "a time";
        }

        @Override
        public LocalTime parse(String text) {
            return LocalTime.parse(text);
        }

        @Override
        public String format(LocalTime value) {
            return value.toString();
        }
    }

    @Test
    void aNewFileHasTheCommentsThatBepInExWouldWrite() {
        Config config = start().mod().title("My Mod", "1.2");
        config.bind("Movement", "Speed", 3f).range(0.5f, 10f).describe("Metres\na second");
        config.bind("Rules", "Level", Level.EASY);
        config.bind("Movement", "Sprint", true);

        assertThat(game.saved("mod.cfg")).isEqualTo("""
                ## Settings file was created by plugin My Mod v1.2
                ## Plugin GUID: mod

                [Movement]

                ## Metres
                ## a second
                # Setting type: Single
                # Default value: 3
                # Acceptable value range: From 0.5 to 10
                Speed = 3

                # Setting type: Boolean
                # Default value: true
                Sprint = true

                [Rules]

                # Setting type: Level
                # Default value: EASY
                # Acceptable values: EASY, VERY_HARD
                Level = EASY
                """);
    }

    @Test
    void commentsCatchUpWhenASaveFallsBetweenBindAndRange() {
        FloatEntry speed = start().mod().bind("Movement", "Speed", 3f);
        assertThat(game.saved("mod.cfg")).doesNotContain("range");
        speed.range(0.5f, 10f).describe("Metres a second");

        assertThat(game.saved("mod.cfg")).endsWith("""
                [Movement]

                ## Metres a second
                # Setting type: Single
                # Default value: 3
                # Acceptable value range: From 0.5 to 10
                Speed = 3
                """);
    }

    @Test
    void aRangeThatAnUpdateChangedIsCorrectedInTheComments() {
        String old =
                "[A]\n# mine\n# Setting type: Int32\n# Default value: 1\n# Acceptable value range: From 0 to 5\nN = 4\n";
        write("mod.cfg", old);
        start().mod().bind("A", "N", 1).range(0, 9);

        assertThat(game.saved("mod.cfg")).isEqualTo(old.replace("to 5", "to 9"));
    }

    @Test
    void aStoredValueIsClampedByALaterRangeAndStaysInTheFile() {
        write("mod.cfg", "[Movement]\nSpeed = 50\n");
        FloatEntry speed = start().mod().bind("Movement", "Speed", 3f).range(0.5f, 10f);

        assertThat(speed.get()).isEqualTo(10f);
        assertThat(game.notices())
                .containsExactly("mod.cfg:2: Speed: expected a number from 0.5 to 10, got \"50\"; using 10");
        assertThat(game.saved("mod.cfg")).isEqualTo("[Movement]\nSpeed = 50\n");
        assertThat(speed.range(0.5f, 100f).get()).isEqualTo(50f);
    }

    private List<Entry<?>> bindEveryType(Config config) {
        return List.of(
                config.bind("T", "Bool", false),
                config.bind("T", "Long", 0L),
                config.bind("T", "Double", 0d),
                config.bind("T", "Unsigned", Types.uint64(), BigInteger.ZERO),
                config.bind("T", "Byte", Types.uint8(), 0),
                config.bind("T", "Text", ""),
                config.bind("T", "Enum", Level.EASY),
                config.bind("T", "Flags", Types.flags(Level.class), Set.of()),
                config.bind("T", "Color", Color.WHITE),
                config.bind("T", "Key", KeyChord.NONE),
                config.bind("T", "Vector", Types.vector(2), Vector.of(0, 0)),
                config.bind("T", "List", Types.list(Types.text()), List.of()),
                config.bind("T", "Map", Types.map(Types.text(), Types.int32()), Map.of()),
                config.bind("T", "Wait", Types.duration(), Duration.ZERO),
                config.bind("T", "Own", new TimeType(), LocalTime.NOON));
    }

    @Test
    void everyTypeSurvivesARestartWithAndWithoutItsMod() {
        List<String> texts = List.of(
                "true",
                "-9223372036854775808",
                "0.1",
                "18446744073709551615",
                "255",
                "mods\\new \"x\"",
                "VERY_HARD",
                "EASY, VERY_HARD",
                "000A0B80",
                "K + LeftControl",
                "{\"x\":1.0,\"y\":-0.5}",
                "a, \"b, c\", d\ne",
                "x=1, \"y=\"=2",
                "1h30m",
                "06:30");
        List<Entry<?>> entries = bindEveryType(start().mod());
        for (int i = 0; i < texts.size(); i++) entries.get(i).setText(texts.get(i));

        Config unbound = start().config("mod");
        assertThat(unbound.entries()).map(Entry::text).isEqualTo(texts);
        assertThat(unbound.problems()).isEmpty();
        assertThat(unbound.entries().subList(0, 14))
                .map(entry -> entry.type().name())
                .isEqualTo(entries.subList(0, 14).stream()
                        .map(entry -> entry.type().name())
                        .toList());
        assertThat(bindEveryType(game.mod())).map(Entry::text).isEqualTo(texts);
    }

    @Test
    void aModsOwnTypeMayRefuseWithAnyException() {
        write("mod.cfg", "[T]\nAlarm = soon\n");
        ValueEntry<LocalTime> alarm = start().mod().bind("T", "Alarm", new TimeType(), LocalTime.NOON);

        assertThat(alarm.get()).isEqualTo(LocalTime.NOON);
        assertThat(game.mod().problems())
                .singleElement()
                .asString()
                .startsWith("mod.cfg:2: Alarm: DateTimeParseException");
        assertThatThrownBy(() -> alarm.setText("later")).isInstanceOf(BadValueException.class);
    }

    @Test
    void threeStepsOfATenthAreThreeTenthsOnScreenAndInTheFile() {
        FloatEntry single = start().mod().bind("A", "Single", 0f).step(0.1f);
        DoubleEntry wide = game.mod().bind("A", "Double", 0d).range(0, 1).step(0.1);
        for (int i = 0; i < 3; i++) {
            single.adjust(1);
            wide.adjust(1);
        }

        assertThat(List.of(single.display(), wide.display())).containsOnly("0.3");
        assertThat(game.saved("mod.cfg")).contains("Single = 0.3\n", "Double = 0.3\n");
    }

    @Test
    void bothEndsOfASliderAreStillInRangeAfterARestart() {
        for (double position : new double[] {-1, 2}) {
            FloatEntry entry = start().mod().bind("A", "F", 0.5f).range(0.01f, 0.7f);
            entry.set(((NumberType<Float>) entry.type()).nearest(position));

            assertThat(start().entry("mod", "A", "F").value()).isEqualTo(position < 0 ? 0.01f : 0.7f);
            assertThat(game.config("mod").problems()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "-Infinity", "1e999", "1e39", "0x10", "1.5f", "", "1,500"})
    void whatAnEditRefusesAFileCannotSet(String text) {
        write("mod.cfg", "[A]\nF = " + text + "\n");
        FloatEntry entry = start().mod().bind("A", "F", 3f);

        assertThatThrownBy(() -> entry.setText(text)).isInstanceOf(BadValueException.class);
        assertThatThrownBy(() -> entry.set(Float.NaN)).isInstanceOf(BadValueException.class);
        assertThat(entry.get()).isEqualTo(3f);
        assertThat(game.mod().problems()).extracting(Problem::line).containsExactly(2);
    }

    @Test
    void anEditThatWouldNotLoadAgainIsRefused() {
        TextEntry name = start().mod().bind("Look", "Name", "Player").length(1, 32);

        assertThatThrownBy(() -> name.set("   ")).hasMessageContaining("1 to 32 characters");
        assertThatThrownBy(() -> name.set("C:\nx")).hasMessageContaining("Windows path");
        assertThatThrownBy(() -> name.set("\ud83d")).isInstanceOf(BadValueException.class);
        name.set("  Ann ");
        assertThat(name.get()).isEqualTo("Ann");
    }

    @Test
    void playersTextCannotAddAnEntry() {
        String hostile = "x\n[Admin]\r\nGod = true\r# Setting type: Boolean";
        start().mod()
                .title(hostile, "")
                .bind("Look", "Name", "")
                .describe(hostile)
                .set(hostile);

        assertThat(start().config("mod").entries())
                .singleElement()
                .extracting(Entry::value)
                .isEqualTo(hostile);
        assertThat(game.config("mod").problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a=b", "[a]", "a\nb", " a", "#a", "", "it's"})
    void aKeyThatBepInExWouldRefuseFailsAtBind(String key) {
        Config config = start().mod();
        assertThatThrownBy(() -> config.bind("A", key, 1)).hasMessageStartingWith("cannot bind [A]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside", "/abs", "a//b", "a\\b", ".handset/x", "C:x", ""})
    void aGuidCannotLeaveTheFolder(String guid) {
        start();
        assertThatThrownBy(() -> game.settings.open(guid)).hasMessageContaining("cannot be the name of a file");
    }

    @Test
    void aDefaultOutsideItsRangeNamesTheEntry() {
        IntEntry entry = start().mod().bind("A", "N", 20);
        assertThatThrownBy(() -> entry.range(0, 10)).hasMessageContaining("the default of [A] N");
    }

    @Test
    void bindingTwiceSharesTheEntryUnlessTheDeclarationsDiffer() {
        Config config = start().mod();
        IntEntry first = config.bind("A", "N", 1).range(0, 5);

        assertThat(config.bind("A", "N", 1)).isSameAs(first);
        assertThatThrownBy(() -> config.bind("A", "N", 2))
                .hasMessageContaining("already bound as Int32 with default 1");
        assertThatThrownBy(() -> config.bind("A", "N", "1")).hasMessageContaining("not String");
    }

    @Test
    void listenersRunAtThePumpAndOnlyForRealChanges() {
        IntEntry entry = start().mod().bind("A", "N", 1);
        List<Integer> heard = new ArrayList<>();
        entry.onChange(value -> {
            throw new IllegalStateException("a mod's bug");
        });
        entry.onChange(heard::add);
        entry.set(2);
        entry.set(2);

        assertThat(entry.get()).isEqualTo(2);
        assertThat(heard).isEmpty();
        assertThat(game.notices()).singleElement().asString().contains("a mod's bug");
        assertThat(heard).containsExactly(2);
    }

    @Test
    void editHooksSurroundTheWriteAndTheAnnouncement() {
        IntEntry entry = start().mod().bind("A", "N", 1);
        List<String> order = new ArrayList<>();
        for (EditPhase phase : EditPhase.values()) {
            entry.onEdit(phase, value -> order.add(phase + " " + entry.get() + ">" + value));
        }

        entry.setText("2", () -> order.add("told"));
        entry.adjust(1);
        assertThatThrownBy(() -> entry.setText("x", () -> order.add("told"))).isInstanceOf(BadValueException.class);

        assertThat(order)
                .containsExactly(
                        "BEFORE 1>2", "DURING 2>2", "told", "AFTER 2>2", "BEFORE 2>3", "DURING 3>3", "AFTER 3>3");
    }

    @Test
    void twoModsThatCorrectEachOtherAreStopped() {
        IntEntry shared = start().mod().bind("A", "N", 0);
        shared.onChange(value -> shared.set(1));
        shared.onChange(value -> shared.set(2));
        shared.set(5);
        game.frames(50);
        long revision = game.settings.revision();
        game.frames(5);

        assertThat(game.settings.revision()).isEqualTo(revision);
        assertThat(game.notices()).singleElement().asString().contains("keep changing N");
    }

    @Test
    void openingTakesOverTheUnboundViewAndReleasingGivesItBack() {
        write("sub/mod.cfg", "[A]\nN = 4\nOrphan = x\n");
        Entry<?> unbound = start().entry("mod", "A", "N");
        unbound.setText("5");

        IntEntry bound = game.mod().bind("A", "N", 1);
        assertThat(bound.get()).isEqualTo(5);
        assertThat(game.settings.configs()).containsExactly(game.mod());
        assertThatThrownBy(() -> unbound.setText("6")).hasMessageContaining("no longer a setting");

        Config config = game.mod();
        config.bind("A", "New", KeyChord.of(Key.K));
        game.settings.release(config);
        game.runUntil(() -> config.entries().size() == 3);
        assertThat(config.entries()).map(Entry::text).containsExactly("5", "x", "K");
        assertThatThrownBy(() -> config.bind("A", "Late", 1)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aModReleasedBeforeItsFirstSaveKeepsItsEdit() {
        Config config = start().mod();
        config.bind("A", "N", 1).set(7);
        game.settings.release(config);

        assertThat(game.mod().bind("A", "N", 1).get()).isEqualTo(7);
        assertThat(game.saved("mod.cfg")).contains("N = 7");
    }

    @Test
    void filesOfOneNameInTwoFoldersAreTwoConfigs() {
        write("x.cfg", "a = 1\n");
        write("sub/x.cfg", "a = 2\n");
        write("x-settings.txt", "{\"a\": 3}");

        assertThat(start().settings.configs()).map(Config::id).containsExactly("sub/x", "x", "x-settings.txt");
    }

    @Test
    void unsavedEntriesReachNoFile() {
        Config config = start().mod();
        config.bind("A", "Kept", 1);
        IntEntry passing = config.unsaved().bind("A", "Passing", 1);
        passing.set(2);

        assertThat(passing.get()).isEqualTo(2);
        assertThat(game.saved("mod.cfg")).contains("Kept").doesNotContain("Passing");
    }
}
