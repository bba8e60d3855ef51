package dev.handset.demo.game;

import java.nio.FloatBuffer;
import org.joml.Vector3fc;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL32C;

/** Unlit triangles that are made anew in each frame. Colours are premultiplied, so light and smoke share a draw. */
final class Sprites {
    private static final int STRIDE = 7;
    private static final int TRIANGLES = 4096;

    private final Program program = new Program("unlit", "");
    private final int array = GL32C.glGenVertexArrays();
    private final int buffer = GL32C.glGenBuffers();
    private final FloatBuffer vertices = BufferUtils.createFloatBuffer(TRIANGLES * 3 * STRIDE);
    private final float[] color = new float[4];
    private final Camera camera;

    Sprites(Camera camera) {
        this.camera = camera;
        GL32C.glBindVertexArray(array);
        GL32C.glBindBuffer(GL32C.GL_ARRAY_BUFFER, buffer);
        Program.attribute("position", 3, STRIDE, 0);
        Program.attribute("paint", 4, STRIDE, 3);
    }

    /** Sets a colour that covers what is behind it. */
    void paint(Vector3fc rgb, float opacity) {
        shine(rgb, opacity);
        color[3] = opacity;
    }

    /** Sets a colour that is added to what is behind it. */
    void shine(Vector3fc rgb, float strength) {
        for (int i = 0; i < 3; i++) color[i] = rgb.get(i) * strength;
        color[3] = 0;
    }

    /** Adds a corner; every third ends a triangle. {@code strength} scales the colour. */
    void vertex(float x, float y, float z, float strength) {
        if (!vertices.hasRemaining()) flush();
        vertices.put(x).put(y).put(z);
        for (float part : color) vertices.put(part * strength);
    }

    /** A disc that faces the camera, and whose colour fades to {@code rim} at the edge. */
    void disc(Vector3fc centre, float radius, float rim, int sides) {
        disc(centre, camera.right, camera.up, radius, rim, sides);
    }

    /** A disc in the plane of two axes. */
    void disc(Vector3fc centre, Vector3fc across, Vector3fc along, float radius, float rim, int sides) {
        for (int side = 0; side < sides; side++) {
            vertex(centre.x(), centre.y(), centre.z(), 1);
            for (int end = side; end <= side + 1; end++) {
                float a = org.joml.Math.cos(end * 6.2831855f / sides) * radius;
                float b = org.joml.Math.sin(end * 6.2831855f / sides) * radius;
                vertex(
                        centre.x() + across.x() * a + along.x() * b,
                        centre.y() + across.y() * a + along.y() * b,
                        centre.z() + across.z() * a + along.z() * b,
                        rim);
            }
        }
    }

    /** Draws what has been added. */
    void flush() {
        program.use().set("camera", camera.matrix);
        GL32C.glBindVertexArray(array);
        GL32C.glBindBuffer(GL32C.GL_ARRAY_BUFFER, buffer);
        GL32C.glBufferData(GL32C.GL_ARRAY_BUFFER, vertices.flip(), GL32C.GL_STREAM_DRAW);
        GL32C.glDrawArrays(GL32C.GL_TRIANGLES, 0, vertices.limit() / STRIDE);
        vertices.clear();
    }
}
