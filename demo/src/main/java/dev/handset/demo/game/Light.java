package dev.handset.demo.game;

import dev.handset.demo.world.Sky;
import java.util.List;
import org.joml.Vector3f;

/** The colours of light and air, blended from a few times of day and greyed by bad weather. */
final class Light {
    /** The look when the sun is at a height, from -1 at midnight to 1 at noon. */
    private record Mood(float height, int zenith, int horizon, int sun, int sky) {}

    private static final List<Mood> MOODS = List.of(
            new Mood(-1, 0x070c26, 0x22305c, 0x1e2840, 0x3a4678),
            new Mood(-0.25f, 0x0b1232, 0x2a3866, 0x1e2840, 0x3e4a7c),
            new Mood(-0.06f, 0x2f3a78, 0xb9788c, 0x000000, 0x6e6694),
            new Mood(0.08f, 0x5470b8, 0xffbb8a, 0x9c5a24, 0x968cac),
            new Mood(0.45f, 0x4a94e6, 0xe6ecec, 0x78623a, 0xbcc2d6),
            new Mood(1, 0x3f8fe8, 0xcfe6f5, 0x544c38, 0xc0c8d8));

    final Vector3f zenith = new Vector3f();
    final Vector3f horizon = new Vector3f();
    final Vector3f sunlight = new Vector3f();
    final Vector3f skylight = new Vector3f();
    final Vector3f lamplight = new Vector3f();
    /** What multiplies the ground in shadow. */
    final Vector3f shadow = new Vector3f();
    /** Towards the sun, or at night the moon. */
    final Vector3f toDisc = new Vector3f();
    /** As {@link #toDisc}, but kept so high that shadows stay short. */
    final Vector3f toSun = new Vector3f();

    /** From 0 by day to 1 at night. */
    float night;
    /** From 0 under a clear sky to 1 in rain or snow. */
    float overcast;

    float visibility;

    private final Vector3f other = new Vector3f();

    static Vector3f rgb(int rgb, Vector3f into) {
        return into.set((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255).div(255);
    }

    void update(Sky sky) {
        double angle = (sky.hour() - 6) / 12 * Math.PI;
        float height = (float) Math.sin(angle);
        int index = 1;
        while (MOODS.get(index).height < height) index++;
        Mood low = MOODS.get(index - 1);
        Mood high = MOODS.get(index);
        float share = (height - low.height) / (high.height - low.height);
        overcast = Math.min(1, sky.rain() + sky.snow());
        grey(blend(low.zenith, high.zenith, share, zenith), 1);
        grey(blend(low.horizon, high.horizon, share, horizon), 0.86f - 0.1f * sky.rain());
        grey(blend(low.sky, high.sky, share, skylight), 1.02f + 0.1f * sky.snow());
        blend(low.sun, high.sun, share, sunlight).mul(1 - 0.72f * overcast);

        night = Math.max(0, Math.min(1, (0.16f - height) / 0.26f));
        lamplight.set(0.62f, 0.38f, 0.08f).mul(night);
        visibility = sky.visibility() * (1.5f - overcast);

        float side = height < MOODS.get(2).height ? -1 : 1;
        toDisc.set(Math.cos(angle) * side, height * side * 0.8f, 0.5f).normalize();
        toSun.set(toDisc.x, Math.max(toDisc.y, 0.42f), toDisc.z).normalize();
        skylight.fma(toSun.y, sunlight, other).add(lamplight);
        shadow.set(skylight).add(lamplight).div(other).mul(1.12f).sub(0.12f, 0.12f, 0.12f);
    }

    private Vector3f blend(int from, int to, float share, Vector3f into) {
        return rgb(from, into).lerp(rgb(to, other), share);
    }

    private void grey(Vector3f color, float brightness) {
        float level = color.dot(0.3f, 0.55f, 0.15f) * brightness;
        color.lerp(other.set(level * 0.94f, level, level * 1.1f), overcast * 0.85f);
    }
}
