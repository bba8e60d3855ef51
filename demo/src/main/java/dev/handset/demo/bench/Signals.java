package dev.handset.demo.bench;

import java.util.List;
import java.util.Random;

/** The data of both plot scenarios: four noisy waves between 0 and 1, each of which gains a point in every frame. */
final class Signals {
    static final List<String> NAMES = List.of("Frame time", "Memory", "Ping", "Entities");
    static final int POINTS = 500;

    /** The panel's, wide enough for a pixel a point: {@code plotLines} leaves out points that have none. */
    static final int WIDTH = 600;

    private static final int PERIOD = 2000;

    /** The first points come again at the end, so that any stretch is in one piece. */
    private final float[][] waves = new float[NAMES.size()][PERIOD + POINTS];

    Signals() {
        Random random = new Random(2);
        for (int plot = 0; plot < waves.length; plot++) {
            for (int i = 0; i < PERIOD; i++) {
                double turn = 2 * Math.PI * i / PERIOD;
                double smooth = 0.25 * Math.sin((8 + 3 * plot) * turn) + 0.1 * Math.sin((37 + 10 * plot) * turn);
                waves[plot][i] = (float) (0.5 + smooth + random.nextDouble(-0.03, 0.03));
            }
            System.arraycopy(waves[plot], 0, waves[plot], PERIOD, POINTS);
        }
    }

    void copy(int plot, int frame, float[] into) {
        System.arraycopy(waves[plot], frame % PERIOD, into, 0, POINTS);
    }
}
