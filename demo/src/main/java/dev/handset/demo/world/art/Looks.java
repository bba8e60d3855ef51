package dev.handset.demo.world.art;

import dev.handset.demo.world.Building;
import dev.handset.skin.Field;
import dev.handset.skin.Slot;
import dev.handset.value.Color;
import dev.handset.value.Vector;
import java.util.List;

/** What skin packs may change about the village's buildings, and how each looks without them. */
public final class Looks {
    public static final Field<Model> MODEL = Field.model(
            "model",
            "OBJ in metres, door towards +z; materials wall, roof, trim, glass or six hex digits",
            ObjFile::read);
    public static final Field<Color> WALL_COLOR = Field.color("wallColor", "Multiplies the wall texture");
    public static final Field<Color> ROOF_COLOR = Field.color("roofColor", "Multiplies the roof texture");
    public static final Field<Color> TRIM_COLOR = Field.color("trimColor", "Beams and frames");
    public static final Field<Texture> WALL_TEXTURE =
            Field.texture("wallTexture", "PNG, repeated every 2 m", Texture::png);
    public static final Field<Texture> ROOF_TEXTURE =
            Field.texture("roofTexture", "PNG, repeated every 2 m", Texture::png);
    public static final Field<List<Vector>> CHIMNEYS = Field.points("chimneys", "Where smoke rises");
    public static final Field<List<Vector>> LANTERNS = Field.points("lanterns", "Where lights hang");

    private static final Texture TILES = Texture.resource(Looks.class, "tiles.png");

    public static final Slot COTTAGE = slot("cottage", "Cottage", Houses.cottage(), 0xfdf0d8, 0xe2684a)
            .with(CHIMNEYS, List.of(Vector.of(1.4f, 5.3f, -0.6f)))
            .with(LANTERNS, List.of(Vector.of(0.85f, 2.1f, 2.45f)));
    public static final Slot TOWNHOUSE = slot("townhouse", "Townhouse", Houses.townhouse(), 0xf9dfb4, 0x5c8fb8)
            .with(CHIMNEYS, List.of(Vector.of(-1.2f, 7.4f, -1)))
            .with(LANTERNS, List.of(Vector.of(0.85f, 2.1f, 2.8f)));
    public static final Slot HALL = slot("hall", "Town hall", Houses.hall(), 0xfdf0d8, 0x4fa596)
            .with(CHIMNEYS, List.of())
            .with(LANTERNS, List.of(Vector.of(-0.95f, 2.3f, 3.35f), Vector.of(0.95f, 2.3f, 3.35f)));
    public static final Slot WINDMILL = slot("windmill", "Windmill", Houses.windmill(), 0xfdf0d8, 0xe2684a)
            .with(CHIMNEYS, List.of())
            .with(LANTERNS, List.of(Vector.of(0, 2.6f, 2.4f)));

    public static final List<Slot> SLOTS = List.of(COTTAGE, TOWNHOUSE, HALL, WINDMILL);

    private Looks() {}

    public static Slot slotOf(Building.Type type) {
        return switch (type) {
            case COTTAGE -> COTTAGE;
            case TOWNHOUSE -> TOWNHOUSE;
            case HALL -> HALL;
            case WINDMILL -> WINDMILL;
        };
    }

    private static Slot slot(String id, String name, Model model, int wall, int roof) {
        return Slot.of(id, name)
                .with(MODEL, model)
                .with(WALL_COLOR, Color.rgb(wall))
                .with(ROOF_COLOR, Color.rgb(roof))
                .with(TRIM_COLOR, Color.rgb(0x7a5238))
                .with(WALL_TEXTURE, Texture.NONE)
                .with(ROOF_TEXTURE, TILES);
    }
}
