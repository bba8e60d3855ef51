package dev.handset.demo.game;

import dev.handset.demo.world.Sky;
import dev.handset.demo.world.art.Terrain;
import java.util.Random;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** All that is not solid: the sky, sun and stars, lamplight, smoke, rain and snow. */
final class Air {
    private static final float DOME = Camera.FAR * 0.8f;
    private static final float[] BANDS = {-0.6f, 0.03f, 0.1f, 0.2f, 0.34f, 0.6f, 1};
    private static final int SECTORS = 16;
    private static final int STARS = 400;
    private static final int DROPS = 1400;
    private static final int PUFFS = 7;
    /** Rain and snow fill a cube of this side about the camera, and wrap around in it. */
    private static final float SHOWER = 26;

    private static final Vector3fc WHITE = new Vector3f(1);
    private static final Vector3fc FLAME = new Vector3f(1, 0.68f, 0.28f);
    private static final Vector3fc EAST = new Vector3f(1, 0, 0);
    private static final Vector3fc NORTH = new Vector3f(0, 0, -1);

    private final Sprites sprites;
    private final Camera camera;
    private final Light light;
    private final float[] noise = new float[DROPS * 3];
    private final Vector3f point = new Vector3f();
    private final Vector3f color = new Vector3f();

    Air(Camera camera, Light light) {
        this.sprites = new Sprites(camera);
        this.camera = camera;
        this.light = light;
        Random random = new Random(1);
        for (int i = 0; i < noise.length; i++) noise[i] = random.nextFloat();
    }

    void flush() {
        sprites.flush();
    }

    void dome() {
        for (int band = 1; band < BANDS.length; band++) {
            for (int sector = 0; sector < SECTORS; sector++) {
                domeCorner(sector, band - 1);
                domeCorner(sector + 1, band - 1);
                domeCorner(sector + 1, band);
                domeCorner(sector, band - 1);
                domeCorner(sector + 1, band);
                domeCorner(sector, band);
            }
        }
    }

    void sunAndStars() {
        float clear = 1 - light.overcast;
        for (int i = 0; i < STARS && light.night * clear > 0; i++) {
            point.set(noise[3 * i] - 0.5f, noise[3 * i + 1] * 0.4f + 0.02f, noise[3 * i + 2] - 0.5f);
            sprites.shine(WHITE, light.night * light.night * clear * (0.35f + noise[i] * 0.65f));
            sprites.disc(point.normalize(DOME * 0.9f).add(camera.eye), 0.9f, 0.2f, 4);
        }
        camera.eye.fma(DOME * 0.85f, light.toDisc, point);
        sprites.shine(light.sunlight, 0.8f * clear);
        sprites.disc(point, 70, 0, 24);
        sprites.paint(color.set(1, 0.97f, 0.88f), clear * Math.min(1, light.sunlight.length() * 4));
        sprites.disc(point, 12, 1, 24);
    }

    /** The halo of a flame, and the pool of light below it. */
    void lamp(Vector3fc at, float reach) {
        if (light.night == 0) return;
        sprites.shine(FLAME, 0.6f * light.night);
        sprites.disc(at, reach * 0.22f, 0, 14);
        sprites.shine(FLAME, 0.3f * light.night);
        sprites.disc(point.set(at.x(), Terrain.SURFACE + 0.02f, at.z()), EAST, NORTH, reach, 0, 20);
    }

    void smoke(Vector3fc from, Sky sky, double time) {
        color.set(light.skylight).add(light.sunlight).min(WHITE);
        for (int i = 0; i < PUFFS; i++) {
            float age = wrap(time / 6 + (double) i / PUFFS + from.x(), 1);
            float sway = noise[i] * 0.5f * age;
            point.set(sky.windEast() * age * age + sway, 0.15f + age * 3.2f, sky.windSouth() * age * age);
            sprites.paint(color, 0.7f * (1 - age) * Math.min(1, age * 10));
            sprites.disc(point.add(from), 0.16f + age * 0.5f, 1, 7);
        }
    }

    void shower(Sky sky, double time) {
        color.set(light.skylight).mul(1.4f).min(WHITE);
        sprites.paint(color, 0.55f);
        for (int i = 0; i < DROPS * sky.rain(); i++) {
            if (!place(i, sky, time, 14)) continue;
            sprites.vertex(point.x - sky.windEast() * 0.06f, point.y + 0.85f, point.z - sky.windSouth() * 0.06f, 0.1f);
            sprites.vertex(point.x, point.y, point.z, 1);
            point.fma(0.022f, camera.right);
            sprites.vertex(point.x, point.y, point.z, 1);
        }
        sprites.paint(color, 0.95f);
        for (int i = 0; i < DROPS * sky.snow(); i++) {
            if (place(i, sky, time, 1.2f + noise[i])) sprites.disc(point, 0.045f, 0.7f, 5);
        }
    }

    /** Moves {@link #point} to a drop, and returns whether that is worth drawing. */
    private boolean place(int drop, Sky sky, double time, float fallSpeed) {
        point.set(
                wrap(noise[3 * drop] * SHOWER + sky.windEast() * time - camera.eye.x, SHOWER) - SHOWER / 2,
                wrap(noise[3 * drop + 1] * SHOWER - fallSpeed * time, SHOWER / 2) - 4,
                wrap(noise[3 * drop + 2] * SHOWER + sky.windSouth() * time - camera.eye.z, SHOWER) - SHOWER / 2);
        boolean near = point.lengthSquared() < 6;
        point.add(camera.eye);
        return !near && camera.sees(point.x, point.y, point.z, 1);
    }

    private void domeCorner(int sector, int band) {
        float height = BANDS[band];
        double level = Math.sqrt(1 - height * height);
        double angle = sector * 2 * Math.PI / SECTORS;
        point.set(Math.sin(angle) * level, height, Math.cos(angle) * level)
                .mul(DOME)
                .add(camera.eye);
        float blue = 1 - (float) Math.exp(-4.5 * Math.max(0, height - BANDS[1]));
        sprites.paint(color.set(light.horizon).lerp(light.zenith, blue), 1);
        sprites.vertex(point.x, point.y, point.z, 1);
    }

    private static float wrap(double value, float period) {
        return (float) (value - Math.floor(value / period) * period);
    }
}
