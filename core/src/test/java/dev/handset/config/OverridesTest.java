package dev.handset.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.host.Subscription;
import dev.handset.value.BadValueException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverridesTest extends InFolder {
    private static final String PLAYER = "PlayerModsOverrides.xml";
    private static final String OWN = "[Move]\nSpeed = 2\n";

    private static String speed(Object value) {
        return """
                <ConfigOverrides>
                  <!-- <Entry Key="Speed" Value="0" /> -->
                  <Mod GUID="mod">
                    <Section Name="Move">
                      <Entry Key="Speed" Value="%s" />
                    </Section>
                  </Mod>
                </ConfigOverrides>
                """.formatted(value);
    }

    private IntEntry startMod() {
        write("mod.cfg", OWN);
        return start().mod().bind("Move", "Speed", 1).range(0, 10);
    }

    private static String state(Entry<?> entry) {
        return entry.text() + " " + entry.layer() + " " + entry.source();
    }

    @Test
    void eachLayerHidesTheOneBelowAndGivesItBack() throws IOException {
        Path first = write("overrides/a.xml", speed(3));
        Path second = write("overrides/B.xml", speed(4));
        Path player = write(PLAYER, speed(5));
        IntEntry speed = startMod();
        ServerLayer server = game.settings.openServerLayer("host");
        server.put(speed, "6");

        assertThat(Arrays.stream(Layer.values()).map(speed::valueIn)).containsExactly(1, 2, 4, 5, 6);
        assertThat(state(speed)).isEqualTo("6 SERVER host");
        server.close();
        assertThat(state(speed)).isEqualTo("5 PLAYER " + PLAYER);
        Files.delete(player);
        game.runUntil(() -> state(speed).equals("4 PACK B.xml"));
        Files.delete(second);
        game.runUntil(() -> state(speed).equals("3 PACK a.xml"));
        Files.delete(first);
        game.runUntil(() -> state(speed).equals("2 FILE mod.cfg"));
        assertThat(game.saved("mod.cfg")).isEqualTo(OWN);
    }

    @Test
    void anOverrideNeverReachesANewFile() {
        write("overrides/a.xml", speed(3));

        assertThat(start().mod().bind("Move", "Speed", 1).get()).isEqualTo(3);
        assertThat(game.saved("mod.cfg")).contains("Speed = 1");
    }

    @Test
    void anEditOfACoveredEntryGoesToThePlayersFileAndUndoTakesItOut() {
        write("overrides/a.xml", speed(3));
        IntEntry speed = startMod();
        speed.set(7);

        assertThat(state(speed)).isEqualTo("7 PLAYER " + PLAYER);
        assertThat(game.saved(PLAYER)).isEqualTo(speed(7).replaceFirst("  <!--.*\n", ""));
        game.settings.history().undo();
        assertThat(state(speed)).isEqualTo("3 PACK a.xml");
        assertThat(game.saved(PLAYER)).doesNotContain("Speed");
        game.settings.history().redo();
        assertThat(game.saved("mod.cfg")).isEqualTo(OWN);
        assertThat(state(startMod())).isEqualTo("7 PLAYER " + PLAYER);
    }

    @Test
    void anEditChangesOnlyThatValueOfThePlayersFile() {
        String text = "<?xml version=\"1.0\" encoding=\"utf-16\"?>\r\n"
                + speed(5).replace("\n", "\r\n").replace(" />", "/>");
        write(PLAYER, text);
        startMod().set(8);

        assertThat(game.saved(PLAYER)).isEqualTo(text.replace("\"5\"", "\"8\""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<ConfigOverrides/>",
                "<ConfigOverrides><Mod GUID='mod' /></ConfigOverrides>",
                "\n<ConfigOverrides><Mod GUID='mod'><Section Name='Move'/></Mod></ConfigOverrides>",
                "<configoverrides><![CDATA[<a>]]><mod guid='mod'><section name='Move'></section></mod></configoverrides>"
            })
    void playersTextIsAddedToAnyShapeOfFileAsPlainText(String file) {
        String hostile = "\"/><Entry Key=\"X\" Value=\"1\n&amp;\t太郎";
        write("overrides/a.xml", speed(3));
        write(PLAYER, file);
        start().mod().bind("Move", "Speed", "").set(hostile);

        assertThat(start().mod().bind("Move", "Speed", "").get()).isEqualTo(hostile);
        assertThat(game.settings.problems()).isEmpty();
    }

    @Test
    void mistakesAreReportedByLineAndTheRestApplies() {
        write("overrides/a.xml", speed(3));
        write("overrides/b.xml", """
                <ConfigOverrides>
                  <Mod GUID="nobody"><Section Name="S"><Entry Key="K" Value="1" /></Section></Mod>
                  <Mod GUID="MOD">
                    <Section Name="move">
                      <Entry Key="Sped" Value="1" />
                      <Entry
                         Key="Speed" Value="fast" />
                      <Entry Key="Sprint" />
                      <Entri Key="Sprint" Value="false" />
                      <Entry Key="sprint" Value="TRUE" />
                    </Section>
                  </Mod>
                </ConfigOverrides>
                """);
        IntEntry speed = startMod();

        assertThat(game.mod().bind("Move", "Sprint", false).get()).isTrue();
        assertThat(state(speed)).isEqualTo("3 PACK a.xml");
        assertThat(game.settings.problems())
                .map(Problem::toString)
                .isEqualTo(game.notices())
                .containsExactly(
                        "b.xml:2: unknown mod \"nobody\", so [S] K is not set",
                        "b.xml:5: unknown setting [move] Sped of MOD",
                        "b.xml:6: Speed: expected a whole number from 0 to 10, got \"fast\"",
                        "b.xml:8: <Entry> has no Value",
                        "b.xml:9: expected <Entry>, got <Entri>");
    }

    @Test
    void aModThatBindsLateGetsItsOverrideAndIsNoLongerUnknown() {
        write("overrides/a.xml", speed(3));
        assertThat(start().settings.problems()).hasSize(1);

        assertThat(game.mod().bind("Move", "Speed", 1).get()).isEqualTo(3);
        assertThat(game.settings.problems()).isEmpty();
    }

    @Test
    void aFileThatNoModBindsIsMatchedByItsHeader() {
        write("overrides/a.xml", speed(3));
        write("renamed.cfg", "## Plugin GUID: mod\n" + OWN);

        assertThat(state(start().entry("renamed", "Move", "Speed"))).isEqualTo("3 PACK a.xml");
    }

    @Test
    void aPackSavedWithAMistakeKeepsItsValuesUntilItIsMended() {
        write("overrides/a.xml", speed(3));
        IntEntry speed = startMod();
        write("overrides/a.xml", speed(4).replace("</Section>", ""));
        game.runUntil(() -> !game.settings.problems().isEmpty());

        assertThat(game.settings.problems()).singleElement().asString().startsWith("a.xml:7: bad XML");
        assertThat(speed.get()).isEqualTo(3);
        write("overrides/a.xml", speed(4));
        game.runUntil(() -> speed.get() == 4 && game.settings.problems().isEmpty());
    }

    @Test
    void aDoctypeIsRefusedAndItsEntitiesAreNotRead() {
        Path other = write("other.txt", "9");
        write("overrides/a.xml", "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>\n" + speed("&e;"));

        assertThat(startMod().get()).isEqualTo(2);
        assertThat(game.settings.problems())
                .map(Problem::toString)
                .containsExactly("a.xml:1: a DOCTYPE is not allowed");
    }

    @Test
    void modsRegisterPacksBeneathTheFoldersInNameOrder(@TempDir Path elsewhere) {
        IntEntry speed = startMod();
        Path file = Game.write(elsewhere.resolve("z.xml"), speed(5));
        Subscription fromFile = game.settings.addOverrides(file);
        Subscription fromText = game.settings.addOverrides("y.xml", speed(4));
        assertThat(state(speed)).isEqualTo("5 PACK z.xml");

        Game.write(file, speed(10));
        game.runUntil(() -> speed.get() == 10);
        fromFile.close();
        assertThat(state(speed)).isEqualTo("4 PACK y.xml");
        write("overrides/a.xml", speed(3));
        game.runUntil(() -> speed.get() == 3);
        fromText.close();
        assertThat(state(speed)).isEqualTo("3 PACK a.xml");
    }

    @Test
    void theExampleIsWrittenOnceAndIsAValidFile() throws IOException {
        start();
        stop();
        Files.move(folder.resolve("PlayerModsOverrides.example.xml"), folder.resolve(PLAYER));
        assertThat(start().settings.problems()).isEmpty();
        stop();
        Files.delete(folder.resolve(PLAYER));
        start();
        stop();

        assertThat(folder.resolve("PlayerModsOverrides.example.xml")).doesNotExist();
    }

    @Test
    void aLockedEntryRefusesEditsButFollowsItsOwnFileUnderneath() {
        IntEntry speed = startMod();
        ServerLayer server = game.settings.openServerLayer("host");
        server.put(speed, "6");

        assertThatThrownBy(() -> speed.set(7)).hasMessage("Speed is locked by the server (host)");
        assertThatThrownBy(() -> server.put(speed, "11")).isInstanceOf(BadValueException.class);
        game.mod().reset();
        assertThat(game.saved("mod.cfg")).isEqualTo(OWN);
        write("mod.cfg", OWN.replace("2", "9"));
        game.runUntil(() -> speed.valueIn(Layer.FILE) == 9);
        assertThat(speed.get()).isEqualTo(6);
        server.remove(speed);
        assertThat(List.of(speed.get(), speed.locked())).containsExactly(9, false);
    }

    @Test
    void anUnlockedEditGoesToTheServerAndToNoFile() {
        IntEntry speed = startMod();
        List<String> requests = new ArrayList<>();
        ServerLayer server = game.settings.openServerLayer("host");
        server.onEditRequest((entry, text) -> requests.add(entry.key() + "=" + text));
        server.put(speed, "6");
        server.setLocked(false);
        speed.set(7);

        assertThat(requests).containsExactly("Speed=7");
        assertThat(speed.get()).isEqualTo(6);
        assertThat(game.saved("mod.cfg")).isEqualTo(OWN);
    }

    @Test
    void aServersValueOutlastsTheModBindingAgain() {
        IntEntry speed = startMod();
        ServerLayer server = game.settings.openServerLayer("host");
        server.put(speed, "6");
        game.settings.release(game.mod());
        IntEntry again = game.mod().bind("Move", "Speed", 1);

        assertThat(again.get()).isEqualTo(6);
        server.close();
        server.put(again, "7");
        assertThat(again.get()).isEqualTo(2);
    }
}
