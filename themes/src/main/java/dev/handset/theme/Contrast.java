package dev.handset.theme;

/** WCAG 2 contrast between packed ARGB colours. */
final class Contrast {
    static final double TEXT = 4.5;
    static final double ACCENT = 3;
    static final int BLACK = 0xff000000;
    static final int WHITE = 0xffffffff;

    private Contrast() {}

    /** From 1 to 21. {@code front} may be translucent; {@code back} counts as opaque. */
    static double ratio(int front, int back) {
        double a = luminance(over(front, back)) + 0.05;
        double b = luminance(back) + 0.05;
        return Math.max(a, b) / Math.min(a, b);
    }

    /** The opaque colour that is seen when {@code front} is painted on {@code back}. */
    static int over(int front, int back) {
        return mix(back, front, (front >>> 24) / 255.0);
    }

    /** The opaque colour that lies {@code amount} of the way from one colour to the other. */
    static int mix(int from, int to, double amount) {
        int mixed = BLACK;
        for (int shift = 0; shift < 24; shift += 8) {
            int a = (from >> shift) & 0xff;
            int b = (to >> shift) & 0xff;
            mixed |= (int) Math.round(a + (b - a) * amount) << shift;
        }
        return mixed;
    }

    static int blackOrWhiteOn(int back) {
        return ratio(WHITE, back) >= ratio(BLACK, back) ? WHITE : BLACK;
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    }

    private static double linear(int component) {
        double value = (component & 0xff) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
