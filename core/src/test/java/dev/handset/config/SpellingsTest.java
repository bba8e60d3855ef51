package dev.handset.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.shown.Clues;
import dev.handset.config.shown.ColorText;
import dev.handset.config.shown.ListText;
import dev.handset.config.shown.VectorText;
import dev.handset.language.Wordy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingsTest {
    private final Random random = new Random(14);

    @ParameterizedTest
    @CsvSource({
        "QuotaRolloverSquadWipePenalty, Quota Rollover Squad Wipe Penalty",
        "EnableLethalVRMCompatibility, Enable Lethal VRM Compatibility",
        "NPCsCustomNames, NPCs Custom Names",
        "FPSIsCapped, FPS Is Capped",
        "EnablePiPBodyCam, Enable PiP Body Cam",
        "MyXOffset, My X Offset",
        "Slot10Key, Slot 10 Key",
        "Use3DAudio, Use 3D Audio",
        "F1Key, F1 Key",
        "__spawn_stored, Spawn stored",
        "max-players, Max players",
        "Pro-flashlight, Pro-flashlight",
        "Video.MaxFps, Video Max Fps",
        "Hud|IconSize, Hud | Icon Size",
        "\u200b\u200bBepInEx console, BepInEx console",
        "größeDesFensters, Größe Des Fensters",
        "___, ___"
    })
    void keysReadAsWords(String key, String words) {
        assertThat(Wordy.of(key)).isEqualTo(words);
    }

    @Test
    void wordsLoseNoLetterOrDigit() {
        for (int i = 0; i < 2000; i++) {
            String key = noise("abXY19_.-| \u200b", 12);
            assertThat(Wordy.of(key).replaceAll("[\\W_]", "")).isEqualToIgnoringCase(key.replaceAll("[\\W_]", ""));
            assertThat(Wordy.of(key).isEmpty()).isEqualTo(key.isEmpty());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Glow       ~ '#26ffff'                        ~ '#ff8000'
            TextColor  ~ 050505                           ~ FF8000
            FontColour ~ B2B2B2FF                         ~ FF800033
            Tint       ~ '#abc'                           ~ '#ff8000'
            Color      ~ 0x80102030                       ~ 0x33FF8000
            GlowColor  ~ 0.05, 0.13, 0.05                 ~ 1.00, 0.50, 0.00
            SkyColor   ~ (10;20;30)                       ~ (255;128;0)
            Sky        ~ rgba(1, 2, 3, 0.5)               ~ rgba(255, 128, 0, 0.2)
            Sky        ~ RGBA(0.000, 0.000, 0.100, 1.000) ~ RGBA(1.000, 0.502, 0.000, 0.200)
            Sky        ~ {"r":0.1,"g":0.2,"b":0.3}        ~ {"r":1.0,"g":0.502,"b":0.0}
            """)
    void aColourIsWrittenInItsOwnSpelling(String key, String text, String orange) {
        ColorText color = ColorText.of(text, clues(key));

        assertThat(color.spell(color.argb())).isEqualTo(text);
        assertThat(color.spell(0x33FF8000)).isEqualTo(orange);
        for (int i = 0; i < 100; i++) {
            int argb = random.nextInt() | 0x00100000;
            int back = ColorText.of(color.spell(argb), new Clues(key, "", text)).argb();
            for (int shift = 0; shift < (color.hasAlpha() ? 32 : 24); shift += 8) {
                assertThat(Math.abs((back >> shift & 0xFF) - (argb >> shift & 0xFF)))
                        .isLessThan(2);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            rotation ~ -7.016852E-15, 0, -7.0  ~ -7.016852E-15, 2, -7.0
            Anchor   ~ {"x":128.0,"y":484.0}   ~ {"x":128.0,"y":2.0}
            Spot     ~ ( 1.50f ;0.25f )        ~ ( 1.50f ;2.00f )
            Offset   ~ 1 5 3                   ~ 1 2 3
            """)
    void aVectorChangesInOneNumberOnly(String key, String text, String edited) {
        assertThat(VectorText.of(text, clues(key)).with(1, 2).text()).isEqualTo(edited);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Seed        ~ 050505                           ~ false
            Channel     ~ '#feed'                          ~ false
            ColorSeed   ~ 12345678                         ~ false
            Scale       ~ 1,5                              ~ false
            Size        ~ 1,000,000                        ~ false
            Separator   ~ ,                                ~ false
            DisplayName ~ Jimmy, Blacksmith Extraordinaire ~ false
            Greeting    ~ Hello, friend!                   ~ false
            Json        ~ {"a":1,"b":2}                    ~ false
            Levels      ~ 1, 2, 3                          ~ true
            Speeds      ~ 0.5, 1, 1.5                      ~ true
            Delay       ~ 1.5,2.0                          ~ true
            """)
    void lookalikesAreNeitherColoursNorVectors(String key, String text, boolean isList) {
        assertThat(ColorText.of(text, clues(key))).isNull();
        assertThat(VectorText.of(text, clues(key))).isNull();
        assertThat(ListText.of(text, clues(key)) != null).isEqualTo(isList);
    }

    @Test
    void aListKeepsItsSpacesEmptyItemsAndTrailingSeparator() {
        ListText list = ListText.of("a , ,f(1, 2),  \"c, d\", ", clues("List"));

        assertThat(items(list)).containsExactly("a", "", "f(1, 2)", "\"c, d\"");
        assertThat(list.with(0, "z").text()).isEqualTo("z , ,f(1, 2),  \"c, d\", ");
        assertThat(list.without(2).text()).isEqualTo("a , ,  \"c, d\", ");
        assertThat(list.plus("e").text()).isEqualTo("a , ,f(1, 2),  \"c, d\",  e, ");
        assertThat(list.rereadLines("a,\nb\n\nc\n").text()).isEqualTo("a,  b,  c");
    }

    @Test
    void anEditOfAListLeavesTheOtherItems() {
        ListText commas = ListText.of("a,b", clues("List"));
        for (int i = 0; i < 1000; i++) {
            ListText list = commas.reread(noise("ab:1,, ", 20) + "z");
            int at = random.nextInt(list.size());
            List<String> expected = new ArrayList<>(items(list));
            assertThat(list.with(at, list.item(at)).text()).isEqualTo(list.text());
            expected.set(at, "new");
            assertThat(items(list.with(at, "new"))).isEqualTo(expected);
            assertThat(list.with(at, "new").text().replace("new", list.item(at)))
                    .isEqualTo(list.text());
            assertThat(list.plus("new").without(list.size()).text()).isEqualTo(list.text());
        }
    }

    @Test
    void anyTextIsWrittenBackAsItWas() {
        for (int i = 0; i < 3000; i++) {
            String text = noise(i % 2 == 0 ? "0011.,,; " : "01f#.,;|-e ()[]{}\"x:", 12);
            Clues clues = new Clues("ColorOffsetList", "", noise("01., ", 8));
            ColorText color = ColorText.of(text, clues);
            if (color != null) assertThat(color.spell(color.argb())).isEqualTo(text);
            ListText list = ListText.of(text, clues);
            if (list != null && list.size() > 0) {
                assertThat(list.swapped(0, 0).text()).isEqualTo(text);
            }
            VectorText vector = VectorText.of(text, clues("Offset"));
            if (vector != null) {
                assertThat(vector.with(0, 7.25).numbers().get(1))
                        .isEqualTo(vector.numbers().get(1));
            }
        }
    }

    private String noise(String alphabet, int most) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(most); i > 0; i--) text.append(alphabet.charAt(random.nextInt(alphabet.length())));
        return text.toString();
    }

    private static Clues clues(String key) {
        return new Clues(key, "", "");
    }

    private static List<String> items(ListText list) {
        return IntStream.range(0, list.size()).mapToObj(list::item).toList();
    }
}
