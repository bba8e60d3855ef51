package dev.handset.sync;

import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.ServerLayer;
import dev.handset.depot.Mods;
import dev.handset.language.Phrase;
import dev.handset.sync.Message.Address;
import dev.handset.sync.Message.FileName;
import dev.handset.sync.Message.Value;
import dev.handset.value.BadValueException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one connection's server has sent, laid over the client's own values. What fits no entry is kept, in case its
 * mod binds later. Game's thread.
 */
final class Enforcement {
    private static final long MAX_HELD = 64 << 20;

    private final Mods mods;
    private final ServerLayer layer;
    private final Map<FileName, WatchedFile> watched;
    private final SharedEntries entries;
    private final Map<Address, Held> values = new LinkedHashMap<>();
    private final Map<FileName, byte[]> files = new HashMap<>();
    private long heldBytes;
    private long seenRevision;
    private long seenShape;

    private static final class Held {
        final Value value;

        @Nullable
        Entry<?> entry;

        String problem = "";

        Held(Value value) {
            this.value = value;
        }
    }

    Enforcement(Mods mods, ServerLayer layer, Map<FileName, WatchedFile> watched) {
        this.mods = mods;
        this.layer = layer;
        this.watched = watched;
        this.entries = new SharedEntries(mods.settings());
    }

    void receive(List<Value> received) {
        Set<String> touched = new LinkedHashSet<>();
        for (Value value : received) {
            Held now = value.text() == null ? null : new Held(value);
            Held before = now == null ? values.remove(value.address()) : values.put(value.address(), now);
            hold((now == null ? 0L : value.weight()) - (before == null ? 0 : before.value.weight()));
            if (now != null) apply(now);
            if (before != null && before.entry != null && (now == null || now.entry == null)) {
                layer.remove(before.entry);
            }
            touched.add(value.address().config());
        }
        announce(touched);
    }

    void receive(Message.File file) {
        byte[] content = file.content();
        byte[] before = content == null ? files.remove(file.name()) : files.put(file.name(), content);
        hold(weight(file.name(), content) - weight(file.name(), before));
        WatchedFile local = watched.get(file.name());
        if (local != null) offer(local);
    }

    private static long weight(FileName name, byte @Nullable [] content) {
        return content == null
                ? 0
                : content.length + 3L * (name.guid().length() + name.name().length());
    }

    void offer(WatchedFile file) {
        file.setServerContent(files.get(file.name()));
    }

    /** Matches the held values again if entries have come or gone. Allocates nothing otherwise. */
    void refresh() {
        long revision = mods.settings().revision();
        if (revision == seenRevision) return;
        seenRevision = revision;
        long shape = shape();
        if (shape == seenShape) return;
        seenShape = shape;
        Set<String> touched = new LinkedHashSet<>();
        for (Held held : values.values()) {
            Entry<?> before = held.entry;
            apply(held);
            if (held.entry == null && before != null) layer.remove(before);
            if (held.entry != null && held.entry != before) {
                touched.add(held.value.address().config());
            }
        }
        announce(touched);
    }

    /** Changes when the set of shared entries does. */
    private long shape() {
        long shape = 0;
        List<Config> configs = mods.settings().configs();
        for (int c = 0; c < configs.size(); c++) {
            if (!configs.get(c).bound()) continue;
            List<Entry<?>> all = configs.get(c).entries();
            for (int e = 0; e < all.size(); e++) {
                if (all.get(e).shared()) shape = shape * 1_000_003 + System.identityHashCode(all.get(e));
            }
        }
        return shape;
    }

    List<String> problems() {
        return values.values().stream()
                .map(held -> held.problem)
                .filter(problem -> !problem.isEmpty())
                .distinct()
                .toList();
    }

    /** Gives the client its own values and files back. */
    void close() {
        layer.close();
        List.copyOf(watched.values()).forEach(file -> file.setServerContent(null));
    }

    private void apply(Held held) {
        Address address = held.value.address();
        Entry<?> before = held.entry;
        held.entry = null;
        if (entries.config(address.config()).isEmpty()) {
            held.problem = Peer.plain(address.config()) + ": " + Phrase.english("sync.notInstalled");
            return;
        }
        try {
            Entry<?> entry = entries.resolve(held.value, "sync.otherType.server");
            if (entry != before) layer.put(entry, Objects.requireNonNull(held.value.text()));
            held.entry = entry;
            held.problem = "";
        } catch (BadValueException bad) {
            held.problem = Peer.plain(address + ": " + bad.getMessage());
        } catch (RuntimeException failure) {
            held.problem = Peer.plain(address + ": " + Phrase.english("sync.typeFailed"));
            mods.loop().report("The type of " + address, failure);
        }
    }

    private void hold(long moreBytes) {
        heldBytes += moreBytes;
        if (heldBytes > MAX_HELD || values.size() + files.size() > Limits.MAX_VALUES) {
            throw new Violation(Phrase.english("sync.tooMuch"));
        }
    }

    private void announce(Set<String> configIds) {
        configIds.stream()
                .flatMap(id -> entries.config(id).flatMap(mods::depotOf).flatMap(Sharing::of).stream())
                .distinct()
                .toList()
                .forEach(Sharing::serverConfigReceived);
    }
}
