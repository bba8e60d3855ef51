package dev.handset.demo.bench;

import dev.handset.app.App;
import dev.handset.depot.Mods;
import dev.handset.testing.Harness;
import dev.handset.ui.TextEditor;
import dev.handset.value.Key;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The headless frame of a keystroke in the middle of an editor: 19 letters and Enter, then as many Backspaces, in turn. */
public final class Keystroke {
    private static final int STROKES = 2000;
    private static final int BURST = 20;

    private Keystroke() {}

    public static void main(String[] arguments) {
        Results results = new Results();
        TextEditor editor = TextEditor.multiline();
        try (Mods mods = Mods.in(Path.of(arguments[0]));
                Harness player = Harness.of(mods)) {
            mods.depot("bench.text", "Text")
                    .add(App.hud("Text", ui -> ui.width(600).lines(30).editor("Notes", editor)));
            editor.requestFocus();
            List<List<String>> texts = List.of(
                    List.of("short lines", "The miller walked down to the river.\n"),
                    List.of("one paragraph", "The miller walked down to the river. "),
                    List.of("short lines of Arabic", "مشى الطحان إلى النهر في الصباح.\n"));
            for (List<String> text : texts) {
                median(player, editor, text.get(1), 20_000);
                double small = median(player, editor, text.get(1), 20_000);
                double large = median(player, editor, text.get(1), 1 << 20);
                results.figure(text.get(0) + ", 20,000 characters", small / 1e3, "µs");
                results.figure(text.get(0) + ", 1,048,576", large / 1e3, "µs");
                results.atMost("  against the shorter", large / small, "x", 1.5);
            }
        }
        System.exit(results.exitStatus());
    }

    private static double median(Harness player, TextEditor editor, String unit, int length) {
        editor.setText(unit.repeat(length / unit.length()));
        editor.select(length / 2, length / 2);
        player.settle();
        List<Long> nanos = new ArrayList<>();
        for (int stroke = 0; stroke < STROKES; stroke++) {
            int step = stroke % (2 * BURST);
            Key key = step >= BURST ? Key.BACKSPACE : step == BURST - 1 ? Key.ENTER : Key.NONE;
            player.input().key(key, true);
            if (key == Key.NONE) player.input().character(unit.charAt(step));
            player.input().key(key, false);
            int before = editor.length();
            long start = System.nanoTime();
            do {
                player.frame();
            } while (editor.length() == before);
            nanos.add(System.nanoTime() - start);
        }
        return Results.median(nanos);
    }
}
