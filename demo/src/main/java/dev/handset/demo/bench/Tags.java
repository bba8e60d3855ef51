package dev.handset.demo.bench;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Anchor;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.ImVec2;
import java.util.List;
import java.util.Random;

/** Name tags that wander over the whole screen. As in a crowd, some overlap, and some cross the screen's edge. */
final class Tags implements Content {
    private static final int COUNT = 200;
    private static final List<String> NAMES = List.of("Ada", "Bram", "Cleo", "Dov", "Edda", "Finn", "Greta", "Hugo");
    private static final List<String> TRADES = List.of("Smith", "Miller", "Baker", "Carter", "Weaver");
    private static final float PADDING = 8;
    private static final float HEIGHT = 24;
    private static final float CORNER = 6;

    /** Greys, which read the same in both toolkits' orders of channels. */
    private static final int FILL = 0xC0202020;

    private static final int INK = 0xFFFFFFFF;

    private final String[] names = new String[COUNT];
    private final float[] x = new float[COUNT];
    private final float[] y = new float[COUNT];
    private final float[] speedX = new float[COUNT];
    private final float[] speedY = new float[COUNT];

    /** For imgui, which need not measure a name twice. */
    private final float[] widths = new float[COUNT];

    Tags() {
        Random random = new Random(1);
        for (int i = 0; i < COUNT; i++) {
            names[i] = NAMES.get(i % NAMES.size()) + " " + TRADES.get(i % TRADES.size()) + " " + (1 + i / 40);
            x[i] = random.nextFloat(Script.SCREEN_WIDTH);
            y[i] = random.nextFloat(Script.SCREEN_HEIGHT);
            double heading = random.nextDouble(2 * Math.PI);
            float speed = random.nextFloat(1.5f, 3);
            speedX[i] = speed * (float) Math.cos(heading);
            speedY[i] = speed * (float) Math.sin(heading);
        }
    }

    @Override
    public void advance(int frame) {
        for (int i = 0; i < COUNT; i++) {
            x[i] += speedX[i];
            y[i] += speedY[i];
            if (x[i] < 0 || x[i] > Script.SCREEN_WIDTH) speedX[i] = Math.copySign(speedX[i], -x[i]);
            if (y[i] < 0 || y[i] > Script.SCREEN_HEIGHT) speedY[i] = Math.copySign(speedY[i], -y[i]);
        }
    }

    @Override
    public void install(Mods mods, Depot depot) {
        depot.add(App.hud("Tags", this::draw));
    }

    private void draw(Ui ui) {
        for (int i = 0; i < COUNT; i++) {
            ui.key(i).floating(x[i], y[i]).anchor(Anchor.CENTER).unclamped().passive();
            try (Box tag = ui.height(HEIGHT)
                    .padding(PADDING, 0)
                    .corner(CORNER)
                    .fill(FILL)
                    .ink(INK)
                    .row()) {
                ui.label(names[i]);
            }
        }
    }

    @Override
    public void drawImgui() {
        if (widths[0] == 0) measure();
        ImDrawList list = ImGui.getBackgroundDrawList();
        for (int i = 0; i < COUNT; i++) {
            float left = Math.round(x[i] - widths[i] / 2);
            float top = Math.round(y[i] - HEIGHT / 2);
            list.addRectFilled(left, top, left + widths[i], top + HEIGHT, FILL, CORNER);
            list.addText(left + PADDING, top + (HEIGHT - ImguiSide.FONT_HEIGHT) / 2, INK, names[i]);
        }
    }

    private void measure() {
        ImVec2 size = new ImVec2();
        for (int i = 0; i < COUNT; i++) {
            ImGui.calcTextSize(size, names[i]);
            widths[i] = size.x + 2 * PADDING;
        }
    }
}
