package dev.handset.config;

import dev.handset.io.Name;
import dev.handset.value.NumberType;
import java.util.function.UnaryOperator;

/** What the entries of all number widths share. */
public abstract sealed class NumberEntry<N extends Number, S extends Entry<N>> extends FluentEntry<N, S>
        permits IntEntry, LongEntry, FloatEntry, DoubleEntry {
    NumberEntry(Config config, Name name, NumberType<N> type, N defaultValue, boolean saved) {
        super(config, name, type, defaultValue, saved);
    }

    /** Makes {@link #adjust} go on from one end of the range to the other. */
    public S wrap() {
        wraps = true;
        return self();
    }

    S narrow(UnaryOperator<NumberType<N>> change) {
        if (!(type instanceof NumberType<N> number)) {
            throw new IllegalStateException(name + " has a list of options, so it takes no range or step");
        }
        retype(change.apply(number));
        return self();
    }
}
