package dev.handset.engine;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One object of each class. The class holds it, so that it goes when a mod is unloaded. */
public final class SharedObjects {
    private final ClassValue<@Nullable Object[]> holders = new ClassValue<>() {
        @Override
        protected @Nullable Object[] computeValue(Class<?> type) {
            return new Object[1];
        }
    };

    private final Set<Class<?>> types = Collections.newSetFromMap(new WeakHashMap<>());

    public <T> T get(Class<T> type, Supplier<? extends T> maker) {
        @Nullable Object[] holder = holders.get(type);
        T known = type.cast(holder[0]);
        if (known != null) return known;
        T made = maker.get();
        holder[0] = made;
        types.add(type);
        return made;
    }

    /** A class that outlives the overlay would otherwise keep it, through its object. */
    public void clear() {
        types.forEach(holders::remove);
        types.clear();
    }
}
