package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.command.Sender;
import dev.handset.depot.Depot;
import dev.handset.element.Role;
import dev.handset.element.StyledText;
import dev.handset.host.Notice;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unity's tags in what mods call things. */
class MarkupTest extends TextFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <b>a</b> <I>b</I>                            | a b
            <size=30><color=\\"red\\">a</color></size>   | a
            <#f80>a</color><sprite name="x"><br>b        | a\\nb
            <align=center><link="x">a</link>             | a
            <b>never closed                              | never closed
            </i>stray                                    | stray
            /tp <pos> <size> <color> <b> <s>             | /tp <pos> <size> <color> <b> <s>
            <Keyboard>/e and List<String>                | <Keyboard>/e and List<String>
            1 < 2 > 0, <PRESETS ->, <3                   | 1 < 2 > 0, <PRESETS ->, <3
            <noparse><b>a</b></noparse>                  | <b>a</b>
            """)
    void onlyTagsAreTakenOut(String markup, String plain) {
        assertThat(new StyledText().addMarkup(markup)).hasToString(plain.replace("\\n", "\n"));
    }

    @Test
    void coloursNestInEverySpelling() {
        StyledText text = new StyledText()
                .addMarkup("<color=red>a<color=#0f0>b<color=nonsense>c</color></color>d<color=\"#0000ff80\">e");
        show(ui -> ui.label(text));
        assertThat(painted())
                .extracting(Painted::argb)
                .containsExactly(0xFFFF0000, 0xFF00FF00, 0xFF00FF00, 0xFFFF0000, 0x800000FF);
    }

    @Test
    void noNameOrDescriptionShowsATagOnAnyScreen() {
        Depot fire = mods.depot("test.fire", "<color=#ff8800>Fire</color>").describe("Very <i>hot</i>");
        fire.config()
                .bind("<b>Flames</b>", "Burn", true)
                .label("<b>Burn</b>")
                .describe("Deals <size=9>double</size> damage");
        fire.config().bind("Keys", "Light", KeyChord.of(Key.J)).label("<i>Light</i>");
        fire.config().bind("Keys", "Douse", KeyChord.of(Key.J));
        fire.add(App.panel("<b>Heat</b>", 200, 100, ui -> ui.label("warm")));
        fire.add(App.phone("<u>Broken</u>", ui -> Integer.parseInt("x")));
        setOwn("ShowIcons", "true");
        fire.command("ignite").describe("<b>Lights</b> it").runs(call -> {});
        fire.notify("Lit");
        List<Runnable> steps = List.of(
                () -> harness.hover("Heat").advance(Duration.ofSeconds(1)),
                () -> harness.type("/ign").find("Lights it"),
                () -> harness.press(Key.ESCAPE).press(Key.O).click("Heat"),
                () -> harness.click("Broken"),
                () -> harness.click("Home").click(Role.BUTTON, "Fire"),
                () -> harness.click("Reset all"),
                () -> harness.click("Cancel").click("Home").click("Mods"),
                () -> harness.click("Home").click("Settings").find("HUD icons"),
                () -> harness.click("Home").click("Search").type("burn").find(Role.TOGGLE, "Burn"));
        for (Runnable step : steps) {
            step.run();
            assertThat(labels()).noneMatch(label -> label.contains("</"));
            assertThat(paintedTexts()).noneMatch(run -> run.contains("<"));
        }
        assertThat(painted()).anyMatch(run -> run.text().equals("Fire") && run.argb() == 0xFFFF8800);
    }

    @Test
    void sectionsSearchAndRepliesGoByThePlainName() {
        Depot sky = mods.depot("test.sky", "<color=#0af>Sky</color>");
        sky.config()
                .bind("<b>Look</b>/<i>Far</i>", "Haze", true)
                .describe("<i>Soft</i>")
                .alias("haze");
        List<String> replies = new ArrayList<>();
        for (String line : List.of("/config list", "/help haze")) {
            mods.commands().execute(line, Sender.local("Test", reply -> replies.add(reply.text())));
        }
        assertThat(String.join("\n", replies)).contains("Sky", "Soft").doesNotContain("</");
        assertThat(sky.shortName()).isEqualTo("Sky");
        assertThat(mods.settings().search("color", 9)).isEmpty();
        assertThat(harness.settle().press(Key.O).click("Sky").shows("Look › Far"))
                .isTrue();
    }

    @Test
    void aColourThatTheThemeWouldSwallowIsMadeLegible() {
        config.bind("General", "Ink", true).label("<color=black>Ink</color>");
        openGarden();
        assertThat(painted())
                .filteredOn(run -> run.text().equals("Ink"))
                .singleElement()
                .satisfies(run -> assertThat(run.argb() & 0xFF).isGreaterThan(100));
    }

    @Test
    void valuesAreNeverParsed() {
        config.bind("General", "Motto", "<b>hi</b>");
        config.bind("General", "Style", "<i>a</i>").options(List.of("<i>a</i>", "b"));
        mods.notify(Notice.info("<i>joined</i>").withTitle("<b>Bo</b>"));
        openGarden();
        assertThat(paintedTexts()).contains("<b>hi</b>", "<i>a</i>", "<i>joined</i>", "<b>Bo</b>");
        harness.click(Role.INPUT, "Motto");
        assertThat(paintedTexts()).contains("<b>hi</b>");
    }

    @Test
    void aPagesFilterSeesWhatThePlayerSees() {
        for (int i = 0; i < 20; i++) config.bind("General", "Key" + i, true).describe("<color=red>plain</color>");
        config.bind("General", "Burn", true).describe("<b>double</b> damage");
        openGarden();
        assertThat(harness.enter("Filter", "double damage").shows("Burn")).isTrue();
        assertThat(harness.enter("Filter", "color").shows("Nothing matches.")).isTrue();
    }
}
