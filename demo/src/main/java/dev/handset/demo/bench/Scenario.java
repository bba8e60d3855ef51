package dev.handset.demo.bench;

import java.util.Locale;

/** What happens to the panel. */
enum Scenario {
    CLOSED,
    IDLE,
    MOVE,
    SLIDER,
    SCROLL,
    CHURN,
    BUILD,
    ROWS10K;

    String jsonName() {
        return name().toLowerCase(Locale.ROOT);
    }

    int rows() {
        return this == ROWS10K ? 10_000 : 200;
    }

    /** Whether every frame must look different from the one before. */
    boolean moves() {
        return this != CLOSED && this != IDLE && this != BUILD;
    }

    boolean draws() {
        return this != BUILD;
    }
}
