package dev.handset.demo.world;

/** Something that stands on the ground and may walk. */
public abstract class Body {
    static final float RADIUS = 0.35f;
    private static final float TURNS_PER_SECOND = 12;

    float x;
    float z;
    float heading;
    private float gait;
    private float vigour;

    Body(float x, float z, float heading) {
        this.x = x;
        this.z = z;
        this.heading = heading;
    }

    public float x() {
        return x;
    }

    public float z() {
        return z;
    }

    /** Radians about the y axis: the body faces (sin, cos) in x and z, so 0 is south. */
    public float heading() {
        return heading;
    }

    /** How far the limbs have swung, from -1 to 1; 0 at rest. */
    public float stride() {
        return (float) Math.sin(gait) * vigour;
    }

    float distanceTo(float otherX, float otherZ) {
        return (float) Math.hypot(otherX - x, otherZ - z);
    }

    /** Moves, and turns towards the way of travel. */
    void walk(float dx, float dz, float seconds) {
        x += dx;
        z += dz;
        double turn = Math.IEEEremainder(Math.atan2(dx, dz) - heading, 2 * Math.PI);
        heading += (float) turn * Math.min(1, TURNS_PER_SECOND * seconds);
        gait += Math.min((float) Math.hypot(dx, dz) * 3.5f, 16 * seconds);
        vigour = Math.min(1, vigour + 6 * seconds);
    }

    void rest(float seconds) {
        vigour = Math.max(0, vigour - 6 * seconds);
    }

    /** Steps out of a round obstacle. */
    void avoid(float centreX, float centreZ, float radius) {
        float reach = radius + RADIUS;
        if (Math.abs(x - centreX) >= reach || Math.abs(z - centreZ) >= reach) return;
        float distance = distanceTo(centreX, centreZ);
        if (distance == 0) {
            x += reach;
        } else if (distance < reach) {
            x = centreX + (x - centreX) * reach / distance;
            z = centreZ + (z - centreZ) * reach / distance;
        }
    }
}
