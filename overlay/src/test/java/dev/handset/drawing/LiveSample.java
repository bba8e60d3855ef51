package dev.handset.drawing;

import dev.handset.app.App;
import dev.handset.element.Anchor;
import dev.handset.element.Canvas;
import dev.handset.element.Image;
import dev.handset.element.Painter;
import dev.handset.element.TextStyle;
import dev.handset.kit.Plot;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL32C;

/** What games draw anew in every frame. All follows from {@link #time}; the textures need a context. */
final class LiveSample {
    enum Kind {
        TAGS,
        PAINTED_TAGS,
        PLOTS,
        KIT_PLOTS,
        ICONS
    }

    int time;

    private final Painter painter = this::paintTags;
    private final float[] values = new float[500];
    private final List<Image> icons = IntStream.range(0, 24)
            .mapToObj(i -> ImagePixelsTest.texture(GL32C.GL_RGBA8, (x, y) -> 4 * x << 24 | 4 * y << 16 | 10 * i))
            .toList();

    App app(Kind kind) {
        return switch (kind) {
            case TAGS -> App.hud("Tags", this::tags);
            case PAINTED_TAGS -> App.hud("Painted", ui -> ui.paintWindow(painter));
            case PLOTS -> App.panel("Plots", 500, 700, ui -> plots(ui, false)).open();
            case KIT_PLOTS ->
                App.panel("Charts", 500, 700, ui -> plots(ui, true)).open();
            case ICONS -> App.panel("Icons", 560, 640, this::icons).open();
        };
    }

    /** Some overlap, and some cross the window's edge. */
    private void tags(Ui ui) {
        for (int i = 0; i < 200; i++) {
            ui.key(i).floating((i * 97 + time * (i % 5)) % 1040 - 20, (i * 53 + time) % 800 - 10);
            ui.anchor(Anchor.CENTER).unclamped().passive();
            try (Box tag = ui.padding(8, 2).corner(6).fill(0xC0202020).row()) {
                ui.label(ui.text().add("Villager ").add(i));
            }
        }
    }

    private void paintTags(Canvas canvas) {
        for (int i = 0; i < 100; i++) {
            int x = (i * 97 + time * (i % 5)) % 1040 - 20;
            int y = (i * 53 + time) % 800 - 10;
            canvas.fill(x, y, 64, 20, 6, 0xC0202020);
            canvas.text("Villager", x + 6, y + 10, TextStyle.BODY, -1);
        }
    }

    private void plots(Ui ui, boolean withAxes) {
        for (int plot = 0; plot < 4; plot++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) (0.5 + 0.3 * Math.sin((i + time) / (9.0 + plot)) + (i + time) % 3 * 0.04);
            }
            ui.key(plot).height(150);
            if (withAxes) {
                try (Plot chart = Plot.open(ui, "Signal")) {
                    chart.yRange(0, 1).line("Now", values, values.length);
                }
            } else {
                ui.plot("Signal", values, values.length, 0, 1);
            }
        }
    }

    /** Rounded, and with a count between each and the next. */
    private void icons(Ui ui) {
        try (Box grid = ui.gap(4).grid(12)) {
            for (int cell = 0; cell < 120; cell++) {
                try (Box slot = ui.key(cell).gap(0).column()) {
                    ui.corner(6).image("Icon", icons.get((cell + time) % icons.size()));
                    ui.label(ui.text().add(cell));
                }
            }
        }
    }
}
