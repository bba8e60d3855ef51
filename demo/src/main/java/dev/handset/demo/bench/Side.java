package dev.handset.demo.bench;

/** One toolkit, set up for one scenario. */
interface Side extends AutoCloseable {
    /** Takes the script's next input, builds the frame and issues its GL calls. */
    void frame();

    /** Of the last frame. */
    int drawCalls();

    @Override
    void close();
}
