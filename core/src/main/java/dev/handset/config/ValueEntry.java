package dev.handset.config;

import dev.handset.io.Name;
import dev.handset.value.ValueType;

/** A setting of any type. */
public final class ValueEntry<T> extends FluentEntry<T, ValueEntry<T>> {
    private volatile T current;

    ValueEntry(Config config, Name name, ValueType<T> type, T defaultValue, boolean saved) {
        super(config, name, type, defaultValue, saved);
        current = defaultValue;
    }

    /** One volatile read. */
    public T get() {
        return current;
    }

    @Override
    void publish(T value) {
        current = value;
    }
}
