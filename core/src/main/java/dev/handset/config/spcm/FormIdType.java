package dev.handset.config.spcm;

import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import dev.handset.value.ValueType;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A 32-bit id that is stored as a number and typed in hex. */
final class FormIdType implements ValueType<Long> {
    private static final Pattern HEX = Pattern.compile("(?:0[xX])?(\\p{XDigit}{1,8})");

    @Override
    public String name() {
        return "FormID";
    }

    @Override
    public String expected() {
        return Phrase.english("expected.formId");
    }

    @Override
    public Long parse(String text) {
        Matcher hex = HEX.matcher(text.strip());
        if (!hex.matches()) throw BadValueException.expected(expected(), text);
        return HexFormat.fromHexDigitsToLong(hex.group(1));
    }

    @Override
    public String format(Long value) {
        return "0x" + HexFormat.of().withUpperCase().toHexDigits(value.intValue());
    }

    @Override
    public Long validate(Long value) {
        if (value >>> Integer.SIZE != 0) throw BadValueException.expected(expected(), value.toString());
        return value;
    }
}
