package dev.handset.widgets;

import dev.handset.value.NumberType;
import org.jspecify.annotations.Nullable;

/** The stop that a drag is on. Finding one takes decimal arithmetic, whose garbage a frame that stays there is spared. */
final class Landing {
    /** In steps: surely nearer than the next stop, whatever doubles have rounded. */
    private static final double REACH = 0.499;

    private static final double OFF_GRID = 0.0005;

    private @Nullable NumberType<?> type;
    private @Nullable Number stop;
    private double share;

    /** The stop, if the pointer has not moved along the track since it was found. */
    @SuppressWarnings("unchecked") // it was noted with this type
    <N extends Number> @Nullable N at(NumberType<N> wanted, double now) {
        return wanted == type && now == share ? (N) stop : null;
    }

    /** {@link NumberType#nearest} for a share of an even track. */
    <N extends Number> N nearest(NumberType<N> wanted, double now) {
        double position = wanted.min() * (1 - now) + wanted.max() * now;
        N known = at(wanted, share);
        if (known != null && (now == share || isNearest(wanted, known.doubleValue(), position))) return known;
        return note(wanted, now, wanted.nearest(position));
    }

    <N extends Number> N note(NumberType<N> of, double now, N found) {
        type = of;
        share = now;
        stop = found;
        return found;
    }

    /** A bound is a stop too, and may lie between two others. */
    private static boolean isNearest(NumberType<?> type, double stop, double position) {
        double miss = Math.abs(position - stop);
        double offGrid = Math.IEEEremainder(stop - (type.stepped() ? type.min() : 0), type.step());
        return miss < REACH * type.step()
                && Math.abs(offGrid) < OFF_GRID * type.step()
                && (stop == type.min() || miss < position - type.min())
                && (stop == type.max() || miss < type.max() - position);
    }
}
