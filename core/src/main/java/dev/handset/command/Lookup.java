package dev.handset.command;

import dev.handset.value.BadValueException;
import dev.handset.value.ValueType;
import java.util.List;
import java.util.function.Function;

/** One of the things that exist right now, such as a mod or a profile, by its name in any letter case. */
record Lookup<T>(String name, List<? extends T> options, Function<? super T, String> label) implements ValueType<T> {
    @Override
    public String expected() {
        if (options.isEmpty()) return "a " + name + ", but there is none";
        return Words.either(complete("").stream()
                .map(text -> Token.write(text, Token.Extent.WORD))
                .toList());
    }

    @Override
    public T parse(String text) {
        T inOtherCase = null;
        for (T option : options) {
            String optionName = label.apply(option);
            if (optionName.equals(text)) return option;
            if (inOtherCase == null && optionName.equalsIgnoreCase(text)) inOtherCase = option;
        }
        if (inOtherCase == null) throw BadValueException.expected(expected(), text);
        return inOtherCase;
    }

    @Override
    public String format(T value) {
        return label.apply(value);
    }

    @Override
    public List<String> complete(String prefix) {
        return options.stream()
                .map(this::format)
                .filter(text -> Words.startsWith(text, prefix))
                .distinct()
                .toList();
    }
}
