package dev.handset.value;

import dev.handset.language.Phrase;
import java.util.Arrays;
import java.util.HexFormat;

/** Bytes in hex. Spaces, colons and hyphens may stand between two bytes, as other tools print them. */
final class BytesType implements ValueType<Bytes> {
    @Override
    public String name() {
        return "Bytes";
    }

    @Override
    public String expected() {
        return Phrase.english("expected.bytes");
    }

    @Override
    public Bytes parse(String given) {
        String text = Words.trim(given);
        byte[] read = new byte[text.length() / 2];
        int count = 0;
        int at = text.regionMatches(true, 0, "0x", 0, 2) ? 2 : 0;
        while (at < text.length()) {
            if (count > 0 && (text.charAt(at) == ':' || text.charAt(at) == '-')) at++;
            while (at < text.length() && Words.isSpace(text.charAt(at))) at++;
            if (!isDigit(text, at) || !isDigit(text, at + 1)) throw BadValueException.expected(expected(), given);
            read[count++] = (byte) HexFormat.fromHexDigits(text, at, at + 2);
            at += 2;
        }
        return Bytes.of(Arrays.copyOf(read, count));
    }

    @Override
    public String format(Bytes value) {
        return value.toString();
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && HexFormat.isHexDigit(text.charAt(at));
    }
}
