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
import java.util.stream.IntStream;

/** A panel of labelled sliders, 20 of them in view. */
final class Sliders implements Content {
    private final Scenario scenario;
    private final String[] labels;
    private final float[] values;
    private final float[] value = new float[1];
    private final ImListClipperCallback imguiRow = new ImListClipperCallback() {
        @Override
        public void accept(int index) {
            value[0] = values[index];
            ImGui.sliderFloat(labels[index], value, 0, 1, "%.2f");
            values[index] = value[0];
        }
    };

    Sliders(Scenario scenario) {
        this.scenario = scenario;
        labels = IntStream.range(0, scenario == Scenario.ROWS10K ? 10_000 : 200)
                .mapToObj(row -> "Setting " + row)
                .toArray(String[]::new);
        values = new float[labels.length];
        for (int row = 0; row < values.length; row++) values[row] = row * 37 % 100 / 100f;
    }

    boolean firstHasMoved() {
        return values[0] != 0;
    }

    @Override
    public void advance(int frame) {
        if (scenario != Scenario.CHURN) return;
        for (int row = 0; row < 32; row++) values[row] = Script.swing(frame + 13 * row, 100) / 100f;
    }

    @Override
    public void install(Mods mods, Depot depot) {
        App app = App.panel("Settings", Script.WIDTH, Script.HEIGHT, this::draw);
        depot.add(scenario == Scenario.CLOSED ? app : app.open());
    }

    private void draw(Ui ui) {
        try (Rows rows = ui.gap(Script.ROW_GAP).padding(0, 0, 12, 0).rows("rows", labels.length, Script.ROW_HEIGHT)) {
            while (rows.next()) {
                int row = rows.index();
                values[row] = ui.slider(labels[row], values[row], 0, 1, 0.01f);
            }
        }
    }

    @Override
    public void drawImgui() {
        if (scenario == Scenario.CLOSED) return;
        ImguiSide.begin("Settings", Script.WIDTH, Script.HEIGHT, ImGuiWindowFlags.None);
        ImGuiListClipper.forEach(labels.length, Script.ROW_HEIGHT + Script.ROW_GAP, imguiRow);
        ImGui.end();
    }
}
