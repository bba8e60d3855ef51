package dev.handset.value;

import dev.handset.language.Phrase;
import java.util.List;
import java.util.Locale;

/** On or off. Writes {@code true} and {@code false}; also reads on/off, yes/no and 1/0, in any letter case. */
public final class BoolType implements ValueType<Boolean> {
    BoolType() {}

    @Override
    public String name() {
        return "Boolean";
    }

    @Override
    public String expected() {
        return Phrase.english("expected.bool");
    }

    @Override
    public Boolean parse(String text) {
        return switch (Words.trim(text).toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes", "1" -> true;
            case "false", "off", "no", "0" -> false;
            default -> throw BadValueException.expected(expected(), text);
        };
    }

    @Override
    public String format(Boolean value) {
        return value.toString();
    }

    @Override
    public List<String> complete(String prefix) {
        List<String> usual = Words.startingWith(prefix, List.of("true", "false"));
        return usual.isEmpty() ? Words.startingWith(prefix, List.of("on", "off", "yes", "no")) : usual;
    }
}
