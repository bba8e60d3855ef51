package dev.handset.demo.mods;

import dev.handset.app.App;
import dev.handset.config.BoolEntry;
import dev.handset.demo.world.Kind;
import dev.handset.demo.world.Thing;
import dev.handset.demo.world.Village;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Anchor;
import dev.handset.element.TextStyle;
import dev.handset.kit.Controls;
import dev.handset.kit.SelectionMode;
import dev.handset.kit.Tree;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** Name tags over the villagers, each with a ring for the time until they speak again, and a tree of all that is there. */
final class NameTagsMod {
    private record Entity(long id, String name, @Nullable Thing thing, List<Entity> children) {}

    private static final List<String> NAMES = List.of("Ada", "Bram", "Cleo", "Dov", "Edda", "Finn", "Greta", "Hugo");
    private static final List<String> GROUPS = List.of("Coins", "Trees", "Villagers");
    private static final float HEAD_HEIGHT = 2.1f;
    private static final float REACH = 30;
    private static final float COOLDOWN_SECONDS = 8;

    private final Village village;
    private final BoolEntry always;
    private final App panel =
            App.panel("Entities", 260, 360, this::drawTree).icon("users").at(-1, 0);
    private final List<Entity> groups = new ArrayList<>();
    private final List<Thing> listed = new ArrayList<>();
    private final Tree<Entity> tree =
            new Tree<>("World", Entity::id, Entity::name, Entity::children, SelectionMode.SINGLE);
    private final Vector4f point = new Vector4f();

    private NameTagsMod(Depot depot, Village village) {
        this.village = village;
        always = depot.config().bind("Tags", "Always", false).describe("Also while the Entities panel is closed.");
        for (Kind kind : Kind.values()) {
            groups.add(new Entity(-1L - kind.ordinal(), GROUPS.get(kind.ordinal()), null, new ArrayList<>()));
        }
        depot.add(panel);
        depot.add(App.hud("Tags", this::drawTags));
    }

    static void install(Mods mods, Village village) {
        new NameTagsMod(mods.depot("demo.tags", "Name tags").author("Handset").icon("tag"), village);
    }

    private void drawTags(Ui ui) {
        if (!always.get() && !panel.isOpen()) return;
        follow();
        List<Entity> villagers = groups.get(Kind.VILLAGER.ordinal()).children();
        for (int i = 0; i < villagers.size(); i++) {
            Thing villager = villagers.get(i).thing();
            if (villager != null) tag(ui, villagers.get(i), villager);
        }
    }

    private void tag(Ui ui, Entity entity, Thing villager) {
        point.set(villager.x(), HEAD_HEIGHT, villager.z(), 1).mul(village.view().projection());
        if (point.w <= 0 || point.w > REACH || Math.abs(point.x) > 1.2f * point.w) return;
        float x = (1 + point.x / point.w) / 2 * ui.frame().width();
        float y = (1 - point.y / point.w) / 2 * ui.frame().height();
        ui.key(entity.id()).floating(x, y).anchor(Anchor.BOTTOM).unclamped().passive();
        ui.fill(tree.isSelected(entity) ? Channel.SYSTEM : Channel.BODY)
                .radius(1)
                .padding(6, 4, 10, 4)
                .gap(6);
        try (Box tag = ui.style(TextStyle.CAPTION_STRONG).row()) {
            tag.fadeIn();
            float waited = (float) ((village.time() + 2.3 * villager.serial()) % COOLDOWN_SECONDS);
            Controls.ring(
                    ui.width(16).ink(tree.isSelected(entity) ? tag.ink() : 0xFF6FDD9A),
                    "Cooldown",
                    waited / COOLDOWN_SECONDS);
            ui.label(entity.name());
        }
    }

    private void drawTree(Ui ui) {
        follow();
        try (Tree<Entity> rows = tree.open(ui, groups)) {
            while (rows.next()) {
                Thing thing = rows.item().thing();
                ui.weight(1).label(rows.item().name());
                if (thing == null) {
                    ui.dim().label(ui.text().add(rows.item().children().size()));
                } else {
                    double metres = Math.hypot(
                            thing.x() - village.player().x(),
                            thing.z() - village.player().z());
                    ui.dim().label(ui.text().add(metres, 0).add(" m"));
                }
            }
        }
    }

    /** Things are only ever added at the end, or taken away. */
    private void follow() {
        List<Thing> things = village.things();
        int last = things.size() - 1;
        if (things.size() == listed.size() && (last < 0 || things.get(last) == listed.get(last))) return;
        listed.clear();
        listed.addAll(things);
        groups.forEach(group -> group.children().clear());
        for (Thing thing : things) {
            int kind = thing.kind().ordinal();
            String name = thing.kind() == Kind.VILLAGER
                    ? NAMES.get(thing.serial() % NAMES.size())
                    : (thing.kind() == Kind.COIN ? "Coin " : "Tree ") + (thing.serial() + 1);
            groups.get(kind).children().add(new Entity((long) kind << 32 | thing.serial(), name, thing, List.of()));
        }
        tree.changed();
    }
}
