package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.depot.Mods;
import dev.handset.element.Anchor;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class LayoutPropertiesTest {
    private Path folder;
    private Mods mods;
    private Harness harness;
    private Consumer<Ui> body = ui -> {};

    @BeforeProperty
    void start() throws IOException {
        folder = Files.createTempDirectory("layout");
        mods = Mods.in(folder);
        mods.depot("test", "Test").add(App.hud("Test", ui -> body.accept(ui)));
        harness = Harness.of(mods);
        mods.handset().config().find("Interface", "ShowIcons").orElseThrow().setText("false");
    }

    @AfterProperty
    void stop() throws IOException {
        harness.close();
        mods.close();
        try (var files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    @Property(seed = "11", tries = 300)
    void aClampedChildIsAlwaysInsideItsParent(
            @ForAll @FloatRange(min = -3, max = 3) float x,
            @ForAll @FloatRange(min = -3, max = 3) float y,
            @ForAll @FloatRange(min = 0.1f, max = 2) float size,
            @ForAll @FloatRange(min = 0.25f, max = 4) float aspect,
            @ForAll Anchor anchor,
            @ForAll @IntRange(min = 200, max = 3840) int width,
            @ForAll @IntRange(min = 200, max = 2160) int height) {
        body = ui -> {
            LayoutTest.mark(ui.size(1, 1), "parent");
            LayoutTest.mark(ui.at(x, y).anchor(anchor).size(size, size).aspect(aspect), "child");
        };
        harness.resize(width, height);
        Widget parent = harness.find("parent");
        Widget child = harness.find("child");
        assertThat(child.x()).isBetween(parent.x(), parent.x() + parent.width() - child.width());
        assertThat(child.y()).isBetween(parent.y(), parent.y() + parent.height() - child.height());
        assertThat(Math.abs(child.width() - child.height() * aspect)).isLessThanOrEqualTo(Math.max(1, aspect));
    }

    @Property(seed = "12", tries = 300)
    void weightedChildrenTileTheirRowExactly(
            @ForAll @Size(min = 1, max = 8) List<@FloatRange(min = 0.5f, max = 9) Float> weights,
            @ForAll @IntRange(min = 400, max = 1800) int width,
            @ForAll @IntRange(max = 20) int gap) {
        body = ui -> {
            try (Box row = ui.width(width).gap(gap).anchor(Anchor.LEFT).row()) {
                for (int i = 0; i < weights.size(); i++) {
                    LayoutTest.mark(ui.weight(weights.get(i)).height(20), "c" + i);
                }
            }
        };
        List<Widget> cells = harness.settle().widgets();
        double total = weights.stream().mapToDouble(weight -> weight).sum();
        int x = cells.get(0).x();
        for (int i = 0; i < weights.size(); i++) {
            assertThat(cells.get(i).x()).isEqualTo(x);
            double share = (width - gap * (weights.size() - 1)) * weights.get(i) / total;
            assertThat(Math.abs(cells.get(i).width() - share)).isLessThan(1.5);
            x += cells.get(i).width() + gap;
        }
        assertThat(x - gap - cells.get(0).x()).isEqualTo(width);
    }

    @Property(seed = "13", tries = 300)
    void wrappingLosesNoCharacterAndNoLineIsTooWide(
            @ForAll @Chars({'a', 'W', 'i', ' ', '-', 'é', 'ж', '\n'}) @StringLength(min = 1, max = 120) String text,
            @ForAll @IntRange(min = 20, max = 300) int width) {
        body = ui -> ui.width(width).paragraph(text);
        List<String> lines = harness.settle()
                .snapshot()
                .lines()
                .filter(line -> line.contains("TEXT"))
                .toList();
        for (String line : lines) {
            assertThat(Integer.parseInt(line.replaceAll(".*TEXT (\\d+)x.*", "$1")))
                    .isLessThanOrEqualTo(width);
        }
        String shown =
                lines.stream().map(line -> line.replaceAll(".*#\\w{8}", "")).collect(Collectors.joining());
        assertThat(shown.replace(" ", "")).isEqualTo(text.replaceAll("\\s", ""));
    }

    @Property(seed = "14", tries = 200)
    void labelsInANarrowRowGiveWayWithoutOverlapping(
            @ForAll @Size(min = 1, max = 4) List<@Chars({'a', 'W', 'i'}) @StringLength(min = 1, max = 40) String> texts,
            @ForAll @IntRange(min = 120, max = 600) int width) {
        body = ui -> {
            try (Box row = ui.width(width).row()) {
                texts.forEach(ui::label);
            }
        };
        assertThat(harness.settle().layoutFlaws()).isEmpty();
    }
}
