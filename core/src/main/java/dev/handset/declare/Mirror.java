package dev.handset.declare;

import dev.handset.config.Entry;
import dev.handset.value.BadValueException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Keeps an entry and a value of the mod's equal, whichever of them changes. On the game's thread. */
final class Mirror<T> {
    private final Entry<T> entry;
    private final Supplier<T> getter;
    private final Consumer<T> setter;
    private final BooleanSupplier getterChanged;
    private T agreed;

    Mirror(Entry<T> entry, Supplier<T> getter, Consumer<T> setter, BooleanSupplier getterChanged) {
        this.entry = entry;
        this.getter = getter;
        this.setter = setter;
        this.getterChanged = getterChanged;
        agreed = getter.get();
        entry.store(agreed);
    }

    /** Tells when a number has changed, without boxing it in every frame. */
    static BooleanSupplier changes(DoubleSupplier number) {
        double[] last = {number.getAsDouble()};
        return () -> {
            double before = last[0];
            last[0] = number.getAsDouble();
            return Double.compare(before, last[0]) != 0;
        };
    }

    static BooleanSupplier changesOf(Supplier<?> getter) {
        Object[] last = {getter.get()};
        return () -> {
            Object before = last[0];
            last[0] = getter.get();
            return !before.equals(last[0]);
        };
    }

    void update() {
        boolean edited = !entry.value().equals(agreed);
        if (edited) {
            agreed = entry.value();
            setter.accept(agreed);
        }
        // The setter may have refused or adjusted the value, so it is read back too.
        if (!getterChanged.getAsBoolean() && !edited) return;
        try {
            entry.store(getter.get());
        } catch (BadValueException notOnOffer) {
            return;
        }
        agreed = entry.value();
    }
}
