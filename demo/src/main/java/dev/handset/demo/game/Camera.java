package dev.handset.demo.game;

import dev.handset.demo.world.Building;
import dev.handset.demo.world.Plan;
import dev.handset.demo.world.Player;
import dev.handset.demo.world.View;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** Follows the player, and comes closer where a building would be in the way. */
final class Camera {
    static final float FAR = 500;

    private static final float NEAR = 0.2f;
    private static final float CLOSEST = 0.05f;
    private static final float WALL_GAP = 0.8f;
    private static final float INSIDE_PLAYER = 1.5f;
    private static final float PROBE_STEP = 0.05f;

    final Matrix4f matrix = new Matrix4f();
    final Vector3f eye = new Vector3f();
    final Vector3f right = new Vector3f();
    final Vector3f up = new Vector3f();

    private final Matrix4f view = new Matrix4f();
    private final Vector3f target = new Vector3f();
    private final Vector3f back = new Vector3f();
    private final FrustumIntersection frustum = new FrustumIntersection();
    private float distance;

    void follow(Player player, View settings, float aspect) {
        float level = (float) Math.cos(settings.pitch());
        back.set(-Math.sin(settings.yaw()) * level, Math.sin(settings.pitch()), -Math.cos(settings.yaw()) * level);
        target.set(player.x(), 1.3f, player.z());
        float free = 0;
        while (free < settings.distance() + WALL_GAP && isClear(target.fma(free, back, eye))) free += PROBE_STEP;
        distance = Math.max(CLOSEST, Math.min(settings.distance(), free - WALL_GAP));
        // Aiming above the player keeps the village in the middle of the picture.
        target.y += distance * 0.2f;
        target.fma(distance, back, eye);
        view.setLookAt(eye.x, eye.y, eye.z, target.x, target.y, target.z, 0, 1, 0);
        view.positiveX(right);
        view.positiveY(up);
        matrix.setPerspective((float) Math.toRadians(settings.fieldOfView()), aspect, NEAR, FAR)
                .mul(view);
        frustum.set(matrix);
        settings.projection().set(matrix);
    }

    /** Whether a wall has pushed the camera so close that the player would fill the picture. */
    boolean insidePlayer() {
        return distance < INSIDE_PLAYER;
    }

    boolean sees(float x, float y, float z, float radius) {
        return frustum.testSphere(x, y, z, radius);
    }

    private static boolean isClear(Vector3f point) {
        if (point.y > 8) return true;
        for (Building building : Plan.BUILDINGS) {
            if (building.covers(point.x, point.z, 0.3f)) return false;
        }
        return true;
    }
}
