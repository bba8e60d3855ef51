package dev.handset.widgets;

import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;
import dev.handset.value.BoolType;
import dev.handset.value.ChoiceType;
import dev.handset.value.Color;
import dev.handset.value.ColorType;
import dev.handset.value.FlagsType;
import dev.handset.value.KeyChord;
import dev.handset.value.KeyType;
import dev.handset.value.ListType;
import dev.handset.value.MapType;
import dev.handset.value.NumberType;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import dev.handset.value.Vector;
import dev.handset.value.VectorType;
import java.util.List;
import java.util.Map;

/** The control that suits each value type. Each returns the very object that it was given unless the player edits it. */
final class ValueControls {
    private static final NumberType<Float> AXIS = Types.float32();

    private ValueControls() {}

    /** Whether the control is small enough to sit beside its name. */
    static boolean isInline(ValueType<?> type) {
        return type instanceof BoolType || type instanceof ColorType || onOption(type) >= 0;
    }

    /** Whether the control needs more than one line. */
    static boolean isTall(ValueType<?> type) {
        return type instanceof FlagsType<?>
                || type instanceof ListType<?>
                || type instanceof MapType<?, ?>
                || (type instanceof VectorType vector && vector.axes().size() > 3);
    }

    /** For a choice between Off and On, which many mods use for a switch: the index of On. Else -1. */
    private static int onOption(ValueType<?> type) {
        if (!(type instanceof ChoiceType<?> choice) || choice.labels().size() != 2) return -1;
        return choice.labels().contains("Off") ? choice.labels().indexOf("On") : -1;
    }

    /** The control without a visible label. A type that has none of its own is edited as text. */
    // Each branch has just checked which T the type is of.
    @SuppressWarnings("unchecked")
    static <T> T control(Ui ui, String label, ValueType<T> type, T value, String shown, String text) {
        if (type instanceof BoolType) return (T) Boolean.valueOf(ui.bare().toggle(label, (Boolean) value));
        if (type instanceof ColorType) return (T) color(ui, label, (Color) value);
        if (type instanceof NumberType<?> number) {
            return (T) NumberControls.control(ui, label, (NumberType<Number>) number, (Number) value, shown, text);
        }
        if (type instanceof ChoiceType<T> choice) return choice(ui, label, choice, value, shown);
        if (type instanceof FlagsType<T> flags) return flags(ui, label, flags, value);
        if (type instanceof KeyType key) return (T) key(ui, label, key, (KeyChord) value);
        if (type instanceof VectorType vector) return (T) vector(ui, label, vector, (Vector) value);
        if (type instanceof ListType<?> list) {
            return (T) CollectionEditors.list(ui, label, (ListType<Object>) list, (List<Object>) value);
        }
        if (type instanceof MapType<?, ?> map) {
            return (T) CollectionEditors.map(ui, label, (MapType<Object, Object>) map, (Map<Object, Object>) value);
        }
        T entered = Fields.commit(ui, label, shown, text, type, false);
        return entered == null ? value : entered;
    }

    private static Color color(Ui ui, String label, Color value) {
        int picked = ui.bare().color(label, value.argb());
        return picked == value.argb() ? value : new Color(picked);
    }

    private static <T> T choice(Ui ui, String label, ChoiceType<T> type, T value, String shown) {
        int index = type.options().indexOf(value);
        int on = onOption(type);
        if (on >= 0) {
            boolean lit = ui.bare().toggle(label, index == on);
            return lit == (index == on) ? value : type.options().get(lit ? on : 1 - on);
        }
        String name = ui.translate(index < 0 ? shown : type.labels().get(index));
        int chosen = Dropdowns.dropdown(ui.bare(), label, type.labels(), index, name);
        return chosen == index ? value : type.options().get(chosen);
    }

    private static <T> T flags(Ui ui, String label, FlagsType<T> type, T value) {
        T result = value;
        try (Box column = ui.gap(0).column(label)) {
            for (int i = 0; i < type.names().size(); i++) {
                boolean on = type.has(value, i);
                if (ui.key(i).toggle(ui.translate(type.names().get(i)), on) != on) result = type.with(value, i, !on);
            }
        }
        return result;
    }

    private static KeyChord key(Ui ui, String label, KeyType type, KeyChord value) {
        KeyChord captured = ui.bare().keyChord(label, value);
        if (captured == value) return value;
        try {
            return type.validate(type.allowsModifiers() ? captured : KeyChord.of(captured.key()));
        } catch (BadValueException refused) {
            Surroundings.warn(ui, label + ": " + Surroundings.explain(ui, refused));
            return value;
        }
    }

    private static Vector vector(Ui ui, String label, VectorType type, Vector value) {
        Vector result = value;
        try (Box grid = ui.key(label).grid(value.size() == 3 ? 3 : 2)) {
            for (int i = 0; i < value.size(); i++) {
                String axis = type.axes().get(i);
                try (Box cell = ui.partOf(grid).gap(6).row(axis)) {
                    ui.style(TextStyle.CAPTION_STRONG).dim().label(axis);
                    CharSequence text = Numbers.write(ui.ownText(), value.get(i), 0);
                    Float typed = Fields.commit(
                            ui.partOf(grid).weight(1).minWidth(24).padding(6, 0), axis, text, text, AXIS, false);
                    if (typed != null) result = value.with(i, typed);
                }
            }
        }
        return result;
    }
}
