package dev.handset.ui;

/** Builds a label without garbage. Numbers always use a dot, whatever the locale. */
public final class TextBuffer implements CharSequence {
    private static final int MAX_DECIMALS = 9;
    private static final double MAX_EXACT = 9e15;

    private final StringBuilder text = new StringBuilder(64);

    /** A buffer of your own. {@link Ui#text} is one that is ready to use. */
    public TextBuffer() {}

    public TextBuffer clear() {
        text.setLength(0);
        return this;
    }

    public TextBuffer add(CharSequence more) {
        text.append(more);
        return this;
    }

    public TextBuffer add(char character) {
        text.append(character);
        return this;
    }

    public TextBuffer add(long number) {
        text.append(number);
        return this;
    }

    /** Adds a number rounded to {@code decimals} places, 0 to 9. Only one too large for that is written as 1.0E20. */
    public TextBuffer add(double number, int decimals) {
        if (decimals < 0 || decimals > MAX_DECIMALS) {
            throw new IllegalArgumentException("decimals must be 0 to " + MAX_DECIMALS + ", not " + decimals);
        }
        long unit = 1;
        for (int i = 0; i < decimals; i++) unit *= 10;
        if (!(Math.abs(number) * unit < MAX_EXACT)) {
            text.append(number);
            return this;
        }
        long scaled = Math.round(Math.abs(number) * unit);
        if (number < 0 && scaled != 0) text.append('-');
        text.append(scaled / unit);
        return decimals == 0 ? this : add('.').addPadded(scaled % unit, decimals);
    }

    /** Adds a number that is not negative, with zeros in front up to {@code digits} digits. */
    public TextBuffer addPadded(long number, int digits) {
        int start = text.length();
        text.append(number);
        while (text.length() - start < digits) text.insert(start, '0');
        return this;
    }

    /** Adds a translated pattern, with {@code argument} in place of its first {@code {0}}. */
    public TextBuffer addPattern(String pattern, CharSequence argument) {
        int hole = pattern.indexOf("{0}");
        if (hole < 0) return add(pattern);
        text.append(pattern, 0, hole).append(argument).append(pattern, hole + 3, pattern.length());
        return this;
    }

    /** Adds a translated pattern, with {@code number} in place of its first {@code {0}}. */
    public TextBuffer addPattern(String pattern, long number) {
        int hole = pattern.indexOf("{0}");
        if (hole < 0) return add(pattern);
        text.append(pattern, 0, hole).append(number).append(pattern, hole + 3, pattern.length());
        return this;
    }

    TextBuffer addRange(CharSequence more, int start, int end) {
        text.append(more, start, end);
        return this;
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
