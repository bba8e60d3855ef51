package dev.handset.inspector;

import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.draw.CachedLayer;
import dev.handset.draw.Scene;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import dev.handset.host.Subscription;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Adds up what each mod costs, and gives the means over half a second. The inspector's own cost is left out. */
final class Costs implements AutoCloseable {
    private static final long PERIOD_NANOS = 500_000_000;
    private static final int HISTORY = 240;

    /** Means for one frame, and the worst frame's time. */
    record Cost(String mod, double nanos, long worstNanos, double bytes, double drawCalls, double repainted) {}

    /** The overlay's time in each recent frame, in milliseconds: a ring whose oldest is at {@link #next}. */
    final float[] history = new float[HISTORY];

    final boolean countsBytes;
    int next;

    private final Mods mods;
    private final Engine engine;
    private final Apps apps;
    private final LongSupplier allocated;
    private final Subscription measuring;
    private final Map<Depot, Account> accounts = new LinkedHashMap<>();
    private List<Cost> means = List.of();
    private boolean begun;
    private long startNanos;
    private long startBytes;
    private long periodStart;
    private int frames;

    private static final class Account {
        long nanosSeen;
        long bytesSeen;
        long nanos;
        long worstNanos;
        long bytes;
        long drawCalls;
        long repainted;

        Account(Depot depot) {
            nanosSeen = depot.nanosSpent();
            bytesSeen = depot.bytesAllocated();
        }

        void charge(long frameNanos, long frameBytes) {
            nanos += frameNanos;
            worstNanos = Math.max(worstNanos, frameNanos);
            bytes += frameBytes;
        }
    }

    Costs(Mods mods, Engine engine, Apps apps) {
        this.engine = engine;
        this.mods = mods;
        this.apps = apps;
        Optional<LongSupplier> counter = Allocation.counter();
        countsBytes = counter.isPresent();
        allocated = counter.orElse(() -> 0);
        measuring = mods.measure(allocated);
        engine.onPainter = this::chargePainter;
    }

    /** The costliest first. */
    List<Cost> means() {
        return means;
    }

    void beginFrame() {
        begun = true;
        startBytes = allocated.getAsLong();
        startNanos = System.nanoTime();
    }

    void endFrame(Scene scene, long now) {
        long nanos = System.nanoTime() - startNanos;
        long bytes = allocated.getAsLong() - startBytes;
        if (!begun) {
            restart(now);
            return;
        }
        history[next] = nanos / 1e6f;
        next = (next + 1) % HISTORY;
        for (Depot depot : mods.depots()) {
            if (depot == mods.handset() || !depot.registered()) continue;
            Account account = account(depot);
            long spent = depot.nanosSpent() - account.nanosSeen;
            long taken = depot.bytesAllocated() - account.bytesSeen;
            account.nanosSeen += spent;
            account.bytesSeen += taken;
            account.charge(spent, taken);
            nanos -= spent;
            bytes -= taken;
        }
        // A mod may also have been charged outside the frame, for an event that the game published.
        account(mods.handset()).charge(Math.max(0, nanos), Math.max(0, bytes));
        for (int i = 0; i < scene.layerCount(); i++) {
            CachedLayer layer = scene.layer(i);
            Account account = account(Objects.requireNonNullElse(apps.shownBy(layer.id()), mods.handset()));
            account.drawCalls += layer.drawCalls;
            account.repainted += layer.damage.area();
        }
        frames++;
        if (Math.abs(now - periodStart) < PERIOD_NANOS) return;
        means = accounts.entrySet().stream()
                .map(each -> mean(each.getKey(), each.getValue()))
                .sorted(Comparator.comparingDouble(Cost::nanos).reversed())
                .toList();
        restart(now);
    }

    @Override
    public void close() {
        engine.onPainter = null;
        measuring.close();
    }

    private void chargePainter(@Nullable Node node) {
        Depot depot = node == null ? null : apps.declaring(node);
        mods.loop().meter().switchTo(depot == null ? null : depot.owner());
    }

    private Account account(Depot depot) {
        return accounts.computeIfAbsent(depot, Account::new);
    }

    private Cost mean(Depot depot, Account sums) {
        double count = frames;
        return new Cost(
                depot.name(),
                sums.nanos / count,
                sums.worstNanos,
                sums.bytes / count,
                sums.drawCalls / count,
                sums.repainted / count);
    }

    private void restart(long now) {
        accounts.clear();
        mods.depots().stream().filter(Depot::registered).forEach(this::account);
        periodStart = now;
        frames = 0;
    }
}
