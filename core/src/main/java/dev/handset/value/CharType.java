package dev.handset.value;

import dev.handset.language.Phrase;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** One UTF-16 unit. One that a file would lose or a player could not see is written as {@code U+0020}. */
final class CharType implements ValueType<Character> {
    private static final Pattern CODE = Pattern.compile("[Uu]\\+\\p{XDigit}{4}");
    // U+FFFD is what a reader puts for a damaged byte.
    private static final Pattern UNSEEN = Pattern.compile("[\\p{C}\\p{Z}\\p{M}\\x{FFFD}]");

    @Override
    public String name() {
        return "Char";
    }

    @Override
    public String expected() {
        return Phrase.english("expected.char");
    }

    @Override
    public Character parse(String given) {
        String text = given.length() == 1 ? given : Words.trim(given);
        if (text.length() == 1) return text.charAt(0);
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        if (composed.length() == 1) return composed.charAt(0);
        if (!CODE.matcher(text).matches()) throw BadValueException.expected(expected(), given);
        return (char) HexFormat.fromHexDigits(text, 2, text.length());
    }

    @Override
    public String format(Character value) {
        String text = value.toString();
        return UNSEEN.matcher(text).matches()
                ? "U+" + HexFormat.of().withUpperCase().toHexDigits(value.charValue())
                : text;
    }
}
