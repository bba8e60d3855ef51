package dev.handset.demo.world;

/** A building's place. Its door faces {@code heading}, measured as {@link Body#heading}. */
public record Building(Type type, float x, float z, float heading) {
    /** A kind of building, with the ground that it covers. */
    public enum Type {
        COTTAGE(5, 4.4f),
        TOWNHOUSE(4.6f, 5),
        HALL(9, 6),
        WINDMILL(4.6f, 4.6f);

        private final float width;
        private final float depth;

        Type(float width, float depth) {
            this.width = width;
            this.depth = depth;
        }

        /** Metres along the front. */
        public float width() {
            return width;
        }

        /** Metres from front to back. */
        public float depth() {
            return depth;
        }
    }

    /** Whether the point is inside the walls, or within {@code margin} of them. */
    public boolean covers(float pointX, float pointZ, float margin) {
        return Math.abs(across(pointX, pointZ)) < type.width / 2 + margin
                && Math.abs(ahead(pointX, pointZ)) < type.depth / 2 + margin;
    }

    /** Moves a body that is inside out through the nearest wall. */
    void expel(Body body) {
        float across = across(body.x, body.z);
        float ahead = ahead(body.x, body.z);
        float toSide = type.width / 2 + Body.RADIUS - Math.abs(across);
        float toEnd = type.depth / 2 + Body.RADIUS - Math.abs(ahead);
        if (toSide <= 0 || toEnd <= 0) return;
        float sideways = toSide < toEnd ? Math.copySign(toSide, across) : 0;
        float forwards = toSide < toEnd ? 0 : Math.copySign(toEnd, ahead);
        body.x += sideways * cos() + forwards * sin();
        body.z += forwards * cos() - sideways * sin();
    }

    private float across(float pointX, float pointZ) {
        return (pointX - x) * cos() - (pointZ - z) * sin();
    }

    private float ahead(float pointX, float pointZ) {
        return (pointX - x) * sin() + (pointZ - z) * cos();
    }

    private float sin() {
        return (float) Math.sin(heading);
    }

    private float cos() {
        return (float) Math.cos(heading);
    }
}
