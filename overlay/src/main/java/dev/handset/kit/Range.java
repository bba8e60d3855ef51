package dev.handset.kit;

/** The two ends of a {@linkplain Controls#rangeSlider two-ended slider}. */
public record Range(float low, float high) {
    /** @throws IllegalArgumentException unless {@code low <= high} */
    public Range {
        if (!(low <= high)) throw new IllegalArgumentException("a range needs low <= high, not " + low + ", " + high);
    }
}
