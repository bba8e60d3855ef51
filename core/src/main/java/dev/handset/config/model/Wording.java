package dev.handset.config.model;

import dev.handset.io.Name;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * The part of a declaration that every row has, buttons too.
 *
 * @param comment the first description, which is the file's: later ones may change in every frame
 * @param traits a bit for each {@link Trait}
 */
public record Wording(
        String label,
        String description,
        String comment,
        List<String> aliases,
        List<Condition> conditions,
        int traits) {
    /** {@code met} is a mod's code. */
    public record Condition(Row parent, BooleanSupplier met) {}

    public static Wording of(Name name) {
        return new Wording(name.key().isEmpty() ? name.section() : name.key(), "", "", List.of(), List.of(), 0);
    }

    public boolean has(Trait trait) {
        return (traits & trait.bit) != 0;
    }

    public Wording with(Trait trait) {
        return new Wording(label, description, comment, aliases, conditions, traits | trait.bit);
    }

    public Wording withLabel(String text) {
        return new Wording(text, description, comment, aliases, conditions, traits);
    }

    public Wording withDescription(String text) {
        return new Wording(label, text, comment.isEmpty() ? text : comment, aliases, conditions, traits);
    }

    public Wording withAlias(String alias) {
        List<String> all =
                Stream.concat(aliases.stream(), Stream.of(alias)).distinct().toList();
        return new Wording(label, description, comment, all, conditions, traits);
    }

    /** In place of any other on the same parent. */
    public Wording withCondition(Condition added) {
        Stream<Condition> others = conditions.stream().filter(other -> other.parent() != added.parent());
        return withConditions(Stream.concat(others, Stream.of(added)).toList());
    }

    /** Whether a search would treat both alike. */
    boolean readsAs(Wording other) {
        return label.equals(other.label)
                && description.equals(other.description)
                && aliases.equals(other.aliases)
                && traits == other.traits;
    }

    Wording withConditions(List<Condition> all) {
        return new Wording(label, description, comment, aliases, all, traits);
    }
}
