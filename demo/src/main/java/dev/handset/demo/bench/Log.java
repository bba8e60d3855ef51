package dev.handset.demo.bench;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.ui.Rows;
import dev.handset.ui.Ui;
import imgui.ImGui;
import imgui.ImGuiListClipper;
import imgui.callback.ImListClipperCallback;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;
import java.util.Random;

/** A log that gains a line in each frame, and follows its end. When it is full, it drops its oldest lines. */
final class Log implements Content {
    private static final int WIDTH = 640;
    private static final int LINE_HEIGHT = 20;
    private static final int MOST = 10_000;
    private static final int DROPPED = 1000;
    private static final List<String> WHO = List.of("Ada", "Bram", "Cleo", "Dov", "Edda", "Finn", "Greta", "Hugo");
    private static final List<String> DEEDS =
            List.of("picked up a coin", "opened the mill's door", "sold a sack of rye", "was seen by a guard");

    /** Made beforehand, and more than the log holds, so that a new line is never one that it has. */
    private final String[] lines = new String[16_384];

    private int first;
    private int count = DROPPED;
    private final ImListClipperCallback imguiRow = new ImListClipperCallback() {
        @Override
        public void accept(int index) {
            ImGui.textUnformatted(line(index));
        }
    };

    Log() {
        Random random = new Random(4);
        for (int i = 0; i < lines.length; i++) {
            lines[i] = "[" + (10_000 + i) + "] " + WHO.get(random.nextInt(WHO.size())) + " "
                    + DEEDS.get(random.nextInt(DEEDS.size())) + " at " + random.nextInt(1000) + ", "
                    + random.nextInt(1000);
        }
    }

    @Override
    public void advance(int frame) {
        if (count == MOST) {
            first = (first + DROPPED) % lines.length;
            count -= DROPPED;
        }
        count++;
    }

    @Override
    public void install(Mods mods, Depot depot) {
        depot.add(App.panel("Log", WIDTH, Script.HEIGHT, this::draw).open());
    }

    private void draw(Ui ui) {
        try (Rows rows = ui.weight(1).gap(0).followEnd().rows("lines", count, LINE_HEIGHT)) {
            while (rows.next()) ui.height(LINE_HEIGHT).label(line(rows.index()));
        }
    }

    @Override
    public void prepareImgui() {
        ImGui.getStyle().setItemSpacing(8, LINE_HEIGHT - ImguiSide.FONT_HEIGHT);
    }

    @Override
    public void drawImgui() {
        // Told the new height, it shows the new line in this frame and not in the next.
        ImGui.setNextWindowContentSize(0, count * LINE_HEIGHT);
        ImguiSide.begin("Log", WIDTH, Script.HEIGHT, ImGuiWindowFlags.None);
        ImGuiListClipper.forEach(count, LINE_HEIGHT, imguiRow);
        ImGui.setScrollY(MOST * LINE_HEIGHT);
        ImGui.end();
    }

    private String line(int index) {
        return lines[(first + index) % lines.length];
    }
}
