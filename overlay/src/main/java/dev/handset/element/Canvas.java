package dev.handset.element;

import dev.handset.theme.Theme;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Painter} draws on. Coordinates are units from the element's top left corner, y down; colours are
 * {@code 0xAARRGGBB}. Boxes and text are snapped to pixels. Valid only during the painter's call. Not for implementing.
 */
public interface Canvas {
    float width();

    float height();

    /** The element's corner radius. */
    float corner();

    /** One of the three numbers given to {@code Box.paint}. */
    float value(int index);

    /** What the element was given by {@code Box.remember}, if it is of this type. */
    <T> @Nullable T recall(Class<T> type);

    /** The element's text colour. */
    int ink();

    Theme theme();

    void fill(float x, float y, float width, float height, float radius, int argb);

    /** A border that lies inside the given box. */
    void outline(float x, float y, float width, float height, float radius, float thickness, int argb);

    void circle(float centerX, float centerY, float radius, int argb);

    /** A box that runs from one colour to another: left to right if {@code horizontal}, else top to bottom. */
    void gradient(float x, float y, float width, float height, float radius, int from, int to, boolean horizontal);

    /** A line with round ends. */
    void line(float x0, float y0, float x1, float y1, float thickness, int argb);

    /** Lines through {@code count} points, given as x, y pairs. The array is copied. */
    void polyline(float[] points, int count, float thickness, int argb);

    /**
     * A part of a circle, with round ends. Angles are turns, clockwise from the top: 0.25 is three o'clock. Equal angles
     * draw nothing, and a turn or more between them draws a ring. {@code radius} reaches to the middle of the line.
     */
    default void arc(
            float centerX, float centerY, float radius, float fromTurns, float toTurns, float thickness, int argb) {}

    /** A cubic Bézier curve with round ends, from the first point to the last by two control points. */
    default void bezier(
            float x0,
            float y0,
            float cx0,
            float cy0,
            float cx1,
            float cy1,
            float x1,
            float y1,
            float thickness,
            int argb) {}

    /** A filled shape, which may be concave, of {@code count} points given as x, y pairs. The array is copied. */
    void polygon(float[] points, int count, int argb);

    /** One line of text that starts at {@code x} and is centred on {@code centerY}. The text is copied. */
    void text(CharSequence text, float x, float centerY, TextStyle style, int argb);

    float textWidth(CharSequence text, TextStyle style);

    void icon(Icon icon, float centerX, float centerY, float size, int argb);

    /** Stretches the image over the box. See also {@link Image#part} and {@link Image#sliced}. */
    void image(Image image, float x, float y, float width, float height, float radius);

    /** Multiplies every pixel by {@code tint}, alpha included: white changes nothing. */
    default void image(Image image, float x, float y, float width, float height, float radius, int tint) {
        image(image, x, y, width, height, radius);
    }
}
