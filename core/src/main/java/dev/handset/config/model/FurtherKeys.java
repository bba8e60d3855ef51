package dev.handset.config.model;

import dev.handset.config.model.Rules.Former;
import dev.handset.io.Name;
import dev.handset.io.NameMatch;
import dev.handset.value.BadValueException;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The bindings of hotkeys beyond the one in their mod's file, as items such as {@code garden/Keys/Water=JoystickButton2}.
 * They go by name, so they outlast their mod's absence. An item that cannot be read is kept, and does nothing. Immutable,
 * and it runs no mod's code.
 */
public final class FurtherKeys {
    public static final FurtherKeys NONE = new FurtherKeys(List.of());

    private final List<String> items;
    private final Map<String, List<KeyChord>> byAction = new HashMap<>();

    public FurtherKeys(List<String> items) {
        this.items = items;
        for (String item : items) {
            KeyChord chord = chordOf(item);
            if (chord.key() == Key.NONE) continue;
            byAction.computeIfAbsent(actionOf(item), any -> new ArrayList<>()).add(chord);
        }
    }

    public List<String> items() {
        return items;
    }

    /** Those under its name, or else under the first of its former names that has any. */
    public List<KeyChord> of(Setting<?> setting) {
        if (byAction.isEmpty()) return List.of();
        for (String action : actions(setting)) {
            List<KeyChord> found = byAction.get(action);
            if (found != null) return List.copyOf(found);
        }
        return List.of();
    }

    public FurtherKeys with(Setting<?> setting, List<KeyChord> chords) {
        if (of(setting).equals(chords)) return this;
        List<String> actions = actions(setting);
        List<String> all = select(item -> !actions.contains(actionOf(item)));
        chords.forEach(
                chord -> all.add(path(setting, setting.name) + "=" + Types.key().format(chord)));
        return new FurtherKeys(all);
    }

    /** With those of another in place of its own, for these mods alone. */
    public FurtherKeys with(FurtherKeys other, Iterable<String> mods) {
        List<String> starts = new ArrayList<>();
        mods.forEach(id -> starts.add(NameMatch.fold(id) + "/"));
        Predicate<String> theirs = item -> starts.stream().anyMatch(actionOf(item)::startsWith);
        List<String> all = select(theirs.negate());
        all.addAll(other.select(theirs));
        FurtherKeys merged = new FurtherKeys(all);
        return merged.byAction.equals(byAction) ? this : merged;
    }

    private List<String> select(Predicate<String> wanted) {
        return new ArrayList<>(items.stream().filter(wanted).toList());
    }

    /** A former name that the mod has given to another setting is that one's. */
    private static List<String> actions(Setting<?> setting) {
        List<String> actions = new ArrayList<>(List.of(NameMatch.fold(path(setting, setting.name))));
        for (Former former : setting.declaration().rules().formers()) {
            if (!setting.sheet.isBound() || setting.sheet.exact(former.name()) == null) {
                actions.add(NameMatch.fold(path(setting, former.name())));
            }
        }
        return actions;
    }

    private static String path(Setting<?> setting, Name name) {
        return setting.sheet.id() + "/" + name.section() + "/" + name.key();
    }

    private static String actionOf(String item) {
        return NameMatch.fold(
                item.substring(0, Math.max(0, item.lastIndexOf('='))).strip());
    }

    private static KeyChord chordOf(String item) {
        try {
            return Types.key().parse(item.substring(item.lastIndexOf('=') + 1));
        } catch (BadValueException unreadable) {
            return KeyChord.NONE;
        }
    }
}
