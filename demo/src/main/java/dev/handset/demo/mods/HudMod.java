package dev.handset.demo.mods;

import dev.handset.app.App;
import dev.handset.config.BoolEntry;
import dev.handset.config.Entry;
import dev.handset.demo.world.Village;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Anchor;
import dev.handset.element.Icon;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** A HUD drawn by immediate-mode code: the player's name, the coins and the time. */
final class HudMod {
    private final Village village;
    private final BoolEntry shown;
    private final BoolEntry clock;
    private final Entry<Anchor> corner;

    private HudMod(Depot depot, Village village) {
        this.village = village;
        shown = depot.config().bind("HUD", "Show", true).describe("Your name and your coins.");
        clock = depot.config().bind("HUD", "Clock", true).dependsOn(shown);
        corner = depot.config().bind("HUD", "Place", Anchor.TOP_LEFT).dependsOn(shown);
    }

    static void install(Mods mods, Village village) {
        Depot depot = mods.depot("demo.hud", "HUD").author("Handset").icon("layout");
        depot.add(App.hud("Status", new HudMod(depot, village)::draw));
    }

    private void draw(Ui ui) {
        if (!shown.get()) return;
        ui.anchor(corner.value()).passive().fill(Channel.BODY).radius(1).shadow(6);
        try (Box bar =
                ui.height(40).padding(14, 0, 16, 0).style(TextStyle.STRONG).row()) {
            ui.width(12)
                    .aspect(1)
                    .radius(1)
                    .fill(village.player().tint())
                    .leaf()
                    .close();
            ui.padding(0, 0, 8, 0).label(village.player().name());
            ui.ink(0xFFF2B632).icon(Icon.of("disc"));
            ui.label(ui.text().add(village.coins()));
            if (!clock.get()) return;
            int minutes = (int) (village.sky().hour() * 60);
            int hour = minutes / 60;
            ui.width(0).leaf().close();
            ui.dim().icon(Icon.of(hour >= 6 && hour < 19 ? "sun" : "moon"));
            ui.label(ui.text().addPadded(hour, 2).add(':').addPadded(minutes % 60, 2));
        }
    }
}
