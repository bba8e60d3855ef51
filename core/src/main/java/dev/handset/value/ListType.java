package dev.handset.value;

import dev.handset.language.Phrase;
import java.util.List;
import java.util.stream.Collectors;

/** A list, written as {@code a, b, "c, d"}. */
public final class ListType<E> implements ValueType<List<E>> {
    private final ValueType<E> element;

    ListType(ValueType<E> element) {
        this.element = element;
    }

    public ValueType<E> element() {
        return element;
    }

    @Override
    public String name() {
        return "List<" + element.name() + ">";
    }

    @Override
    public String expected() {
        return Phrase.english("expected.list", element.expected());
    }

    @Override
    public List<E> parse(String text) {
        return Items.split(text, ",", this).stream().map(element::parse).toList();
    }

    @Override
    public String format(List<E> value) {
        return value.stream()
                .map(item -> Items.quote(element.format(item), ","))
                .collect(Collectors.joining(", "));
    }

    @Override
    public List<E> validate(List<E> value) {
        return value.stream().map(element::validate).toList();
    }

    @Override
    public List<E> clamp(List<E> value) {
        return value.stream().map(element::clamp).toList();
    }

    @Override
    public List<String> complete(String prefix) {
        int start = prefix.lastIndexOf(',') + 1;
        while (start < prefix.length() && prefix.charAt(start) == ' ') start++;
        String head = prefix.substring(0, start);
        try {
            validate(parse(head));
        } catch (BadValueException badHead) {
            return List.of();
        }
        return element.complete(prefix.substring(start)).stream()
                .map(item -> head + Items.quote(item, ","))
                .toList();
    }
}
