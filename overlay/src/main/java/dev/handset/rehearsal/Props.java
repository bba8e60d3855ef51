package dev.handset.rehearsal;

import dev.handset.app.App;
import dev.handset.config.Config;
import dev.handset.config.Control;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Anchor;
import dev.handset.element.Icon;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Color;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.NumberStyle;
import dev.handset.value.Types;
import dev.handset.value.Vector;
import java.util.List;
import java.util.Map;

/** A mod with one of each common thing. */
final class Props {
    static final String MOD = "Sample";
    static final String SLIDER = "Level";
    static final String SWITCH = "Lamp";
    static final String CHOICE = "Wood";
    static final String COLOR = "Tint";
    static final String LONG_SECTION = "Yard";

    /** Enough for a page to have an index. */
    private static final int SECTIONS = 8;

    /** Enough for the JVM to compile what runs once for each row. */
    private static final int MANY_ROWS = 300;

    final Depot depot;
    final App panel = App.panel("Panel", 300, 300, Props::panel).at(-1, 0);

    Props(Mods mods) {
        depot = mods.depot("sample", MOD).author("Handset").describe("Something of everything");
        depot.add(App.hud("Status", Props::hud));
        depot.add(panel);
        depot.add(App.phone("Page", Props::panel));
    }

    /** Apart from the constructor, since the first frame needs none of it and cannot wait. */
    void bindSettings() {
        Config config = depot.config();
        config.bind("Main", SLIDER, 0.5f)
                .range(0f, 1f)
                .formatter(NumberStyle.PERCENT)
                .alias("level")
                .describe("Words that <b>wrap</b> around the end of their line, and then go on for a while.")
                .onChange(level -> {});
        config.bind("Main", SWITCH, true).requiresRestart();
        config.bind("Main", CHOICE, "oak").options(List.of("oak", "ash"));
        config.bind("Main", COLOR, new Color(0x80336699));
        for (int i = 0; i < SECTIONS; i++) bindSection(config, "Part " + i);
        for (int i = 0; i < MANY_ROWS; i++) {
            config.bind(LONG_SECTION, (i % 40 < 20 ? "WoodPileHeight" : "Moon - max_size") + i, i / 4f)
                    .range(0f, 100f + i)
                    .describe("How tall pile " + i + " may grow (in metres), before <i>anyone</i> has to move it.");
        }
    }

    private static void bindSection(Config config, String section) {
        config.bind(section, "StepSize", 2).range(0, 10).describe("Größe, in steps");
        config.bind(section, "Speed", 1.5).control(Control.STEPPER);
        config.bind(section, "Sprint", KeyChord.of(Key.J));
        config.bind(section, "Spot", Types.vector(2), Vector.of(1, 2.5f));
        config.bind(section, "Seeds", Types.list(Types.text()), List.of("kale", "leek"));
        config.bind(section, "Stock", Types.map(Types.text(), Types.int32()), Map.of("kale", 2));
        config.bind(section, "Saws", "bow, hack, rip").describe("A list, separated by commas");
        config.bind(section, "Sign", "Welcome");
        config.action(section, "Start", () -> {});
    }

    private static void hud(Ui ui) {
        ui.anchor(Anchor.TOP_LEFT).passive().fill(Channel.BODY).radius(1).shadow(6);
        try (Box bar = ui.padding(8).row()) {
            ui.icon(Icon.of("disc"));
            ui.label(ui.text().add(12).add(0.5, 1));
        }
    }

    private static void panel(Ui ui) {
        ui.button("Button");
        ui.toggle("Toggle", true);
        ui.slider("Slider", 0.5f, 0, 1);
        try (Box canvas = ui.height(20).leaf()) {
            canvas.paint(shapes -> shapes.line(0, 0, 20, 20, 1, shapes.ink()));
        }
    }
}
