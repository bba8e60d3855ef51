package dev.handset.depot;

import dev.handset.config.Config;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Function;

/**
 * One list from several configs' lists, made again only when one of those is another object. It holds them weakly, since
 * an outdated one may have the rows of a mod that was unloaded.
 */
final class Joined<T> {
    private final Function<Config, List<T>> part;
    private List<WeakReference<List<T>>> parts = List.of();
    private WeakReference<List<T>> joined = new WeakReference<>(List.of());

    Joined(Function<Config, List<T>> part) {
        this.part = part;
    }

    synchronized List<T> of(List<Config> configs) {
        if (configs.size() == 1) return part.apply(configs.get(0));
        List<T> known = joined.get();
        boolean same = configs.size() == parts.size();
        for (int i = 0; same && i < configs.size(); i++) same = parts.get(i).refersTo(part.apply(configs.get(i)));
        if (same && known != null) return known;
        List<List<T>> current = configs.stream().map(part).toList();
        List<T> made = current.stream().flatMap(List::stream).toList();
        parts = current.stream().map(WeakReference::new).toList();
        joined = new WeakReference<>(made);
        return made;
    }
}
