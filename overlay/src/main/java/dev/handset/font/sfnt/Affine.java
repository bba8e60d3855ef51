package dev.handset.font.sfnt;

/** Takes a point to {@code (xx x + xy y + dx, yx x + yy y + dy)}. */
public record Affine(float xx, float yx, float xy, float yy, float dx, float dy) {
    public static final Affine IDENTITY = scale(1, 1);

    public static Affine scale(float x, float y) {
        return new Affine(x, 0, 0, y, 0, 0);
    }

    public static Affine shift(float x, float y) {
        return new Affine(1, 0, 0, 1, x, y);
    }

    public float x(float x, float y) {
        return xx * x + xy * y + dx;
    }

    public float y(float x, float y) {
        return yx * x + yy * y + dy;
    }

    /** Does {@code first}, then this. */
    public Affine after(Affine first) {
        return new Affine(
                xx * first.xx + xy * first.yx,
                yx * first.xx + yy * first.yx,
                xx * first.xy + xy * first.yy,
                yx * first.xy + yy * first.yy,
                x(first.dx, first.dy),
                y(first.dx, first.dy));
    }

    /** Not finite if this flattens the plane. */
    public Affine inverse() {
        float area = xx * yy - xy * yx;
        return new Affine(yy / area, -yx / area, -xy / area, xx / area, 0, 0).after(shift(-dx, -dy));
    }
}
