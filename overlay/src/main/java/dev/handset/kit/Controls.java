package dev.handset.kit;

import dev.handset.ui.Ui;
import dev.handset.widgets.Choices;
import dev.handset.widgets.DragNumbers;
import dev.handset.widgets.Links;
import dev.handset.widgets.RangeSlider;
import dev.handset.widgets.Rings;
import dev.handset.widgets.Sliders;
import dev.handset.widgets.VerticalSliders;
import java.util.List;

/**
 * Further controls. Like {@link Ui}'s own, each takes its value and returns it, is known by its label, and takes modifiers:
 * {@code Controls.ring(ui.width(48), "Dash", charge)}. A value outside its range stays until the player edits it.
 */
public final class Controls {
    private Controls() {}

    public static boolean checkbox(Ui ui, CharSequence label, boolean value) {
        return Choices.checkbox(ui, label, value);
    }

    /** A column of options under the label; returns the index of the chosen one. Any other index chooses none. */
    public static int radio(Ui ui, CharSequence label, List<String> options, int selected) {
        return Choices.radio(ui, label, options, selected);
    }

    /**
     * A number that changes by {@code step} for each unit that it is dragged sideways, and for left and right: by a tenth
     * of that with Shift, and by ten times with Control. A click or Enter starts typing. The limits may be infinite.
     */
    public static float dragNumber(Ui ui, CharSequence label, float value, float min, float max, float step) {
        double least = Math.max(-Float.MAX_VALUE, min);
        return (float) DragNumbers.number(ui, label, value, least, Math.min(Float.MAX_VALUE, max), step, false);
    }

    /** As for a {@code float}, in steps of 1. */
    public static int dragNumber(Ui ui, CharSequence label, int value, int min, int max) {
        return (int) Math.round(DragNumbers.number(ui, label, value, min, max, 1, true));
    }

    /** A slider on which equal distances are equal ratios. {@code min} must be above 0. */
    public static float logSlider(Ui ui, CharSequence label, float value, float min, float max) {
        return (float) Sliders.logarithmic(ui, label, value, min, max);
    }

    /** An upright slider in about a hundred round steps, 160 units tall. It takes up and down while it has the focus. */
    public static float verticalSlider(Ui ui, CharSequence label, float value, float min, float max) {
        return (float) VerticalSliders.slider(ui, label, value, min, max);
    }

    /** A slider with two knobs, in about a hundred round steps. It returns the very same range unless that is edited. */
    public static Range rangeSlider(Ui ui, CharSequence label, Range value, float min, float max) {
        return rangeSlider(ui, label, value, min, max, Float.NaN);
    }

    /** It stops at {@code min} and every step from there, and at {@code max}. */
    public static Range rangeSlider(Ui ui, CharSequence label, Range value, float min, float max, float step) {
        double[] ends = RangeSlider.slider(ui, label, value.low(), value.high(), min, max, step);
        float low = (float) ends[0];
        float high = (float) ends[1];
        return low == value.low() && high == value.high() ? value : new Range(low, high);
    }

    /** Returns true in the frame in which it is clicked. It opens nothing by itself. */
    public static boolean link(Ui ui, CharSequence label) {
        return Links.link(ui, label);
    }

    /** Shows that something is under way; it stands still if the player has switched motion off. The label is not shown. */
    public static void spinner(Ui ui, CharSequence label) {
        Rings.spinner(ui, label);
    }

    /** A circle filled from 0 to 1, clockwise from the top, in its {@code ink}. The label is not shown. */
    public static void ring(Ui ui, CharSequence label, float fraction) {
        Rings.ring(ui, label, fraction);
    }
}
