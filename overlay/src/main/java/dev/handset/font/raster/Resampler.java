package dev.handset.font.raster;

import dev.handset.font.sfnt.Bounds;
import dev.handset.font.sfnt.Strikes.Picture;
import java.nio.ByteBuffer;

/** Scales a glyph's picture with a Catmull-Rom filter, after premultiplying, so that edges take no fringe. */
public final class Resampler {
    private Resampler() {}

    /** {@code rgba} is the decoded picture, straight, and {@code size} the text's in pixels. */
    public static Pixels scale(
            Picture picture, ByteBuffer rgba, int width, int height, boolean bottomUp, int size, int maxSide) {
        float scale = (float) size / picture.pixelsPerEm();
        Bounds bounds = new Bounds();
        bounds.add(picture.left() * scale, -picture.top() * scale);
        bounds.add((picture.left() + width) * scale, (height - picture.top()) * scale);
        Pixels result = new Pixels(Area.around(bounds, maxSide));
        Area area = result.area;
        float[] source = new float[4 * width * height];
        for (int i = 0; i < source.length; i++) {
            int row = i / (4 * width);
            int at = bottomUp ? i + 4 * width * (height - 1 - 2 * row) : i;
            float alpha = (rgba.get(at | Pixels.ALPHA) & 0xFF) / 255f;
            source[i] = i % 4 == Pixels.ALPHA ? alpha : (rgba.get(at) & 0xFF) / 255f * alpha;
        }
        float[] turned = new float[4 * area.width() * height];
        scaleRows(source, width, turned, area.width(), area.left() - bounds.minX, scale);
        scaleRows(turned, height, result.channels, area.height(), area.top() - bounds.minY, scale);
        return result;
    }

    /** Each row becomes a column, so that two passes scale both ways. {@code start} is in the target's pixels. */
    private static void scaleRows(
            float[] source, int length, float[] target, int targetLength, float start, float scale) {
        int rows = source.length / (4 * length);
        float density = Math.min(1, scale);
        for (int x = 0; x < targetLength; x++) {
            float center = (start + x + 0.5f) / scale - 0.5f;
            int last = (int) Math.min(length - 1, center + 2 / density);
            for (int from = (int) Math.max(0, center - 2 / density); from <= last; from++) {
                float weight = kernel(Math.abs(from - center) * density) * density;
                for (int row = 0; row < rows; row++) {
                    for (int i = 0; i < 4; i++) {
                        target[4 * (x * rows + row) + i] += weight * source[4 * (row * length + from) + i];
                    }
                }
            }
        }
    }

    private static float kernel(float distance) {
        if (distance < 1) return (1.5f * distance - 2.5f) * distance * distance + 1;
        return distance < 2 ? ((2.5f - 0.5f * distance) * distance - 4) * distance + 2 : 0;
    }
}
