package dev.handset.value;

import dev.handset.language.Phrase;

/** Any text, with optional bounds on its length in code points. */
public final class TextType implements ValueType<String> {
    private final int minLength;
    private final int maxLength;

    TextType(int minLength, int maxLength) {
        if (minLength < 0 || minLength > maxLength) {
            throw new IllegalArgumentException(
                    "no text is from " + minLength + " to " + maxLength + " characters long");
        }
        this.minLength = minLength;
        this.maxLength = maxLength;
    }

    /** This type with both bounds, which are inclusive. */
    public TextType length(int min, int max) {
        return new TextType(min, max);
    }

    public int minLength() {
        return minLength;
    }

    /** {@link Integer#MAX_VALUE} when there is no bound. */
    public int maxLength() {
        return maxLength;
    }

    @Override
    public String name() {
        return "String";
    }

    @Override
    public String expected() {
        if (maxLength != Integer.MAX_VALUE) return Phrase.english("expected.text.range", minLength, maxLength);
        return minLength == 0 ? Phrase.english("expected.text") : Phrase.english("expected.text.least", minLength);
    }

    @Override
    public String parse(String text) {
        return text;
    }

    @Override
    public String format(String value) {
        return value;
    }

    @Override
    public String validate(String value) {
        int length = value.codePointCount(0, value.length());
        if (length < minLength || length > maxLength) throw BadValueException.expected(expected(), value);
        return value;
    }

    @Override
    public String clamp(String value) {
        boolean tooLong = value.codePointCount(0, value.length()) > maxLength;
        return validate(tooLong ? value.substring(0, value.offsetByCodePoints(0, maxLength)) : value);
    }
}
