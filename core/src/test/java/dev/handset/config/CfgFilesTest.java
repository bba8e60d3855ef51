package dev.handset.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.value.BoolType;
import dev.handset.value.ChoiceType;
import dev.handset.value.FlagsType;
import dev.handset.value.KeyType;
import dev.handset.value.NumberType;
import dev.handset.value.TextType;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CfgFilesTest extends InFolder {
    private static final String CLEAN = "# my note\n[Café]\nName = Zoë €\nSpeed = 1.5\n\nUnknown = kept\nSprint = true";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,LF",
        "UTF-8,true,CRLF",
        "UTF-8,false,CR",
        "UTF-16LE,true,CRLF",
        "UTF-16BE,true,LF",
        "UTF-16LE,false,LF",
        "UTF-32LE,true,LF",
        "UTF-32BE,true,LF",
        "windows-1252,false,CRLF"
    })
    void anyEncodingAndLineEndIsReadAndKept(String charset, boolean mark, String lineEnd) throws IOException {
        String text = (mark ? "\ufeff" : "")
                + CLEAN.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
        Path file = Files.write(folder.resolve("mod.cfg"), text.getBytes(Charset.forName(charset)));
        TextEntry name = start().mod().bind("Café", "Name", "");
        FloatEntry speed = game.mod().bind("Café", "Speed", 3f);
        assertThat(List.of(name.get(), speed.get())).containsExactly("Zoë €", 1.5f);

        name.set("Renée");
        stop();
        assertThat(file).hasBinaryContent(text.replace("Zoë €", "Renée").getBytes(Charset.forName(charset)));
    }

    @Test
    void aWindowsFileBecomesUtf8RatherThanLoseACharacter() throws IOException {
        Files.write(folder.resolve("mod.cfg"), CLEAN.getBytes(Charset.forName("windows-1252")));
        start().entry("mod", "Café", "Name").setText("太郎");

        assertThat(game.saved("mod.cfg")).isEqualTo(CLEAN.replace("Zoë €", "太郎"));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Настройки", "GBK,磅撤充衡", "Shift_JIS,はじめまして"})
    void anotherCodePageIsReportedAndItsBytesAreNeverConverted(String charset, String word) throws IOException {
        String text = "N = 1\nName = " + word + "\n";
        Path file = Files.write(folder.resolve("mod.cfg"), text.getBytes(Charset.forName(charset)));
        start().entry("mod", "", "N").setText("2");
        game.disk.flush();

        assertThat(game.config("mod").problems()).singleElement().asString().startsWith("mod.cfg:2: this is not UTF-8");
        game.mod().bind("", "Other", "太郎");
        game.disk.flush();
        assertThat(file).hasBinaryContent(text.replace("1", "2").getBytes(Charset.forName(charset)));
    }

    @Test
    void aStrayByteInAUtf8FileHarmsNothingAndStays() throws IOException {
        byte[] bytes = "# ?\nName = 太郎\nN = 1\n".getBytes(UTF_8);
        bytes[2] = (byte) 0xE9;
        Path file = Files.write(folder.resolve("mod.cfg"), bytes);
        assertThat(start().entry("mod", "", "Name").value()).isEqualTo("太郎");

        game.entry("mod", "", "N").setText("2");
        stop();
        bytes[bytes.length - 2] = '2';
        assertThat(file).hasBinaryContent(bytes);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[Move]\nSpeed=1,5\nSprint=TRUE\n",
                "  [ Move ]  \n\tSpeed\u00a0=  1.50 \t\n Sprint =True\n",
                "[MOVE]\nspeed = +1.5\nSPRINT = on\n",
                "[Move]\nSpeed = 15e-1\n; a note\n// another\n[Other]\n[Move]\nSprint = true"
            })
    void ordinaryVariantsGiveTheSameValuesAndAreNotRewritten(String text) {
        write("mod.cfg", text);
        Config config = start().mod();

        assertThat(config.bind("Move", "Speed", 3f).get()).isEqualTo(1.5f);
        assertThat(config.bind("Move", "Sprint", false).get()).isTrue();
        assertThat(config.problems()).isEmpty();
        assertThat(game.saved("mod.cfg")).isEqualTo(text);
    }

    @Test
    void anotherLetterCaseCountsOnlyWhereOneKeyMatches() {
        write("mod.cfg", "[A]\nspeed = 1\nSPEED = 2\nName = x\n");
        Config config = start().mod();
        TextEntry lower = config.bind("A", "name", "default");
        TextEntry exact = config.bind("A", "Name", "default");

        assertThat(config.bind("A", "Speed", 3).get()).isEqualTo(3);
        assertThat(List.of(lower.get(), exact.get())).containsExactly("default", "x");
    }

    @Test
    void aBadLineCostsOnlyItselfAndStays() {
        String text = "[A]\nOne = 1,500\nwhat is this\nTwo = 2\n[B # forgot\n[C] # note\nThree = 3\nThree = 4\n";
        write("mod.cfg", text);
        Config config = start().mod();
        FloatEntry one = config.bind("A", "One", 9f);
        IntEntry two = config.bind("A", "Two", 9);
        IntEntry three = config.bind("C", "Three", 9);

        assertThat(List.of(one.get(), two.get(), three.get())).containsExactly(9f, 2, 4);
        assertThat(config.problems()).extracting(Problem::line).containsExactly(2, 3, 5, 6, 7);
        assertThat(config.problems().get(0).message()).isEqualTo("One: \"1,500\" is ambiguous: write 1500 or 1.5");
        three.set(5);
        assertThat(game.saved("mod.cfg")).isEqualTo(text.replace("= 4", "= 5"));
    }

    @Test
    void resettingABadValueMendsItsLine() {
        write("mod.cfg", "[A]\nOn = flase\n");
        start().mod().bind("A", "On", true).reset();

        assertThat(game.mod().problems()).isEmpty();
        assertThat(game.saved("mod.cfg")).isEqualTo("[A]\nOn = true\n");
    }

    @Test
    void problemsKeepTheirLineNumbersRightWhenWeAddEntriesAbove() {
        write("mod.cfg", "[A]\n[B]\noops\n");
        start().mod().bind("A", "N", 1);
        int line = game.saved("mod.cfg").lines().toList().indexOf("oops") + 1;

        assertThat(game.mod().problems()).extracting(Problem::line).containsExactly(line);
    }

    @Test
    void aFileThatNoModBindsIsTypedFromItsComments() {
        String text = """
                ## Settings file was created by plugin Tall Grass v2.0.1
                ## Plugin GUID: org.example.grass

                [General]

                ## How tall.
                # Setting type: Single
                # Default value: 1
                # Acceptable value range: From 0,125 to 1,5
                Height = 1.25

                # Setting type: Toggle
                # Default value: On
                # Acceptable values: Off, On
                Wind = off

                # Setting type: LogLevel
                # Default value: None
                # Acceptable values: None, Error, Warning, All
                # Multiple values can be set at the same time by separating them with , (e.g. Debug, Warning)
                Log = Error, Warning

                # Setting type: KeyCode
                # Default value: G
                # Acceptable values: None, G, H
                Mow = JoystickButton0

                # Setting type: String
                # Default value: any.png
                # Acceptable values: whatever file you like
                Texture = mine.png

                # Setting type: Int32
                #Disabled = 3

                Plain = words
                Flag = False
                Count = 3
                Code = 007
                """;
        write("grass.cfg", text);
        Config config = start().config("grass");

        assertThat(config.name()).isEqualTo("Tall Grass");
        assertThat(config.problems()).isEmpty();
        assertThat(config.entries())
                .<Class<?>>map(entry -> entry.type().getClass())
                .containsExactly(
                        NumberType.class,
                        ChoiceType.class,
                        FlagsType.class,
                        KeyType.class,
                        TextType.class,
                        TextType.class,
                        BoolType.class,
                        NumberType.class,
                        TextType.class);
        assertThat(config.entries())
                .map(Entry::display)
                .containsExactly("1.25", "Off", "All", "Pad A", "mine.png", "words", "false", "3", "007");
        Entry<?> height = config.entries().get(0);
        assertThat(List.of(height.description(), height.type().expected(), height.defaultValue(), height.isDefault()))
                .containsExactly("How tall.", "a number from 0.125 to 1.5", 1f, false);
        assertThat(game.saved("grass.cfg")).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void nothingDependsOnTheLocale(String tag) {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            write("mod.cfg", "[logging]\nlimit = info\n");
            Config config = start().mod();
            ValueEntry<System.Logger.Level> level = config.bind("LOGGING", "LIMIT", System.Logger.Level.OFF);
            config.bind("A", "N", 0d).range(-0.5, 12345.678).set(1234.5);

            assertThat(level.get()).isEqualTo(System.Logger.Level.INFO);
            assertThat(level.display()).isEqualTo("Info");
            assertThat(game.settings.search("limit", 5)).containsExactly(level);
            assertThat(game.saved("mod.cfg")).contains("From -0.5 to 12345.678\nN = 1234.5\n");
            assertThat(start().entry("mod", "A", "N").value()).isEqualTo(1234.5);
        } finally {
            Locale.setDefault(usual);
        }
    }
}
