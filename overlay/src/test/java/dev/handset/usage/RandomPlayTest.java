package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.drawing.SampleMod;
import dev.handset.input.Input;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A player who presses everything, in any order and often within one frame. */
class RandomPlayTest extends OverlayFixture {
    private static final List<Key> KEYS = List.of(
            Key.TAB,
            Key.DOWN,
            Key.UP,
            Key.LEFT,
            Key.RIGHT,
            Key.ENTER,
            Key.ENTER,
            Key.ESCAPE,
            Key.BACKSPACE,
            Key.DELETE,
            Key.HOME,
            Key.PAGE_DOWN,
            Key.PAD_A,
            Key.PAD_B,
            Key.PAD_DOWN,
            Key.Z,
            Key.V,
            Key.A,
            Key.F,
            Key.O,
            Key.T);
    private static final List<Key> HELD = List.of(Key.MOUSE_LEFT, Key.MOUSE_LEFT, Key.LEFT_SHIFT, Key.LEFT_CONTROL);
    private static final int[] TYPED = "/ 1.-a\"é\u0301漢😀".codePoints().toArray();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void nothingFailsAndItAlwaysComesToRest(long seed) {
        Random random = new Random(seed);
        new SampleMod(mods);
        Set<String> seen = new HashSet<>();
        for (int step = 0; step < 5000; step++) {
            List<Widget> widgets = harness.widgets();
            widgets.forEach(widget -> seen.add(widget.label()));
            if (widgets.size() < 4) {
                harness.press(Key.PAD_BACK);
            } else {
                act(random, widgets.get(random.nextInt(widgets.size())));
            }
            if (random.nextBoolean()) harness.frame();
            if (step % 50 == 0) harness.settle().input().focusLost();
        }
        assertThat(noticeTexts()).noneMatch(text -> text.contains(" failed: "));
        assertThat(seen).as("how much of the phone it reached").hasSizeGreaterThan(100);
    }

    private void act(Random random, Widget target) {
        Input input = harness.input();
        int choice = random.nextInt(100);
        if (choice < 45) input.pointer(target.centerX(), target.centerY());
        if (choice < 35 || (choice >= 60 && choice < 85)) {
            Key key = choice < 35 ? Key.MOUSE_LEFT : KEYS.get(random.nextInt(KEYS.size()));
            input.key(key, true);
            input.key(key, false);
        } else if (choice < 50) {
            input.wheel(random.nextInt(-6, 4));
        } else if (choice < 60) {
            input.key(HELD.get(random.nextInt(HELD.size())), random.nextInt(3) == 0);
        } else if (choice < 99) {
            input.character(TYPED[random.nextInt(TYPED.length)]);
        } else {
            harness.resize(random.nextInt(20) == 0 ? 1 : random.nextInt(300, 2500), random.nextInt(200, 1400));
        }
    }
}
