package dev.handset.inspector;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.handset.depot.Mods;
import dev.handset.drawing.HiddenWindow;
import dev.handset.drawing.SampleMod;
import dev.handset.host.Notice;
import dev.handset.input.Platform;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Harness;
import dev.handset.value.Key;
import dev.handset.value.ValueType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A hand-fed overlay that really draws. ImGui's controls cannot be found by label, so they are known by place. */
abstract class InspectorFixture {
    static final int WIDTH = 1000;
    static final int HEIGHT = 780;
    static final int BACKGROUND = 0x171A21;

    enum Control {
        CLOSE(575, 85),
        WIDGETS(60, 122),
        COST(125, 122),
        SETTINGS(190, 122),
        EVENTS(265, 122),
        SYNC(326, 122),
        PICK(60, 155),
        LAYOUT_BOXES(116, 155),
        FLASH(245, 155),
        FILTER(200, 155),
        PROFILE(35, 155),
        FIRST_ROW(200, 213);

        final int x;
        final int y;

        Control(int x, int y) {
            this.x = x;
            this.y = y;
        }
    }

    /** A mod's type, which tells when its code runs. */
    record Spy(Consumer<String> formatted) implements ValueType<String> {
        @Override
        public String name() {
            return "Spy";
        }

        @Override
        public String expected() {
            return "anything";
        }

        @Override
        public String parse(String text) {
            return text;
        }

        @Override
        public String format(String value) {
            // Files are written on another thread.
            if (!Thread.currentThread().isDaemon()) formatted.accept(value);
            return value;
        }
    }

    final List<Notice> notices = new ArrayList<>();
    boolean cursorFreed;
    float contentScale = 1;
    String clipboard = "";
    Mods mods;
    SampleMod sample;
    Overlay overlay;
    Harness harness;
    private HiddenWindow window;

    @BeforeAll
    static void needsANativeLibrary() {
        assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64"), "imgui-java has natives for x86-64 only");
    }

    @BeforeEach
    final void start(@TempDir Path folder) {
        window = new HiddenWindow(WIDTH, HEIGHT);
        mods = Mods.in(folder);
        sample = new SampleMod(mods);
        overlay = Overlay.create(mods, new Platform() {
            @Override
            public boolean isCursorGrabbed() {
                return !cursorFreed;
            }

            @Override
            public void needCursor(boolean needed) {
                cursorFreed = needed;
            }

            @Override
            public float contentScale() {
                return contentScale;
            }

            @Override
            public String clipboard() {
                return clipboard;
            }
        });
        mods.onNotice(notices::add);
        mods.handset().config().find("Interface", "Language").orElseThrow().setText("en");
        mods.handset().config().find("Interface", "Motion").orElseThrow().setText("false");
        harness = overlay.harness(() -> {
            HiddenWindow.clear();
            overlay.render(WIDTH, HEIGHT);
        });
    }

    @AfterEach
    final void stop() {
        harness.close();
        overlay.close();
        mods.close();
        window.close();
    }

    final void open(Control... clicks) {
        harness.press(Key.F12);
        click(clicks);
    }

    final void click(Control... controls) {
        for (Control control : controls) harness.clickAt(control.x, control.y);
    }

    static int[] pixels() {
        return HiddenWindow.pixels(WIDTH, HEIGHT);
    }

    static long count(int rgb) {
        return Arrays.stream(pixels())
                .filter(pixel -> (pixel & 0xFFFFFF) == rgb)
                .count();
    }

    static boolean isShown() {
        return count(BACKGROUND) > 50_000;
    }
}
