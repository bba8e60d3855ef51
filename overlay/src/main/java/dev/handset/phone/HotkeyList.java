package dev.handset.phone;

import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.Hotkeys;
import dev.handset.config.KeyEntry;
import dev.handset.config.Settings;
import dev.handset.config.search.Query;
import dev.handset.desk.Vocabulary;
import dev.handset.language.Language;
import dev.handset.language.RichText;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.widgets.SettingNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The keys of all mods as the screen lists them: a card for each key that clashes, and then one for each mod. It is made
 * in the background.
 *
 * @param clashing how many keys clash, whatever the filter
 */
record HotkeyList(List<Row> rows, int clashing) {
    private static final int MAX_NAMED = 3;

    /**
     * @param group the chord of its card, or {@link KeyChord#NONE} in its mod's card
     * @param rivals who else is on its bindings, or nothing
     */
    record Row(
            Entry<?> entry,
            String name,
            String mod,
            String place,
            KeyChord group,
            List<KeyChord> clashing,
            String rivals) {
        boolean sharesCard(Row other) {
            return group.key() == Key.NONE
                    ? other.group.key() == Key.NONE && entry.config() == other.entry.config()
                    : group.matches(other.group);
        }
    }

    /** The rows of an {@code earlier} list stay in their places, so that none leaves as it is rebound. */
    static HotkeyList of(Settings settings, Vocabulary vocabulary, Query query, @Nullable HotkeyList earlier) {
        Map<Entry<?>, KeyChord> placed = new HashMap<>();
        if (earlier != null) earlier.rows.forEach(row -> placed.put(row.entry(), row.group()));
        Language language = settings.language();
        List<Row> rows = new ArrayList<>();
        settings.hotkeys().survey().forEach((entry, clashes) -> {
            KeyChord group = placed.getOrDefault(
                    entry,
                    clashes.isEmpty() ? KeyChord.NONE : groupOf(clashes.get(0).chord()));
            rows.add(row(entry, clashes, group, vocabulary, language));
        });
        int clashing =
                (int) rows.stream().filter(row -> !row.rivals().isEmpty()).count();
        Set<Row> found = new HashSet<>(query.best(rows, Row::name, HotkeyList::words));
        rows.removeIf(row -> !found.contains(row) && !placed.containsKey(row.entry()));
        Config own = settings.find("handset").orElse(null);
        rows.sort(Comparator.comparing((Row row) -> row.group().key() == Key.NONE)
                .thenComparing(row -> row.group().label())
                .thenComparing(row -> row.group().key() != Key.NONE
                        ? row.entry().config() == own
                        : row.entry().config() != own)
                .thenComparing(Row::mod, String.CASE_INSENSITIVE_ORDER));
        return new HotkeyList(rows, clashing);
    }

    /** Whether any row of the card that starts here still clashes on the card's chord. */
    boolean isUnresolved(int first) {
        Row head = rows.get(first);
        for (int i = first; i < rows.size() && rows.get(i).sharesCard(head); i++) {
            List<KeyChord> chords = rows.get(i).clashing();
            for (int j = 0; j < chords.size(); j++) {
                if (chords.get(j).key() == head.group().key()
                        || chords.get(j).modifiers().contains(head.group().key())) return true;
            }
        }
        return false;
    }

    /** Gamepad buttons clash in any order. */
    private static KeyChord groupOf(KeyChord chord) {
        List<Key> keys = new ArrayList<>(chord.modifiers());
        keys.add(chord.key());
        keys.sort(null);
        return keys.stream().allMatch(Key::isGamepad) ? KeyChord.of(keys.get(keys.size() - 1), keys) : chord;
    }

    private static Row row(
            Entry<?> entry, List<Hotkeys.Clash> clashes, KeyChord group, Vocabulary vocabulary, Language language) {
        Function<Entry<?>, String> modOf =
                key -> say(vocabulary, language, key, key.config().name());
        Function<Entry<?>, String> nameOf = key -> say(vocabulary, language, key, SettingNames.of(key));
        List<Entry<?>> others =
                clashes.stream().<Entry<?>>map(Hotkeys.Clash::other).distinct().toList();
        String rivals = others.stream()
                .limit(MAX_NAMED)
                .map(other -> modOf.apply(other) + " › " + nameOf.apply(other))
                .collect(Collectors.joining(
                        ", ", "", others.size() > MAX_NAMED ? ", +" + (others.size() - MAX_NAMED) : ""));
        String mod = modOf.apply(entry);
        String section = say(vocabulary, language, entry, entry.section());
        return new Row(
                entry,
                nameOf.apply(entry),
                mod,
                group.key() == Key.NONE ? section : section.isEmpty() ? mod : mod + " › " + section,
                group,
                clashes.stream().map(Hotkeys.Clash::chord).distinct().toList(),
                rivals);
    }

    private static String words(Row row) {
        Object chords = row.entry() instanceof KeyEntry key
                ? key.bindings()
                : row.entry().value();
        return String.join("\n", row.mod(), row.place(), row.entry().key(), chords.toString());
    }

    private static String say(Vocabulary vocabulary, Language language, Entry<?> entry, String text) {
        return RichText.plain(
                vocabulary.in(language.spokenBy(entry.config().id())).getOrDefault(text, text));
    }
}
