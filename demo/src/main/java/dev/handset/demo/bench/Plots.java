package dev.handset.demo.bench;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiWindowFlags;

/** Four live plots with no axes: {@code ui.plot} and {@code plotLines}. */
final class Plots implements Content {
    private static final int PLOT_HEIGHT = 168;

    private final Signals signals = new Signals();
    private final float[][] values = new float[Signals.NAMES.size()][Signals.POINTS];

    @Override
    public void advance(int frame) {
        for (int i = 0; i < values.length; i++) signals.copy(i, frame, values[i]);
    }

    @Override
    public void install(Mods mods, Depot depot) {
        depot.add(App.panel("Plots", Signals.WIDTH, Script.HEIGHT, this::draw).open());
    }

    private void draw(Ui ui) {
        for (int i = 0; i < values.length; i++) {
            ui.label(Signals.NAMES.get(i));
            ui.height(PLOT_HEIGHT).plot(Signals.NAMES.get(i), values[i], Signals.POINTS, 0, 1);
        }
    }

    @Override
    public void prepareImgui() {
        ImGui.getStyle().setItemSpacing(8, 8);
    }

    @Override
    public void drawImgui() {
        ImguiSide.begin("Plots", Signals.WIDTH, Script.HEIGHT, ImGuiWindowFlags.None);
        for (int i = 0; i < values.length; i++) {
            ImGui.textUnformatted(Signals.NAMES.get(i));
            ImGui.plotLines("", values[i], Signals.POINTS, 0, "", 0, 1, Signals.WIDTH - 24, PLOT_HEIGHT);
        }
        ImGui.end();
    }
}
