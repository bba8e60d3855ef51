package dev.handset.sync;

import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.Settings;
import dev.handset.language.Phrase;
import dev.handset.sync.Message.Address;
import dev.handset.sync.Message.Value;
import dev.handset.value.BadValueException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** The shared entries as the wire knows them: by address, type name and text. Game's thread. */
final class SharedEntries {
    private final Settings settings;
    private final IdentityHashMap<Entry<?>, Reported> reported = new IdentityHashMap<>();
    private long scannedRevision = -1;

    private static final class Reported {
        String text = "";
        long revision;
    }

    SharedEntries(Settings settings) {
        this.settings = settings;
    }

    static Value valueOf(Entry<?> entry, String text) {
        return new Value(addressOf(entry), entry.type().name(), text);
    }

    static Address addressOf(Entry<?> entry) {
        return new Address(entry.config().id(), entry.section(), entry.key());
    }

    Optional<Config> config(String id) {
        return settings.find(id);
    }

    /**
     * The entry that a peer's value is meant for. A peer reaches only what is shared on this side too.
     *
     * @param otherTypeKey that of the cause which names the other end
     * @throws BadValueException if there is none, saying why
     */
    Entry<?> resolve(Value value, String otherTypeKey) {
        Address address = value.address();
        Entry<?> entry = config(address.config())
                .flatMap(config -> config.find(address.section(), address.key()))
                .filter(Entry::shared)
                .orElseThrow(() -> new BadValueException(Phrase.of("sync.notShared")));
        String type = entry.type().name();
        if (!type.equals(value.type())) {
            throw new BadValueException(Phrase.of(otherTypeKey, value.type(), type));
        }
        return entry;
    }

    /**
     * What has changed since the last call. Comparing, and not listening, also finds entries that have become shared
     * or have gone. It allocates nothing while no setting changes.
     */
    List<Value> changes() {
        long revision = settings.revision();
        if (revision == scannedRevision) return List.of();
        scannedRevision = revision;
        List<Value> changes = new ArrayList<>();
        int present = 0;
        for (Config config : settings.configs()) {
            if (!config.bound()) continue;
            for (Entry<?> entry : config.entries()) {
                if (!entry.shared()) continue;
                present++;
                Reported last = reported.get(entry);
                if (last == null || !last.text.equals(entry.text())) changes.add(valueOf(entry, entry.text()));
                if (last == null) {
                    last = new Reported();
                    reported.put(entry, last);
                }
                last.text = entry.text();
                last.revision = revision;
            }
        }
        // Removals go first, since a new entry may have taken an old one's address.
        if (present < reported.size()) changes.addAll(0, removeAbsent(revision));
        return changes;
    }

    private List<Value> removeAbsent(long revision) {
        List<Value> removals = new ArrayList<>();
        reported.forEach((entry, last) -> {
            if (last.revision != revision) removals.add(new Value(addressOf(entry), "", null));
        });
        reported.values().removeIf(last -> last.revision != revision);
        return removals;
    }
}
