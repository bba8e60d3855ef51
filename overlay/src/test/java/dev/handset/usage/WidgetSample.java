package dev.handset.usage;

import dev.handset.element.Icon;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.kit.Controls;
import dev.handset.kit.Menu;
import dev.handset.kit.Plot;
import dev.handset.kit.Range;
import dev.handset.kit.Tooltip;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Every menu, control and plot, and every widget of {@link Ui}, on data that can be shaken. */
final class WidgetSample {
    private static final KeyChord SAVE = KeyChord.of(Key.S, Key.LEFT_CONTROL);
    private static final Icon DISK = Icon.of("save");
    private static final ValueType<Double> NUMBER = Types.float64();
    private static final float[] ODD = {
        0, 1, -3, 0.25f, 70, 1e-30f, 1e9f, Float.MAX_VALUE, -Float.MAX_VALUE, Float.NaN, Float.POSITIVE_INFINITY
    };

    final List<String> names = new ArrayList<>(List.of("Axe", "Bow", "Cup"));
    final float[] samples = new float[400];
    final float[] counts = {3, 7, 4, 9, 6, 2, 5, 8};
    boolean spinning;

    private final TextEditor notes = new TextEditor();
    private int count = samples.length;
    private boolean on = true;
    private boolean locked;
    private boolean asking;
    private int index = 1;
    private int whole = 12;
    private int color = 0xFF3F8EFC;
    private int made;
    private float number = 35;
    private float max = 100;
    private Double exact = 1.5;
    private Range range = new Range(20, 70);
    private String text = "";
    private KeyChord chord = SAVE;

    WidgetSample() {
        for (int i = 0; i < samples.length; i++) samples[i] = (float) (11 + 4 * Math.sin(i / 23.0) + Math.sin(i / 3.0));
    }

    void shake(Random random) {
        float odd = ODD[random.nextInt(ODD.length)];
        switch (random.nextInt(12)) {
            case 0 ->
                names.subList(random.nextInt(names.size() + 1), names.size()).clear();
            case 1, 2 -> {
                for (int i = random.nextInt(8); i >= 0 && names.size() < 14; i--) names.add(0, "Item " + made++);
            }
            case 3 -> Collections.shuffle(names, random);
            case 4 -> number = odd;
            case 5 -> index = whole = random.nextInt(-2, 20);
            case 6 -> samples[random.nextInt(4)] = counts[random.nextInt(counts.length)] = odd;
            case 7 -> count = random.nextInt(random.nextBoolean() ? 4 : samples.length);
            case 8 -> max = random.nextBoolean() ? 100 : odd >= 1 && Float.isFinite(odd) ? odd : 1;
            case 9 -> locked = random.nextInt(6) == 0;
            case 10 -> text = "é".repeat(random.nextInt(4));
            default -> color = random.nextInt();
        }
    }

    void menus(Ui ui) {
        try (Menu bar = Menu.bar(ui.disabled(locked), "Main")) {
            try (Menu file = bar.menu("File")) {
                file.icon(DISK).shortcut(SAVE).item("Save");
                file.disabled(true).item("Print");
                nested(file, 2);
                file.separator();
                on = file.check("Wrap lines", on);
            }
            nested(bar, 0);
        }
        try (Rows rows = ui.disabled(locked).height(56).gap(0).rows("loot", names.size(), 24)) {
            while (rows.next()) row(ui, names.get(rows.index()));
        }
    }

    private void nested(Menu parent, int depth) {
        try (Menu menu = parent.disabled(index == 7).menu("Recent")) {
            if (depth > 0) nested(menu, depth - 1);
            for (int i = 0; i < names.size(); i++) menu.item(names.get(i));
        }
    }

    private void row(Ui ui, String name) {
        try (Box row = ui.height(24).row(name)) {
            row.interact(Role.ROW, name, Sense.CLICK | Sense.BUTTONS);
            ui.label(name);
            try (Menu menu = Menu.context(ui, row, "Loot", name.hashCode())) {
                menu.item("Use");
                nested(menu, 1);
            }
            if (row.rested()) {
                try (Box tip = Tooltip.open(ui)) {
                    ui.title(name);
                }
            }
        }
    }

    void controls(Ui ui) {
        try (Box all = ui.disabled(locked).column("controls")) {
            on = Controls.checkbox(ui, "Fog", on);
            number = Controls.dragNumber(ui, "Mass", number, Float.NEGATIVE_INFINITY, max, 0.1f);
            whole = Controls.dragNumber(ui, "Lives", whole, 0, 99);
            number = Controls.logSlider(ui, "Zoom", number, 0.1f, max);
            range = Controls.rangeSlider(ui, "Level", range, 0, max);
            try (Box row = ui.row()) {
                index = Controls.radio(ui.weight(1), "Weapon", names, index);
                number = Controls.verticalSlider(ui, "Bass", number, 0, max);
                Controls.ring(ui, "Dash", number / 100);
                if (spinning) Controls.spinner(ui, "Loading");
            }
            Controls.link(ui, "Read more");
        }
    }

    void plots(Ui ui) {
        try (Plot plot = Plot.open(ui, "Frame time")) {
            plot.unit(" ms").yRange(on ? 0 : Double.NaN, Double.NaN);
            plot.line("Update", samples, count);
            if (!on) plot.xRange(1, max).line("Orbit", counts, samples, Math.min(count, counts.length));
        }
        try (Plot plot = Plot.open(ui.height(160), "Kills")) {
            plot.xSteps(1, 1).bars("Day", counts, Math.min(count, counts.length));
            if (on) plot.bars("Night", samples, Math.min(count, counts.length));
        }
    }

    void builtIns(Ui ui) {
        try (Box all = ui.disabled(locked).column("built in")) {
            on = ui.tooltip("A switch").toggle("Toggle", on);
            number = ui.slider("Slider", number, 0, max);
            whole = ui.slider("Whole", whole, 1, 9);
            whole = ui.stepper("Stepper", whole, 0, 9);
            index = ui.dropdown("Dropdown", names, index);
            index = ui.tabs("Tabs", names, index);
            text = ui.input("Input", text);
            exact = ui.field("Field", NUMBER, exact);
            ui.editor("Editor", notes);
            color = ui.color("Colour", color);
            chord = ui.keyChord("Chord", chord);
            ui.progress("Progress", number);
            ui.plot("Chart", samples, count, 0, max);
            asking |= ui.button("Ask") || ui.iconButton(DISK, "Store");
        }
        if (!asking) return;
        try (Box dialog = ui.dialog("Sure?")) {
            index = ui.dropdown("Which", names, index);
            asking = !ui.button("Yes") && !dialog.dismissed();
        }
    }
}
