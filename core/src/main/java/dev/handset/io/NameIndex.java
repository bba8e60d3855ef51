package dev.handset.io;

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
    private volatile @Nullable Map<AnyCase, List<Name>> spellings;

    /** Returns the value that this one replaces, whose place it keeps. */
    public @Nullable V put(Name name, V value) {
        V replaced = exact.put(name, value);
        Map<AnyCase, List<Name>> index = spellings;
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

    /** The first two names here that equal this one, letter case aside. */
    public List<Name> spellings(Name name) {
        Map<AnyCase, List<Name>> index = spellings;
        if (index == null) {
            index = new HashMap<>();
            for (Name known : exact.keySet()) add(index, known);
            spellings = index;
        }
        return index.getOrDefault(new AnyCase(name), List.of());
    }

    public Collection<V> values() {
        return Collections.unmodifiableCollection(exact.values());
    }

    private static void add(Map<AnyCase, List<Name>> index, Name name) {
        index.merge(
                new AnyCase(name),
                List.of(name),
                (known, one) -> known.size() > 1 ? known : List.of(known.get(0), name));
    }

    /** A name that equals its other spellings. It copies no text, since there is one for each entry. */
    private record AnyCase(Name name) implements Comparable<AnyCase> {
        @Override
        public int compareTo(AnyCase other) {
            int order = name.section().compareToIgnoreCase(other.name.section());
            return order != 0 ? order : name.key().compareToIgnoreCase(other.name.key());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof AnyCase folded && compareTo(folded) == 0;
        }

        @Override
        public int hashCode() {
            return hash(name.section()) * 0x9E3779B1 + hash(name.key());
        }

        private static int hash(String text) {
            int hash = 0;
            for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
                hash = 31 * hash + Character.toLowerCase(Character.toUpperCase(text.codePointAt(i)));
            }
            return hash;
        }
    }
}
