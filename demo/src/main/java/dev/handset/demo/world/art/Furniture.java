package dev.handset.demo.world.art;

import dev.handset.demo.world.Building;
import dev.handset.demo.world.Plan;
import java.util.Random;
import org.joml.Vector3f;

/** What stands in the streets: the well, the stall, lamps, bunting and bushes. */
public final class Furniture {
    /** The height of a street lamp's flame. */
    public static final float LAMP_HEIGHT = 3.05f;

    private static final int WOOD = 0x8a5a3a;
    private static final int IRON = 0x3f3d4d;
    private static final int[] FRUIT = {0xe0452f, 0xffb62e, 0x8cc63f};
    private static final int[] FLAGS = {0xe8553f, 0xffd45e, 0x4fa3d9, 0xfff6e6, 0x58b884};

    private final Shapes shapes = new Shapes();
    private final Random random = new Random(9);

    private Furniture() {}

    public static Model model() {
        Furniture furniture = new Furniture();
        furniture.well();
        furniture.stall();
        Plan.LAMPS.forEach(furniture::lamp);
        furniture.bunting(Plan.LAMPS.get(2), Plan.LAMPS.get(3));
        furniture.bunting(Plan.LAMPS.get(0), Plan.LAMPS.get(2));
        furniture.bunting(Plan.LAMPS.get(1), Plan.LAMPS.get(3));
        Plan.BUILDINGS.forEach(furniture::garden);
        furniture.rocks();
        return furniture.shapes.build();
    }

    /** A small light about the origin, for buildings to hang out. */
    public static Model lantern() {
        Shapes shapes = new Shapes().paint(IRON).prism(0, 0.13f, 0, 0.2f, 0, 0.16f, 4);
        return shapes.paint(Material.GLASS)
                .prism(0, -0.13f, 0, 0.1f, 0.14f, 0.26f, 4)
                .build();
    }

    private void well() {
        shapes.at(Plan.WELL.x(), 0, Plan.WELL.z(), 20);
        shapes.paint(Houses.STONE).prism(0, 0, 0, 1.05f, 1, 0.75f, 10);
        shapes.paint(0xc9c4ba).prism(0, 0.75f, 0, 1.15f, 1.15f, 0.16f, 10);
        shapes.paint(0x3f8fb8).disc(0, 0.92f, 0, 0.8f, 10);
        shapes.paint(WOOD).box(-0.95f, 0.9f, 0, 0.15f, 1.5f, 0.15f).box(0.95f, 0.9f, 0, 0.15f, 1.5f, 0.15f);
        shapes.box(0, 1.9f, 0, 2.2f, 0.1f, 0.1f).prism(0, 1.2f, 0, 0.15f, 0.2f, 0.28f, 6);
        shapes.paint(0xe9d9b0).box(0, 1.45f, 0, 0.04f, 0.5f, 0.04f);
        for (int turn = 0; turn < 360; turn += 180) {
            shapes.at(0, 2.8f, 0, turn)
                    .tilt(36, 0)
                    .paint(0xc9573f)
                    .box(0, -0.05f, 0.52f, 2.5f, 0.1f, 1.12f)
                    .end();
        }
        shapes.end();
    }

    private void stall() {
        shapes.at(Plan.STALL.x(), 0, Plan.STALL.z(), -55).paint(WOOD);
        for (int side = -1; side <= 1; side += 2) {
            shapes.box(side * 1.1f, 0, 0.6f, 0.1f, 2.1f, 0.1f).box(side * 1.1f, 0, -0.6f, 0.1f, 2.5f, 0.1f);
        }
        shapes.paint(0xb98556).box(0, 0, 0.2f, 2.2f, 0.85f, 0.9f);
        for (int i = 0; i < 6; i++) {
            shapes.paint(FRUIT[i / 2]).lump(-0.85f + i * 0.34f, 0.98f, 0.35f, 0.18f, random);
            shapes.at(-1.1f + i * 0.44f, 2.3f, 0, 0).tilt(18, 0).paint(i % 2 == 0 ? 0xe8553f : 0xfff6e6);
            shapes.box(0, 0, 0.1f, 0.44f, 0.05f, 1.8f)
                    .box(0, -0.2f, 1, 0.44f, 0.25f, 0.04f)
                    .end();
        }
        shapes.end();
    }

    private void lamp(Plan.Spot spot) {
        shapes.at(spot.x(), 0, spot.z(), 0).paint(IRON);
        shapes.prism(0, 0, 0, 0.17f, 0.1f, 0.5f, 6).prism(0, 0.5f, 0, 0.06f, 0.05f, LAMP_HEIGHT - 0.7f, 6);
        shapes.prism(0, LAMP_HEIGHT + 0.2f, 0, 0.34f, 0, 0.25f, 4);
        shapes.paint(Material.GLASS)
                .prism(0, LAMP_HEIGHT - 0.2f, 0, 0.15f, 0.24f, 0.4f, 4)
                .end();
    }

    private void bunting(Plan.Spot from, Plan.Spot to) {
        int flags = (int) (Math.hypot(to.x() - from.x(), to.z() - from.z()) / 0.5);
        for (int i = 0; i < flags; i++) {
            Vector3f start = onString(from, to, (float) i / flags);
            Vector3f end = onString(from, to, (i + 1f) / flags);
            Vector3f tip = new Vector3f(start).lerp(end, 0.4f).sub(0, 0.34f, 0);
            shapes.paint(FLAGS[i % FLAGS.length]).sheet(start, tip, new Vector3f(start).lerp(end, 0.8f));
            shapes.paint(0xfff6e6).sheet(start, end, new Vector3f(end).add(0, 0.03f, 0));
        }
    }

    private static Vector3f onString(Plan.Spot from, Plan.Spot to, float along) {
        float y = LAMP_HEIGHT + 0.35f - 2.2f * along * (1 - along);
        return new Vector3f(from.x(), y, from.z()).lerp(new Vector3f(to.x(), y, to.z()), along);
    }

    private void garden(Building building) {
        float corner = building.type().width() / 2;
        float front = building.type().depth() / 2;
        shapes.at(building.x(), 0, building.z(), (float) Math.toDegrees(building.heading()));
        shapes.paint(0x5f9e4a).lump(-corner - 0.2f, 0.35f, front, 0.7f, random);
        shapes.paint(0x74b356).lump(-corner + 0.6f, 0.2f, front + 0.45f, 0.45f, random);
        shapes.paint(0xa9744a).prism(corner - 0.2f, 0, front + 0.4f, 0.3f, 0.37f, 0.4f, 7);
        shapes.prism(corner - 0.2f, 0.46f, front + 0.4f, 0.37f, 0.3f, 0.36f, 7);
        shapes.paint(IRON)
                .prism(corner - 0.2f, 0.4f, front + 0.4f, 0.38f, 0.38f, 0.06f, 7)
                .end();
    }

    private void rocks() {
        for (int i = 0; i < 50; i++) {
            float x = (float) random.nextGaussian() * 15;
            float z = (float) random.nextGaussian() * 15;
            if (Plan.isGrass(x, z, 0.6f)) {
                shapes.paint(0xa9abb2).lump(x, 0.05f, z, 0.2f + random.nextFloat() / 5, random);
            }
        }
    }
}
