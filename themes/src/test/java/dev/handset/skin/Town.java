package dev.handset.skin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handset.depot.Mods;
import dev.handset.value.Color;
import dev.handset.value.Vector;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A host with two slots, whose models and textures are text. */
abstract class Town {
    static final Field<String> MODEL = Field.model("model", "The shape", Town::decode);
    static final Field<String> WALL = Field.texture("wall", "The wall's picture", Town::decode);
    static final Field<Color> ROOF = Field.color("roof", "The roof's colour");
    static final Field<List<Vector>> DOORS = Field.points("doors", "Where people enter");
    static final Slot HOUSE = Slot.of("house", "House")
            .with(MODEL, "box")
            .with(WALL, "brick")
            .with(ROOF, Color.BLACK)
            .with(DOORS, List.of(Vector.of(0, 0, 1.5f)));
    static final Slot CHURCH = Slot.of("church", "Church").with(MODEL, "spire");

    @TempDir
    Path folder;

    Mods mods;
    Skins skins;

    private static String decode(byte[] bytes) {
        if (bytes.length == 0) throw new IllegalStateException("the file is empty");
        return new String(bytes, UTF_8);
    }

    void start() {
        stop();
        mods = Mods.in(folder);
        skins = Skins.of(mods);
        skins.declare(List.of(HOUSE, CHURCH));
    }

    @AfterEach
    void stop() {
        if (mods != null) mods.close();
    }

    String model(Slot slot) {
        return skins.skin(slot, 0).get(MODEL);
    }
}
