package dev.handset.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values by name, in the order first put. Once filled and published, any thread may read it. */
public final class NameIndex<V> {
    private final Map<Name, V> exact = new LinkedHashMap<>();
    private volatile @Nullable Map<Name, List<Name>> spellings;

    /** Returns the value that this one replaces, whose place it keeps. */
    public @Nullable V put(Name name, V value) {
        V replaced = exact.put(name, value);
        Map<Name, List<Name>> index = spellings;
        if (index != null && replaced == null) add(index, name);
        return replaced;
    }

    public @Nullable V get(Name name) {
        return exact.get(name);
    }

    /** The value of that name, or else of the only name that differs from it in letter case alone. */
    public @Nullable V find(Name name) {
        V value = exact.get(name);
        if (value != null) return value;
        List<Name> alike = spellings(name);
        return alike.size() == 1 ? exact.get(alike.get(0)) : null;
    }

    /** The names here that equal this one, letter case aside. */
    public List<Name> spellings(Name name) {
        Map<Name, List<Name>> index = spellings;
        if (index == null) {
            index = new HashMap<>();
            for (Name known : exact.keySet()) add(index, known);
            spellings = index;
        }
        return index.getOrDefault(name.folded(), List.of());
    }

    public Collection<V> values() {
        return Collections.unmodifiableCollection(exact.values());
    }

    private static void add(Map<Name, List<Name>> index, Name name) {
        index.computeIfAbsent(name.folded(), folded -> new ArrayList<>(1)).add(name);
    }
}
