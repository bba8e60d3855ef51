package dev.handset.config;

import dev.handset.io.Name;
import dev.handset.value.Types;

/** A 64-bit whole number setting. */
public final class LongEntry extends NumberEntry<Long, LongEntry> {
    private volatile long current;

    LongEntry(Config config, Name name, long defaultValue, boolean saved) {
        super(config, name, Types.int64(), defaultValue, saved);
    }

    /** One volatile read. */
    public long get() {
        return current;
    }

    /** Sets inclusive bounds, which must hold the default. Edits outside them are refused; files are clamped. */
    public LongEntry range(long min, long max) {
        return narrow(number -> number.range(min, max));
    }

    /** Sets the distance between the stops of its slider or stepper. */
    public LongEntry step(long step) {
        return narrow(number -> number.step(step));
    }

    @Override
    void publish(Long value) {
        current = value;
    }
}
