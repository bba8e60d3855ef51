package dev.handset.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.theme.Theme;
import dev.handset.theme.Themes;
import dev.handset.ui.Box;
import dev.handset.value.Key;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL;

/** The cache must never show, and must save what it is there to save. */
class CachingTest extends DrawingFixture {
    private static final List<Key> KEYS =
            List.of(Key.DOWN, Key.DOWN, Key.UP, Key.TAB, Key.RIGHT, Key.ENTER, Key.PAGE_DOWN, Key.ESCAPE);

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void afterEveryRandomStepTheCachedPictureEqualsAFullRepaint(long seed) {
        Random random = new Random(seed);
        TextSample texts = new TextSample(sample.depot);
        (seed == 1 ? sample.panel : texts.panel).open();
        harness.press(Key.O).click("Sample");
        if (seed == 2) setOwn("Language", "ar");
        int partial = 0;
        for (int step = 0; step < 150; step++) {
            String action = act(random, seed == 1 ? sample.panel : texts.panel);
            for (int frames = 1 + random.nextInt(3); frames > 0; frames--) harness.frame();
            // The fake clock stands still here, so these frames differ only if input was still waiting.
            String shapes;
            int[] cached;
            int repainted = overlay.repaintedPixels();
            do {
                shapes = harness.snapshot();
                cached = pixels();
                draw();
            } while (!shapes.equals(harness.snapshot()) || !Arrays.equals(cached, pixels()));
            overlay.repaintAll();
            draw();
            if (!shapes.equals(harness.snapshot())) continue;
            assertThat(Arrays.mismatch(cached, pixels()))
                    .as("first wrong pixel after step %d, %s", step, action)
                    .isEqualTo(-1);
            if (repainted > 0 && repainted < overlay.repaintedPixels() / 2) partial++;
        }
        assertThat(partial).as("steps that ended on a partial repaint").isGreaterThan(20);
    }

    private String act(Random random, App panel) {
        List<Widget> widgets = harness.widgets();
        Widget target = widgets.get(random.nextInt(widgets.size()));
        int choice = random.nextInt(20);
        if (choice < 13) harness.input().pointer(target.centerX() + random.nextInt(9), target.centerY());
        if (choice < 6) {
            harness.input().wheel(random.nextDouble(-1.5, 1));
        } else if (choice < 10) {
            harness.input().key(Key.MOUSE_LEFT, true);
            harness.frame()
                    .input()
                    .pointer(target.centerX() + random.nextInt(-3, 3) * 20, target.centerY() - random.nextInt(3) * 17);
            harness.frame().input().key(Key.MOUSE_LEFT, false);
        } else if (choice == 13) {
            Themes.of(mods)
                    .select(Theme.builtIn().get(random.nextInt(Theme.builtIn().size())));
        } else if (choice == 14) {
            width = random.nextInt(600, 1000);
            height = random.nextInt(400, 780);
        } else if (choice == 15) {
            sample.depot.notify("Toast " + random.nextInt(3));
            panel.open();
            overlay.setPhoneOpen(true);
        } else if (choice > 15) {
            Key key = KEYS.get(random.nextInt(KEYS.size()));
            harness.input().key(key, true);
            harness.input().character('a' + random.nextInt(26));
            harness.input().key(key, false);
        }
        return "action " + choice + " on " + target;
    }

    /** Runs of changing frames, which go straight to the target, alternate with rests, which bring the cache back. */
    @ParameterizedTest
    @EnumSource
    void liveContentTakesFewDrawCallsAndLooksTheSameWithAndWithoutACache(LiveSample.Kind kind) {
        setOwn("ShowIcons", "false");
        LiveSample live = new LiveSample();
        sample.depot.add(live.app(kind));
        harness.settle();
        Random random = new Random(kind.ordinal());
        for (int step = 0; step < 12; step++) {
            for (int frames = 1 + random.nextInt(8); frames > 0; frames--) {
                live.time++;
                harness.frame();
                assertThat(overlay.drawCalls()).as("in step %d", step).isBetween(1, 10);
            }
            int[] moving = pixels();
            harness.frame().frame();
            assertThat(overlay.repaintedPixels()).isZero();
            int[] resting = pixels();
            overlay.repaintAll();
            draw();
            assertThat(Arrays.mismatch(resting, pixels()))
                    .as("after step %d", step)
                    .isEqualTo(-1);
            assertThat(clearlyDifferent(moving, resting)).as("in step %d", step).isLessThan(20);
        }
    }

    /** Blending in one go rounds otherwise than through a cache, and so does the edge of a line. */
    private static long clearlyDifferent(int[] first, int[] second) {
        return IntStream.range(0, first.length)
                .filter(i -> first[i] != second[i]
                        && IntStream.of(0, 8, 16)
                                .anyMatch(shift ->
                                        Math.abs((first[i] >> shift & 0xFF) - (second[i] >> shift & 0xFF)) > 8))
                .count();
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 0.5f})
    void whatCrossesAnEdgeDamagesOnlyItsOwnPlace(float shareOfTheWindow) {
        setOwn("ShowIcons", "false");
        float[] along = {0};
        sample.depot.add(App.hud("Tags", ui -> {
            try (Box area =
                    ui.size(shareOfTheWindow, shareOfTheWindow).passive().panel("tags")) {
                ui.key(1).at(0, 0).unclamped().label("Miller");
                ui.key(2).at(along[0], 0.5f).unclamped().label("Leaving to the right");
                ui.key(3).at(0.3f, -along[0]).unclamped().label("Leaving downwards");
            }
        }));
        along[0] = 0.9f;
        harness.settle();
        int large = 0;
        for (; along[0] < 1.1f; along[0] += 0.004f) {
            if (harness.frame().repaintedPixels() > 20_000) large++;
        }
        assertThat(large)
                .as("frames of 50 that repainted more than the tags")
                .isLessThanOrEqualTo(shareOfTheWindow == 1 ? 0 : 4);
    }

    @Test
    void aClosedOverlayMakesNoGlCall() {
        setOwn("ShowIcons", "false");
        harness.press(Key.O).press(Key.O);
        var capabilities = GL.getCapabilities();
        // With no capabilities, any call through LWJGL would end the JVM or throw.
        GL.setCapabilities(null);
        try {
            overlay.render(width, height);
        } finally {
            GL.setCapabilities(capabilities);
        }
        assertThat(overlay.drawCalls()).isZero();
    }

    @Test
    void aStillOrMovingPanelRepaintsNothing() {
        setOwn("ShowIcons", "false");
        sample.panel.open();
        Widget bar = harness.settle().find(Role.HANDLE, "Panel");
        assertThat(List.of(overlay.repaintedPixels(), overlay.drawCalls())).containsExactly(0, 2);
        harness.input().pointer(bar.centerX(), bar.centerY());
        harness.input().key(Key.MOUSE_LEFT, true);
        harness.settle().input().pointer(bar.centerX() + 90, bar.centerY() + 30);
        assertThat(harness.frame().find(Role.HANDLE, "Panel").x()).isEqualTo(bar.x() + 90);
        assertThat(List.of(overlay.repaintedPixels(), overlay.drawCalls())).containsExactly(0, 2);
    }

    @Test
    void thePhoneSlidesAndFadesWithoutRepainting() {
        setOwn("ShowIcons", "false");
        overlay.setPhoneOpen(true);
        harness.frame().frame().frame();
        int[] first = pixels();
        harness.frame();
        assertThat(Arrays.equals(first, pixels())).isFalse();
        assertThat(overlay.repaintedPixels()).isZero();
    }

    @Test
    void aChangedValueRepaintsPartOfItsRowInOneDrawCall() {
        setOwn("ShowIcons", "false");
        sample.panel.open();
        harness.settle();
        sample.values[5] = 0.5f;
        harness.frame();
        assertThat(overlay.repaintedPixels()).isBetween(1, 200 * 28);
        assertThat(overlay.drawCalls()).isEqualTo(3);
    }

    @Test
    void scrollingThePhonesPageRepaintsOnlyTheNewStripAndTheBar() {
        setOwn("Motion", "false");
        harness.press(Key.O).click("Sample").scroll("Section 0", -1);
        Widget phone = harness.find("Move the phone");
        harness.input().pointer(phone.x() + 14, phone.centerY());
        harness.settle().input().wheel(-10 / 72.0);
        harness.frame();
        assertThat(overlay.repaintedPixels()).isBetween(10 * 280, 16 * phone.width());
    }
}
