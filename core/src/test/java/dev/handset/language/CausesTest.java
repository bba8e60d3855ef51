package dev.handset.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.command.Arg;
import dev.handset.config.FloatEntry;
import dev.handset.config.Problem;
import dev.handset.depot.Game;
import dev.handset.depot.WithGame;
import dev.handset.host.Notice;
import dev.handset.value.BadValueException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Core alone, as on a dedicated server. */
class CausesTest extends WithGame {
    private static final Pattern SLOT = Pattern.compile("\\{(\\d)(:\\w+)?}");
    private static final String MARKS = "[\u200F\u2066-\u2069]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    en | Bad Speed: expected a number from 0.5 to 10, got "99"
                    de | Speed ungültig: erwartet wird eine Zahl von 0.5 bis 10, nicht „99“
                    es | Error en Speed: se esperaba un número de 0.5 a 10, no «99»
                    pt | Erro em Speed: esperava-se um número de 0.5 a 10, não “99”
                    ru | Ошибка в аргументе «Speed»: ожидается число от 0.5 до 10, а не «99»
                    zh | “Speed”无效：应为介于 0.5 和 10 之间的数字，而不是“99”
                    ar | خطأ في «Speed»: المطلوب عدد من 0.5 إلى 10، وليس «99»
                    """)
    void theCauseIsTranslatedAndWhatProgramsReadIsNot(String language, String cause) throws IOException {
        Files.writeString(folder.resolve("other.cfg"), "[A]\nnonsense\n");
        restartGame();
        FloatEntry speed = speed();
        speak(language);

        assertThat(game.say("/speed 99").replaceAll(MARKS, "")).isEqualTo("error: " + cause);
        assertThat(game.say("/speed 4.5")).isEqualTo("Speed = 4.5");
        assertThat(game.say("/config list test.farm")).isEqualTo("[Movement]\nSpeed = 4.5");
        assertThatThrownBy(() -> speed.setText("fast")).hasMessage("expected a number from 0.5 to 10, got \"fast\"");
        assertThat(speed.type().expected()).isEqualTo("a number from 0.5 to 10");
        assertThat(mods.settings().find("other").orElseThrow().problems())
                .map(Problem::toString)
                .containsExactly("other.cfg:2: expected \"key = value\", a [section] or a # comment");
    }

    /** Problems and the sync protocol carry causes as English strings, so each must be told from all the others. */
    @Test
    void everyCauseIsRecognisedInItsEnglishForm() throws IOException {
        ResourceBundle english = messages("en");
        ResourceBundle russian = messages("ru");
        Arg<String> text = Arg.rest("text");
        depot.command("fail").arg(text).runs(call -> call.fail("farm.cfg:3: Speed: " + call.get(text)));
        depot.command("expect").arg(text).runs(call -> {
            throw BadValueException.expected(call.get(text), "x");
        });
        speak("ru");

        for (String key : english.keySet()) {
            if (key.matches("(arg|help|notice|reply)\\..*")) continue;
            String pattern = english.getString(key);
            String given = sample(pattern, pattern, english);
            String wanted = sample(russian.getString(key), pattern, russian);
            if (key.startsWith("expected.")) {
                assertThat(game.say("/expect " + given)).isEqualTo("error: ожидается " + wanted + ", а не «x»");
            } else {
                assertThat(game.say("/fail " + given)).isEqualTo("error: farm.cfg:3: Speed: " + wanted);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "one of your farms has burnt down",
                "Your profile is not public",
                "No shaders here; using the plain look",
                "Weather: text",
                "help.config"
            })
    void aModsOwnSentenceIsNotTakenForOneOfHandsets(String sentence) {
        depot.command("fail").runs(call -> call.fail(sentence));
        speak("ru");

        assertThat(game.say("/fail")).isEqualTo("error: " + sentence);
    }

    @Test
    void whatThePlayerTypedIsQuotedAsItIs() {
        speed();
        speak("de");

        assertThat(game.say("/speed the file is empty")).endsWith("nicht „the file is empty“");
        assertThat(game.say("/speed {0} {1}")).endsWith("nicht „{0} {1}“");
    }

    @Test
    void aSecretStaysOutOfATranslatedCause() {
        Arg<String> password = Arg.rest("password");
        depot.command("login").secret().arg(password).runs(call -> {
            throw BadValueException.expected("a whole number", call.get(password));
        });
        speak("de");

        assertThat(game.say("/login hunter2")).isEqualTo("error: erwartet wird eine ganze Zahl, nicht „***“");
    }

    @Test
    void arabicIsolatesWhatIsWrittenFromLeftToRight() {
        depot.config().bind("Movement", "Lean", 0f).range(-1.5f, 2f).alias("lean");
        speak("ar");

        assertThat(game.say("/lean -7")).contains("من \u2068-1.5\u2069 إلى 2", "«\u2068-7\u2069»");
        assertThat(game.say("/help undo")).startsWith("\u200F\u2068/undo\u2069 - ");
        assertThat(game.say("/lean -1")).isEqualTo("Lean = -1");
    }

    @Test
    void aProblemFoundAtStartIsToldInTheChosenLanguage() throws IOException {
        game.close();
        Files.writeString(folder.resolve("handset.cfg"), "[Interface]\nLanguage = de\n");
        Files.writeString(folder.resolve("test.farm.cfg"), "[Movement]\nSpeed = 99\n");
        startGame();
        speed();

        Game.until(() -> !game.notices.isEmpty(), game);
        assertThat(game.notices)
                .map(Notice::text)
                .containsExactly(
                        "test.farm.cfg:2: Speed: erwartet wird eine Zahl von 0.5 bis 10, nicht „99“; es gilt 10");
    }

    @ParameterizedTest
    @CsvSource({"pt-PT,Comando", "zh-CN,未知", "zh-SG,未知", "zh-TW,未知", "de-AT,Unbekannter", "ja-JP,Unknown"})
    void theSystemsLanguageIsTheDefault(String system, String start) {
        Locale before = Locale.getDefault(Locale.Category.DISPLAY);
        Locale.setDefault(Locale.Category.DISPLAY, Locale.forLanguageTag(system));
        try {
            assertThat(game.say("/zzzzzz")).startsWith("error: " + start);
        } finally {
            Locale.setDefault(Locale.Category.DISPLAY, before);
        }
    }

    @Test
    void aLanguageThatIsNoTagIsEnglish() {
        for (String nonsense : List.of("Deutsch!", "../de", "\"\"")) {
            speak(nonsense);
            assertThat(game.say("/redo")).isEqualTo("error: There is nothing to redo");
        }
    }

    private FloatEntry speed() {
        return depot.config().bind("Movement", "Speed", 3f).range(0.5f, 10f).alias("speed");
    }

    private void speak(String language) {
        assertThat(game.say("/config set handset Interface Language " + language))
                .startsWith("Language =");
    }

    private static ResourceBundle messages(String language) throws IOException {
        try (InputStream in = CausesTest.class.getResourceAsStream("messages_" + language + ".properties")) {
            return new PropertyResourceBundle(in);
        }
    }

    /** Fills in a pattern, with a further cause wherever the English one takes such. */
    private static String sample(String pattern, String english, ResourceBundle language) {
        return SLOT.matcher(pattern).replaceAll(slot -> {
            if (english.contains("{" + slot.group(1) + ":text}")) return language.getString("file.cutOff");
            if (english.contains("{" + slot.group(1) + ":expected}")) return language.getString("expected.whole");
            return "7" + slot.group(1);
        });
    }
}
