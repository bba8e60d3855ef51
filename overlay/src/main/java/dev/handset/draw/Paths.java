package dev.handset.draw;

/** Tells the paths that can be painted simply. Each is a range of x, y pairs. */
final class Paths {
    /** Up to this thickness in pixels, round ends and joins look no different from square ones. */
    private static final float THIN = 2.01f;

    /** A curve of many points may be thicker, since it has few ends and its joins are slight. */
    private static final float THIN_FOR_A_CURVE = 6.01f;

    private static final int POINTS_OF_A_CURVE = 32;

    /** Where a fainter line overlaps itself, that would show. */
    private static final int NEARLY_OPAQUE = 0xC0;

    /** The steps in the edge of a stronger fill would show. */
    private static final int FAINT = 0x60;

    private Paths() {}

    static boolean isThinLine(float[] points, int start, int end, float thickness, int argb) {
        int count = (end - start) / 2;
        if (count > 2 && argb >>> 24 < NEARLY_OPAQUE) return false;
        return thickness <= THIN
                || (thickness <= THIN_FOR_A_CURVE && count >= POINTS_OF_A_CURVE && runsRight(points, start, end));
    }

    /** A curve from left to right, and then two points on a level line beneath it. */
    static boolean isFaintArea(float[] points, int start, int end, int argb) {
        int curveEnd = end - 4;
        if (argb >>> 24 > FAINT || curveEnd - start < 2 * POINTS_OF_A_CURVE || !runsRight(points, start, curveEnd)) {
            return false;
        }
        float base = points[end - 1];
        boolean closes = points[end - 3] == base
                && Math.abs(points[curveEnd] - points[curveEnd - 2]) < 0.01f
                && points[end - 2] == points[start];
        for (int i = start + 1; closes && i < curveEnd; i += 2) closes = points[i] <= base;
        return closes;
    }

    private static boolean runsRight(float[] points, int start, int end) {
        for (int i = start + 2; i < end; i += 2) {
            if (points[i] < points[i - 2]) return false;
        }
        return true;
    }
}
