package dev.handset.ui;

import dev.handset.config.Item;
import dev.handset.element.Floating;
import dev.handset.element.Icon;
import dev.handset.element.Image;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.StyledText;
import dev.handset.element.TextStyle;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import dev.handset.engine.Spec;
import dev.handset.value.KeyChord;
import dev.handset.value.ValueType;
import java.util.List;

/**
 * Declares one frame of user interface. Call it only from the drawing code that it is handed to.
 *
 * <p>A widget takes its value and returns it, changed or not: {@code on = ui.toggle("Fog", on)}. Its label is also its
 * key, so two with the same label in one parent, or one whose label changes, need a {@link #key}. Text is copied at
 * once. While nothing is being edited, no call here allocates.
 */
public final class Ui extends Containers {
    final BuiltIns widgets;

    /**
     * For the overlay's own use.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public Ui(Engine engine, BuiltIns widgets) {
        super(engine);
        this.widgets = widgets;
    }

    /** One line of text, with an ellipsis if it does not fit. Here and in every widget, it may be a {@link StyledText}. */
    public void label(CharSequence text) {
        addText(text);
    }

    /** Text that wraps. */
    public void paragraph(CharSequence text) {
        lines(Integer.MAX_VALUE).label(text);
    }

    public void title(CharSequence text) {
        style(TextStyle.TITLE).label(text);
    }

    /** Small, dim text that wraps. */
    public void caption(CharSequence text) {
        style(TextStyle.CAPTION).dim().paragraph(text);
    }

    /** An icon, 16 units square unless a width is given. */
    public void icon(Icon icon) {
        widgets.icon(this, icon);
    }

    /** A picture that keeps its aspect. With no size given, it is as wide as its pixels or its parent. */
    public void image(CharSequence label, Image image) {
        widgets.image(this, label, image);
    }

    /**
     * Paints over the whole window, wherever this is called, and takes no input. It is for things at positions in the game's
     * world: a pixel of the window is {@code 1 / frame().scale()} of the canvas's units.
     */
    public void paintWindow(Painter painter) {
        try (Box window = floating(Floating.WINDOW).passive().leaf()) {
            window.paint(painter);
        }
    }

    /** Empty space that takes what a row or a column has left, unless it is given a length. */
    public void spacer() {
        Spec spec = next();
        boolean across = engine.tree.current().flow == Node.Flow.ROW;
        float length = across ? Spec.or(spec.width, spec.widthShare) : Spec.or(spec.height, spec.heightShare);
        if (!Spec.given(length)) weight(1);
        leaf().close();
    }

    public void separator() {
        try (Box line = defaults().height(1).leaf()) {
            if (line.fill() == 0) line.setFill(Palette.hairline(line.theme()));
        }
    }

    /** A bar filled from 0 to 1. */
    public void progress(CharSequence label, float fraction) {
        widgets.progress(this, label, fraction);
    }

    /** A small line chart of the first {@code count} values, which are copied. */
    public void plot(CharSequence label, float[] values, int count, float min, float max) {
        widgets.plot(this, label, values, count, min, max);
    }

    /** Returns true in the frame in which it is clicked. With {@code fill(Channel.SYSTEM)} it is the main button. */
    public boolean button(CharSequence label) {
        return widgets.button(this, null, label);
    }

    public boolean button(Icon icon, CharSequence label) {
        return widgets.button(this, icon, label);
    }

    /** A round button with no background. Its label is its tooltip. */
    public boolean iconButton(Icon icon, String label) {
        return widgets.iconButton(this, icon, label);
    }

    public boolean toggle(CharSequence label, boolean value) {
        return widgets.toggle(this, label, value);
    }

    /** A slider in about a hundred round steps, beside a field for an exact number. */
    public float slider(CharSequence label, float value, float min, float max) {
        return (float) widgets.slider(this, label, value, min, max, Double.NaN);
    }

    /** It stops at {@code min} and every step from there, and at {@code max}. */
    public float slider(CharSequence label, float value, float min, float max, float step) {
        return (float) widgets.slider(this, label, value, min, max, step);
    }

    public int slider(CharSequence label, int value, int min, int max) {
        return (int) Math.round(widgets.slider(this, label, value, min, max, 1));
    }

    /** A whole number between minus and plus buttons. */
    public int stepper(CharSequence label, int value, int min, int max) {
        return widgets.stepper(this, label, value, min, max);
    }

    /** Returns the index of the chosen option. A long list gets a filter. */
    public int dropdown(CharSequence label, List<String> options, int selected) {
        return widgets.dropdown(this, label, options, selected);
    }

    /** A row of tabs; returns the index of the chosen one. The label is not shown. */
    public int tabs(CharSequence label, List<String> titles, int selected) {
        return widgets.tabs(this, label, titles, selected);
    }

    /** One line of text, returned as it is typed. The label shows while it is empty. */
    public String input(CharSequence label, String value) {
        return widgets.input(this, label, value);
    }

    /**
     * A value of any type as text, returned once it is entered or the focus leaves. Text that the type refuses is
     * explained and changes nothing. The label is not shown.
     */
    public <T> T field(CharSequence label, ValueType<T> type, T value) {
        return widgets.field(this, label, type, value);
    }

    /**
     * A text field around an editor that the caller keeps, for full control. The label shows while it is empty. One
     * of {@linkplain TextEditor#multiline many lines} is six tall, unless it is given {@link #lines}, a height or a weight.
     *
     * @return {@link Response} flags, among them {@code CHANGED}, {@code SUBMITTED} and {@code CANCELLED}
     */
    public int editor(CharSequence label, TextEditor editor) {
        return widgets.editor(this, label, editor);
    }

    /** A swatch that opens a colour picker. */
    public int color(CharSequence label, int argb) {
        return widgets.color(this, label, argb);
    }

    /** A button that captures a key, with its modifiers, or a mouse or gamepad button. */
    public KeyChord keyChord(CharSequence label, KeyChord chord) {
        return widgets.keyChord(this, label, chord);
    }

    /** A setting's whole row, as the phone shows it: name, description, the control for its type, reset and marks. */
    public void setting(Item item) {
        widgets.setting(this, item);
    }

    /**
     * Opens a card over the dimmed phone, or window, that holds all input while it is declared. Its content is a
     * column. Stop declaring it once it is {@linkplain Box#dismissed dismissed}.
     */
    public Box dialog(CharSequence title) {
        return widgets.dialog(this, title);
    }
}
