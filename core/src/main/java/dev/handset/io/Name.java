package dev.handset.io;

import org.jspecify.annotations.Nullable;

/** Where a value stands in a file. Comparable, so that hash maps stay quick when many names collide. */
public record Name(String section, String key) implements Comparable<Name> {

    @Override
    public int compareTo(Name other) {
        int order = section.compareTo(other.section);
        return order != 0 ? order : key.compareTo(other.key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Name name && key.equals(name.key) && section.equals(name.section);
    }

    /** Numbered sections with numbered keys would collide all the time under the usual factor of 31. */
    @Override
    public int hashCode() {
        return section.hashCode() * 0x9E3779B1 + key.hashCode();
    }

    @Override
    public String toString() {
        return section.isEmpty() ? key : "[" + section + "] " + key;
    }
}
