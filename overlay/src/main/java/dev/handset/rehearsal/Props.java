package dev.handset.rehearsal;

import dev.handset.app.App;
import dev.handset.config.Config;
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

/** A mod with one of each common thing. */
final class Props {
    static final String MOD = "Sample";
    static final String SLIDER = "Level";
    static final String SWITCH = "Lamp";
    static final String CHOICE = "Wood";
    static final String COLOR = "Tint";

    /** Enough for a page to have an index. */
    private static final int SECTIONS = 8;

    final Depot depot;
    final App panel = App.panel("Panel", 300, 300, Props::panel).at(-1, 0);

    Props(Mods mods) {
        depot = mods.depot("sample", MOD).author("Handset").describe("Something of everything");
        depot.add(App.hud("Status", Props::hud));
        depot.add(panel);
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
        config.bind("More", "Name", "Ada");
        config.bind("More", "Jump", KeyChord.of(Key.J));
        config.bind("More", "Place", Types.vector(2), Vector.of(1, 2.5f));
        config.bind("More", "Seeds", Types.list(Types.text()), List.of("kale", "leek"));
        config.bind("More", "Tools", "axe, saw, hoe");
        config.action("More", "Run", () -> {});
        for (int i = 0; i < SECTIONS; i++) config.bind("Part " + i, "PartSize" + i, i).range(0, 10);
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
