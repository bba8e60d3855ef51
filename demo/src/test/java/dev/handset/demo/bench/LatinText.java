package dev.handset.demo.bench;

import dev.handset.app.App;
import dev.handset.element.Painter;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.Ui;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The game thread's time for frames that are all Latin text. It uses only the first release's API, so it also runs against
 * an older jar. With {@code GALLIUM_NOOP=1}, Mesa leaves the pixels out.
 */
public final class LatinText {
    private static final int FRAMES = 8000;
    private static final int LABELS = 100;
    private static final List<String> NAMES =
            IntStream.range(0, LABELS).mapToObj(i -> "Villager number " + i).toList();
    private static final List<String> STORIES = IntStream.range(0, 1000)
            .mapToObj(
                    i -> "On day " + i + " the miller walked down to the river, and " + "waited there, ".repeat(i % 9))
            .toList();
    private static final Painter TAGS = canvas -> {
        for (int i = 0; i < LABELS; i++) {
            canvas.text(NAMES.get(i), i % 4 * 200, 10 + i / 4 * 20, TextStyle.BODY, canvas.ink());
        }
    };

    private final Phone phone;
    private final Results results = new Results();
    private Consumer<Ui> body = ui -> {};

    private LatinText(Phone phone) {
        this.phone = phone;
        phone.mods
                .handset()
                .config()
                .find("Interface", "ShowIcons")
                .orElseThrow()
                .setText("false");
        phone.mods.depot("bench.text", "Text").add(App.hud("Text", ui -> body.accept(ui)));
    }

    public static void main(String[] arguments) {
        try (Phone phone = new Phone(Path.of(arguments[0]), 1920, 1080, 0)) {
            LatinText run = new LatinText(phone);
            run.measure("100 labels, still", ui -> labels(ui, -1));
            run.measure("100 labels, all changing", ui -> labels(ui, phone.frames));
            run.measure("wrapped rows, scrolling by one a frame", ui -> stories(ui, (int) (phone.frames % 900)));
            run.measure("100 texts on a canvas, still", LatinText::tags);
        }
    }

    private void measure(String name, Consumer<Ui> scenario) {
        body = scenario;
        List<Long> nanos = new ArrayList<>();
        for (int frame = -FRAMES; frame < FRAMES; frame++) {
            phone.player.frame();
            if (frame >= 0) nanos.add(phone.cpuNanos);
        }
        results.figure(name, Results.median(nanos) / 1e3, "µs");
    }

    private static void labels(Ui ui, long tick) {
        try (Box grid = ui.width(800).grid(4)) {
            for (int i = 0; i < LABELS; i++) {
                ui.label(
                        tick < 0
                                ? NAMES.get(i)
                                : ui.text()
                                        .add("Distance ")
                                        .add((tick + 7 * i) % 9000 / 10.0, 1)
                                        .add(" m"));
            }
        }
    }

    private static void stories(Ui ui, int first) {
        try (Rows rows = ui.width(400).height(800).rows("stories", STORIES.size(), 40)) {
            rows.scrollTo(first);
            while (rows.next()) ui.paragraph(STORIES.get(rows.index()));
        }
    }

    private static void tags(Ui ui) {
        try (Box leaf = ui.width(800).height(520).leaf()) {
            leaf.paint(TAGS);
        }
    }
}
