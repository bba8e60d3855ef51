package dev.handset.config.shown;

import org.jspecify.annotations.Nullable;

/**
 * A setting's default and bounds as the player should see them.
 *
 * @param standard null if the file names no default
 * @param min null, as is {@code max}, where there is no limit
 */
public record Norms(
        @Nullable String standard,
        @Nullable String min,
        @Nullable String max) {
    private static final double BEYOND_COUNTING = 1e18;
    private static final double LEAST_NINES = 99_999;

    /** Whether a bound only stands for "no limit": the end of a machine type, or a row of nines. */
    public static boolean isNoLimit(double bound) {
        double size = Math.abs(bound);
        // A float that was given an int's limit is written with seven digits.
        if (size >= BEYOND_COUNTING || Math.abs(size / 0x1p31 - 1) < 1e-6 || Math.abs(size / 0x1p32 - 1) < 1e-6) {
            return true;
        }
        return size >= LEAST_NINES && size + 1 == Math.pow(10, Math.rint(Math.log10(size)));
    }
}
