package dev.handset.engine;

import dev.handset.draw.DrawList;
import dev.handset.draw.Rect;
import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Icon;
import dev.handset.element.Image;
import dev.handset.element.TextStyle;
import dev.handset.font.Fonts;
import dev.handset.text.TextBlock;
import dev.handset.theme.Theme;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a painter's calls, in units, into shapes on whole pixels. */
final class ShapeCanvas implements Canvas {
    private static final float MAX_STROKE = 4096;
    private static final int MAX_SEGMENTS = 256;

    private final Engine engine;
    private final Pen pen;
    private final BoxLayout layout;
    private final Rect box = new Rect();
    private DrawList list = new DrawList();
    private @Nullable Node node;
    private int originX;
    private int originY;

    ShapeCanvas(Engine engine, BoxLayout layout, Pen pen) {
        this.engine = engine;
        this.pen = pen;
        this.layout = layout;
    }

    Canvas aim(Node node, Rect place, DrawList list) {
        this.node = node;
        this.list = list;
        originX = place.left;
        originY = place.top;
        return this;
    }

    @Override
    public float width() {
        return node().width / layout.scale;
    }

    @Override
    public float height() {
        return node().height / layout.scale;
    }

    @Override
    public float corner() {
        return layout.radius(node()) / layout.scale;
    }

    @Override
    public float value(int index) {
        return node().painterValues[index];
    }

    @Override
    public <T> @Nullable T recall(Class<T> type) {
        return node().recall(type);
    }

    @Override
    public int ink() {
        return node().ink;
    }

    @Override
    public Theme theme() {
        return node().theme;
    }

    @Override
    public void fill(float x, float y, float width, float height, float radius, int argb) {
        list.fill(snap(x, y, width, height), layout.pixels(radius), node().shown(argb));
    }

    @Override
    public void outline(float x, float y, float width, float height, float radius, float thickness, int argb) {
        list.outline(
                snap(x, y, width, height),
                layout.pixels(radius),
                Math.max(1, layout.pixels(thickness)),
                node().shown(argb));
    }

    @Override
    public void circle(float centerX, float centerY, float radius, int argb) {
        int size = layout.pixels(2 * radius);
        list.fill(square(centerX, centerY, size), size / 2, node().shown(argb));
    }

    @Override
    public void gradient(
            float x, float y, float width, float height, float radius, int from, int to, boolean horizontal) {
        list.gradient(
                snap(x, y, width, height), layout.pixels(radius), node().shown(from), node().shown(to), horizontal);
    }

    @Override
    public void line(float x0, float y0, float x1, float y1, float thickness, int argb) {
        addPoint(x0, y0);
        addPoint(x1, y1);
        list.path(2, strokeWidth(thickness), node().shown(argb));
    }

    @Override
    public void polyline(float[] points, int count, float thickness, int argb) {
        for (int i = 0; i < count; i++) addPoint(points[2 * i], points[2 * i + 1]);
        list.path(Math.max(0, count), strokeWidth(thickness), node().shown(argb));
    }

    @Override
    public void arc(
            float centerX, float centerY, float radius, float fromTurns, float toTurns, float thickness, int argb) {
        double sweep = 2 * Math.PI * Math.max(-1, Math.min(1, toTurns - fromTurns));
        if (!(radius > 0 && Math.abs(sweep) > 0)) return;
        double start = 2 * Math.PI * (fromTurns % 1);
        int segments = segments(sweep * sweep * radius);
        for (int i = 0; i <= segments; i++) {
            double angle = start + sweep * i / segments;
            addPoint(centerX + radius * (float) Math.sin(angle), centerY - radius * (float) Math.cos(angle));
        }
        list.path(segments + 1, strokeWidth(thickness), node().shown(argb));
    }

    @Override
    public void bezier(
            float x0,
            float y0,
            float cx0,
            float cy0,
            float cx1,
            float cy1,
            float x1,
            float y1,
            float thickness,
            int argb) {
        double first = Math.abs(x0 - 2 * cx0 + cx1) + Math.abs(y0 - 2 * cy0 + cy1);
        double second = Math.abs(cx0 - 2 * cx1 + x1) + Math.abs(cy0 - 2 * cy1 + y1);
        int segments = segments(6 * Math.max(first, second));
        for (int i = 0; i <= segments; i++) {
            float t = (float) i / segments;
            addPoint(cubic(x0, cx0, cx1, x1, t), cubic(y0, cy0, cy1, y1, t));
        }
        list.path(segments + 1, strokeWidth(thickness), node().shown(argb));
    }

    @Override
    public void polygon(float[] points, int count, int argb) {
        for (int i = 0; i < count; i++) addPoint(points[2 * i], points[2 * i + 1]);
        list.path(Math.max(0, count), 0, node().shown(argb));
    }

    @Override
    public void text(CharSequence text, float x, float centerY, TextStyle style, int argb) {
        TextBlock block = engine.lettering.line(text, node().family, style);
        int baseline = Fonts.baseline(centerY * layout.scale, layout.textPixels(style.size()));
        pen.aim(node(), list, originX, originY)
                .line(
                        block,
                        block.line(0),
                        layout.pixels(x),
                        baseline - block.line(0).baseline(),
                        argb);
    }

    @Override
    public float textWidth(CharSequence text, TextStyle style) {
        return engine.lettering.width(text, 0, text.length(), node().family, style);
    }

    @Override
    public void icon(Icon icon, float centerX, float centerY, float size, int argb) {
        square(centerX, centerY, layout.textPixels(size));
        list.icon(engine.fonts.glyph(Fonts.ICONS, icon.glyph()), box.left, box.top, box.width(), node().shown(argb));
    }

    @Override
    public void image(Image image, float x, float y, float width, float height, float radius) {
        image(image, x, y, width, height, radius, Argb.WHITE);
    }

    @Override
    public void image(Image image, float x, float y, float width, float height, float radius, int tint) {
        list.image(
                snap(x, y, width, height),
                layout.pixels(radius),
                image,
                layout.scale,
                Argb.fade(tint, node().disabled ? 0.5f : 1));
    }

    private Node node() {
        return Objects.requireNonNull(node);
    }

    private float strokeWidth(float thickness) {
        float pixels = thickness * layout.scale;
        return pixels > 0.1f ? Math.min(MAX_STROKE, pixels) : 0.1f;
    }

    /** Enough to stay within a 16th of a pixel of a curve whose second derivative is at most {@code bend} units. */
    private int segments(double bend) {
        return Math.max(1, Math.min(MAX_SEGMENTS, (int) Math.ceil(Math.sqrt(2 * bend * layout.scale))));
    }

    private static float cubic(float a, float b, float c, float d, float t) {
        float s = 1 - t;
        return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
    }

    private void addPoint(float x, float y) {
        list.addPoint(originX + across(x), originY + y * layout.scale);
    }

    /** In pixels from the left edge. */
    private float across(float x) {
        return node().flipped ? node().width - x * layout.scale : x * layout.scale;
    }

    private Rect snap(float x, float y, float width, float height) {
        box.set(layout.pixels(x), layout.pixels(y), layout.pixels(x + width), layout.pixels(y + height));
        // A hairline must not vanish at a small scale.
        if (width > 0 && box.width() == 0) box.right++;
        if (height > 0 && box.height() == 0) box.bottom++;
        if (node().flipped) box.move(node().width - box.left - box.right, 0);
        return box.move(originX, originY);
    }

    private Rect square(float centerX, float centerY, int size) {
        int left = originX + Math.round(across(centerX) - size / 2f);
        int top = originY + Math.round(centerY * layout.scale - size / 2f);
        return box.set(left, top, left + size, top + size);
    }
}
