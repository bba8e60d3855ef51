package dev.handset.demo.bench;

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
    final Content content;
    float x;
    float y;
    boolean down;

    /** In pixels; positive scrolls towards the top. */
    float wheel;

    private int frame;

    Script(Scenario scenario) {
        this.scenario = scenario;
        content = scenario.newContent();
    }

    void advance() {
        int step = Math.max(0, ++frame - LEAD_IN);
        boolean pressed = frame > LEAD_IN / 2;
        x = 20;
        y = 20;
        switch (scenario) {
            case MOVE -> point(200 + 3 * swing(step, 100), 14 + swing(step, 80), pressed);
            // Both toolkits have the first row's track here.
            case SLIDER -> point(174 + 3 * swing(step, 30), 54, pressed);
            case SCROLL, ROWS10K -> scroll(18, step);
            // Over the rows, and over no control.
            case TABLE, TABLET -> scroll(150, step);
            case PHONE -> scroll(PhonePage.LEFT + 30 - LEFT, step);
            default -> {}
        }
        content.advance(frame);
    }

    private void scroll(int panelX, int step) {
        point(panelX, 400, false);
        wheel = step == 0 ? 0 : 9 * (swing(step - 1, 600) - swing(step, 600));
    }

    private void point(int panelX, int panelY, boolean pressed) {
        x = LEFT + panelX;
        y = TOP + panelY;
        down = pressed;
    }

    /** Runs from 0 to {@code reach} and back, by one in each step. */
    static int swing(int step, int reach) {
        return reach - Math.abs(step % (2 * reach) - reach);
    }
}
