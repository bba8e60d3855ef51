package dev.handset.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One of a fixed list. Names and labels are read in any letter case, where that leaves only one option. */
public final class ChoiceType<T> implements ValueType<T> {
    private static final int SEVERAL = -1;

    private final String name;
    private final List<T> options;
    private final List<String> texts;
    private final List<String> labels;
    private final @Nullable ValueType<T> base;
    private final BiPredicate<? super T, ? super T> comparer;
    private final Map<String, Integer> folded = new HashMap<>();

    ChoiceType(String name, List<T> options, List<String> texts, List<String> labels, @Nullable ValueType<T> base) {
        this(name, options, texts, labels, base, Object::equals);
    }

    private ChoiceType(
            String name,
            List<T> options,
            List<String> texts,
            List<String> labels,
            @Nullable ValueType<T> base,
            BiPredicate<? super T, ? super T> comparer) {
        if (options.isEmpty()) throw new IllegalArgumentException("a choice needs at least one option");
        if (texts.stream().distinct().count() < texts.size()) {
            throw new IllegalArgumentException("a choice lists an option twice: " + Words.some(texts));
        }
        this.name = name;
        this.options = List.copyOf(options);
        this.texts = List.copyOf(texts);
        this.labels = List.copyOf(labels);
        this.base = base;
        this.comparer = comparer;
        for (int i = 0; i < texts.size(); i++) folded.merge(Words.fold(texts.get(i)), i, (a, b) -> SEVERAL);
        for (int i = 0; i < texts.size(); i++) folded.putIfAbsent(Words.fold(labels.get(i)), i);
    }

    /** This type with other labels. What is stored does not change. */
    public ChoiceType<T> labelled(Function<? super T, String> label) {
        return new ChoiceType<>(
                name, options, texts, options.stream().map(label).toList(), base, comparer);
    }

    /** This type under another {@linkplain #name name}. */
    public ChoiceType<T> named(String name) {
        return new ChoiceType<>(name, options, texts, labels, base, comparer);
    }

    /**
     * This type with a comparer, for values that are not equal to an option but mean it, as 59.94 may mean 60. It is
     * given the value and then an option; the value becomes the first option that it accepts.
     */
    public ChoiceType<T> matching(BiPredicate<? super T, ? super T> comparer) {
        return new ChoiceType<>(name, options, texts, labels, base, comparer);
    }

    public List<T> options() {
        return options;
    }

    /** What the player sees for each of {@link #options}. */
    public List<String> labels() {
        return labels;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String expected() {
        return Words.listing("expected.oneOf", "expected.oneOf.many", texts);
    }

    @Override
    public T parse(String text) {
        int index = texts.indexOf(text);
        if (index < 0) index = texts.indexOf(Words.trim(text));
        if (index < 0) index = folded.getOrDefault(Words.fold(text), SEVERAL);
        if (index < 0 && base != null) {
            try {
                index = indexOf(base.parse(text));
            } catch (BadValueException notOfThatKind) {
                throw BadValueException.expected(expected(), text);
            }
        }
        if (index < 0) throw BadValueException.expected(expected(), text);
        return options.get(index);
    }

    @Override
    public String format(T value) {
        int index = options.indexOf(value);
        return index >= 0 ? texts.get(index) : base != null ? base.format(value) : String.valueOf(value);
    }

    @Override
    public T validate(T value) {
        int index = indexOf(value);
        if (index < 0) throw BadValueException.expected(expected(), format(value));
        return options.get(index);
    }

    @Override
    public List<String> complete(String prefix) {
        return Words.startingWith(prefix, texts);
    }

    BiPredicate<? super T, ? super T> comparer() {
        return comparer;
    }

    private int indexOf(T value) {
        int index = options.indexOf(value);
        for (int i = 0; index < 0 && i < options.size(); i++) {
            if (comparer.test(value, options.get(i))) index = i;
        }
        return index;
    }
}
