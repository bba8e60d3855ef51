package dev.handset.gl;

import dev.handset.draw.CachedLayer;
import dev.handset.draw.Damage;
import dev.handset.draw.DrawList;
import dev.handset.draw.Rect;
import dev.handset.draw.Shape;
import org.jspecify.annotations.Nullable;

/** Paints a layer: into its surface, where only what is damaged needs it, or whole and straight onto the host's picture. */
final class LayerPainter implements AutoCloseable {
    /** Blending fewer pixels than this costs less than the draw call that would spare it. */
    private static final int LEAST_UNBLENDED_PIXELS = 160 * 160;

    private static final int MOST_CLEARED_APART = 2;

    private final HostState host;
    private final QuadBatch batch;
    private final ShapePainter shapes;
    private final ShapeIndex index = new ShapeIndex();
    private final Rect area = new Rect();
    private final Rect core = new Rect();
    private final Rect part = new Rect();
    private @Nullable Surface scratch;

    LayerPainter(HostState host, QuadBatch batch, ShapePainter shapes) {
        this.host = host;
        this.batch = batch;
        this.shapes = shapes;
    }

    /** Shifts what scrolled, then repaints the damaged boxes. */
    void repaint(CachedLayer layer, Surface surface) {
        Damage damage = layer.damage;
        DrawList list = layer.list();
        if (damage.shift != 0) shift(surface, damage);
        index.read(list);
        long unbacked = unbackedBoxes(list, damage);
        long lone = loneAmong(unbacked, damage);
        area.set(damage.box(0));
        for (int i = 1; i < damage.count(); i++) area.include(damage.box(i));
        // Each box that is cleared by itself takes two draw calls, and images can be sorted only within one box.
        boolean sorts = damage.count() > 2 && ShapeIndex.isWorthSorting(list) && 8L * damage.area() >= area.area();
        boolean asOne = damage.shift == 0 && (sorts || Long.bitCount(unbacked & ~lone) > MOST_CLEARED_APART);
        prepareImages(list, asOne ? null : damage);
        batch.setTarget(surface.framebuffer, surface.width, surface.height);
        if (asOne) {
            repaint(list, area, surface, false);
        } else {
            for (int i = 0; i < damage.count(); i++) {
                if ((lone >> i & 1) != 0) shapes.replace(damage.box(i), 0);
            }
            for (int i = 0; i < damage.count(); i++) repaint(list, damage.box(i), surface, (lone >> i & 1) != 0);
        }
        shapes.finish();
    }

    /** Those that the damage touches, or all. It may leave the batch with another target. */
    void prepareImages(DrawList list, @Nullable Damage damage) {
        for (int i = 0; list.imageCount() > 0 && i < list.count(); i++) {
            Shape shape = list.get(i);
            if (shape.image != null && (damage == null || damage.touches(shape.visible))) shapes.prepare(shape);
        }
    }

    /** The batch's target must be the host's framebuffer, and all of the layer's shapes batched and its images prepared. */
    void paintDirectly(CachedLayer layer) {
        DrawList list = layer.list();
        Rect bounds = layer.bounds;
        if (area.set(layer.clip)
                .intersect(bounds)
                .move(-bounds.left, -bounds.top)
                .isEmpty()) return;
        batch.setOrigin(bounds.left, bounds.top);
        boolean sorts = ShapeIndex.isWorthSorting(list);
        int first = paintGround(list, core.set(layer.opaque).intersect(area));
        if (sorts) {
            index.read(list);
            int count = index.find(area);
            int from = 0;
            while (from < count && index.found[from] < first) from++;
            paintFound(list, from, count, area, null);
        } else {
            for (int i = first; i < list.count(); i++) shapes.paint(list.get(i), list, area, null);
        }
        batch.setOrigin(0, 0);
    }

    @Override
    public void close() {
        if (scratch != null) scratch.close();
    }

    /** Fills a large opaque middle unblended, and paints around it what it hides. Returns the first shape after those. */
    private int paintGround(DrawList list, Rect middle) {
        int hiding = middle.area() < LEAST_UNBLENDED_PIXELS ? -1 : list.lastHiding(middle);
        if (hiding < 0) return 0;
        shapes.replace(middle, list.get(hiding).argb);
        for (int i = 0; i <= hiding; i++) {
            shapes.paint(list.get(i), list, part.set(area.left, area.top, area.right, middle.top), null);
            shapes.paint(list.get(i), list, part.set(area.left, middle.bottom, area.right, area.bottom), null);
            shapes.paint(list.get(i), list, part.set(area.left, middle.top, middle.left, middle.bottom), null);
            shapes.paint(list.get(i), list, part.set(middle.right, middle.top, area.right, middle.bottom), null);
        }
        return hiding + 1;
    }

    /** A bit for each box that no opaque shape covers, and that must therefore be cleared. */
    private long unbackedBoxes(DrawList list, Damage damage) {
        long unbacked = 0;
        for (int i = 0; i < damage.count(); i++) {
            Rect box = damage.box(i);
            if (!list.isGrounded(box) && lastHiding(list, index.find(box), box) < 0) unbacked |= 1L << i;
        }
        return unbacked;
    }

    /** Those that overlap no other box, and so can be cleared together beforehand. */
    private static long loneAmong(long boxes, Damage damage) {
        long lone = boxes;
        for (long left = boxes; left != 0; left &= left - 1) {
            int i = Long.numberOfTrailingZeros(left);
            for (int other = 0; other < damage.count(); other++) {
                if (other != i && damage.box(i).overlaps(damage.box(other))) lone &= ~(1L << i);
            }
        }
        return lone;
    }

    private void repaint(DrawList list, Rect box, Surface surface, boolean cleared) {
        int count = index.find(box);
        int first = lastHiding(list, count, box);
        if (first < 0 && !cleared) {
            shapes.replace(box, 0);
        } else if (first >= 0 && box.area() >= LEAST_UNBLENDED_PIXELS) {
            shapes.replace(box, list.get(index.found[first++]).argb);
        }
        paintFound(list, Math.max(0, first), count, box, surface);
    }

    private void paintFound(DrawList list, int from, int to, Rect box, @Nullable Surface surface) {
        if (ShapeIndex.isWorthSorting(list)) index.sort(list, from, to);
        for (int i = from; i < to; i++) shapes.paint(list.get(index.found[i]), list, box, surface);
    }

    /** Among those found: the last that hides all of the box, or −1. Nothing before it needs painting there. */
    private int lastHiding(DrawList list, int count, Rect box) {
        int at = count - 1;
        while (at >= 0 && !list.get(index.found[at]).hides(box)) at--;
        return at;
    }

    /** A framebuffer cannot be copied onto itself where the two areas overlap, so this goes by way of another. */
    private void shift(Surface surface, Damage damage) {
        if (scratch == null || scratch.width < surface.width || scratch.height < surface.height) {
            if (scratch != null) scratch.close();
            int width = Math.max(surface.width, scratch == null ? 0 : scratch.width);
            scratch = new Surface(host, width, Math.max(surface.height, scratch == null ? 0 : scratch.height));
        }
        scratch.copyFrom(surface, damage.shifted, damage.shift);
        surface.copyFrom(scratch, damage.shifted, 0);
    }
}
