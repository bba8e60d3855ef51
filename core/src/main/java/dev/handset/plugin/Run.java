package dev.handset.plugin;

import dev.handset.code.Code;
import dev.handset.code.ModLoader;
import dev.handset.declare.Annotated;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.host.BadFileException;
import dev.handset.language.Phrase;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One mod between its loading and its unloading. Once this is dropped, nothing refers to the mod's classes. */
final class Run {
    /** A requirement that is met: by a mod file, or by a depot of the game's own, which has no run. */
    record Need(Depot depot, @Nullable Run run) {}

    private final Code code;
    private final ModLoader loader;
    private final List<Need> needs;
    private final Plugin plugin;
    private final Depot depot;
    /** Its own depot, and any other that it registered while it loaded. */
    private final List<Depot> depots;

    /** @throws BadFileException with the cause, after all that the mod had registered has been removed */
    Run(Mods mods, Path file, Code code, List<Need> needs, ClassLoader game) {
        this.code = code;
        this.needs = needs;
        List<ModLoader> required = needs.stream()
                .map(Need::run)
                .filter(Objects::nonNull)
                .map(run -> run.loader)
                .toList();
        loader = new ModLoader(file, code, required, game);
        Set<Depot> before = Set.copyOf(mods.depots());
        try {
            checkGuidIsFree(mods, file);
            plugin = instantiate(file);
            depot = Annotated.register(mods, plugin);
            plugin.load(depot);
            SyncConvention.apply(plugin, depot);
        } catch (Throwable failure) {
            loader.lifetime().unload(mods.loop());
            registeredSince(mods, before).forEach(Depot::unload);
            throw Blame.of(file, loader, failure);
        }
        depots = registeredSince(mods, before);
    }

    Code code() {
        return code;
    }

    Depot depot() {
        return depot;
    }

    List<Need> needs() {
        return needs;
    }

    boolean owns(Depot other) {
        return depots.contains(other);
    }

    void stop() {
        depot.mods().loop().guard("Unloading " + depot.name(), plugin::unload);
        loader.lifetime().unload(depot.mods().loop());
        depots.forEach(Depot::unload);
    }

    private void checkGuidIsFree(Mods mods, Path file) {
        String guid = code.header().guid();
        for (Depot other : mods.depots()) {
            if (other.registered() && other.guid().equalsIgnoreCase(guid)) {
                throw new BadFileException(file, Phrase.english("modFile.guidTaken", other.name(), guid));
            }
        }
    }

    private Plugin instantiate(Path file) throws ReflectiveOperationException {
        Class<?> type = loader.loadClass(code.header().className());
        String name = type.getSimpleName();
        if (!Plugin.class.isAssignableFrom(type)) {
            throw new BadFileException(file, Phrase.english("modFile.notPlugin", name, Plugin.class.getName()));
        }
        if (!Modifier.isPublic(type.getModifiers())) {
            throw new BadFileException(file, Phrase.english("modFile.notPublic", name));
        }
        if (Modifier.isAbstract(type.getModifiers())) {
            throw new BadFileException(file, Phrase.english("modFile.abstract", name));
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (constructor.getParameterCount() > 0) continue;
            constructor.setAccessible(true);
            return (Plugin) constructor.newInstance();
        }
        throw new BadFileException(file, Phrase.english("modFile.noConstructor", name));
    }

    private static List<Depot> registeredSince(Mods mods, Set<Depot> before) {
        return mods.depots().stream()
                .filter(other -> other.registered() && !before.contains(other))
                .toList();
    }
}
