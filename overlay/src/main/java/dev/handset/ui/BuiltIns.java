package dev.handset.ui;

import dev.handset.config.Item;
import dev.handset.element.Icon;
import dev.handset.element.Image;
import dev.handset.value.KeyChord;
import dev.handset.value.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bodies of {@link Ui}'s widgets. They are written with {@code Ui}, in a package that it therefore cannot name.
 *
 * @hidden
 */
public interface BuiltIns {
    void icon(Ui ui, Icon icon);

    void image(Ui ui, CharSequence label, Image image);

    void progress(Ui ui, CharSequence label, float fraction);

    void plot(Ui ui, CharSequence label, float[] values, int count, float min, float max);

    boolean button(Ui ui, @Nullable Icon icon, CharSequence label);

    boolean iconButton(Ui ui, Icon icon, String label);

    boolean toggle(Ui ui, CharSequence label, boolean value);

    /** With a step of NaN, it takes a round one. */
    double slider(Ui ui, CharSequence label, double value, double min, double max, double step);

    int stepper(Ui ui, CharSequence label, int value, int min, int max);

    int dropdown(Ui ui, CharSequence label, List<String> options, int selected);

    int tabs(Ui ui, CharSequence label, List<String> titles, int selected);

    String input(Ui ui, CharSequence label, String value);

    <T> T field(Ui ui, CharSequence label, ValueType<T> type, T value);

    int editor(Ui ui, CharSequence label, TextEditor editor);

    int color(Ui ui, CharSequence label, int argb);

    KeyChord keyChord(Ui ui, CharSequence label, KeyChord chord);

    void setting(Ui ui, Item item);

    Box dialog(Ui ui, CharSequence title);

    void tooltip(Ui ui, CharSequence text);
}
