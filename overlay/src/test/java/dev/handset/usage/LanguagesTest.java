package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.app.Bundle;
import dev.handset.command.Arg;
import dev.handset.command.Sender;
import dev.handset.config.FloatEntry;
import dev.handset.depot.Depot;
import dev.handset.plugin.ModFiles;
import dev.handset.value.BadValueException;
import dev.handset.value.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest extends OverlayFixture {
    @Test
    void twoModsTranslateTheirOwnTextsAndOneOfHandsets() {
        Depot mill = mods.depot("test.mill", "Mill");
        depot.command("dig").describe("Digs a hole").arg(Arg.integer("depth")).runs(call -> call.reply("Dug"));
        mill.command("grind").runs(call -> {
            throw new BadValueException("No wind");
        });
        mill.command("sell").runs(call -> call.fail("No buyer"));
        depot.add(Bundle.of("de", Map.of("Digs a hole", "Gräbt ein Loch", "arg.depth", "Tiefe", "Dug", "Gegraben")));
        mill.add(Bundle.of("de", Map.of("No wind", "Kein Wind", "reply.redo.nothing", "Nix da")));
        setOwn("Language", "de");

        assertThat(say("/help dig")).isEqualTo("/dig <Tiefe> - Gräbt ein Loch\n  Tiefe: eine ganze Zahl");
        assertThat(say("/dig 3")).isEqualTo("Gegraben");
        assertThat(say("/grind")).isEqualTo("Kein Wind");
        assertThat(say("/sell")).isEqualTo("No buyer");
        assertThat(say("/redo")).isEqualTo("Nix da");
        mill.unload();
        assertThat(say("/redo")).isEqualTo("Es gibt nichts zu wiederholen");
    }

    @Test
    void aBundleChangesNoExceptionsMessage() {
        FloatEntry speed = config.bind("Movement", "Speed", 3f).alias("speed");
        depot.add(Bundle.of("en", Map.of("refused.value", "{1}? Try {0}")));

        assertThat(say("/speed fast")).isEqualTo("Bad Speed: fast? Try a number");
        assertThatThrownBy(() -> speed.setText("fast")).hasMessage("expected a number, got \"fast\"");
    }

    @ParameterizedTest
    @CsvSource({
        "pt, Brazil", "pt_BR, Brazil", "PT-pt, Portugal", "pt-AO, plain",
        "zh, mainland", "zh-SG, mainland", "zh-Hant, Taiwan", "zh-HK, Taiwan",
        "de-CH, German", "sr-Latn-RS, Serbian", "fr, English"
    })
    void theClosestBundleWins(String chosen, String expected) {
        Map.of(
                        "pt",
                        "plain",
                        "pt-BR",
                        "Brazil",
                        "pt_PT",
                        "Portugal",
                        "zh-CN",
                        "mainland",
                        "zh-TW",
                        "Taiwan",
                        "de",
                        "German",
                        "sr",
                        "Serbian",
                        "en",
                        "English")
                .forEach((tag, text) -> depot.add(Bundle.of(tag, Map.of("place", text))));
        setOwn("Language", chosen);
        show(ui -> ui.label(ui.translate("place")));

        assertThat(harness.shows(expected)).isTrue();
    }

    @Test
    void aBundleForAnotherScriptDoesNotCoverHandsetsTexts() {
        depot.add(Bundle.of("zh-TW", Map.of("reply.redo.nothing", "沒有可重做的修改")));

        setOwn("Language", "zh-CN");
        assertThat(say("/redo")).isEqualTo("没有可重做的修改");
        setOwn("Language", "zh-TW");
        assertThat(say("/redo")).isEqualTo("沒有可重做的修改");
    }

    @Test
    void aBundleDeclaresItsDirectionOnACopy() {
        Bundle plain = Bundle.of("he", Map.of("reply.unknown.named", "{0} אינה פקודה", "reply.seeHelp", "{0}"));
        depot.add(plain);
        setOwn("Language", "he");
        assertThat(say("/zzzzzz")).isEqualTo("/zzzzzz אינה פקודה");

        depot.add(plain.rightToLeft());
        assertThat(say("/zzzzzz")).contains("\u200F\u2068/zzzzzz\u2069 אינה פקודה");
        assertThat(plain.texts()).doesNotContainKey("language.direction");
    }

    @ParameterizedTest
    @ValueSource(strings = {"marked", "utf16", "latin1"})
    void aFileIsReadAsEditorsSaveIt(String form) {
        assertThat(Bundle.resource("de", LanguagesTest.class, "bundle-" + form + ".properties")
                        .texts())
                .isEqualTo(Map.of("Door", "Tür"));
    }

    @Test
    void aTagIsSpeltOneWay() {
        assertThat(Bundle.of("ZH_hant_tw", Map.of()).language()).isEqualTo("zh-Hant-TW");
        assertThatIllegalArgumentException().isThrownBy(() -> Bundle.of("pt-", Map.of()));
    }

    @Test
    void thePhoneListsEachLanguageOnceByItsOwnName() {
        depot.add(Bundle.of("pt", Map.of()));
        depot.add(Bundle.of("art", Map.of("language.name", "Toki")));
        harness.press(Key.O).click("Settings").click("Language");

        assertThat(labels())
                .contains("العربية", "Deutsch", "Español", "Português (Brasil)", "Toki")
                .doesNotContain("português");
        harness.click("Español");
        assertThat(say("/config get handset Interface Language")).isEqualTo("Language = es");
        assertThat(harness.shows("Ajustes")).isTrue();
    }

    @Test
    void whatIsOnScreenFollowsAChangeOfLanguage() throws IOException {
        stop();
        Files.writeString(folder.resolve("handset.cfg"), "[Interface]\nLanguage = en\nMotion = maybe\n");
        start();
        harness.press(Key.O).click("Settings");
        assertThat(labels())
                .filteredOn(text -> text.endsWith("Motion: expected true or false, got \"maybe\""))
                .isNotEmpty();

        setOwn("Language", "de");

        assertThat(labels()).noneMatch(text -> text.contains("expected"));
        assertThat(labels())
                .as("the card and the toast")
                .filteredOn(text -> text.endsWith("Motion: erwartet wird true oder false, nicht „maybe“"))
                .hasSizeGreaterThan(1);
    }

    @Test
    void theChatLinesErrorFollowsAChangeOfLanguage() {
        harness.type("t").type("/undo now");
        assertThat(labels()).anyMatch(text -> text.startsWith("Too many arguments"));
        setOwn("Language", "es");

        assertThat(labels()).anyMatch(text -> text.startsWith("Demasiados argumentos"));
    }

    @Test
    void aModFilesRowSaysWhyItFailed() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("mods")).resolve("broken.jar"), "no zip");
        ModFiles.load(mods, folder.resolve("mods"));
        harness.press(Key.O).click("Mods");
        setOwn("Language", "de");

        assertThat(labels()).contains("Das Jar ist abgeschnitten oder ist kein Jar");
    }

    @Test
    void anUndoneEditIsNamedAsThePhoneNamesIt() {
        setOwn("Language", "de");
        setOwn("ClickSounds", "false");
        harness.press(Key.O).click("Optionen").click("Rückgängig");

        assertThat(noticeTexts()).containsExactly("Handset › Klickgeräusche: Aus → An");
    }

    @ParameterizedTest
    @CsvSource({"es,Ajustes,Perfiles", "pt,Ajustes,Perfis", "ru,Настройки,Профили"})
    void longerWordsFitThePhone(String language, String settings, String profiles) {
        setOwn("Language", language);
        assertThat(harness.press(Key.O).layoutFlaws()).isEmpty();
        assertThat(harness.click(settings).layoutFlaws()).isEmpty();
        assertThat(harness.press(Key.ESCAPE).click(profiles).layoutFlaws()).isEmpty();
    }

    private String say(String line) {
        List<String> replies = new ArrayList<>();
        mods.commands().execute(line, Sender.local("Ada", notice -> replies.add(notice.text())));
        return String.join("\n", replies);
    }
}
