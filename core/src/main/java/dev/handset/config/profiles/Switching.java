package dev.handset.config.profiles;

import dev.handset.config.model.Declaration;
import dev.handset.config.model.FurtherKeys;
import dev.handset.config.model.Reading;
import dev.handset.config.model.Rules.Former;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Sheet;
import dev.handset.config.model.Trait;
import dev.handset.config.profiles.Profile.Value;
import dev.handset.io.NameIndex;
import dev.handset.value.KeyType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes profiles from the sheets, and compares them with the sheets. An entry that its mod does not bind at the moment
 * counts too, as its file describes it. All of it runs mods' code, so hold no lock.
 */
public final class Switching {
    private Switching() {}

    /** The player's own values: a server's are not theirs to keep. */
    public static Profile capture(List<Sheet> sheets, Scope scope, FurtherKeys further) {
        Map<String, NameIndex<Value>> mods = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            NameIndex<Value> values = new NameIndex<>();
            for (Setting<?> setting : all(sheet)) {
                // A key that cannot be guarded gets its present value, which an earlier release then sets, as it always
                // did.
                boolean held = scope.covers(setting) || !(isOwn(setting) || isGuarded(setting));
                Value value = setting.has(Trait.HIDDEN) || !held ? null : capture(setting);
                if (value != null) values.put(setting.name, value);
            }
            if (!scope.keys()) guard(sheet, values);
            mods.put(sheet.id(), values);
        }
        return new Profile(mods, scope, scope.keys() ? further : null);
    }

    /** Marks the keys that a profile leaves alone. It must be one that nobody else has yet. */
    public static void guard(Profile profile, Function<String, @Nullable Sheet> byId) {
        if (profile.scope().keys()) return;
        profile.mods().forEach((id, values) -> {
            Sheet sheet = byId.apply(id);
            if (sheet != null) guard(sheet, values);
        });
    }

    /** Whether it has every value that the sheets have. */
    public static boolean holds(Profile profile, Function<String, @Nullable Sheet> byId) {
        for (Map.Entry<String, NameIndex<Value>> mod : profile.mods().entrySet()) {
            Sheet sheet = byId.apply(mod.getKey());
            for (Setting<?> setting : sheet == null ? List.<Setting<?>>of() : all(sheet)) {
                if (wanted(profile, setting, mod.getValue()) != null) return false;
            }
        }
        return true;
    }

    private static void guard(Sheet sheet, NameIndex<Value> values) {
        for (Setting<?> setting : all(sheet)) {
            if (isGuarded(setting)) values.put(setting.name, new Value(setting.name, Profile.LEFT_ALONE, false));
        }
    }

    private static boolean isGuarded(Setting<?> setting) {
        return setting.declaration().base() instanceof KeyType && !setting.has(Trait.HIDDEN) && !isOwn(setting);
    }

    private static boolean isOwn(Setting<?> setting) {
        return setting.sheet.id().equals(Scope.OWN_ID);
    }

    /** What the profile would have the setting hold, or null if it does already. */
    static @Nullable Value wanted(Profile profile, Setting<?> setting, NameIndex<Value> values) {
        if (setting.has(Trait.HIDDEN) || !profile.scope().covers(setting) || isUnconverted(setting, values)) {
            return null;
        }
        Value value = under(setting, values);
        if (value == null) value = inherited(setting, values);
        if (value == null ? setting.has(Trait.NO_DEFAULT) : profile.leavesAlone(value)) return null;
        if (value == null) value = new Value(setting.name, setting.declaration().defaultText(), false);
        return means(setting.declaration(), setting.localText(), value.text()) ? null : value;
    }

    static @Nullable Value under(Setting<?> setting, NameIndex<Value> values) {
        return setting.anyCase ? values.find(setting.name) : values.get(setting.name);
    }

    private static @Nullable Value inherited(Setting<?> setting, NameIndex<Value> values) {
        for (Former former : setting.declaration().rules().formers()) {
            Value old = values.find(former.name());
            if (old == null) continue;
            String text = former.converted(old.text());
            return text == null ? null : new Value(setting.name, text, old.asStored());
        }
        return null;
    }

    /** The profile has a value for it that cannot be used, which is no reason for a reset. */
    static boolean isUnconverted(Setting<?> setting, NameIndex<Value> values) {
        List<Former> formers = setting.declaration().rules().formers();
        return !formers.isEmpty()
                && under(setting, values) == null
                && inherited(setting, values) == null
                && formers.stream().anyMatch(former -> values.find(former.name()) != null);
    }

    private static <T> @Nullable Value capture(Setting<T> setting) {
        Declaration<T> declared = setting.declaration();
        String stored = setting.localText();
        if (!setting.has(Trait.NO_DEFAULT) && means(declared, stored, declared.defaultText())) return null;
        T value = valid(declared, stored);
        return new Value(setting.name, value == null ? stored : declared.type().format(value), value == null);
    }

    /** Two spellings of one valid value are alike. Two values that would be clamped to one are not. */
    private static <T> boolean means(Declaration<T> declared, String one, String other) {
        if (one.equals(other)) return true;
        T first = valid(declared, one);
        T second = valid(declared, other);
        return first != null
                && second != null
                && (first.equals(second)
                        || declared.type().format(first).equals(declared.type().format(second)));
    }

    private static <T> @Nullable T valid(Declaration<T> declared, String text) {
        Reading<T> reading = declared.read(text);
        return reading.complaint() == null ? reading.value() : null;
    }

    /** An entry that only the file describes, under another's former name, has been succeeded and is left out. */
    static List<Setting<?>> all(Sheet sheet) {
        List<Setting<?>> all = new ArrayList<>(sheet.settings());
        int bound = sheet.isBound() ? all.size() : 0;
        all.addAll(sheet.leftovers());
        NameIndex<Former> formers = new NameIndex<>();
        all.forEach(setting ->
                setting.declaration().rules().formers().forEach(former -> formers.put(former.name(), former)));
        all.subList(bound, all.size()).removeIf(setting -> formers.find(setting.name) != null);
        return all;
    }
}
