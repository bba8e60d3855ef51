package dev.handset.font.sfnt;

import dev.handset.font.sfnt.Paint.Field;
import java.nio.ByteBuffer;

/** The three shapes of gradient in the table {@code COLR}. Each is read from its numbers at {@code at}. */
final class Gradients {
    private Gradients() {}

    /** From a first point to a second, in bands that are parallel to the line from the first to a third. */
    static Field linear(ByteBuffer data, int at) {
        float x0 = data.getShort(at);
        float y0 = data.getShort(at + 2);
        float bandX = data.getShort(at + 8) - x0;
        float bandY = data.getShort(at + 10) - y0;
        float span = (data.getShort(at + 4) - x0) * bandY - (data.getShort(at + 6) - y0) * bandX;
        return (x, y) -> ((x - x0) * bandY - (y - y0) * bandX) / span;
    }

    /** From one circle to another. A point takes the last of the circles between and beyond them that it lies on. */
    static Field radial(ByteBuffer data, int at) {
        double x0 = data.getShort(at);
        double y0 = data.getShort(at + 2);
        double radius = data.getChar(at + 4);
        double dx = data.getShort(at + 6) - x0;
        double dy = data.getShort(at + 8) - y0;
        double growth = data.getChar(at + 10) - radius;
        double a = dx * dx + dy * dy - growth * growth;
        return (x, y) -> {
            double b = (x - x0) * dx + (y - y0) * dy + radius * growth;
            double c = (x - x0) * (x - x0) + (y - y0) * (y - y0) - radius * radius;
            double middle = a == 0 ? c / (2 * b) : b / a;
            double spread = a == 0 ? 0 : Math.sqrt(b * b - a * c) / Math.abs(a);
            if (radius + (middle + spread) * growth >= 0) return (float) (middle + spread);
            return radius + (middle - spread) * growth >= 0 ? (float) (middle - spread) : Float.NaN;
        };
    }

    /** Anticlockwise around a centre. Its angles are stored as half turns, less one. */
    static Field sweep(ByteBuffer data, int at) {
        float centerX = data.getShort(at);
        float centerY = data.getShort(at + 2);
        float start = Tables.fraction(data, at + 4) + 1;
        float end = Tables.fraction(data, at + 6) + 1;
        return (x, y) -> ((float) (Math.atan2(y - centerY, x - centerX) / Math.PI + 2) % 2 - start) / (end - start);
    }
}
