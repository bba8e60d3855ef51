package dev.handset.drawing;

import dev.handset.app.App;
import dev.handset.config.Config;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Image;
import dev.handset.element.Painter;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.Ui;
import dev.handset.value.Color;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.Types;
import dev.handset.value.Vector;
import java.util.List;
import java.util.Map;

/** A mod named Sample with a long page of every type, and a panel named Panel with every kind of shape. */
public final class SampleMod {
    private static final float[] STAR = {20, 2, 26, 38, 2, 14, 38, 14, 14, 38};
    private static final Painter SHAPES = canvas -> {
        canvas.polygon(STAR, 5, 0xC0FFC000);
        canvas.line(50, 4, 120, 36, 3, canvas.ink());
        canvas.gradient(130, 4, 60, 32, 8, 0xFFFF0000, 0x200000FF, true);
    };

    public final Depot depot;
    public final App panel = App.panel("Panel", 320, 400, this::draw).at(-0.6f, 0);
    public final float[] values = new float[200];

    private final Image picture = Image.resource(SampleMod.class, "red-over-blue.png");
    private final String[] labels = new String[values.length];

    public SampleMod(Mods mods) {
        depot = mods.depot("test.sample", "Sample").describe("Something of everything");
        depot.add(panel);
        for (int i = 0; i < labels.length; i++) labels[i] = "Row " + i;
        Config config = depot.config();
        for (int i = 0; i < 4; i++) {
            String section = "Section " + i;
            config.bind(section, "Level " + i, 3f).range(0f, 10f).describe("Words that wrap. ".repeat(2 * i + 1));
            config.bind(section, "Switch " + i, true).requiresRestart();
            config.bind(section, "Wood " + i, "oak").options(List.of("oak", "ash", "elm"));
            config.bind(section, "Name " + i, "Größe").set("Changed");
            config.bind(section, "Tint " + i, new Color(0x80336699));
            config.bind(section, "Key " + i, KeyChord.of(Key.J));
            config.bind(section, "Place " + i, Types.vector(2), Vector.of(1, 2.5f));
        }
        config.bind("Lists", "Seeds", Types.list(Types.text()), List.of("kale", "leek"));
        config.bind("Lists", "Prices", Types.map(Types.text(), Types.int32()), Map.of("kale", 2));
    }

    private void draw(Ui ui) {
        try (Rows rows = ui.padding(0, 0, 12, 0).rows("rows", values.length, 28)) {
            while (rows.next()) {
                int row = rows.index();
                values[row] = ui.slider(labels[row], values[row], 0, 1);
                if (row != 2) continue;
                try (Box shapes = ui.row()) {
                    ui.width(40).corner(8).image("Picture", picture);
                    try (Box canvas = ui.weight(1).height(40).leaf()) {
                        canvas.paint(SHAPES);
                    }
                }
            }
        }
    }
}
