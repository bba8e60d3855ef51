package dev.handset.demo.mods;

import dev.handset.app.App;
import dev.handset.config.FloatEntry;
import dev.handset.demo.world.Building;
import dev.handset.demo.world.Kind;
import dev.handset.demo.world.Plan;
import dev.handset.demo.world.Thing;
import dev.handset.demo.world.Village;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Painter;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** An app in a panel of its own, with a custom painter. Only the dots that move are repainted. */
final class MinimapMod implements Painter {
    private final Village village;
    private final FloatEntry reach;
    private final float[] corners = new float[8];

    private MinimapMod(Depot depot, Village village) {
        this.village = village;
        reach = depot.config()
                .bind("Map", "Reach", 26f)
                .range(10f, 40f)
                .step(1f)
                .describe("Metres from the middle to the edge.");
    }

    static void install(Mods mods, Village village) {
        Depot depot = mods.depot("demo.minimap", "Mapping").author("Handset").icon("compass");
        App app = App.panel("Minimap", 200, 224, new MinimapMod(depot, village)::draw)
                .icon("map")
                .at(-1, 0.5f);
        depot.add(app);
        depot.command("map").describe("Opens the minimap").runs(call -> app.open());
    }

    private void draw(Ui ui) {
        try (Box map = ui.weight(1).fill(Channel.HEADER).corner(8).clip().leaf()) {
            map.paint(this);
        }
    }

    @Override
    public void paint(Canvas canvas) {
        float scale = Math.min(canvas.width(), canvas.height()) / 2 / reach.get();
        float x = canvas.width() / 2;
        float y = canvas.height() / 2;
        int path = canvas.theme().argb(Channel.BUTTON_HOVER);
        for (int i = 0; i < Plan.LANES.size(); i++) {
            Plan.Lane lane = Plan.LANES.get(i);
            canvas.line(
                    x + lane.x1() * scale,
                    y + lane.z1() * scale,
                    x + lane.x2() * scale,
                    y + lane.z2() * scale,
                    lane.width() * scale,
                    path);
        }
        canvas.circle(x, y, Plan.SQUARE_RADIUS * scale, path);
        canvas.circle(x + Plan.POND.x() * scale, y + Plan.POND.z() * scale, Plan.POND.radius() * scale, 0xFF4C93C9);
        for (int i = 0; i < Plan.BUILDINGS.size(); i++) house(canvas, Plan.BUILDINGS.get(i), x, y, scale);
        for (int i = 0; i < village.things().size(); i++) {
            Thing thing = village.things().get(i);
            int color = thing.kind() == Kind.COIN ? 0xFFF2B632 : thing.kind() == Kind.TREE ? 0xFF4E9A5B : canvas.ink();
            canvas.circle(x + thing.x() * scale, y + thing.z() * scale, thing.kind() == Kind.TREE ? 3 : 2, color);
        }
        canvas.circle(x + village.player().x() * scale, y + village.player().z() * scale, 6, Argb.WHITE);
        canvas.circle(
                x + village.player().x() * scale,
                y + village.player().z() * scale,
                4,
                village.player().tint());
    }

    private void house(Canvas canvas, Building house, float x, float y, float scale) {
        float sin = (float) Math.sin(house.heading());
        float cos = (float) Math.cos(house.heading());
        for (int corner = 0; corner < 4; corner++) {
            float across = house.type().width() * (corner == 0 || corner == 3 ? -0.5f : 0.5f);
            float along = house.type().depth() * (corner < 2 ? -0.5f : 0.5f);
            corners[2 * corner] = x + (house.x() + across * cos + along * sin) * scale;
            corners[2 * corner + 1] = y + (house.z() - across * sin + along * cos) * scale;
        }
        canvas.polygon(corners, 4, 0xFFC8705A);
    }
}
