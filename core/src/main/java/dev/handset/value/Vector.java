package dev.handset.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A few floats, such as a position. Immutable. */
public final class Vector {
    private final float[] parts;

    private Vector(float[] parts) {
        // Adding zero turns -0 into 0, which is how it would read back.
        for (int i = 0; i < parts.length; i++) parts[i] += 0f;
        this.parts = parts;
    }

    public static Vector of(float... parts) {
        return new Vector(parts.clone());
    }

    public int size() {
        return parts.length;
    }

    public float get(int index) {
        return parts[index];
    }

    public Vector with(int index, float part) {
        float[] changed = parts.clone();
        changed[index] = part;
        return new Vector(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vector vector && Arrays.equals(parts, vector.parts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(parts);
    }

    /** {@code 1, 0.5}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (float part : parts) {
            text.append(text.isEmpty() ? "" : ", ").append(Types.float32().format(part));
        }
        return text.toString();
    }
}
