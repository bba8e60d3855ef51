package dev.handset.widgets;

import dev.handset.config.Item;
import dev.handset.element.Icon;
import dev.handset.element.Image;
import dev.handset.ui.Box;
import dev.handset.ui.BuiltIns;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import dev.handset.value.KeyChord;
import dev.handset.value.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Leads each of {@link Ui}'s widgets to its body. */
public final class StandardWidgets implements BuiltIns {
    @Override
    public void icon(Ui ui, Icon icon) {
        Displays.icon(ui, icon);
    }

    @Override
    public void image(Ui ui, CharSequence label, Image image) {
        Displays.image(ui, label, image);
    }

    @Override
    public void progress(Ui ui, CharSequence label, float fraction) {
        Displays.progress(ui, label, fraction);
    }

    @Override
    public void plot(Ui ui, CharSequence label, float[] values, int count, float min, float max) {
        Displays.plot(ui, label, values, count, min, max);
    }

    @Override
    public boolean button(Ui ui, @Nullable Icon icon, CharSequence label) {
        return Buttons.button(ui, icon, label);
    }

    @Override
    public boolean iconButton(Ui ui, Icon icon, String label) {
        return Buttons.iconButton(ui, icon, label);
    }

    @Override
    public boolean toggle(Ui ui, CharSequence label, boolean value) {
        return Buttons.toggle(ui, label, value, false);
    }

    @Override
    public double slider(Ui ui, CharSequence label, double value, double min, double max, double step) {
        return Sliders.slider(ui, label, value, min, max, step);
    }

    @Override
    public int stepper(Ui ui, CharSequence label, int value, int min, int max) {
        return Steppers.stepper(ui, label, value, min, max);
    }

    @Override
    public int dropdown(Ui ui, CharSequence label, List<String> options, int selected) {
        return Dropdowns.dropdown(ui, label, options, selected);
    }

    @Override
    public int tabs(Ui ui, CharSequence label, List<String> titles, int selected) {
        return Buttons.tabs(ui, label, titles, selected);
    }

    @Override
    public String input(Ui ui, CharSequence label, String value) {
        return Fields.input(ui, label, value);
    }

    @Override
    public <T> T field(Ui ui, CharSequence label, ValueType<T> type, T value) {
        return Fields.field(ui, label, type, value);
    }

    @Override
    public int editor(Ui ui, CharSequence label, TextEditor editor) {
        return Fields.editor(ui, label, editor);
    }

    @Override
    public int color(Ui ui, CharSequence label, int argb) {
        return ColorPicker.swatch(ui, label, argb);
    }

    @Override
    public KeyChord keyChord(Ui ui, CharSequence label, KeyChord chord) {
        return KeyCapture.button(ui, label, chord);
    }

    @Override
    public void setting(Ui ui, Item item) {
        SettingRow.draw(ui, item, RowLook.PLAIN);
    }

    @Override
    public Box dialog(Ui ui, CharSequence title) {
        return Dialogs.dialog(ui, title);
    }

    @Override
    public void tooltip(Ui ui, CharSequence text) {
        Dialogs.tooltip(ui, text);
    }
}
