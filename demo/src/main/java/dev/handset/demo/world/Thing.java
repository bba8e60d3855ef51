package dev.handset.demo.world;

import java.util.Random;

/** A coin, a tree or a villager. */
public final class Thing extends Body {
    private static final float STROLL_SPEED = 1.1f;
    private static final float GROWING_SECONDS = 0.4f;

    private final Kind kind;
    private final int serial;
    private float age;
    private float goalX;
    private float goalZ;
    private float untilNextGoal;

    Thing(Kind kind, int serial, float x, float z, float heading) {
        super(x, z, heading);
        this.kind = kind;
        this.serial = serial;
        this.goalX = x;
        this.goalZ = z;
    }

    public Kind kind() {
        return kind;
    }

    /** Counts the things of this kind from 0, and so picks a shape or a colour. */
    public int serial() {
        return serial;
    }

    /** Rises from 0 to 1 just after the thing has appeared. */
    public float growth() {
        float left = 1 - Math.min(1, age / GROWING_SECONDS);
        return 1 - left * left;
    }

    void grow(float seconds) {
        age += seconds;
    }

    /** Heads for a place near the square, and picks another after a while, whether it was reached or not. */
    void stroll(float seconds, Random random) {
        untilNextGoal -= seconds;
        if (untilNextGoal <= 0) {
            untilNextGoal = 5 + random.nextFloat() * 7;
            goalX = x * 0.6f + (float) random.nextGaussian() * 5;
            goalZ = z * 0.6f + (float) random.nextGaussian() * 5;
        }
        float distance = distanceTo(goalX, goalZ);
        if (distance < 0.3f) {
            rest(seconds);
        } else {
            float share = STROLL_SPEED * seconds / distance;
            walk((goalX - x) * share, (goalZ - z) * share, seconds);
        }
    }
}
