package dev.handset.demo.bench;

import java.util.stream.IntStream;

/** One side's model and input, frame by frame. Both sides run a copy of the same script. */
final class Script {
    static final int SCREEN_WIDTH = 1920;
    static final int SCREEN_HEIGHT = 1080;
    static final int WIDTH = 420;
    static final int HEIGHT = 860;
    static final int LEFT = (SCREEN_WIDTH - WIDTH) / 2;
    static final int TOP = (SCREEN_HEIGHT - HEIGHT) / 2;
    static final int ROW_HEIGHT = 28;
    static final int ROW_GAP = 12;

    /** The frames in which the panel appears and the pointer arrives and presses, before anything moves. */
    static final int LEAD_IN = 12;

    final Scenario scenario;
    final String[] labels;
    final float[] values;
    float x;
    float y;
    boolean down;

    /** In pixels; positive scrolls towards the top. */
    float wheel;

    private int frame;

    Script(Scenario scenario) {
        this.scenario = scenario;
        labels = IntStream.range(0, scenario.rows())
                .mapToObj(row -> "Setting " + row)
                .toArray(String[]::new);
        values = new float[labels.length];
        for (int row = 0; row < values.length; row++) values[row] = row * 37 % 100 / 100f;
    }

    void advance() {
        int step = Math.max(0, ++frame - LEAD_IN);
        boolean pressed = frame > LEAD_IN / 2;
        x = 20;
        y = 20;
        if (scenario == Scenario.MOVE) {
            point(200 + 3 * swing(step, 100), 14 + swing(step, 80), pressed);
        } else if (scenario == Scenario.SLIDER) {
            // Both toolkits have the first row's track here.
            point(174 + 3 * swing(step, 30), 54, pressed);
        } else if (scenario == Scenario.SCROLL || scenario == Scenario.ROWS10K) {
            point(18, 400, false);
            wheel = step == 0 ? 0 : 9 * (swing(step - 1, 600) - swing(step, 600));
        } else if (scenario == Scenario.CHURN) {
            for (int row = 0; row < 32; row++) values[row] = swing(frame + 13 * row, 100) / 100f;
        }
    }

    private void point(int panelX, int panelY, boolean pressed) {
        x = LEFT + panelX;
        y = TOP + panelY;
        down = pressed;
    }

    /** Runs from 0 to {@code reach} and back, by one in each step. */
    private static int swing(int step, int reach) {
        return reach - Math.abs(step % (2 * reach) - reach);
    }
}
