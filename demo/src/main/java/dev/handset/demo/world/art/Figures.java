package dev.handset.demo.world.art;

import java.util.Random;

/** The models of people, coins, trees and clouds. */
public final class Figures {
    private static final int DARK = 0x3b3340;
    private static final int BARK = 0x7a5238;

    private Figures() {}

    /** Faces +z, and wears a hat and a pack. */
    public static Model player() {
        Shapes shapes = person(0xf4c79c, 0x6b4226);
        shapes.paint(0xf0d18a).prism(0, 1.6f, 0, 0.46f, 0.42f, 0.05f, 10).prism(0, 1.72f, 0, 0.25f, 0.2f, 0.14f, 10);
        shapes.paint(Material.WALL).prism(0, 1.65f, 0, 0.27f, 0.26f, 0.07f, 10);
        shapes.paint(0x8a5a3a).box(0, 0.78f, -0.25f, 0.3f, 0.3f, 0.16f);
        shapes.paint(0xa9744a).box(0, 0.98f, -0.26f, 0.33f, 0.12f, 0.19f);
        return shapes.build();
    }

    public static Model villager(int skin, int hair) {
        return person(skin, hair).build();
    }

    /** Stands on its edge about the origin. */
    public static Model coin() {
        Shapes shapes = new Shapes().at(0, 0, 0, 0).tilt(90, 0);
        shapes.paint(0xf5b222).prism(0, -0.04f, 0, 0.3f, 0.3f, 0.08f, 10);
        return shapes.paint(0xffdf5e)
                .prism(0, -0.055f, 0, 0.21f, 0.21f, 0.11f, 10)
                .end()
                .build();
    }

    /** Its leaves take the material's colour. */
    public static Model oak() {
        Random random = new Random(3);
        Shapes shapes = new Shapes().paint(BARK).prism(0, 0, 0, 0.3f, 0.18f, 2.6f, 5);
        shapes.paint(Material.WALL).lump(0, 3.7f, 0, 1.7f, random);
        shapes.paint(Material.WALL, 0xe6ece0).lump(1, 2.8f, 0.4f, 1.1f, random).lump(-0.9f, 2.9f, -0.5f, 1.15f, random);
        return shapes.build();
    }

    /** Its needles take the material's colour. */
    public static Model pine() {
        Shapes shapes = new Shapes().paint(BARK).prism(0, 0, 0, 0.26f, 0.2f, 1.4f, 5);
        shapes.paint(Material.WALL, 0xdde4dd).prism(0, 1.3f, 0, 1.6f, 0, 2.6f, 7);
        shapes.paint(Material.WALL, 0xeef2ee).prism(0, 2.6f, 0, 1.25f, 0, 2.3f, 7);
        return shapes.paint(Material.WALL).prism(0, 3.9f, 0, 0.85f, 0, 2, 7).build();
    }

    /** A ring of clouds about the village. */
    public static Model clouds() {
        Random random = new Random(12);
        Shapes shapes = new Shapes();
        for (int i = 0; i < 16; i++) {
            float size = 3.5f + random.nextFloat() * 3;
            shapes.at(0, 0, 0, i * 22.5f + random.nextFloat() * 12);
            shapes.at(0, 30 + random.nextFloat() * 20, 115 + random.nextFloat() * 30, 0)
                    .scale(size * 1.3f, size * 0.62f, size);
            shapes.lump(0, 0.2f, 0, 1.1f, random).lump(1.15f, -0.1f, 0, 0.8f, random);
            shapes.lump(-1.1f, -0.15f, 0, 0.72f, random).end().end();
        }
        return shapes.build();
    }

    private static Shapes person(int skin, int hair) {
        Shapes shapes = new Shapes();
        for (int side = -1; side <= 1; side += 2) {
            shapes.limb(0.6f, side * 0.6f);
            shapes.paint(0x4a4660).box(side * 0.12f, 0.1f, 0, 0.17f, 0.5f, 0.18f);
            shapes.paint(DARK).box(side * 0.12f, 0, 0.03f, 0.19f, 0.12f, 0.27f);
            shapes.limb(1.15f, side * -0.55f);
            shapes.paint(Material.WALL, 0xe4e4e4).box(side * 0.34f, 0.72f, 0, 0.14f, 0.44f, 0.16f);
            shapes.paint(skin).box(side * 0.34f, 0.6f, 0, 0.12f, 0.12f, 0.13f);
            shapes.limb(0, 0).paint(DARK).box(side * 0.09f, 1.38f, 0.215f, 0.05f, 0.08f, 0.02f);
        }
        shapes.at(0, 0, 0, 0).scale(1, 1, 0.75f);
        shapes.paint(Material.WALL).prism(0, 0.5f, 0, 0.33f, 0.27f, 0.7f, 8).end();
        shapes.paint(skin).prism(0, 1.21f, 0, 0.22f, 0.24f, 0.36f, 8);
        shapes.paint(hair)
                .prism(0, 1.53f, -0.01f, 0.27f, 0.17f, 0.17f, 8)
                .prism(0, 1.3f, -0.07f, 0.23f, 0.25f, 0.24f, 8);
        return shapes;
    }
}
