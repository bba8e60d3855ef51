package dev.handset.demo.mods;

import dev.handset.element.Icon;
import dev.handset.kit.Controls;
import dev.handset.kit.Menu;
import dev.handset.kit.Plot;
import dev.handset.kit.Range;
import dev.handset.kit.ReorderList;
import dev.handset.kit.Section;
import dev.handset.kit.Splitter;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.ArrayList;
import java.util.List;

/** The gallery's app for the kit: a menu bar, further controls, plots, and a list to reorder. */
final class KitGallery {
    private static final List<String> TABS = List.of("Inputs", "Plots", "Order");
    private static final List<String> CROPS = List.of("Rye", "Kale", "Flax");
    private static final List<String> CHORES = List.of("Feed the hens", "Draw water", "Grind the rye", "Ring the bell");
    private static final KeyChord RESTART = KeyChord.of(Key.R, Key.LEFT_CONTROL);
    private static final int DAYS = 60;

    private final float[] high = new float[DAYS];
    private final float[] low = new float[DAYS];
    private final float[] harvest = {12, 19, 31, 26, 38, 22, 9};
    private final List<String> chores = new ArrayList<>(CHORES);
    private final ReorderList<String> order = new ReorderList<>("Chores", CHORES::indexOf, chore -> chore);
    private final Splitter split = Splitter.stacked(0.4f);
    private int tab;
    private boolean watered = true;
    private boolean details = true;
    private int crop;
    private float depth = 2.5f;
    private float seeds = 300;
    private float sluice = 0.6f;
    private Range hours = new Range(6, 18);

    KitGallery() {
        for (int day = 0; day < DAYS; day++) {
            high[day] = (float) (16 + day * 0.12 + 4 * Math.sin(day * 0.4) + Math.sin(day * 1.7));
            low[day] = (float) (6 + day * 0.1 + 2 * Math.sin(day * 0.3 + 1));
        }
    }

    void draw(Ui ui) {
        menus(ui);
        tab = ui.tabs("Section", TABS, tab);
        if (tab == 0) inputs(ui);
        if (tab == 1) plots(ui);
        if (tab == 2) order(ui);
    }

    private void menus(Ui ui) {
        try (Menu bar = Menu.bar(ui, "Farm")) {
            try (Menu field = bar.menu("Field")) {
                watered = field.check("Watered", watered);
                try (Menu sow = field.menu("Sow")) {
                    for (int i = 0; i < CROPS.size(); i++) {
                        if (sow.item(CROPS.get(i))) crop = i;
                    }
                }
            }
            try (Menu day = bar.menu("Day")) {
                if (day.icon(Icon.of("rotate-ccw")).shortcut(RESTART).item("Start again")) {
                    chores.clear();
                    chores.addAll(CHORES);
                }
            }
        }
    }

    private void inputs(Ui ui) {
        watered = Controls.checkbox(ui, "Watered", watered);
        crop = Controls.radio(ui, "Crop", CROPS, crop);
        depth = Controls.dragNumber(ui, "Depth", depth, 0, 20, 0.1f);
        seeds = Controls.logSlider(ui, "Seeds", seeds, 1, 100_000);
        hours = Controls.rangeSlider(ui, "Hours", hours, 0, 24, 1);
        try (Box row = ui.gap(24).wrappingRow()) {
            sluice = Controls.verticalSlider(ui, "Sluice", sluice, 0, 1);
            Controls.ring(ui.width(48), "Water", sluice);
            if (sluice == 1) Controls.spinner(ui, "The wheel turns");
            if (Controls.link(ui, "Open it fully")) sluice = 1;
        }
    }

    private void plots(Ui ui) {
        try (Plot plot = Plot.open(ui.height(240), "Spring")) {
            plot.unit("°");
            plot.line("High", high, DAYS);
            plot.line("Low", low, DAYS);
        }
        try (Plot plot = Plot.open(ui, "Harvest")) {
            plot.xSteps(1, 1).bars("Sacks", harvest, harvest.length);
        }
    }

    private void order(Ui ui) {
        try (Splitter panes = split.open(ui)) {
            while (panes.next()) {
                if (panes.index() == 0) {
                    try (ReorderList<String> rows = order.open(ui, chores)) {
                        while (rows.next()) ui.label(rows.item());
                    }
                } else {
                    details = Section.header(ui, "First of all", details);
                    if (details) ui.paragraph(chores.get(0));
                }
            }
        }
    }
}
