package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Role;
import dev.handset.kit.Plot;
import dev.handset.testing.Widget;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class PlotTest extends OverlayFixture {
    private Consumer<Plot> content = plot -> {};

    private void draw(Ui ui) {
        try (Plot plot = Plot.open(ui, "Load")) {
            content.accept(plot);
        }
    }

    private String shapesOf(float... values) {
        content = plot -> plot.line("CPU", values, values.length);
        return harness.settle().snapshot();
    }

    private String readOut() {
        return harness.find(Role.IMAGE, "Load").value();
    }

    @Test
    void thePointerAndTheKeysReadEverySeries() {
        content = plot -> {
            plot.xSteps(10, 5).unit(" ms").line("CPU", new float[] {1.5f, Float.NaN, 3, 4}, 4);
            plot.bars("GPU", new float[] {7, 8, 9}, 3);
        };
        depot.add(App.phone("Stats", this::draw));
        Widget chart = harness.settle().press(Key.O).click("Stats").find(Role.IMAGE, "Load");
        harness.input().pointer(chart.x() + 2, chart.centerY());
        assertThat(harness.settle().shows("1.5 ms")).isTrue();
        assertThat(readOut()).isEqualTo("10: CPU 1.5 ms, GPU 7 ms");
        moveTo("Load", Key.TAB);
        harness.press(Key.RIGHT);
        assertThat(readOut()).isEqualTo("15: CPU –, GPU 8 ms");
        harness.press(Key.PAD_RIGHT).press(Key.RIGHT).press(Key.RIGHT);
        assertThat(readOut()).isEqualTo("25: CPU 4 ms, GPU –");
    }

    @Test
    void theAxisEndsAtRoundTicksWhateverTheData() {
        show(this::draw);
        assertThat(shapesOf(3, 97)).contains(" 20\n", " 100\n").doesNotContain(" 97\n");
        assertThat(shapesOf(5, Float.POSITIVE_INFINITY, 5)).contains(" 5.0\n").doesNotContain("NaN", "Infinity");
        assertThat(shapesOf(-Float.MAX_VALUE, Float.MAX_VALUE)).contains(" 2e38\n");
        assertThat(harness.shows("No data")).isFalse();
        shapesOf(Float.NaN);
        assertThat(harness.shows("No data")).isTrue();
        shapesOf();
        assertThat(harness.shows("No data")).isTrue();
        assertThat(notices).isEmpty();
    }

    @Test
    void aLongSeriesIsThinnedButKeepsItsSpike() {
        show(this::draw);
        float[] values = new float[100_000];
        Arrays.fill(values, 1);
        values[54_321] = 95;
        String shapes = shapesOf(values);
        assertThat(shapes).contains(" 100\n");
        content = plot -> plot.bars("CPU", values, values.length);
        assertThat(harness.settle().snapshot().lines()).hasSizeBetween(400, 900);
        values[54_321] = -40;
        assertThat(shapesOf(values)).contains(" -40\n");
        content = plot -> plot.xRange(0, 1000).line("CPU", values, values.length);
        assertThat(harness.settle().snapshot()).as("the spike is out of view").contains(" 1.00\n");
    }

    @Test
    void tooFewValuesAreNamed() {
        content = plot -> plot.bars("GPU", new float[2], 3);
        show(this::draw);
        assertThat(noticeTexts()).singleElement().asString().contains("\"GPU\" has 0 to 2 values, not 3");
    }
}
