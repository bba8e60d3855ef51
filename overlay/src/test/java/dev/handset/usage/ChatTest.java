package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.FloatEntry;
import dev.handset.element.Role;
import dev.handset.value.Key;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ChatTest extends OverlayFixture {
    private static final String LINE = "Chat, or / for a command";

    private FloatEntry speed;

    @BeforeEach
    void bindSpeed() {
        speed = config.bind("Hose", "Speed", 3f).range(0.5f, 10f).alias("speed");
    }

    private String line() {
        return harness.find(Role.INPUT, LINE).value();
    }

    @Test
    void theKeyThatOpensItIsNotTyped() {
        assertThat(harness.type("t").find(Role.INPUT, LINE).value()).isEmpty();
        assertThat(harness.press(Key.ESCAPE).type("/").find(Role.INPUT, LINE).value())
                .isEqualTo("/");
        assertThat(harness.press(Key.ESCAPE)
                        .press(Key.O)
                        .type("tot")
                        .find(Role.INPUT, LINE)
                        .value())
                .isEqualTo("ot");
    }

    @Test
    void aWholeCommandTypedWithinOneFrameRunsAndShowsOnThePhone() {
        openGarden();
        harness.type("t/speed 7").press(Key.ENTER);
        assertThat(speed.get()).isEqualTo(7);
        assertThat(labels()).contains("Speed = 7");
        assertThat(harness.find(Role.SLIDER, "Speed").value()).isEqualTo("7");
    }

    @Test
    void aBadArgumentIsUnderlinedAndExplainedBeforeAndAfterEnter() {
        int shapes = harness.type("/speed 9").snapshot().split("FILL").length;
        harness.type("9");
        assertThat(harness.snapshot().split("FILL")).hasSize(shapes + 1);
        assertThat(labels()).anyMatch(label -> label.contains("a number from 0.5 to 10"));
        harness.press(Key.ENTER);
        assertThat(labels()).anyMatch(label -> label.contains("a number from 0.5 to 10") && label.contains("99"));
        assertThat(speed.get()).isEqualTo(3);
    }

    @Test
    void tabCompletesAndThenTheNextArgumentIsHinted() {
        harness.type("/spe");
        assertThat(labels()).contains("/speed");
        harness.press(Key.TAB);
        assertThat(line()).isEqualTo("/speed ");
        assertThat(labels()).anyMatch(label -> label.contains("a number from 0.5 to 10"));
    }

    @Test
    void completionsInAnyScriptAreChosenByArrowOrClick() {
        var crop = config.bind("Beds", "Crop", "лук")
                .options(List.of("лук", "лён", "白菜", "🌽"))
                .alias("crop");
        harness.type("/crop л").press(Key.DOWN).press(Key.TAB).press(Key.ENTER);
        assertThat(crop.value()).isEqualTo("лён");
        harness.type("/crop ")
                .click("🌽")
                .press(Key.BACKSPACE)
                .press(Key.BACKSPACE)
                .type("白")
                .press(Key.TAB)
                .press(Key.ENTER);
        assertThat(crop.value()).isEqualTo("白菜");
    }

    @Test
    void historySurvivesARestart() throws IOException {
        harness.type("/speed 4").press(Key.ENTER).type("/speed").press(Key.ENTER);
        restart();
        bindSpeed();
        harness.type("tdraft").press(Key.UP).press(Key.UP);
        assertThat(line()).isEqualTo("/speed 4");
        harness.press(Key.DOWN).press(Key.DOWN);
        assertThat(line()).isEqualTo("draft");
    }

    @Test
    void aLineThatIsNoCommandGoesToTheHost() {
        List<String> sent = new ArrayList<>();
        harness.onChat(sent::add)
                .type("thello [b]there")
                .press(Key.ENTER)
                .type("/speed")
                .press(Key.ENTER);
        assertThat(sent).containsExactly("hello [b]there");
    }

    @Test
    void aLongReplyShowsItsEnd() {
        depot.command("count").runs(call -> call.reply("line\n".repeat(80) + "the end"));
        harness.type("/count").press(Key.ENTER);
        assertThat(labels()).contains("the end");
        assertThat(harness.type("t").shows("the end")).isTrue();
    }
}
