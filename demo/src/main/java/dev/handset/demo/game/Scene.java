package dev.handset.demo.game;

import dev.handset.demo.world.Body;
import dev.handset.demo.world.Building;
import dev.handset.demo.world.Plan;
import dev.handset.demo.world.Thing;
import dev.handset.demo.world.View.Effect;
import dev.handset.demo.world.Village;
import dev.handset.demo.world.art.Figures;
import dev.handset.demo.world.art.Furniture;
import dev.handset.demo.world.art.Houses;
import dev.handset.demo.world.art.Looks;
import dev.handset.demo.world.art.Model;
import dev.handset.demo.world.art.Terrain;
import dev.handset.skin.Skin;
import dev.handset.value.Vector;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.lwjgl.opengl.GL32C;

/** Draws the village into the bound framebuffer, which needs depth and stencil. It sets all the state that it uses. */
final class Scene {
    private static final int[] LEAVES = {0x6fb84e, 0x4f9a5e, 0x8cc653, 0x3f8a5c, 0xf0a8bc, 0x58a35a, 0xeab04a, 0x468f62
    };
    private static final Vector3fc GOLD = new Vector3f(1, 0.8f, 0.2f);
    private static final float SHADOW_REACH = 2.2f;

    private final Model terrain = Terrain.model();
    private final Model furniture = Furniture.model();
    private final Model clouds = Figures.clouds();
    private final Model sails = Houses.sails();
    private final Model lantern = Furniture.lantern();
    private final Model player = Figures.player();
    private final Model coin = Figures.coin();
    private final List<Model> trees = List.of(Figures.oak(), Figures.pine());
    private final List<Model> villagers = List.of(
            Figures.villager(0xf4c79c, 0xd98a3d),
            Figures.villager(0x9c6644, 0x2b2330),
            Figures.villager(0xe0a878, 0x5a3a28));

    private final Camera camera = new Camera();
    private final Light light = new Light();
    private final Air air = new Air(camera, light);
    private final Vector3f point = new Vector3f();
    private final Village village;
    private final Solids solids;
    private final Wardrobe wardrobe;

    Scene(Village village, Wardrobe wardrobe, Uploads uploads) {
        this.village = village;
        this.wardrobe = wardrobe;
        this.solids = new Solids(uploads, light);
    }

    void draw(int width, int height) {
        wardrobe.update();
        camera.follow(village.player(), village.view(), (float) width / height);
        light.update(village.sky());
        GL32C.glViewport(0, 0, width, height);
        GL32C.glDepthMask(true);
        GL32C.glClearColor(0, 0, 0, 1);
        GL32C.glClear(GL32C.GL_COLOR_BUFFER_BIT | GL32C.GL_DEPTH_BUFFER_BIT | GL32C.GL_STENCIL_BUFFER_BIT);
        GL32C.glEnable(GL32C.GL_DEPTH_TEST);
        GL32C.glEnable(GL32C.GL_CULL_FACE);
        GL32C.glDisable(GL32C.GL_BLEND);

        solids.beginFrame(camera);
        solids.castShadows(false);
        standing(1);
        backdrop();

        GL32C.glDepthMask(false);
        GL32C.glDisable(GL32C.GL_CULL_FACE);
        air.dome();
        air.flush();
        GL32C.glEnable(GL32C.GL_BLEND);
        if (village.view().shows(Effect.SHADOWS)) shadows();

        GL32C.glBlendFunc(GL32C.GL_ONE, GL32C.GL_ONE_MINUS_SRC_ALPHA);
        air.sunAndStars();
        lampsAndSmoke();
        air.shower(village.sky(), village.time());
        air.flush();
    }

    /** The stencil lets each pixel darken once, however many shadows fall on it. */
    private void shadows() {
        GL32C.glEnable(GL32C.GL_CULL_FACE);
        GL32C.glEnable(GL32C.GL_STENCIL_TEST);
        GL32C.glStencilFunc(GL32C.GL_EQUAL, 0, 0xff);
        GL32C.glStencilOp(GL32C.GL_KEEP, GL32C.GL_KEEP, GL32C.GL_INCR);
        GL32C.glBlendFunc(GL32C.GL_DST_COLOR, GL32C.GL_ZERO);
        solids.castShadows(true);
        standing(SHADOW_REACH);
        GL32C.glDisable(GL32C.GL_STENCIL_TEST);
        GL32C.glDisable(GL32C.GL_CULL_FACE);
    }

    private void backdrop() {
        solids.place(0, 0, 0, 0);
        solids.snow(village.sky().snow() * 0.8f);
        solids.draw(terrain, Solids.WHITE);
        if (!village.view().shows(Effect.CLOUDS)) return;
        solids.place(0, 0, 0, (float) (village.time() * 0.004));
        solids.glow(point.set(light.horizon).mul(1.15f), 0.55f + 0.3f * light.overcast);
        solids.draw(clouds, Solids.WHITE);
    }

    /** All that casts a shadow. {@code reach} widens the test for what is in view. */
    private void standing(float reach) {
        if (!camera.insidePlayer()) {
            person(village.player(), player, village.player().tint(), 1);
        }
        for (Thing thing : village.things()) {
            switch (thing.kind()) {
                case COIN -> coin(thing, reach);
                case TREE -> tree(thing, reach);
                case VILLAGER -> {
                    if (!camera.sees(thing.x(), 1, thing.z(), 2 * reach)) continue;
                    Model model = villagers.get(thing.serial() % villagers.size());
                    person(thing, model, village.coatOf(thing), thing.growth() * 0.96f);
                }
            }
        }
        for (int i = 0; i < Plan.BUILDINGS.size(); i++) {
            Building building = Plan.BUILDINGS.get(i);
            if (camera.sees(building.x(), 4, building.z(), 9 * reach)) building(building, wardrobe.skinOf(i));
        }
        solids.place(0, 0, 0, 0);
        solids.snow(village.sky().snow());
        solids.draw(furniture, Solids.WHITE);
    }

    private void person(Body body, Model model, int coat, float size) {
        solids.place(body.x(), Terrain.SURFACE + Math.abs(body.stride()) * 0.05f, body.z(), body.heading())
                .scale(size);
        solids.stride(body.stride());
        solids.draw(model, coat);
    }

    private void coin(Thing thing, float reach) {
        if (!camera.sees(thing.x(), 1, thing.z(), reach)) return;
        float turn = (float) (village.time() * 2.5 % (2 * Math.PI)) + thing.heading();
        solids.place(thing.x(), 0.75f + (float) Math.sin(turn) * 0.08f, thing.z(), turn)
                .scale(thing.growth());
        solids.glow(GOLD, 0.35f + 0.3f * light.night);
        solids.draw(coin, Solids.WHITE);
    }

    private void tree(Thing thing, float reach) {
        boolean hidesView = Math.hypot(thing.x() - camera.eye.x, thing.z() - camera.eye.z) < 3 && reach == 1;
        if (hidesView || !camera.sees(thing.x(), 3, thing.z(), 5 * reach)) return;
        solids.place(thing.x(), 0, thing.z(), thing.heading()).scale(thing.growth() * (0.85f + thing.heading() / 18));
        solids.snow(village.sky().snow() * 0.85f);
        solids.draw(trees.get(thing.serial() % trees.size()), LEAVES[thing.serial() % LEAVES.length]);
    }

    private void building(Building building, Skin skin) {
        solids.place(building.x(), 0, building.z(), building.heading());
        solids.snow(village.sky().snow() * 0.9f);
        solids.draw(
                skin.get(Looks.MODEL),
                skin.get(Looks.WALL_COLOR).argb(),
                skin.get(Looks.ROOF_COLOR).argb(),
                skin.get(Looks.TRIM_COLOR).argb(),
                skin.get(Looks.WALL_TEXTURE),
                skin.get(Looks.ROOF_TEXTURE));
        for (Vector at : skin.get(Looks.LANTERNS)) {
            locate(building, at);
            solids.place(point.x, point.y, point.z, building.heading());
            solids.draw(lantern, Solids.WHITE);
        }
        if (building.type() == Building.Type.WINDMILL) {
            solids.place(building.x(), 8.5f, building.z(), building.heading())
                    .translate(0, 0, 2.5f)
                    .rotateZ((float) (0.5 + village.time() * 0.4 % (2 * Math.PI)));
            solids.draw(sails, Solids.WHITE);
        }
    }

    private void lampsAndSmoke() {
        boolean glow = village.view().shows(Effect.GLOW);
        for (Plan.Spot lamp : Plan.LAMPS) {
            if (glow) air.lamp(point.set(lamp.x(), Furniture.LAMP_HEIGHT, lamp.z()), 4.2f);
        }
        for (int i = 0; i < Plan.BUILDINGS.size(); i++) {
            Building building = Plan.BUILDINGS.get(i);
            for (Vector at : wardrobe.skinOf(i).get(Looks.LANTERNS)) {
                if (glow) air.lamp(locate(building, at), 2.6f);
            }
            for (Vector at : wardrobe.skinOf(i).get(Looks.CHIMNEYS)) {
                if (village.view().shows(Effect.SMOKE)) air.smoke(locate(building, at), village.sky(), village.time());
            }
        }
    }

    /** Moves {@link #point} to where a point of a building's model is in the village. */
    private Vector3fc locate(Building building, Vector at) {
        return point.set(at.get(0), at.get(1), at.get(2))
                .rotateY(building.heading())
                .add(building.x(), 0, building.z());
    }
}
