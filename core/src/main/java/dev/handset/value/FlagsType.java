package dev.handset.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Any number of named switches, written as {@code Warning, Error}. {@code None} and {@code All} are always read.
 *
 * @param <T> a set of flags
 */
public final class FlagsType<T> implements ValueType<T> {
    private final String name;
    private final List<String> names;
    private final List<?> flags;
    private final String none;
    private final @Nullable String all;
    private final Function<IntPredicate, T> build;

    private FlagsType(
            String name,
            List<String> names,
            List<?> flags,
            String none,
            @Nullable String all,
            Function<IntPredicate, T> build) {
        this.name = name;
        this.names = names;
        this.flags = flags;
        this.none = none;
        this.all = all;
        this.build = build;
    }

    /** {@code none} and {@code all} are what to write for those sets; a null {@code all} lists every flag. */
    static <F> FlagsType<Set<F>> of(String name, List<F> flags, List<String> names, String none, @Nullable String all) {
        return new FlagsType<>(name, names, flags, none, all, on -> {
            Set<F> set = new LinkedHashSet<>();
            IntStream.range(0, flags.size()).filter(on).forEach(i -> set.add(flags.get(i)));
            return Collections.unmodifiableSet(set);
        });
    }

    /** The single flags, without {@code None} and {@code All}. */
    public List<String> names() {
        return names;
    }

    /** Whether the flag at {@code index} of {@link #names} is on. */
    public boolean has(T value, int index) {
        return ((Set<?>) value).contains(flags.get(index));
    }

    public T with(T value, int index, boolean on) {
        return build.apply(i -> i == index ? on : has(value, i));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String expected() {
        return Words.listing("expected.anyOf", "expected.anyOf.many", names);
    }

    @Override
    public T parse(String text) {
        boolean[] on = new boolean[names.size()];
        boolean every = false;
        for (String part : text.split("[,|]", -1)) {
            String word = Words.fold(part);
            int index = names.indexOf(Words.trim(part));
            for (int i = 0; index < 0 && i < names.size(); i++) {
                if (Words.fold(names.get(i)).equals(word)) index = i;
            }
            if (index >= 0) {
                on[index] = true;
            } else if (word.equals("all")) {
                every = true;
            } else if (!Set.of("", "none", "0").contains(word)) {
                throw BadValueException.expected(expected(), text);
            }
        }
        return build.apply(every ? i -> true : i -> on[i]);
    }

    @Override
    public String format(T value) {
        List<String> on = IntStream.range(0, names.size())
                .filter(i -> has(value, i))
                .mapToObj(names::get)
                .toList();
        if (on.isEmpty()) return none;
        return all != null && on.size() == names.size() ? all : String.join(", ", on);
    }

    @Override
    public T validate(T value) {
        if (!flags.containsAll((Set<?>) value)) throw BadValueException.expected(expected(), String.valueOf(value));
        return build.apply(i -> has(value, i));
    }

    @Override
    public List<String> complete(String prefix) {
        int start = prefix.lastIndexOf(',') + 1;
        while (start < prefix.length() && prefix.charAt(start) == ' ') start++;
        String head = prefix.substring(0, start);
        T chosen;
        try {
            chosen = parse(head);
        } catch (BadValueException badHead) {
            return List.of();
        }
        List<String> values = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            if (!has(chosen, i)) values.add(head + names.get(i));
        }
        if (head.isEmpty()) values.add(none);
        return Words.startingWith(prefix, values);
    }
}
