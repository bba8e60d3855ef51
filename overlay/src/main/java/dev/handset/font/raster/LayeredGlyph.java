package dev.handset.font.raster;

import dev.handset.font.sfnt.Affine;
import dev.handset.font.sfnt.Bounds;
import dev.handset.font.sfnt.Outline;
import dev.handset.font.sfnt.Outlines;
import dev.handset.font.sfnt.Paint;
import dev.handset.font.sfnt.Paint.Stop;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Paints the layers of one colour glyph. */
public final class LayeredGlyph {
    private final Outlines outlines;
    private final Affine toPixels;
    private final IdentityHashMap<Paint, Outline> shapes = new IdentityHashMap<>();
    private final float[] color = new float[4];

    private LayeredGlyph(Outlines outlines, Affine toPixels) {
        this.outlines = outlines;
        this.toPixels = toPixels;
    }

    /** {@code scale} is in pixels for each font unit. */
    public static Pixels draw(Paint paint, Outlines outlines, float scale, int maxSide) {
        LayeredGlyph glyph = new LayeredGlyph(outlines, Affine.scale(scale, -scale));
        Bounds bounds = new Bounds();
        glyph.measure(paint, bounds);
        return glyph.alone(paint, Area.around(bounds, maxSide));
    }

    private void measure(Paint paint, Bounds bounds) {
        if (paint instanceof Paint.Stack stack) {
            for (Paint layer : stack.layers()) measure(layer, bounds);
        } else if (paint instanceof Paint.Mixed mixed) {
            measure(mixed.source(), bounds);
            measure(mixed.backdrop(), bounds);
        } else if (paint instanceof Paint.Clipped clipped) {
            bounds.add(shape(clipped).bounds());
        }
    }

    private Outline shape(Paint.Clipped clipped) {
        return shapes.computeIfAbsent(
                clipped, unused -> new Outline().add(outlines.of(clipped.glyph()), toPixels.after(clipped.place())));
    }

    private Pixels alone(Paint paint, Area area) {
        Pixels pixels = new Pixels(area);
        float[] everywhere = new float[area.pixels()];
        Arrays.fill(everywhere, 1);
        paint(paint, everywhere, pixels);
        return pixels;
    }

    private void paint(Paint paint, float[] clip, Pixels target) {
        if (paint instanceof Paint.Stack stack) {
            for (Paint layer : stack.layers()) paint(layer, clip, target);
        } else if (paint instanceof Paint.Clipped clipped) {
            float[] within = Rasteriser.coverage(shape(clipped), target.area);
            for (int pixel = 0; pixel < clip.length; pixel++) within[pixel] *= clip[pixel];
            paint(clipped.inside(), within, target);
        } else if (paint instanceof Paint.Mixed mixed) {
            Pixels result = alone(mixed.backdrop(), target.area);
            Mixing.mix(alone(mixed.source(), target.area), mixed.mode(), result);
            for (int pixel = 0; pixel < clip.length; pixel++) {
                target.cover(pixel, result.channels, 4 * pixel, clip[pixel]);
            }
        } else if (paint instanceof Paint.Solid solid) {
            Arrays.fill(color, 0);
            Pixels.add(solid.argb(), 1, color);
            for (int pixel = 0; pixel < clip.length; pixel++) {
                if (clip[pixel] > 0) target.cover(pixel, color, 0, clip[pixel]);
            }
        } else if (paint instanceof Paint.Gradient gradient) {
            shade(gradient, clip, target);
        }
    }

    private void shade(Paint.Gradient gradient, float[] clip, Pixels target) {
        Area area = target.area;
        Affine back =
                toPixels.after(gradient.place()).inverse().after(Affine.shift(area.left() + 0.5f, area.top() + 0.5f));
        for (int pixel = 0; pixel < clip.length; pixel++) {
            if (clip[pixel] == 0) continue;
            int x = pixel % area.width();
            int y = pixel / area.width();
            float offset = extend(gradient, gradient.field().at(back.x(x, y), back.y(x, y)));
            if (Float.isNaN(offset)) continue;
            pick(gradient.stops(), offset);
            target.cover(pixel, color, 0, clip[pixel]);
        }
    }

    private static float extend(Paint.Gradient gradient, float offset) {
        float first = gradient.stops().get(0).offset();
        float length = gradient.stops().get(gradient.stops().size() - 1).offset() - first;
        if (gradient.extension() == Paint.Extension.PAD || length == 0) return offset;
        float laps = (offset - first) / length;
        boolean repeats = gradient.extension() == Paint.Extension.REPEAT;
        return first + length * (float) (repeats ? laps - Math.floor(laps) : Math.abs(laps - 2 * Math.rint(laps / 2)));
    }

    private void pick(List<Stop> stops, float offset) {
        int next = 0;
        while (next < stops.size() && stops.get(next).offset() <= offset) next++;
        Stop before = stops.get(Math.max(0, next - 1));
        Stop after = stops.get(Math.min(stops.size() - 1, next));
        float share = before == after ? 0 : (offset - before.offset()) / (after.offset() - before.offset());
        Arrays.fill(color, 0);
        Pixels.add(before.argb(), 1 - share, color);
        Pixels.add(after.argb(), share, color);
    }
}
