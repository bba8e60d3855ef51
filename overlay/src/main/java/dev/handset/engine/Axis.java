package dev.handset.engine;

/** The scroll position of one element along one axis, in pixels. */
public sealed class Axis permits Scroller {
    /** The time in which a smooth scroll covers 63% of what is left. */
    private static final float EASE_SECONDS = 0.045f;

    int content;
    int viewport;

    /** The offset at which it was last recorded. */
    int recordedOffset;

    /** A float cannot tell pixels apart at the end of a million rows. */
    double offset;

    double target;

    Axis() {}

    public final int offset() {
        return (int) Math.round(offset);
    }

    public final int limit() {
        return Math.max(0, content - viewport);
    }

    /** It is kept within the content only once the frame's layout is final, so it may come before there is any. */
    public void jumpTo(double position) {
        offset = target = position > 0 ? position : 0;
    }

    /** The content before the view has turned out so much longer. */
    public final void correct(int change) {
        offset += change;
        target += change;
        recordedOffset += change;
    }

    /** Returns whether there was any room to move. */
    boolean glideBy(double distance) {
        double before = target;
        target = Math.max(0, Math.min(limit(), target + distance));
        return target != before;
    }

    final void glideTo(double position) {
        glideBy(position - target);
    }

    final boolean canGlide(double distance) {
        return distance < 0 ? target > 0 : target < limit();
    }

    final boolean isGliding() {
        return offset != target;
    }

    /** Returns whether it moved. */
    final boolean advance(float seconds, boolean motion) {
        if (offset == target) return false;
        offset += (target - offset) * (motion ? 1 - Math.exp(-seconds / EASE_SECONDS) : 1);
        if (Math.abs(target - offset) < 0.5) offset = target;
        return true;
    }

    final void setExtent(int contentLength, int viewLength) {
        content = contentLength;
        viewport = viewLength;
    }

    final void clamp() {
        offset = Math.max(0, Math.min(offset, limit()));
        target = Math.max(0, Math.min(target, limit()));
    }
}
