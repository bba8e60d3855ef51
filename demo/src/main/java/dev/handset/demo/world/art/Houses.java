package dev.handset.demo.world.art;

import org.joml.Vector3f;

/** The buildings' default models. Each stands on the origin with its door towards +z. */
public final class Houses {
    static final int STONE = 0xa8a49c;
    private static final int FRAME = 0xfff6e6;
    private static final float BEAM = 0.16f;

    private Houses() {}

    static Model cottage() {
        Shapes shapes = new Shapes();
        storey(shapes, 0, 5, 2.7f, 4.4f);
        shapes.paint(STONE).box(0, 0, 0, 5.25f, 0.4f, 4.65f);
        shapes.at(0, 2.7f, 0, 90);
        roof(shapes, 4.4f, 5, 2);
        shapes.end();
        door(shapes, 2.2f);
        for (int side = -1; side <= 1; side += 2) {
            window(shapes, side * 1.55f, 1.15f, 2.2f, 0);
            window(shapes, side * 2.5f, 1.15f, 0, side * 90);
            window(shapes, side * 1.2f, 1.15f, -2.2f, 180);
            flowerBox(shapes, side * 1.55f, 0.85f, 2.35f);
        }
        chimney(shapes, 1.4f, 5.3f, -0.6f);
        return shapes.build();
    }

    static Model townhouse() {
        Shapes shapes = new Shapes();
        shapes.paint(STONE).box(0, 0, 0, 4.8f, 0.6f, 5.2f);
        storey(shapes, 0, 4.6f, 2.5f, 5);
        storey(shapes, 2.5f, 5, 2.1f, 5.4f);
        shapes.at(0, 4.6f, 0, 0);
        roof(shapes, 5, 5.4f, 2.6f);
        shapes.end();
        door(shapes, 2.5f);
        window(shapes, 0, 5, 2.7f, 0);
        for (int side = -1; side <= 1; side += 2) {
            window(shapes, side * 1.45f, 1.1f, 2.5f, 0);
            window(shapes, side * 1.2f, 3.2f, 2.7f, 0);
            window(shapes, side * 1.2f, 3.2f, -2.7f, 180);
            window(shapes, side * 2.3f, 1.1f, 0, side * 90);
            window(shapes, side * 2.5f, 3.2f, 1.2f, side * 90);
            window(shapes, side * 2.5f, 3.2f, -1.2f, side * 90);
            flowerBox(shapes, side * 1.2f, 2.9f, 2.85f);
        }
        chimney(shapes, -1.2f, 7.4f, -1);
        return shapes.build();
    }

    static Model hall() {
        Shapes shapes = new Shapes();
        shapes.paint(STONE).box(0, 0, 0, 9.3f, 0.6f, 6);
        storey(shapes, 0, 9, 3.6f, 5.6f);
        shapes.at(0, 3.6f, 0, 90);
        roof(shapes, 5.6f, 9, 2.6f);
        shapes.end().at(0, 0, 1.7f, 0);
        storey(shapes, 0, 2.8f, 3.6f, 2.8f);
        storey(shapes, 3.6f, 2.8f, 4.2f, 2.8f);
        shapes.paint(Material.ROOF).prism(0, 7.8f, 0, 2.6f, 1.2f, 1, 4).prism(0, 8.8f, 0, 1.2f, 0, 2.2f, 4);
        shapes.paint(0xf2c14e).prism(0, 10.8f, 0, 0.1f, 0, 0.9f, 4);
        door(shapes, 1.4f);
        window(shapes, 0, 4.1f, 1.4f, 0);
        shapes.at(0, 6.5f, 1.4f, 0).tilt(90, 0).paint(Material.TRIM).prism(0, 0, 0, 0.85f, 0.85f, 0.06f, 12);
        shapes.paint(FRAME).prism(0, 0, 0, 0.72f, 0.72f, 0.1f, 12).end();
        shapes.paint(0x3b3340).box(0, 6.45f, 1.52f, 0.1f, 0.6f, 0.04f).box(0.18f, 6.45f, 1.52f, 0.42f, 0.1f, 0.04f);
        shapes.end();
        for (int side = -1; side <= 1; side += 2) {
            window(shapes, side * 2.3f, 1.6f, 2.8f, 0);
            window(shapes, side * 3.6f, 1.6f, 2.8f, 0);
            window(shapes, side * 4.5f, 1.6f, 0, side * 90);
            window(shapes, side * 2.3f, 1.6f, -2.8f, 180);
        }
        return shapes.build();
    }

    static Model windmill() {
        Shapes shapes = new Shapes();
        shapes.paint(STONE).prism(0, 0, 0, 2.65f, 2.6f, 0.6f, 8);
        shapes.paint(Material.WALL).prism(0, 0, 0, 2.5f, 1.6f, 8.5f, 8);
        shapes.paint(Material.TRIM).prism(0, 3.6f, 0, 2.5f, 2.5f, 0.2f, 8).box(0, 8.3f, 1.6f, 0.4f, 0.4f, 1.8f);
        shapes.paint(Material.ROOF).prism(0, 8.5f, 0, 2.1f, 0, 2.4f, 8);
        door(shapes, 2.3f);
        window(shapes, 0, 5, 1.82f, 0);
        return shapes.build();
    }

    /** The windmill's sails, which turn about the z axis. */
    public static Model sails() {
        Shapes shapes = new Shapes();
        for (int i = 0; i < 4; i++) {
            shapes.at(0, 0, 0, 0).tilt(0, 90 * i);
            shapes.paint(0x6b4a35).box(0, 0, 0, 0.18f, 5, 0.18f);
            shapes.paint(FRAME).box(0.62f, 1.1f, 0, 1.1f, 3.8f, 0.05f).end();
        }
        return shapes.build();
    }

    /** A door in a wall that faces +z. */
    public static void door(Shapes shapes, float z) {
        shapes.paint(Material.TRIM).box(0, 0, z, 1.3f, 2.15f, 0.3f);
        shapes.paint(0xa9683f).box(0, 0, z + 0.05f, 1, 2, 0.3f);
        shapes.paint(0xf2c14e).box(0.3f, 1, z + 0.2f, 0.1f, 0.1f, 0.1f);
        shapes.paint(STONE).box(0, 0, z + 0.3f, 1.6f, 0.16f, 0.6f);
    }

    /** A window whose sill is at the given point of a wall, and which faces {@code degrees} from +z. */
    public static void window(Shapes shapes, float x, float y, float z, float degrees) {
        shapes.at(x, y, z, degrees);
        pane(shapes.paint(Material.TRIM), 0.96f, -0.1f, 1.05f, 0.03f);
        pane(shapes.paint(Material.GLASS), 0.76f, 0, 0.95f, 0.05f);
        pane(shapes.paint(Material.TRIM), 0.07f, 0, 0.95f, 0.07f);
        pane(shapes, 0.76f, 0.45f, 0.52f, 0.07f);
        shapes.end();
    }

    private static void pane(Shapes shapes, float width, float bottom, float top, float z) {
        shapes.face(
                new Vector3f(-width / 2, bottom, z),
                new Vector3f(width / 2, bottom, z),
                new Vector3f(width / 2, top, z),
                new Vector3f(-width / 2, top, z));
    }

    private static void storey(Shapes shapes, float y, float width, float height, float depth) {
        shapes.paint(Material.WALL).box(0, y, 0, width, height, depth);
        shapes.paint(Material.TRIM).box(0, y + height - BEAM, 0, width + 0.1f, BEAM + 0.02f, depth + 0.1f);
        for (int corner = 0; corner < 4; corner++) {
            float x = (corner % 2 - 0.5f) * (width - 0.1f);
            float z = (corner < 2 ? -0.5f : 0.5f) * (depth - 0.1f);
            shapes.box(x, y, z, 0.24f, height, 0.24f);
        }
    }

    /** A roof on the origin, with its ridge along z and a gable at each end. */
    static void roof(Shapes shapes, float span, float length, float rise) {
        float slope = (float) Math.hypot(span / 2, rise) + span * 0.11f;
        float degrees = (float) Math.toDegrees(Math.atan2(rise, span / 2));
        for (int turn = 0; turn < 360; turn += 180) {
            shapes.at(0, 0, 0, turn).paint(Material.WALL);
            shapes.face(
                    new Vector3f(-span / 2, 0, length / 2),
                    new Vector3f(span / 2, 0, length / 2),
                    new Vector3f(0, rise, length / 2));
            shapes.at(0, rise, 0, 0).tilt(0, -degrees);
            shapes.paint(Material.ROOF).box(slope / 2, 0.04f, 0, slope, 0.14f, length + 0.8f);
            shapes.paint(Material.TRIM).box(slope / 2 - 0.03f, -0.1f, 0, slope - 0.06f, 0.14f, length + 0.7f);
            shapes.end().end();
        }
        shapes.paint(Material.TRIM).box(0, rise, 0, 0.3f, 0.22f, length + 0.9f);
    }

    private static void chimney(Shapes shapes, float x, float top, float z) {
        shapes.paint(STONE).box(x, top - 2, z, 0.6f, 1.85f, 0.6f);
        shapes.paint(0x7d7973).box(x, top - 0.15f, z, 0.76f, 0.15f, 0.76f);
    }

    private static void flowerBox(Shapes shapes, float x, float y, float z) {
        shapes.paint(0x8a5a3a).box(x, y, z, 1, 0.2f, 0.26f);
        shapes.paint(0x5f9e4a).box(x, y + 0.2f, z, 0.9f, 0.08f, 0.2f);
        for (int i = -1; i <= 1; i++) {
            shapes.paint(i == 0 ? 0xffd45e : 0xf0647a).prism(x + i * 0.3f, y + 0.24f, z + 0.03f, 0.13f, 0, 0.18f, 4);
        }
    }
}
