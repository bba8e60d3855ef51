package dev.handset.config.profiles;

import dev.handset.config.model.Setting;
import dev.handset.config.model.Sheet;
import dev.handset.config.profiles.Profile.Value;
import dev.handset.io.NameIndex;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Goes through what a profile would change, a setting at a time. A preview and the switch itself both do, and so they
 * agree. It runs mods' code, so hold no lock.
 */
public final class Walk {
    /** @param setting null if the cause names what it is about */
    public record Skip(@Nullable Setting<?> setting, String cause) {
        public String line() {
            return setting == null ? cause : setting + ": " + cause;
        }
    }

    private final Profile profile;
    private final Function<String, @Nullable Sheet> byId;
    private final BiConsumer<Setting<?>, Value> change;
    private final Iterator<Map.Entry<String, NameIndex<Value>>> mods;
    private final List<Skip> skipped = new ArrayList<>();
    private final Set<Value> unknown = new LinkedHashSet<>();
    private Iterator<Setting<?>> settings = Collections.emptyIterator();
    private NameIndex<Value> values = new NameIndex<>();
    private String mod = "";

    /** {@code change} refuses a value by {@link BadValueException}. */
    public Walk(Profile profile, Function<String, @Nullable Sheet> byId, BiConsumer<Setting<?>, Value> change) {
        this.profile = profile;
        this.byId = byId;
        this.change = change;
        mods = profile.mods().entrySet().iterator();
    }

    /** Does a little of it, and returns false once there is no more. */
    public boolean advance() {
        if (settings.hasNext()) {
            visit(settings.next());
            return true;
        }
        unknown.forEach(value -> skipped.add(new Skip(null, Phrase.english("settings.unknown", value.name(), mod))));
        unknown.clear();
        if (!mods.hasNext()) return false;
        enter(mods.next());
        return true;
    }

    public List<Skip> skipped() {
        return skipped;
    }

    private void enter(Map.Entry<String, NameIndex<Value>> next) {
        values = next.getValue();
        values.values().stream().filter(value -> !profile.leavesAlone(value)).forEach(unknown::add);
        Sheet sheet = byId.apply(next.getKey());
        if (sheet != null) {
            mod = sheet.id();
            settings = Switching.all(sheet).iterator();
        } else if (!unknown.isEmpty()) {
            skipped.add(new Skip(null, Phrase.english("profile.unknownMod", next.getKey())));
            unknown.clear();
        }
    }

    private void visit(Setting<?> setting) {
        unknown.remove(Switching.under(setting, values));
        setting.declaration().rules().formers().forEach(former -> unknown.remove(values.find(former.name())));
        if (profile.scope().covers(setting) && Switching.isUnconverted(setting, values)) {
            String cause = Phrase.english(setting.sheet.isBound() ? "profile.unconverted" : "profile.needsMod");
            skipped.add(new Skip(setting, cause));
        }
        Value wanted = Switching.wanted(profile, setting, values);
        if (wanted == null) return;
        try {
            // An admin who switches profile does not mean to change the game for everyone.
            if (setting.resolved().server() != null) throw new BadValueException(Phrase.of("profile.serverSets"));
            change.accept(setting, wanted);
        } catch (BadValueException refused) {
            skipped.add(new Skip(setting, String.valueOf(refused.getMessage())));
        }
    }
}
