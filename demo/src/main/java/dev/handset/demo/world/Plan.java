package dev.handset.demo.world;

import java.util.ArrayList;
import java.util.List;

/** The parts of the village that never move. The square is at the origin. */
public final class Plan {
    /** A straight path between two points. */
    public record Lane(float x1, float z1, float x2, float z2, float width) {
        float distanceTo(float x, float z) {
            float dx = x2 - x1;
            float dz = z2 - z1;
            float along = Math.max(0, Math.min(1, ((x - x1) * dx + (z - z1) * dz) / (dx * dx + dz * dz)));
            return (float) Math.hypot(x1 + along * dx - x, z1 + along * dz - z);
        }
    }

    /** A round obstacle. */
    public record Spot(float x, float z, float radius) {}

    /** How far from the square the player can go. The ground is flat up to here. */
    public static final float RADIUS = 34;

    public static final float SQUARE_RADIUS = 6.8f;
    public static final Spot WELL = new Spot(-2.7f, 0.6f, 1.15f);
    public static final Spot STALL = new Spot(5f, 1.6f, 1.4f);
    public static final Spot POND = new Spot(9.5f, 17.5f, 4);

    public static final List<Spot> LAMPS = List.of(
            new Spot(-4.4f, 6.2f, 0.15f),
            new Spot(4.2f, 6.4f, 0.15f),
            new Spot(-4.2f, -5.8f, 0.15f),
            new Spot(4.2f, -5.8f, 0.15f),
            new Spot(-2.3f, 23, 0.15f));

    public static final List<Building> BUILDINGS = List.of(
            building(Building.Type.HALL, 0, -19, 0),
            building(Building.Type.COTTAGE, -10.4f, 4.2f, 62),
            building(Building.Type.TOWNHOUSE, -9.6f, -7.6f, 38),
            building(Building.Type.COTTAGE, 8.8f, -10, -30),
            building(Building.Type.TOWNHOUSE, 11.6f, 3.4f, -70),
            building(Building.Type.COTTAGE, 18.5f, -8.5f, -20),
            building(Building.Type.COTTAGE, -9, 19, 95),
            building(Building.Type.TOWNHOUSE, 9, 28, -90),
            building(Building.Type.WINDMILL, -21, -20, 35));

    /** The two roads, and a path from the nearer of them to each door. */
    public static final List<Lane> LANES = lanes();

    static final List<Spot> OBSTACLES = obstacles();

    private Plan() {}

    /** Whether a point is at least {@code margin} from every building and obstacle, and inside the village. */
    public static boolean isOpen(float x, float z, float margin) {
        return Math.hypot(x, z) < RADIUS
                && BUILDINGS.stream().noneMatch(building -> building.covers(x, z, margin))
                && OBSTACLES.stream().allMatch(spot -> Math.hypot(spot.x - x, spot.z - z) > spot.radius + margin);
    }

    /** Whether a point is open and also {@code margin} from the square and every path. */
    public static boolean isGrass(float x, float z, float margin) {
        return isOpen(x, z, margin)
                && Math.hypot(x, z) > SQUARE_RADIUS + margin
                && LANES.stream().allMatch(lane -> lane.distanceTo(x, z) > lane.width / 2 + margin);
    }

    private static Building building(Building.Type type, float x, float z, float degrees) {
        return new Building(type, x, z, (float) Math.toRadians(degrees));
    }

    private static List<Lane> lanes() {
        Lane street = new Lane(0, RADIUS + 2, 0, -16, 3.2f);
        Lane road = new Lane(-RADIUS - 2, -2, RADIUS + 2, -2, 2.2f);
        List<Lane> lanes = new ArrayList<>(List.of(street, road));
        for (Building building : BUILDINGS) {
            float dx = (float) Math.sin(building.heading());
            float dz = (float) Math.cos(building.heading());
            float x = building.x();
            float z = building.z();
            while (street.distanceTo(x, z) > 1
                    && road.distanceTo(x, z) > 0.6f
                    && Math.hypot(x, z) > SQUARE_RADIUS - 1) {
                x += dx / 2;
                z += dz / 2;
            }
            lanes.add(new Lane(building.x(), building.z(), x, z, 1.4f));
        }
        return List.copyOf(lanes);
    }

    private static List<Spot> obstacles() {
        List<Spot> spots = new ArrayList<>(List.of(WELL, STALL, POND));
        spots.addAll(LAMPS);
        return List.copyOf(spots);
    }
}
