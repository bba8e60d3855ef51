package dev.handset.gl;

import dev.handset.draw.DrawList;
import dev.handset.draw.Rect;
import dev.handset.element.Argb;
import dev.handset.element.Icon;
import dev.handset.font.Fonts;

/**
 * Draws once in each way that the phone does, where nothing shows. Drivers finish a shader only at its first draw, and
 * masks are slow to make until the JVM has compiled their loops. Either would stall the first opening.
 */
final class Warmup {
    private static final int SIDE = 192;

    private Warmup() {}

    static void run(HostState host, QuadBatch batch, ShapePainter shapes, Compositor compositor, Fonts fonts) {
        boolean hostIsReady = host.hasCompleteTarget();
        Rect area = new Rect().set(0, 0, SIDE, SIDE);
        DrawList list = sample(area, fonts);
        try (Surface surface = new Surface(host, SIDE, SIDE)) {
            batch.setTarget(surface.framebuffer, SIDE, SIDE);
            shapes.replace(area, 0);
            for (int i = 0; i < list.count(); i++) shapes.paint(list.get(i), list, area, surface);
            shapes.finish();
            if (hostIsReady) {
                batch.setTarget(DrawQueue.HOST, SIDE, SIDE);
                shapes.drawNothing();
                compositor.drawNothing(surface);
            }
            batch.queue.endFrame();
            host.bindHostFramebuffer();
        }
    }

    private static DrawList sample(Rect area, Fonts fonts) {
        DrawList list = new DrawList();
        list.clip.set(area);
        list.shadow(area, 48, 32, Argb.BLACK);
        list.outline(area, 48, 2, Argb.WHITE);
        list.gradient(area, 48, Argb.BLACK, Argb.WHITE, false);
        list.icon(fonts.glyph(Fonts.ICONS, Icon.of("smartphone").glyph()), 0, 0, 24, Argb.WHITE);
        for (int thickness : new int[] {1, 8}) {
            list.addPoint(8, 8);
            list.addPoint(56, 16);
            list.addPoint(8, 56);
            list.path(3, thickness, Argb.BLACK);
        }
        return list;
    }
}
