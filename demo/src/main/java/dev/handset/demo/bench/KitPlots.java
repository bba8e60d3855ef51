package dev.handset.demo.bench;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.TextStyle;
import dev.handset.kit.Plot;
import dev.handset.ui.Ui;
import imgui.ImFont;
import imgui.ImGui;
import imgui.ImVec2;
import imgui.extension.implot.ImPlot;
import imgui.extension.implot.ImPlotContext;
import imgui.extension.implot.flag.ImPlotAxisFlags;
import imgui.extension.implot.flag.ImPlotCol;
import imgui.extension.implot.flag.ImPlotFlags;
import imgui.flag.ImGuiCond;
import imgui.flag.ImGuiWindowFlags;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The data of {@link Plots} with titles, legends and fixed axes: {@link Plot} and ImPlot. */
final class KitPlots implements Content {
    private static final int PLOT_HEIGHT = 192;
    private static final int Y_AXIS = ImPlotAxisFlags.NoLabel | ImPlotAxisFlags.NoTickMarks;
    private static final int X_AXIS = Y_AXIS | ImPlotAxisFlags.NoGridLines;

    private final Signals signals = new Signals();
    private final float[] values = new float[Signals.POINTS];

    /** ImPlot's binding takes only doubles without allocating. */
    private final double[] ys = new double[Signals.POINTS];

    private final double[] xs = new double[Signals.POINTS];
    private final ImVec2 size = new ImVec2(Signals.WIDTH - 24, PLOT_HEIGHT);
    private @Nullable ImPlotContext context;
    private @Nullable ImFont caption;
    private int frame;

    @Override
    public void advance(int frame) {
        this.frame = frame;
    }

    @Override
    public void install(Mods mods, Depot depot) {
        depot.add(App.panel("Plots", Signals.WIDTH, Script.HEIGHT, this::draw).open());
    }

    private void draw(Ui ui) {
        for (int i = 0; i < Signals.NAMES.size(); i++) {
            signals.copy(i, frame, values);
            try (Plot plot = Plot.open(ui.height(PLOT_HEIGHT), Signals.NAMES.get(i))) {
                plot.xRange(0, Signals.POINTS).yRange(0, 1).line("Now", values, Signals.POINTS);
            }
        }
    }

    @Override
    public void prepareImgui() {
        context = ImPlot.createContext();
        // As Handset's: a smooth line of this weight, straight on the panel.
        ImPlot.getStyle().setAntiAliasedLines(true);
        ImPlot.getStyle().setLineWeight(1.5f);
        ImPlot.getStyle().setPlotPadding(new ImVec2(4, 0));
        ImPlot.pushStyleColor(ImPlotCol.FrameBg, 0);
        ImPlot.pushStyleColor(ImPlotCol.PlotBg, 0);
        caption = ImguiFonts.add(TextStyle.CAPTION);
        ImGui.getStyle().setItemSpacing(8, 8);
        for (int i = 0; i < Signals.POINTS; i++) xs[i] = i;
    }

    @Override
    public void drawImgui() {
        ImguiSide.begin("Plots", Signals.WIDTH, Script.HEIGHT, ImGuiWindowFlags.None);
        ImGui.pushFont(Objects.requireNonNull(caption));
        for (int i = 0; i < Signals.NAMES.size(); i++) {
            signals.copy(i, frame, values);
            for (int at = 0; at < values.length; at++) ys[at] = values[at];
            ImPlot.setNextPlotLimits(0, Signals.POINTS, 0, 1, ImGuiCond.Always);
            if (ImPlot.beginPlot(Signals.NAMES.get(i), "", "", size, ImPlotFlags.NoChild, X_AXIS, Y_AXIS)) {
                ImPlot.plotLine("Now", xs, ys, Signals.POINTS, 0);
                ImPlot.endPlot();
            }
        }
        ImGui.popFont();
        ImGui.end();
    }

    @Override
    public void close() {
        if (context != null) ImPlot.destroyContext(context);
    }
}
