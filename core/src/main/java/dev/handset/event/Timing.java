package dev.handset.event;

/** What the profiler has measured for an event or a subscriber, nested events included. A live view. */
public final class Timing {
    private long calls;
    private long totalNanos;
    private long maxNanos;

    Timing() {}

    void add(long nanos) {
        calls++;
        totalNanos += nanos;
        maxNanos = Math.max(maxNanos, nanos);
    }

    void reset() {
        calls = 0;
        totalNanos = 0;
        maxNanos = 0;
    }

    public long calls() {
        return calls;
    }

    public long totalNanos() {
        return totalNanos;
    }

    /** Zero before the first call. */
    public long meanNanos() {
        return calls == 0 ? 0 : totalNanos / calls;
    }

    public long maxNanos() {
        return maxNanos;
    }
}
