package dev.handset.demo.world.art;

import dev.handset.demo.world.Plan;
import java.util.Random;
import org.joml.SimplexNoise;
import org.joml.Vector3f;

/** The ground: meadow, paths, pond, flowers, and the wooded hills beyond. None of it casts a shadow. */
public final class Terrain {
    /** The height of the topmost paving, above which shadows and pools of light are drawn. */
    public static final float SURFACE = 0.04f;

    private static final int CELLS = 44;
    private static final float EXTENT = 170;
    private static final int SAND = 0xdcc296;
    private static final int[] PETALS = {0xffffff, 0xffd45e, 0xf58aa5, 0xb9a2f5};

    private final Shapes shapes = new Shapes();
    private final Random random = new Random(5);

    private Terrain() {}

    public static Model model() {
        Terrain terrain = new Terrain();
        terrain.land();
        terrain.paths();
        terrain.pond();
        terrain.meadow();
        terrain.woods();
        return terrain.shapes.build();
    }

    /** A grid whose cells grow with distance, so that the triangles are spent where the player is. */
    private void land() {
        Vector3f[][] points = new Vector3f[CELLS + 1][CELLS + 1];
        for (int i = 0; i <= CELLS; i++) {
            for (int j = 0; j <= CELLS; j++) {
                float u = (i + spray(0.7f)) * 2 / CELLS - 1;
                float v = (j + spray(0.7f)) * 2 / CELLS - 1;
                float scale = EXTENT * (0.35f + 0.65f * Math.max(u * u, v * v));
                points[i][j] = new Vector3f(u * scale, height(u * scale, v * scale), v * scale);
            }
        }
        for (int i = 0; i < CELLS; i++) {
            for (int j = 0; j < CELLS; j++) {
                facet(points[i][j], points[i][j + 1], points[i + 1][j + 1]);
                facet(points[i][j], points[i + 1][j + 1], points[i + 1][j]);
            }
        }
    }

    private void facet(Vector3f a, Vector3f b, Vector3f c) {
        float y = (a.y + b.y + c.y) / 3;
        int color = Shapes.mix(0x74ad4e, 0x9cc65c, 0.5f + SimplexNoise.noise(a.x / 14, a.z / 14) * 0.4f + spray(0.3f));
        color = Shapes.mix(color, 0x4f8f58, y / 9);
        color = Shapes.mix(color, 0x6f86b0, (y - 10) / 5);
        shapes.paint(y + spray(4) > 22 ? 0xf4f7fc : color).face(a, b, c);
    }

    private void paths() {
        for (Plan.Lane lane : Plan.LANES) {
            float length = (float) Math.hypot(lane.x2() - lane.x1(), lane.z2() - lane.z1());
            float degrees = (float) Math.toDegrees(Math.atan2(lane.x2() - lane.x1(), lane.z2() - lane.z1()));
            shapes.at(lane.x1(), 0.015f, lane.z1(), degrees);
            strip(length, lane.width() / 2);
            shapes.end();
        }
        shapes.paint(SAND).disc(0, 0.015f, 0, Plan.SQUARE_RADIUS + 0.3f, 22);
        shapes.paint(0xb9ab98).disc(0, 0.025f, 0, Plan.SQUARE_RADIUS - 0.45f, 32);
        for (float radius = 0.7f; radius < Plan.SQUARE_RADIUS - 1; radius += 0.7f) paving(radius, radius + 0.64f);
        shapes.paint(0xd9cdbb).disc(0, 0.035f, 0, 0.64f, 8);
    }

    private void strip(float length, float half) {
        int steps = (int) Math.ceil(length / 1.5f);
        Vector3f left = new Vector3f(-half, 0, 0);
        Vector3f right = new Vector3f(half, 0, 0);
        for (int i = 1; i <= steps; i++) {
            float z = length * i / steps;
            Vector3f nextLeft = new Vector3f(-half + spray(0.35f), 0, z);
            Vector3f nextRight = new Vector3f(half + spray(0.35f), 0, z);
            shapes.paint(SAND).face(left, nextLeft, nextRight, right);
            for (int pebble = 0; pebble < half * 1.5f; pebble++) {
                shapes.paint(Shapes.mix(0xc9ae84, 0xead6b0, random.nextFloat()));
                shapes.disc(spray(half * 1.5f), 0.005f, z - random.nextFloat(), 0.17f + spray(0.16f), 5);
            }
            left = nextLeft;
            right = nextRight;
        }
    }

    private void paving(float inner, float outer) {
        int stones = Math.round(outer * 6.5f);
        float start = random.nextFloat();
        for (int i = 0; i < stones; i++) {
            double from = start + i * 2 * Math.PI / stones;
            double to = from + 2 * Math.PI / stones - 0.06 / outer;
            shapes.paint(Shapes.mix(0xcbbfae, 0xe6dac6, random.nextFloat()));
            shapes.face(polar(from, inner), polar(from, outer), polar(to, outer), polar(to, inner));
        }
    }

    private void pond() {
        Plan.Spot pond = Plan.POND;
        shapes.at(pond.x(), 0, pond.z(), 0).paint(SAND).disc(0, 0.015f, 0, pond.radius() + 0.6f, 13);
        shapes.paint(0x7cc8dc).disc(0, 0.025f, 0, pond.radius(), 11);
        shapes.paint(0x58add0).disc(0.2f, 0.03f, 0, pond.radius() * 0.7f, 9).paint(0x5f9e4a);
        for (int i = 0; i < 6; i++) shapes.disc(spray(5), 0.035f, spray(5), 0.3f, 6);
        shapes.end();
    }

    private void meadow() {
        for (int i = 0; i < 900; i++) {
            float x = (float) random.nextGaussian() * 13;
            float z = (float) random.nextGaussian() * 13 + 5;
            if (!Plan.isGrass(x, z, 0.3f)) continue;
            shapes.at(x, 0, z, random.nextFloat() * 360).paint(Shapes.mix(0x7fbd52, 0xa9d66a, random.nextFloat()));
            shapes.prism(0, 0, 0, 0.06f, 0, 0.3f, 3);
            if (i % 2 == 0) {
                shapes.paint(PETALS[random.nextInt(PETALS.length)]).prism(0, 0.2f, 0, 0, 0.1f, 0.08f, 5);
            } else {
                shapes.prism(0.1f, 0, 0.04f, 0.06f, 0, 0.2f, 3);
            }
            shapes.end();
        }
    }

    private void woods() {
        for (int i = 0; i < 230; i++) {
            Vector3f at = polar(random.nextDouble() * 2 * Math.PI, Plan.RADIUS + 4 + random.nextFloat() * 38);
            float size = 1.5f + random.nextFloat();
            shapes.at(at.x, height(at.x, at.z) - 0.5f, at.z, random.nextFloat() * 360);
            shapes.paint(Shapes.mix(0x35795a, 0x5a9c55, random.nextFloat()));
            shapes.prism(0, 0, 0, size, 0, size * 2.2f, 5)
                    .prism(0, size * 1.2f, 0, size * 0.68f, 0, size * 1.8f, 5)
                    .end();
        }
    }

    private static float height(float x, float z) {
        float beyond = (float) Math.hypot(x, z) - Plan.RADIUS - 8;
        if (beyond <= 0) return 0;
        float hills = Math.min(1, beyond / 30) * (4 + 3 * SimplexNoise.noise(x / 35, z / 35));
        float peaks = Math.max(0, Math.min(1, (beyond - 45) / 70));
        return hills + peaks * (27 - 24 * Math.abs(SimplexNoise.noise(x / 75 + 9, z / 75)));
    }

    private static Vector3f polar(double angle, float radius) {
        return new Vector3f((float) Math.sin(angle) * radius, 0.035f, (float) Math.cos(angle) * radius);
    }

    private float spray(float range) {
        return (random.nextFloat() - 0.5f) * range;
    }
}
