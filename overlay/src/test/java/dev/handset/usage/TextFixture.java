package dev.handset.usage;

import dev.handset.testing.Harness;
import dev.handset.value.Key;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** An overlay whose clipboard, caret and painted text a test can see. */
abstract class TextFixture extends OverlayFixture {
    final CaretPlatform platform = new CaretPlatform();

    /** One run of text as it was painted. */
    record Painted(String text, int left, int baseline, int argb) {}

    @BeforeEach
    final void usePlatform() {
        harness.close();
        harness = Harness.of(mods, platform);
        setOwn("ShowIcons", "false");
    }

    final Harness control(Key key) {
        return harness.press(Key.LEFT_CONTROL, key);
    }

    /** Clicks so long after the last click that the two are not a double one. */
    final void clicks(int count, double x, double y) {
        harness.advance(Duration.ofMillis(500)).input().pointer(x, y);
        for (int i = 0; i < count; i++) {
            if (i > 0) harness.input().key(Key.MOUSE_LEFT, false);
            harness.input().key(Key.MOUSE_LEFT, true);
        }
        harness.settle();
    }

    final void release() {
        harness.input().key(Key.MOUSE_LEFT, false);
        harness.settle();
    }

    final void click(int count, double x, double y) {
        clicks(count, x, y);
        release();
    }

    final void shiftClick(double x, double y) {
        harness.input().key(Key.LEFT_SHIFT, true);
        click(1, x, y);
        harness.input().key(Key.LEFT_SHIFT, false);
    }

    /** Positions are within the layer. */
    final List<Painted> painted() {
        return harness.snapshot()
                .lines()
                .filter(line -> line.startsWith("  TEXT ") && !line.contains(" icon "))
                .map(TextFixture::parse)
                .toList();
    }

    final List<String> paintedTexts() {
        return painted().stream().map(Painted::text).toList();
    }

    private static Painted parse(String line) {
        int colour = line.indexOf('#');
        String[] numbers =
                line.substring(7, colour).replaceAll("[^-0-9]+", " ").strip().split(" ");
        return new Painted(
                line.substring(colour + 10),
                Integer.parseInt(numbers[2]),
                Integer.parseInt(numbers[3]),
                Integer.parseUnsignedInt(line.substring(colour + 1, colour + 9), 16));
    }
}
