package dev.handset.font;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.font.index.FontFolders;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class FallbackTest extends FontsFixture {
    private static final String INTER = "Inter-Regular";
    private static final String HINDI = "अआइईउकखगघ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "usr/share/fonts/truetype/deep/a.ttf",
                "run/host/fonts/a.otf",
                "run/host/local-fonts/a.TTF",
                "run/host/user-fonts/a.ttc",
                "run/host/usr/share/fonts/a.otc",
                "run/current-system/sw/share/X11/fonts/a.ttf",
                "System/Library/Fonts/Supplemental/a.ttf",
                "home/.fonts/a.ttf",
                "data/fonts/a.ttf",
                "shared/fonts/a.ttf",
                "Windows/Fonts/a.ttf",
                "Local/Microsoft/Windows/Fonts/a.ttf"
            })
    void aFontIsFoundWhereSystemsAndSandboxesKeepThem(String place) {
        new TinyFont("Any", "ก").write(folder.resolve(place));
        Map<String, String> variables = Map.of(
                "XDG_DATA_HOME", "data", "XDG_DATA_DIRS", "shared", "WINDIR", "Windows", "LOCALAPPDATA", "Local");
        pin(FontFolders.of(
                folder,
                folder.resolve("home").toString(),
                name -> folder.resolve(variables.get(name)).toString()));
        assertThat(files("ก")).containsExactly("a");
        assertThat(log).isEmpty();
    }

    @Test
    void nothingIsSearchedUntilACharacterIsMissingAndNeverOnTheCallersThread() {
        new TinyFont("Any", "ก").write(folder.resolve("a.ttf"));
        Queue<Runnable> jobs = new ArrayDeque<>();
        System.setProperty("handset.fonts", folder.toString());
        fonts = new Fonts(jobs::add);
        System.clearProperty("handset.fonts");
        "Größe Жук".chars().forEach(one -> fonts.faceFor(Fonts.REGULAR, new char[] {(char) one}, 0, 1, -1));
        shape(Fonts.REGULAR, "Größe (Жук)\u200F", true);
        assertThat(jobs).isEmpty();
        assertThat(fonts.glyph(Fonts.REGULAR, 'ก')).isZero();
        assertThat(fonts.hasNews()).isFalse();
        assertThat(fonts.isAwaited(0)).isTrue();
        while (!jobs.isEmpty()) jobs.remove().run();
        assertThat(fonts.hasNews()).isTrue();
        assertThat(fonts.glyph(Fonts.REGULAR, 'ก')).as("within a generation").isZero();
        int generation = fonts.generation();
        fonts.refresh();
        assertThat(fonts.generation()).isNotEqualTo(generation);
        assertThat(fonts.glyph(Fonts.REGULAR, 'ก') & 0xFFFF).isEqualTo(1);
        assertThat(fonts.glyph(Fonts.REGULAR, 'ข')).as("in no font").isZero();
        assertThat(fonts.isAwaited(0)).isFalse();
        assertThat(jobs).isEmpty();
    }

    @Test
    void facesAreTriedFromTheBestToTheWorst() throws IOException {
        List<TinyFont> ranked = List.of(
                new TinyFont("Noto Sans Devanagari", HINDI).laysOut("dev2"),
                new TinyFont("Other Sans", HINDI).laysOut("deva"),
                new TinyFont("Other Sans Mono", HINDI).laysOut("deva"),
                new TinyFont("A Serif", HINDI).laysOut("dev2"),
                new TinyFont("Noto Sans", HINDI).laysOut("dev2").weight(900),
                new TinyFont("Noto Sans", HINDI),
                new TinyFont("Noto Sans", "क").laysOut("dev2"),
                new TinyFont("Unifont", HINDI).laysOut("dev2"));
        new TinyFont("Last Resort", HINDI).laysOut("dev2").write(folder.resolve("0.ttf"));
        for (int i = ranked.size() - 1; i >= 0; i--) {
            ranked.get(i).write(folder.resolve(9 - i + ".ttf"));
            pin(folder);
            assertThat(files("क")).containsExactly(String.valueOf(9 - i));
        }
        pin(folder.resolve("0.ttf"));
        assertThat(files("क")).containsExactly(INTER);
    }

    @Test
    void aGraphemeTakesAFaceThatHasAllOfIt() {
        new TinyFont("Noto Sans", HINDI).write(folder.resolve("letters.ttf"));
        new TinyFont("Other", "कु").write(folder.resolve("marks.ttf"));
        pin(folder);
        assertThat(files("ककुखु")).containsExactly("letters", "marks", "letters");
    }

    @Test
    void strongTextTakesTheBoldSiblingOrIsThickened() {
        new TinyFont("Pair", "ก").write(folder.resolve("regular.ttf"));
        new TinyFont("Pair", "ก").weight(700).write(folder.resolve("bold.ttf"));
        new TinyFont("Pair", "ก").weight(900).write(folder.resolve("black.ttf"));
        new TinyFont("Single", "א").write(folder.resolve("single.ttf"));
        pin(folder);
        assertThat(files(Fonts.STRONG, "กא")).containsExactly("bold", "single");
        assertThat(faces(Fonts.STRONG, "กאa").stream().map(fonts::needsThickening))
                .containsExactly(false, true, false);
        assertThat(faces(Fonts.REGULAR, "กא")).noneMatch(fonts::needsThickening);
    }

    @ParameterizedTest
    @CsvSource({"zh, 1", "zh_cn, 1", "ja, 2", "zh-TW, 3", "zh-Hant, 3", "zh-HK, 4", "ko-KR, 5"})
    void theLanguageChoosesAmongTheFacesOfACollection(String language, int face) throws IOException {
        StringBuilder han = new StringBuilder("あ。");
        for (char one = 0x4E00; one < 0x5800; one++) han.append(one);
        TinyFont[] faces = List.of("Mono SC", "SC", "JP", "TC", "HK", "KR").stream()
                .map(region -> new TinyFont("Sans " + region, han.toString()))
                .toArray(TinyFont[]::new);
        pin(Files.write(folder.resolve("han.ttc"), TinyFont.collection(faces)));
        files("一");
        fonts.setLanguage(language);
        assertThat(files("。一あ")).containsOnly("han, face " + face);
    }

    @Test
    void spacesAndStopsStayInAScriptsFaceButNotLatinDigitsOrBrackets() {
        new TinyFont("Any", "ก☃ .(1a").write(folder.resolve("a.ttf"));
        pin(folder);
        assertThat(files("ก. ก(ก1กa")).containsExactly("a", "a", "a", "a", INTER, "a", INTER, "a", INTER);
        assertThat(files("☃ ")).containsExactly("a", INTER);
        assertThat(files(fonts.face(Family.MONOSPACE, false), "ก ")).containsExactly("a", "JetBrainsMono-Regular");
    }

    @Test
    void selectorsChooseBetweenColorAndText() {
        pin(Installed.noto("ColorEmoji"), Installed.noto("SansSymbols2-Regular"));
        String text = "NotoSansSymbols2-Regular";
        assertThat(files("⌚⌚\uFE0E☂☂\uFE0F1a\uFE0F⬜"))
                .containsExactly("NotoColorEmoji", text, text, "NotoColorEmoji", INTER, INTER, "NotoColorEmoji");
    }

    @Test
    void aModsFontComesBeforeTheSystemsAndAfterTheStandard() {
        new TinyFont("Any", "กข").write(folder.resolve("system.ttf"));
        pin(folder);
        Family mods = new TinyFont("Mod", "aก\uE000").family();
        fonts.setExtras(List.of(mods));
        assertThat(files("aกข\uE000")).containsExactly(INTER, "tiny", "system", "tiny");
        assertThat(files(fonts.face(mods, false), "ab")).containsExactly("tiny", INTER);
        fonts.setExtras(List.of());
        assertThat(files("ก")).containsExactly("system");
    }

    @Test
    void ofTwoModsTheFirstWinsAndTheOtherOutlastsIt() {
        pin(folder);
        Family first = Family.of("first.ttf", new TinyFont("Mod", "ก").bytes());
        Family second = Family.of("second.ttf", new TinyFont("Mod", "กข").bytes());
        fonts.setExtras(List.of(first, second));
        assertThat(files("กข")).containsExactly("first", "second");
        fonts.setExtras(List.of(second));
        assertThat(files("กข")).containsOnly("second");
        assertThat(files(fonts.face(first.withStrong(second), true), "ก")).containsExactly("second");
    }

    @Test
    void reloadsReuseNumbersButNeverASerialOrAShape() {
        pin(folder);
        Set<Integer> serials = new HashSet<>();
        for (int advance = 1; advance <= 300; advance++) {
            fonts.setExtras(List.of(new TinyFont("Mod", "ก").advance(advance).family()));
            int face = faces(Fonts.REGULAR, "ก").get(0);
            assertThat(face).isEqualTo(Faces.BUNDLED);
            assertThat(serials.add(fonts.serial(face))).isTrue();
            assertThat(Math.round(1000 * settled(() -> shape(face, "ก", false)).advance(0)))
                    .isEqualTo(advance);
        }
    }

    @Test
    void aFontThatWasOnlyNamedIsLetGoWithItsMod() {
        int face = fonts.face(new TinyFont("Mod", "a").family(), false);
        settled(() -> shape(face, "a", false));
        WeakReference<Object> file = new WeakReference<>(fonts.face(face).data());
        for (int i = 0; i < 5 && !file.refersTo(null); i++) {
            System.gc();
            fonts.refresh();
        }
        assertThat(file.refersTo(null)).isTrue();
    }
}
