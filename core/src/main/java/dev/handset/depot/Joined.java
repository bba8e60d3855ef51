package dev.handset.depot;

import dev.handset.config.Config;
import java.util.List;
import java.util.function.Function;

/** One list from several configs' lists, made again only when one of those is another object. */
final class Joined<T> {
    private final Function<Config, List<T>> part;
    private List<List<T>> parts = List.of();
    private List<T> joined = List.of();

    Joined(Function<Config, List<T>> part) {
        this.part = part;
    }

    synchronized List<T> of(List<Config> configs) {
        boolean same = configs.size() == parts.size();
        for (int i = 0; same && i < configs.size(); i++) same = part.apply(configs.get(i)) == parts.get(i);
        if (!same) {
            parts = configs.stream().map(part).toList();
            joined = parts.stream().flatMap(List::stream).toList();
        }
        return joined;
    }
}
