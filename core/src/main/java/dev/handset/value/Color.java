package dev.handset.value;

import dev.handset.language.Phrase;
import java.util.HexFormat;

/**
 * An sRGB colour with straight alpha.
 *
 * @param argb the channels, packed as {@code 0xAARRGGBB}
 */
public record Color(int argb) {
    public static final Color WHITE = new Color(0xFFFFFFFF);
    public static final Color BLACK = new Color(0xFF000000);

    static final String EXPECTED = Phrase.english("expected.color");

    /** An opaque colour from {@code 0xRRGGBB}. */
    public static Color rgb(int rgb) {
        return new Color(0xFF000000 | rgb);
    }

    /** From channels of 0 to 255; others are clamped. */
    public static Color rgba(int red, int green, int blue, int alpha) {
        return new Color(channel(alpha) << 24 | channel(red) << 16 | channel(green) << 8 | channel(blue));
    }

    /**
     * Reads RGB, RGBA, RRGGBB or RRGGBBAA in either letter case, with or without {@code #}.
     *
     * @throws BadValueException if the text is none of them
     */
    public static Color parse(String text) {
        String trimmed = Words.trim(text);
        String digits = trimmed.startsWith("#") ? trimmed.substring(1) : trimmed;
        int length = digits.length();
        if ((length != 3 && length != 4 && length != 6 && length != 8)
                || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw BadValueException.expected(EXPECTED, text);
        }
        String full = length <= 4 ? digits.replaceAll("\\w", "$0$0") : digits;
        int bits = HexFormat.fromHexDigits(full);
        return full.length() == 6 ? rgb(bits) : new Color(Integer.rotateRight(bits, 8));
    }

    public int red() {
        return argb >> 16 & 0xFF;
    }

    public int green() {
        return argb >> 8 & 0xFF;
    }

    public int blue() {
        return argb & 0xFF;
    }

    public int alpha() {
        return argb >>> 24;
    }

    public Color withAlpha(int alpha) {
        return rgba(red(), green(), blue(), alpha);
    }

    /** {@code #RRGGBB}, or {@code #RRGGBBAA} when not opaque. */
    public String hex() {
        return "#" + digits().substring(0, alpha() == 0xFF ? 6 : 8);
    }

    @Override
    public String toString() {
        return hex();
    }

    String digits() {
        return HexFormat.of().withUpperCase().toHexDigits(Integer.rotateLeft(argb, 8));
    }

    private static int channel(int value) {
        return Math.max(0, Math.min(0xFF, value));
    }
}
