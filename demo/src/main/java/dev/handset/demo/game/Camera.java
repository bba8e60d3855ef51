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

    private static final float NEAR = 0.4f;
    private static final float CLOSEST = 1;
    private static final float PROBE_STEP = 0.05f;

    final Matrix4f matrix = new Matrix4f();
    final Vector3f eye = new Vector3f();
    final Vector3f right = new Vector3f();
    final Vector3f up = new Vector3f();

    private final Matrix4f view = new Matrix4f();
    private final Vector3f target = new Vector3f();
    private final Vector3f back = new Vector3f();
    private final FrustumIntersection frustum = new FrustumIntersection();

    void follow(Player player, View settings, float aspect) {
        float level = (float) Math.cos(settings.pitch());
        back.set(-Math.sin(settings.yaw()) * level, Math.sin(settings.pitch()), -Math.cos(settings.yaw()) * level);
        target.set(player.x(), 1.3f, player.z());
        float distance = CLOSEST;
        while (distance < settings.distance() && isClear(target.fma(distance, back, eye))) distance += PROBE_STEP;
        // Aiming above the player keeps the village in the middle of the picture.
        target.y += distance * 0.2f;
        target.fma(distance, back, eye);
        view.setLookAt(eye.x, eye.y, eye.z, target.x, target.y, target.z, 0, 1, 0);
        view.positiveX(right);
        view.positiveY(up);
        matrix.setPerspective((float) Math.toRadians(settings.fieldOfView()), aspect, NEAR, FAR)
                .mul(view);
        frustum.set(matrix);
    }

    boolean sees(float x, float y, float z, float radius) {
        return frustum.testSphere(x, y, z, radius);
    }

    private static boolean isClear(Vector3f point) {
        if (point.y > 8) return true;
        for (Building building : Plan.BUILDINGS) {
            if (building.covers(point.x, point.z, 0.9f)) return false;
        }
        return true;
    }
}
