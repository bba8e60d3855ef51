package dev.handset.engine;

/** Content that is too large to be elements, and so lays itself out and paints only what is in view. */
public interface Body {
    /** Returns its whole height, for an inner width and a view of this height. All are pixels. */
    int measure(Node node, int width, int height);

    /** The pen's origin is the top left of the content, wherever that is scrolled to. */
    void paint(Node node, Pen pen);

    /** What narration reads as its value. */
    CharSequence spoken();
}
