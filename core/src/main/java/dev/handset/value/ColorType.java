package dev.handset.value;

/** A {@link Color}, written as {@code RRGGBBAA}. */
public final class ColorType implements ValueType<Color> {
    ColorType() {}

    @Override
    public String name() {
        return "Color";
    }

    @Override
    public String expected() {
        return Color.EXPECTED;
    }

    @Override
    public Color parse(String text) {
        return Color.parse(text);
    }

    @Override
    public String format(Color value) {
        return value.digits();
    }
}
