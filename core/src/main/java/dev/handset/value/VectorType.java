package dev.handset.value;

import dev.handset.language.Phrase;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** A {@link Vector} with named axes, written as Unity does, <code>{"x":1.0,"y":0.5}</code>. {@code 1, 0.5} is read too. */
public final class VectorType implements ValueType<Vector> {
    private static final Pattern BRACKETS = Pattern.compile("^[{(\\[]|[})\\]]$");
    private static final Pattern BETWEEN_NAMED = Pattern.compile(",(?!\\d)");
    private static final Pattern BETWEEN_BARE = Pattern.compile("[,;]?\\h+|;");
    private static final Pattern WHOLE = Pattern.compile("-?\\d+");

    private final String name;
    private final List<String> axes;

    VectorType(String name, List<String> axes) {
        this.name = name;
        this.axes = axes;
    }

    public List<String> axes() {
        return axes;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String expected() {
        return Phrase.english("expected.vector", axes.size(), String.join(", ", axes));
    }

    @Override
    public Vector parse(String text) {
        String inner = Words.trim(BRACKETS.matcher(Words.trim(text)).replaceAll(""));
        boolean named = inner.contains(":");
        // A comma before a digit is a decimal mark wherever something else separates the numbers.
        String[] parts = (named ? BETWEEN_NAMED : BETWEEN_BARE).split(inner, -1);
        if (!named && parts.length != axes.size()) parts = inner.split(",", -1);
        if (parts.length != axes.size()) throw BadValueException.expected(expected(), text);
        float[] values = new float[parts.length];
        boolean[] given = new boolean[parts.length];
        for (int i = 0; i < parts.length; i++) {
            int colon = parts[i].indexOf(':');
            int axis = named ? axis(parts[i].substring(0, Math.max(0, colon))) : i;
            if (axis < 0 || axis >= given.length || given[axis]) throw BadValueException.expected(expected(), text);
            given[axis] = true;
            values[axis] = Types.float32().parse(parts[i].substring(colon + 1));
        }
        return Vector.of(values);
    }

    @Override
    public String format(Vector value) {
        StringJoiner text = new StringJoiner(",", "{", "}");
        for (int i = 0; i < axes.size(); i++) {
            String number = Types.float32().format(value.get(i));
            text.add(
                    "\"" + axes.get(i) + "\":" + number + (WHOLE.matcher(number).matches() ? ".0" : ""));
        }
        return text.toString();
    }

    @Override
    public Vector validate(Vector value) {
        boolean valid = value.size() == axes.size();
        for (int i = 0; i < value.size(); i++) valid &= Float.isFinite(value.get(i));
        if (!valid) throw BadValueException.expected(expected(), value.toString());
        return value;
    }

    private int axis(String label) {
        String word = Words.trim(label).replace("\"", "").toLowerCase(Locale.ROOT);
        return Math.max(axes.indexOf(word), List.of("x", "y", "z", "w").indexOf(word));
    }
}
