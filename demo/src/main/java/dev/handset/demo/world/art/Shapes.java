package dev.handset.demo.world.art;

import java.util.Arrays;
import java.util.Random;
import org.joml.Matrix4fStack;
import org.joml.Vector3f;

/** Builds a {@link Model} from solids. Each is given by the centre of its base; faces wind anticlockwise. */
public final class Shapes {
    private static final int MATERIALS = Material.values().length;
    private static final int WHITE = 0xffffff;

    private final float[][] vertices = new float[MATERIALS][256];
    private final int[] sizes = new int[MATERIALS];
    private final Matrix4fStack frame = new Matrix4fStack(8);
    private Material material = Material.PLAIN;
    private int color = WHITE;
    private float hingeY;
    private float swing;

    /** Paints what follows in a colour of its own, as RGB. */
    public Shapes paint(int rgb) {
        return paint(Material.PLAIN, rgb);
    }

    /** Leaves the colour of what follows to the material. */
    public Shapes paint(Material material) {
        return paint(material, WHITE);
    }

    public Shapes paint(Material material, int rgb) {
        this.material = material;
        this.color = rgb;
        return this;
    }

    /** Makes what follows swing about a height as its owner walks; an amount of 0 ends that. */
    Shapes limb(float hingeY, float amount) {
        this.hingeY = hingeY;
        this.swing = amount;
        return this;
    }

    /** Moves the origin and turns about the y axis, until {@link #end}. */
    public Shapes at(float x, float y, float z, float degrees) {
        frame.pushMatrix().translate(x, y, z).rotateY((float) Math.toRadians(degrees));
        return this;
    }

    /** Tips the frame of the last {@link #at} forward about its x axis, then to the left about its z axis. */
    public Shapes tilt(float forward, float left) {
        frame.rotateX((float) Math.toRadians(forward)).rotateZ((float) Math.toRadians(left));
        return this;
    }

    /** Scales the frame of the last {@link #at}. */
    public Shapes scale(float x, float y, float z) {
        frame.scale(x, y, z);
        return this;
    }

    public Shapes end() {
        frame.popMatrix();
        return this;
    }

    public Shapes box(float x, float y, float z, float width, float height, float depth) {
        float diagonal = (float) Math.sqrt(0.5);
        return at(x, y, z, 0)
                .scale(width, 1, depth)
                .prism(0, 0, 0, diagonal, diagonal, height, 4)
                .end();
    }

    /** A cylinder, a cone, or anything between. One flat side faces +z. */
    public Shapes prism(float x, float y, float z, float bottomRadius, float topRadius, float height, int sides) {
        Vector3f[] bottom = ring(x, y, z, bottomRadius, sides);
        Vector3f[] top = ring(x, y + height, z, topRadius, sides);
        for (int i = 0; i < sides; i++) face(bottom[i], bottom[(i + 1) % sides], top[(i + 1) % sides], top[i]);
        face(top);
        Vector3f[] underside = new Vector3f[sides];
        Arrays.setAll(underside, i -> bottom[sides - 1 - i]);
        return face(underside);
    }

    /** A flat polygon that faces up. */
    Shapes disc(float x, float y, float z, float radius, int sides) {
        return face(ring(x, y, z, radius, sides));
    }

    /** A lumpy ball of 20 faces about its centre. */
    Shapes lump(float x, float y, float z, float radius, Random random) {
        Vector3f[] upper = ring(x, y + radius * 0.45f, z, radius * 0.9f, 10);
        Vector3f[] lower = ring(x, y - radius * 0.45f, z, radius * 0.9f, 10);
        for (int i = 0; i < 10; i++) {
            (i % 2 == 0 ? upper : lower)[i].add(nudge(radius, random), nudge(radius, random), nudge(radius, random));
        }
        for (int i = 0; i < 10; i += 2) {
            face(new Vector3f(x, y + radius * 0.92f, z), upper[i], upper[(i + 2) % 10]);
            face(upper[i], lower[i + 1], upper[(i + 2) % 10]);
            face(lower[i + 1], lower[(i + 3) % 10], upper[(i + 2) % 10]);
            face(new Vector3f(x, y - radius * 0.85f, z), lower[(i + 3) % 10], lower[i + 1]);
        }
        return this;
    }

    /** A convex polygon. Triangles without area are left out. */
    Shapes face(Vector3f... corners) {
        for (int i = 2; i < corners.length; i++) {
            Vector3f a = frame.transformPosition(corners[0], new Vector3f());
            Vector3f b = frame.transformPosition(corners[i - 1], new Vector3f());
            Vector3f c = frame.transformPosition(corners[i], new Vector3f());
            Vector3f normal = new Vector3f(b).sub(a).cross(new Vector3f(c).sub(a));
            if (normal.lengthSquared() < 1e-12f) continue;
            normal.normalize();
            vertex(a, normal);
            vertex(b, normal);
            vertex(c, normal);
        }
        return this;
    }

    /** A triangle that is seen from both sides. */
    Shapes sheet(Vector3f a, Vector3f b, Vector3f c) {
        return face(a, b, c).face(c, b, a);
    }

    public Model build() {
        float[] all = new float[Arrays.stream(sizes).sum()];
        int[] firsts = new int[MATERIALS + 1];
        for (int i = 0; i < MATERIALS; i++) {
            System.arraycopy(vertices[i], 0, all, firsts[i] * Model.STRIDE, sizes[i]);
            firsts[i + 1] = firsts[i] + sizes[i] / Model.STRIDE;
        }
        return new Model(all, firsts);
    }

    /** The RGB colour that lies {@code amount} of the way from one to the other. */
    static int mix(int from, int to, float amount) {
        float share = Math.max(0, Math.min(1, amount));
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
        }
        return mixed;
    }

    private void vertex(Vector3f at, Vector3f normal) {
        float[] vertex = {
            at.x, at.y, at.z, normal.x, normal.y, normal.z, channel(16), channel(8), channel(0), swing * (hingeY - at.y)
        };
        int m = material.ordinal();
        if (sizes[m] + Model.STRIDE > vertices[m].length) vertices[m] = Arrays.copyOf(vertices[m], sizes[m] * 2);
        System.arraycopy(vertex, 0, vertices[m], sizes[m], Model.STRIDE);
        sizes[m] += Model.STRIDE;
    }

    private float channel(int shift) {
        return ((color >> shift) & 255) / 255f;
    }

    private static float nudge(float radius, Random random) {
        return (random.nextFloat() - 0.5f) * radius * 0.25f;
    }

    private static Vector3f[] ring(float x, float y, float z, float radius, int sides) {
        Vector3f[] ring = new Vector3f[sides];
        for (int i = 0; i < sides; i++) {
            double angle = (i - 0.5) * 2 * Math.PI / sides;
            ring[i] = new Vector3f(x + (float) Math.sin(angle) * radius, y, z + (float) Math.cos(angle) * radius);
        }
        return ring;
    }
}
