package dev.handset.demo.world;

import dev.handset.host.Subscription;
import dev.handset.value.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The whole game, without its picture. It starts the same every time. For the game's thread only. */
public final class Village {
    /** The ground that the player covered while a direction was held. */
    public record Walk(float metres, float seconds) {}

    /** The most things of one kind that the village holds. */
    public static final int CAPACITY = 300;

    private static final float LONGEST_STEP = 0.02f;
    private static final float PICKUP_DISTANCE = 0.9f;
    private static final float MAGNET_SPEED = 8;
    private static final float TRUNK_RADIUS = 0.25f;
    private static final int GREY = 0xff8c8c94;
    private static final int PLACING_TRIES = 400;

    private final Random random = new Random(7);
    private final Player player = new Player(0, 11);
    private final Sky sky = new Sky();
    private final View view = new View();
    private final List<Thing> things = new ArrayList<>();
    private final List<Thing> readOnlyThings = Collections.unmodifiableList(things);
    private final List<Thing> trees = new ArrayList<>();
    private final List<Runnable> coinListeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<Walk>> walkListeners = new ArrayList<>();
    private final int[] serials = new int[Kind.values().length];
    private List<Color> coats = List.of();
    private float magnet;
    private int coins;
    private float walkMetres;
    private float walkSeconds;
    private double time;

    public Village() {
        for (int i = 0; i < 4; i++) add(Kind.COIN, i == 0 ? -0.8f : 0.8f * i - 0.8f, 7.5f - 2.6f * i);
        scatter(Kind.COIN, 12, 0, 0, 9, 28);
        add(Kind.TREE, -11.5f, 11.5f);
        add(Kind.TREE, -6.4f, -14);
        add(Kind.TREE, 14.5f, 11);
        scatter(Kind.TREE, 44, 0, 0, 17, Plan.RADIUS);
        for (Thing thing : things) thing.grow(1);
    }

    public Player player() {
        return player;
    }

    public Sky sky() {
        return sky;
    }

    public View view() {
        return view;
    }

    /** Every coin, tree and villager: a live view, always the same object. */
    public List<Thing> things() {
        return readOnlyThings;
    }

    public int count(Kind kind) {
        int count = 0;
        for (int i = 0; i < things.size(); i++) {
            if (things.get(i).kind() == kind) count++;
        }
        return count;
    }

    /** Seconds since the start. */
    public double time() {
        return time;
    }

    /** How many coins the player has collected. */
    public int coins() {
        return coins;
    }

    /** Calls {@code listener} each time that the player has collected a coin. */
    public Subscription onCoinCollected(Runnable listener) {
        coinListeners.add(listener);
        return () -> coinListeners.remove(listener);
    }

    /** Calls {@code listener} each time that the player has let go of the keys. */
    public void onWalkEnded(Consumer<Walk> listener) {
        walkListeners.add(listener);
    }

    /** Sets the distance from which coins fly to the player. */
    public void setMagnet(float metres) {
        magnet = metres;
    }

    /** Sets the colours that villagers wear in turn. With none they wear grey. */
    public void setCoats(List<Color> colors) {
        coats = List.copyOf(colors);
    }

    public int coatOf(Thing villager) {
        return coats.isEmpty()
                ? GREY
                : coats.get(villager.serial() % coats.size()).argb();
    }

    /** Puts things on free ground in front of the player, and returns how many there was room for. */
    public int spawn(Kind kind, int count) {
        float x = player.x + (float) Math.sin(view.yaw()) * 7;
        float z = player.z + (float) Math.cos(view.yaw()) * 7;
        return scatter(kind, count, x, z, 0, 4);
    }

    /** Advances by real time, in steps short enough that nothing passes through a wall or misses a coin. */
    public void update(float seconds) {
        time += seconds;
        sky.update(seconds);
        int steps = (int) Math.ceil(seconds / LONGEST_STEP);
        for (int i = 0; i < steps; i++) step(seconds / steps);
    }

    private void step(float seconds) {
        movePlayer(seconds);
        // Backwards, since coins leave the list and listeners may add to its end.
        for (int i = things.size() - 1; i >= 0; i--) {
            Thing thing = things.get(i);
            thing.grow(seconds);
            if (thing.kind() == Kind.VILLAGER) {
                thing.stroll(seconds, random);
                for (Thing other : things) {
                    if (other != thing && other.kind() == Kind.VILLAGER) thing.avoid(other.x, other.z, Body.RADIUS);
                }
                thing.avoid(player.x, player.z, Body.RADIUS);
                collide(thing);
            } else if (thing.kind() == Kind.COIN && attract(thing, seconds)) {
                things.remove(i);
                coins++;
                coinListeners.forEach(Runnable::run);
            }
        }
    }

    private void movePlayer(float seconds) {
        float fromX = player.x;
        float fromZ = player.z;
        player.move(seconds, view.yaw());
        collide(player);
        if (player.walking()) {
            walkMetres += player.distanceTo(fromX, fromZ);
            walkSeconds += seconds;
        } else if (walkSeconds > 0) {
            Walk walk = new Walk(walkMetres, walkSeconds);
            walkMetres = 0;
            walkSeconds = 0;
            walkListeners.forEach(listener -> listener.accept(walk));
        }
    }

    /** Returns whether the coin has reached the player. */
    private boolean attract(Thing coin, float seconds) {
        float distance = coin.distanceTo(player.x, player.z);
        if (distance < PICKUP_DISTANCE) return true;
        if (distance < magnet) {
            coin.x += (player.x - coin.x) / distance * MAGNET_SPEED * seconds;
            coin.z += (player.z - coin.z) / distance * MAGNET_SPEED * seconds;
        }
        return false;
    }

    private void collide(Body body) {
        for (Thing tree : trees) body.avoid(tree.x, tree.z, TRUNK_RADIUS);
        for (Plan.Spot spot : Plan.OBSTACLES) body.avoid(spot.x(), spot.z(), spot.radius());
        for (Building building : Plan.BUILDINGS) building.expel(body);
        float out = body.distanceTo(0, 0) / Plan.RADIUS;
        if (out > 1) {
            body.x /= out;
            body.z /= out;
        }
    }

    /** Places things in a ring about a point. The ring widens while no free place turns up. */
    private int scatter(Kind kind, int count, float centreX, float centreZ, float inner, float outer) {
        int wanted = Math.min(count, CAPACITY - count(kind));
        int placed = 0;
        for (int misses = 0; placed < wanted && misses < PLACING_TRIES; misses++) {
            double angle = random.nextDouble() * 2 * Math.PI;
            double radius = inner + Math.sqrt(random.nextDouble()) * (outer + misses * 0.15 - inner);
            float x = centreX + (float) (Math.sin(angle) * radius);
            float z = centreZ + (float) (Math.cos(angle) * radius);
            if (hasRoom(kind, x, z)) {
                add(kind, x, z);
                placed++;
                misses = 0;
            }
        }
        return placed;
    }

    private boolean hasRoom(Kind kind, float x, float z) {
        boolean ground = kind == Kind.TREE ? Plan.isGrass(x, z, 1.5f) : Plan.isOpen(x, z, 0.7f);
        float gap = kind == Kind.TREE ? 2.2f : 0.9f;
        return ground && player.distanceTo(x, z) > 2 && things.stream().allMatch(thing -> thing.distanceTo(x, z) > gap);
    }

    private void add(Kind kind, float x, float z) {
        Thing thing = new Thing(kind, serials[kind.ordinal()]++, x, z, random.nextFloat() * 6.28f);
        things.add(thing);
        if (kind == Kind.TREE) trees.add(thing);
    }
}
