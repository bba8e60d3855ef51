package dev.handset.command;

import dev.handset.language.Language;
import dev.handset.language.Phrase;
import dev.handset.value.Color;
import dev.handset.value.KeyChord;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A typed handle to one argument: declare it with {@link Command#arg} and read it with {@link Call#get}. Immutable,
 * and known by identity, so keep the handle that the last chained call returns. Bounds are inclusive.
 */
public final class Arg<T> {
    private final String name;
    private final Function<Call, ? extends ValueType<T>> typeInCall;
    private final @Nullable ValueType<T> fixedType;
    private Token.Extent extent = Token.Extent.WORD;
    private String description = "";
    private boolean optional;
    private @Nullable T fallback;

    private Arg(String name, Function<Call, ? extends ValueType<T>> typeInCall, @Nullable ValueType<T> fixedType) {
        if (name.isBlank()) throw new IllegalArgumentException("An argument needs a name");
        this.name = name;
        this.typeInCall = typeInCall;
        this.fixedType = fixedType;
    }

    /** An argument of any type, a mod's own included. */
    public static <T> Arg<T> of(String name, ValueType<T> type) {
        return new Arg<>(name, call -> type, type);
    }

    /** An argument whose type depends on the moment, or on earlier arguments, which the call already holds. */
    public static <T> Arg<T> dynamic(String name, Function<Call, ? extends ValueType<T>> type) {
        return new Arg<>(name, type, null);
    }

    /** One of the things that exist as the line is typed, such as a player, by its label in any letter case. */
    public static <T> Arg<T> lookup(
            String name, Function<Call, List<? extends T>> options, Function<? super T, String> label) {
        return dynamic(name, call -> new Lookup<>(name, options.apply(call), label, null));
    }

    /**
     * A {@link #lookup} that also takes the names which the phone shows, with or without quotes around their spaces.
     *
     * @hidden
     */
    public static <T> Arg<T> shown(
            String name,
            Function<Call, List<? extends T>> options,
            Function<? super T, String> label,
            Function<Call, Function<T, List<String>>> names) {
        return dynamic(name, call -> new Lookup<>(name, options.apply(call), label, names.apply(call)));
    }

    public static Arg<Integer> integer(String name) {
        return of(name, Types.int32());
    }

    public static Arg<Integer> integer(String name, int min, int max) {
        return of(name, Types.int32().range(min, max));
    }

    /** A finite number. */
    public static Arg<Float> number(String name) {
        return of(name, Types.float32());
    }

    public static Arg<Float> number(String name, float min, float max) {
        return of(name, Types.float32().range(min, max));
    }

    /** Takes true/false, on/off and yes/no. */
    public static Arg<Boolean> bool(String name) {
        return of(name, Types.bool());
    }

    /** One word in any script, or anything in quotes. */
    public static Arg<String> text(String name) {
        return of(name, Types.text());
    }

    public static Arg<String> text(String name, int minLength, int maxLength) {
        return of(name, Types.text().length(minLength, maxLength));
    }

    /** The rest of the line exactly as typed, quotes and backslashes included. */
    public static Arg<String> rest(String name) {
        Arg<String> rest = text(name);
        rest.extent = Token.Extent.REST;
        return rest;
    }

    public static Arg<Color> color(String name) {
        return of(name, Types.color());
    }

    public static Arg<String> choice(String name, String... options) {
        return of(name, Types.choice(options));
    }

    public static <E extends Enum<E>> Arg<E> enumeration(String name, Class<E> type) {
        return of(name, Types.enumeration(type));
    }

    /** Such as {@code 30s} or {@code 1h30m}. */
    public static Arg<Duration> duration(String name) {
        return of(name, Types.duration());
    }

    /** Such as {@code F5} or {@code Ctrl+K}. */
    public static Arg<KeyChord> key(String name) {
        return of(name, Types.key());
    }

    /** May be left out. Read it with {@link Call#find}. */
    public Arg<T> optional() {
        Arg<T> copy = copy();
        copy.optional = true;
        return copy;
    }

    /** May be left out, and then has this value, which must be valid. */
    public Arg<T> orElse(T value) {
        Arg<T> copy = optional();
        copy.fallback = fixedType == null ? value : fixedType.validate(value);
        return copy;
    }

    /** Takes all that is left of the line, so that a last argument of several words needs no quotes. It may have them. */
    public Arg<T> toEndOfLine() {
        Arg<T> copy = copy();
        copy.extent = Token.Extent.VALUE;
        return copy;
    }

    /** Explains the argument in the hint and in {@code /help}. */
    public Arg<T> describe(String text) {
        Arg<T> copy = copy();
        copy.description = text;
        return copy;
    }

    public String name() {
        return name;
    }

    /** Reads as {@code <kind>}, or as {@code [count]} when optional. */
    @Override
    public String toString() {
        return bracketed(name);
    }

    String shown(Language language) {
        return bracketed(Phrase.argument(name).in(language));
    }

    ValueType<T> typeIn(Call call) {
        return typeInCall.apply(call);
    }

    Token.Extent extent() {
        return extent;
    }

    /** What the type takes, followed by the description. */
    Phrase described(Phrase takes) {
        return description.isEmpty() ? takes : Phrase.join(". ", takes, Phrase.key(description));
    }

    boolean isOptional() {
        return optional;
    }

    Optional<T> fallback() {
        return Optional.ofNullable(fallback);
    }

    /** What can be said of the argument outside any line. */
    Optional<Phrase> explain() {
        if (fixedType == null) return description.isEmpty() ? Optional.empty() : Optional.of(Phrase.key(description));
        Phrase takes = Lookup.expectationOf(fixedType);
        if (fallback != null) takes = Phrase.of("reply.byDefault", takes, fixedType.format(fallback));
        return Optional.of(described(takes));
    }

    private String bracketed(String word) {
        return optional ? "[" + word + "]" : "<" + word + ">";
    }

    private Arg<T> copy() {
        Arg<T> copy = new Arg<>(name, typeInCall, fixedType);
        copy.extent = extent;
        copy.description = description;
        copy.optional = optional;
        copy.fallback = fallback;
        return copy;
    }
}
