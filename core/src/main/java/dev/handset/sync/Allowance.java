package dev.handset.sync;

/** A token bucket, which starts full. */
final class Allowance {
    private final double perNano;
    private final double burst;
    private double tokens;
    private long last = System.nanoTime();

    Allowance(double perSecond, double burst) {
        this.perNano = perSecond / 1e9;
        this.burst = Math.max(1, burst);
        this.tokens = this.burst;
    }

    boolean take() {
        long now = System.nanoTime();
        tokens = Math.min(burst, tokens + (now - last) * perNano);
        last = now;
        if (tokens < 1) return false;
        tokens--;
        return true;
    }
}
