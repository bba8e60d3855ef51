package dev.handset.demo.mods;

import dev.handset.demo.world.art.Houses;
import dev.handset.demo.world.art.Looks;
import dev.handset.demo.world.art.Material;
import dev.handset.demo.world.art.Model;
import dev.handset.demo.world.art.Shapes;
import dev.handset.demo.world.art.Texture;
import dev.handset.depot.Mods;
import dev.handset.skin.Skin;
import dev.handset.skin.SkinPack;
import dev.handset.theme.Theme;
import dev.handset.value.Color;
import dev.handset.value.Vector;
import java.util.List;

/** A skin pack and a theme, in code. */
final class SeasideMod {
    private static final Color CHALK = Color.rgb(0xfffdf8);
    private static final Color AZURE = Color.rgb(0x2f7fd6);

    private SeasideMod() {}

    static void install(Mods mods) {
        Skin cottage = whitewashed(Looks.COTTAGE.skin())
                .with(Looks.MODEL, domedHouse())
                .with(Looks.ROOF_TEXTURE, Texture.NONE)
                .with(Looks.CHIMNEYS, List.of())
                .with(Looks.LANTERNS, List.of(Vector.of(-0.85f, 2.1f, 2.45f), Vector.of(0.85f, 2.1f, 2.45f)));
        Skin townhouse = whitewashed(Looks.TOWNHOUSE.skin())
                .with(Looks.WALL_TEXTURE, Texture.resource(SeasideMod.class, "planks.png"))
                .with(Looks.TRIM_COLOR, CHALK);
        SkinPack pack = SkinPack.of("seaside", "Seaside", "Handset")
                .with(cottage)
                .with(townhouse.with(Looks.WALL_COLOR, Color.rgb(0xffb9b0)))
                .with(townhouse.with(Looks.WALL_COLOR, Color.rgb(0xa8e6dc)))
                .with(whitewashed(Looks.HALL.skin()))
                .with(whitewashed(Looks.WINDMILL.skin()))
                .offByDefault();

        var depot = mods.depot("demo.seaside", "Seaside").author("Handset").icon("anchor");
        depot.describe("Whitewashed houses for the village, and a theme to match");
        depot.add(pack);
        depot.add(Theme.of(
                "Seaside",
                "Handset demo",
                "#10294a",
                "#f6f1e4",
                "#ffffff",
                "#14284a",
                "#d5e2f2",
                "#c2d5ec",
                "#1d68c4",
                "#1654a2"));
    }

    private static Skin whitewashed(Skin skin) {
        return skin.with(Looks.WALL_COLOR, CHALK).with(Looks.ROOF_COLOR, AZURE).with(Looks.TRIM_COLOR, AZURE);
    }

    private static Model domedHouse() {
        Shapes shapes = new Shapes().paint(Material.WALL);
        shapes.box(0, 0, 0, 5, 2.8f, 4.4f).box(0, 2.8f, 0, 5.3f, 0.25f, 4.7f).prism(0, 3, 0, 1.7f, 1.7f, 0.6f, 12);
        shapes.paint(Material.ROOF).prism(0, 3.6f, 0, 1.65f, 1.45f, 0.7f, 12).prism(0, 4.3f, 0, 1.45f, 0.85f, 0.6f, 12);
        shapes.prism(0, 4.9f, 0, 0.85f, 0, 0.25f, 12);
        Houses.door(shapes, 2.2f);
        for (int side = -1; side <= 1; side += 2) {
            Houses.window(shapes, side * 1.65f, 1.15f, 2.2f, 0);
            Houses.window(shapes, side * 2.5f, 1.15f, 0, side * 90);
        }
        return shapes.build();
    }
}
