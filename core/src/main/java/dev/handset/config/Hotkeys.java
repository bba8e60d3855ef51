package dev.handset.config;

import dev.handset.config.model.FurtherKeys;
import dev.handset.config.model.Hub;
import dev.handset.config.model.Journal;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Trait;
import dev.handset.config.profiles.Scope;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The keys of all configs with all their bindings: firing, rebinding and clashes. Any thread.
 *
 * @hidden
 */
public final class Hotkeys {
    /** Another entry that is on one of an entry's bindings. */
    public record Clash(KeyChord chord, Entry<?> other) {}

    private final Hub hub;
    private final Journal journal;
    private final Ledger ledger;
    private final KeyIndex index;

    Hotkeys(Hub hub, Journal journal, Ledger ledger, KeyIndex index) {
        this.hub = hub;
        this.journal = journal;
        this.ledger = ledger;
        this.index = index;
    }

    /** Whether a further binding would do anything. It would not for a mod that reads the keyboard itself. */
    public static boolean takesFurther(Entry<?> entry) {
        return entry instanceof KeyEntry key
                && key.layer() != Layer.SERVER
                && (key.isAttended() || key.config().id().equals(Scope.OWN_ID));
    }

    /**
     * Presses the hotkeys on a chord, and returns whether any has a use for it. The caller must {@link #release} each
     * entry that {@code holder} is given.
     *
     * @param heldByAnother whether the caller holds an entry by another binding, so that it is not pressed anew
     */
    public boolean hold(KeyChord chord, Predicate<KeyEntry> heldByAnother, Consumer<KeyEntry> holder) {
        boolean fired = false;
        for (Entry<?> entry : on(index.bound(), chord)) {
            if (!(entry instanceof KeyEntry key) || !key.enabled()) continue;
            boolean joins = key.held && heldByAnother.test(key);
            if (!joins) release(key);
            key.held = true;
            holder.accept(key);
            fired |= key.isAttended();
            if (!joins) key.presses.fire(hub.loop, "The hotkey " + key.label(), chord);
        }
        return fired;
    }

    public void release(KeyEntry key) {
        if (!key.held) return;
        key.held = false;
        key.releases.fire(hub.loop, "The hotkey " + key.label(), true);
    }

    /** Gathers the keys of all files now, so that the first row to ask for its clashes need not. It runs no mod's code. */
    public void prepare() {
        index.all();
    }

    /** Every listed key of every config, with its clashes. It may make the rows of many files. */
    public Map<Entry<?>, List<Clash>> survey() {
        List<Setting<?>> keys = index.all();
        Map<Key, List<Clash>> byKey = new HashMap<>();
        for (Setting<?> setting : keys) {
            for (KeyChord chord : bindings(setting)) {
                byKey.computeIfAbsent(bucket(chord), any -> new ArrayList<>()).add(new Clash(chord, Entry.of(setting)));
            }
        }
        Map<Entry<?>, List<Clash>> all = new LinkedHashMap<>();
        for (Setting<?> setting : keys) {
            if (setting.has(Trait.UNLISTED)) continue;
            Entry<?> entry = Entry.of(setting);
            List<Clash> clashes = new ArrayList<>();
            for (KeyChord chord : bindings(setting)) {
                for (Clash use : byKey.getOrDefault(bucket(chord), List.of())) {
                    if (use.other() != entry && collide(chord, use.chord())) clashes.add(new Clash(chord, use.other()));
                }
            }
            all.put(entry, clashes);
        }
        return all;
    }

    /** The other entries that are on any of this one's bindings. */
    public List<Entry<?>> rivals(Entry<?> entry) {
        return bindings(entry.setting).stream()
                .flatMap(chord -> conflicts(entry, chord).stream())
                .distinct()
                .toList();
    }

    List<Entry<?>> conflicts(Entry<?> entry, KeyChord chord) {
        List<Entry<?>> others = new ArrayList<>();
        for (Setting<?> setting : index.all()) {
            if (setting == entry.setting) continue;
            for (KeyChord own : bindings(setting)) {
                if (!collide(own, chord)) continue;
                others.add(Entry.of(setting));
                break;
            }
        }
        return others;
    }

    /** It goes by what is stored, since to validate that would run a mod's code. */
    boolean has(KeyChord chord) {
        FurtherKeys further = ledger.keys();
        for (Setting<?> setting : index.bound()) {
            if (!(setting.face instanceof KeyEntry key)) continue;
            if (key.get().matches(chord) || (setting.resolved().server() == null && key.isStoredOn(further, chord))) {
                return true;
            }
        }
        return false;
    }

    void rebind(KeyEntry key, List<KeyChord> chords) {
        List<KeyChord> further = chords.stream()
                .skip(1)
                .map(chord -> key.type().validate(key.setting.declaration().normalize(chord)))
                .toList();
        boolean served = key.layer() == Layer.SERVER;
        if (served && !further.isEmpty()) throw new BadValueException(Phrase.of("profile.serverSets"));
        journal.asOneStep(() -> {
            key.set(chords.isEmpty() ? KeyChord.NONE : chords.get(0));
            if (!served) setFurther(key.setting, KeyEntry.distinct(further));
        });
    }

    void reset(Setting<?> setting) {
        if (setting.resolved().value() instanceof KeyChord && setting.resolved().server() == null) {
            setFurther(setting, List.of());
        }
    }

    /** The changes, with those of further bindings worked in. */
    List<Change> withFurther(List<Change> changes, FurtherKeys before, FurtherKeys after, boolean ofAllFiles) {
        if (before == after) return changes;
        Map<Entry<?>, Change> all = new LinkedHashMap<>();
        changes.forEach(change -> all.put(change.entry(), change));
        for (Setting<?> setting : ofAllFiles ? index.all() : index.bound()) {
            List<KeyChord> from = before.of(setting);
            List<KeyChord> to = after.of(setting);
            if (from.equals(to)) continue;
            Entry<?> entry = Entry.of(setting);
            all.put(
                    entry,
                    all.getOrDefault(entry, new Change(entry, entry.text(), entry.text()))
                            .with(from, to));
        }
        return List.copyOf(all.values());
    }

    private void setFurther(Setting<?> setting, List<KeyChord> chords) {
        ledger.setKeys(ledger.keys().with(setting, chords));
    }

    private static List<Entry<?>> on(List<Setting<?>> keys, KeyChord chord) {
        List<Entry<?>> found = new ArrayList<>();
        for (Setting<?> setting : keys) {
            if (setting.face instanceof KeyEntry key && key.isOn(chord)) found.add(key);
        }
        return found;
    }

    private static List<KeyChord> bindings(Setting<?> setting) {
        if (setting.face instanceof KeyEntry key) return key.bindings();
        return setting.resolved().value() instanceof KeyChord own && own.key() != Key.NONE ? List.of(own) : List.of();
    }

    /** Gamepad buttons fire in any order, so a chord of them has no one main key. */
    private static boolean collide(KeyChord one, KeyChord other) {
        if (one.matches(other)) return true;
        if (!one.key().isGamepad() || !one.modifiers().contains(other.key())) return false;
        List<Key> keys = new ArrayList<>(one.modifiers());
        keys.add(one.key());
        return keys.stream().allMatch(Key::isGamepad)
                && KeyChord.of(other.key(), keys).matches(other);
    }

    private static Key bucket(KeyChord chord) {
        return chord.key().isGamepad() ? Key.PAD_A : chord.key();
    }
}
