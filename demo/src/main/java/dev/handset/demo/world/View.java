package dev.handset.demo.world;

import java.util.EnumSet;
import java.util.Set;
import org.joml.Matrix4f;

/** Where the camera looks from, and what it shows. */
public final class View {
    /** Whether edges are smoothed. {@code AUTO} smooths them unless OpenGL runs in software. */
    public enum Smoothing {
        AUTO,
        ON,
        OFF
    }

    /** Parts of the picture that can be left out. */
    public enum Effect {
        SHADOWS,
        CLOUDS,
        SMOKE,
        GLOW
    }

    private static final float LOWEST_PITCH = 0.02f;
    private static final float HIGHEST_PITCH = 1.3f;
    private static final float RADIANS_PER_PIXEL = 0.003f;

    private final Set<Effect> effects = EnumSet.allOf(Effect.class);
    private float yaw = (float) Math.PI;
    private float pitch = 0.2f;
    private float distance = 9;
    private float fieldOfView = 50;
    private float sensitivity = 1;
    private boolean inverted;
    private Smoothing smoothing = Smoothing.AUTO;

    private final Matrix4f projection = new Matrix4f().zero();

    View() {}

    /** From the village to clip space, as of the last picture. Until there is one, nothing is in front of it. */
    public Matrix4f projection() {
        return projection;
    }

    /** Turns by a movement of the mouse, in pixels to the right and down. */
    public void look(float right, float down) {
        float scale = RADIANS_PER_PIXEL * sensitivity;
        yaw -= right * scale;
        pitch = Math.max(LOWEST_PITCH, Math.min(HIGHEST_PITCH, pitch + (inverted ? -down : down) * scale));
    }

    /** The way that the camera faces, measured as {@link Body#heading}. */
    public float yaw() {
        return yaw;
    }

    /** Radians by which the camera is raised above the player. */
    public float pitch() {
        return pitch;
    }

    public float distance() {
        return distance;
    }

    public void setDistance(float metres) {
        distance = metres;
    }

    /** Degrees from the top of the picture to the bottom. */
    public float fieldOfView() {
        return fieldOfView;
    }

    public void setFieldOfView(float degrees) {
        fieldOfView = degrees;
    }

    public float sensitivity() {
        return sensitivity;
    }

    public void setSensitivity(float factor) {
        sensitivity = factor;
    }

    public void setInverted(boolean inverted) {
        this.inverted = inverted;
    }

    public Smoothing smoothing() {
        return smoothing;
    }

    public void setSmoothing(Smoothing smoothing) {
        this.smoothing = smoothing;
    }

    public boolean shows(Effect effect) {
        return effects.contains(effect);
    }

    public void setEffects(Set<Effect> shown) {
        effects.clear();
        effects.addAll(shown);
    }
}
