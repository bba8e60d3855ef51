package dev.handset.demo.world.art;

import java.nio.FloatBuffer;

/** Flat-shaded triangles, sorted by {@link Material}. Immutable. */
public final class Model {
    /** Floats in a vertex: position, normal, colour, and how far it moves forward at a full stride. */
    public static final int STRIDE = 10;

    private final float[] vertices;
    private final int[] firsts;

    Model(float[] vertices, int[] firsts) {
        this.vertices = vertices;
        this.firsts = firsts;
    }

    public FloatBuffer vertices() {
        return FloatBuffer.wrap(vertices).asReadOnlyBuffer();
    }

    public int vertexCount() {
        return vertices.length / STRIDE;
    }

    /** The index of the material's first vertex. */
    public int first(Material material) {
        return firsts[material.ordinal()];
    }

    public int vertexCount(Material material) {
        return firsts[material.ordinal() + 1] - first(material);
    }
}
