package dev.handset.element;

/**
 * Paints an element once its size is known, later in the same frame. It runs in every frame and only records shapes;
 * pixels change only where the shapes do. Keep it in a field or a constant, so that no lambda is made per frame.
 */
@FunctionalInterface
public interface Painter {
    void paint(Canvas canvas);
}
