package dev.handset.inspector;

import dev.handset.inspector.Costs.Cost;
import dev.handset.inspector.Table.Column;
import imgui.ImGui;
import java.util.Locale;

/** Time, allocation and drawing for each mod. */
final class CostsTab implements Tab {
    private final Costs costs;
    private final Table table = new Table(
            "costs",
            Column.text("Mod", 3),
            Column.number("Mean µs", 2),
            Column.number("Worst µs", 2),
            Column.number("Bytes", 2),
            Column.number("Draw calls", 2),
            Column.number("Repainted px", 2.4f));

    CostsTab(Costs costs) {
        this.costs = costs;
    }

    @Override
    public String title() {
        return "Cost";
    }

    @Override
    public void prepare() {
        table.prepare(costs.means().size(), index -> row(costs.means().get(index)));
    }

    @Override
    public void draw() {
        float worst = 0;
        for (float millis : costs.history) worst = Math.max(worst, millis);
        double mean = costs.means().stream().mapToDouble(Cost::nanos).sum() / 1e6;
        Table.text(String.format(Locale.ROOT, "%.2f ms a frame; the plot's peak is %.2f ms", mean, worst), Look.TEXT);
        ImGui.plotLines(
                "##frames",
                costs.history,
                costs.history.length,
                costs.next,
                "",
                0,
                Math.max(0.01f, worst),
                ImGui.getContentRegionAvailX(),
                Look.units(64));
        table.draw(1);
        Table.text("Per frame on the game's thread, without the inspector.", Look.DIM);
    }

    private Row row(Cost cost) {
        return new Row()
                .add(cost.mod())
                .add(Row.micros(cost.nanos()), shade(cost.nanos(), Look.TEXT))
                .add(Row.micros((double) cost.worstNanos()), shade(cost.nanos(), Look.TEXT))
                .add(
                        costs.countsBytes ? Row.count((long) Math.ceil(cost.bytes())) : "n/a",
                        shade(cost.bytes(), Look.WARNING))
                .add(String.format(Locale.ROOT, "%.1f", cost.drawCalls()), shade(cost.drawCalls(), Look.TEXT))
                .add(Row.count((long) Math.ceil(cost.repainted())), shade(cost.repainted(), Look.TEXT));
    }

    private static int shade(double value, int color) {
        return value == 0 ? Look.DIM : color;
    }
}
