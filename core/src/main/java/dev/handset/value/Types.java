package dev.handset.value;

import dev.handset.value.NumberType.Width;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The built-in types. A mod adds its own by implementing {@link ValueType}, as these do. */
public final class Types {
    private static final BoolType BOOL = new BoolType();
    private static final TextType TEXT = new TextType(0, Integer.MAX_VALUE);
    private static final ColorType COLOR = new ColorType();
    private static final KeyType KEY = new KeyType(true, key -> true);
    private static final KeyType SINGLE_KEY = new KeyType(false, key -> true);
    private static final NumberType<Integer> INT32 = whole("Int32", 32, true, BigDecimal::intValue);
    private static final NumberType<Long> INT64 = whole("Int64", 64, true, BigDecimal::longValue);
    // Adding zero drops the sign of -0.
    private static final NumberType<Float> FLOAT32 =
            fractional("Single", "3.4028235E38", number -> ShortDecimals.toFloat(number) + 0f);
    private static final NumberType<Double> FLOAT64 =
            fractional("Double", "1.7976931348623157E308", number -> ShortDecimals.toDouble(number) + 0d);

    private Types() {}

    public static BoolType bool() {
        return BOOL;
    }

    public static NumberType<Byte> int8() {
        return whole("SByte", 8, true, BigDecimal::byteValue);
    }

    public static NumberType<Integer> uint8() {
        return whole("Byte", 8, false, BigDecimal::intValue);
    }

    public static NumberType<Short> int16() {
        return whole("Int16", 16, true, BigDecimal::shortValue);
    }

    public static NumberType<Integer> uint16() {
        return whole("UInt16", 16, false, BigDecimal::intValue);
    }

    public static NumberType<Integer> int32() {
        return INT32;
    }

    public static NumberType<Long> uint32() {
        return whole("UInt32", 32, false, BigDecimal::longValue);
    }

    public static NumberType<Long> int64() {
        return INT64;
    }

    public static NumberType<BigInteger> uint64() {
        return whole("UInt64", 64, false, BigDecimal::toBigInteger);
    }

    public static NumberType<Float> float32() {
        return FLOAT32;
    }

    public static NumberType<Double> float64() {
        return FLOAT64;
    }

    /** Exact decimals, within the limits of .NET's {@code decimal}. */
    public static NumberType<BigDecimal> decimal() {
        return fractional(
                "Decimal", "79228162514264337593543950335", number -> new BigDecimal(Decimals.format(number)));
    }

    public static TextType text() {
        return TEXT;
    }

    /** One {@code char}. A space, or another that does not show, is written as {@code U+0020}. */
    public static ValueType<Character> character() {
        return new CharType();
    }

    /** A {@code byte[]}, written in hex. */
    public static ValueType<Bytes> bytes() {
        return new BytesType();
    }

    public static ColorType color() {
        return COLOR;
    }

    /** A key with any modifiers. */
    public static KeyType key() {
        return KEY;
    }

    /** A key with no modifiers. */
    public static KeyType singleKey() {
        return SINGLE_KEY;
    }

    /** Zero or longer, written as {@code 1h30m}, with the units d, h, m, s and ms. A bare number is seconds. */
    public static ValueType<Duration> duration() {
        return new DurationType();
    }

    public static ChoiceType<String> choice(String... options) {
        return choice(List.of(options));
    }

    public static ChoiceType<String> choice(List<String> options) {
        return choice(TEXT, options);
    }

    /** Some values of another type, such as the frame rates 30, 60 and 144. */
    public static <T> ChoiceType<T> choice(ValueType<T> type, List<T> options) {
        List<String> texts = options.stream().map(type::format).toList();
        ChoiceType<T> choice = new ChoiceType<>(type.name(), options, texts, texts, type);
        return type instanceof ChoiceType<T> wider ? choice.matching(wider.comparer()) : choice;
    }

    /** Stored by name. The label is {@code toString()} if that is overridden, else {@code Very hard} for VERY_HARD. */
    public static <E extends Enum<E>> ChoiceType<E> enumeration(Class<E> type) {
        List<E> all = List.of(type.getEnumConstants());
        List<String> labels = all.stream().map(Words::label).toList();
        return new ChoiceType<>(
                type.getSimpleName(), all, all.stream().map(Enum::name).toList(), labels, null);
    }

    public static <E extends Enum<E>> FlagsType<Set<E>> flags(Class<E> type) {
        List<E> all = List.of(type.getEnumConstants());
        List<String> names = all.stream().map(Enum::name).toList();
        return FlagsType.of(
                type.getSimpleName(), all, names, spelling("None", names).isEmpty() ? "None" : "0", null);
    }

    /** Flags by name, as a .NET enum lists them: {@code None} and {@code All} among them stand for those sets. */
    public static FlagsType<Set<String>> flags(String typeName, List<String> names) {
        String none = spelling("None", names);
        String all = spelling("All", names);
        List<String> single = names.stream()
                .filter(name -> !name.equals(none) && !name.equals(all))
                .distinct()
                .toList();
        return FlagsType.of(typeName, single, single, none.isEmpty() ? "0" : none, all.isEmpty() ? null : all);
    }

    /** A vector of 2, 3 or 4 floats. */
    public static VectorType vector(int size) {
        if (size < 2 || size > 4) throw new IllegalArgumentException("a vector has 2 to 4 parts, not " + size);
        return new VectorType("Vector" + size, List.of("x", "y", "z", "w").subList(0, size));
    }

    public static VectorType quaternion() {
        return new VectorType("Quaternion", List.of("x", "y", "z", "w"));
    }

    public static VectorType rect() {
        return new VectorType("Rect", List.of("x", "y", "width", "height"));
    }

    public static <E> ListType<E> list(ValueType<E> element) {
        return new ListType<>(element);
    }

    public static <K, V> MapType<K, V> map(ValueType<K> key, ValueType<V> value) {
        return new MapType<>(key, value);
    }

    private static String spelling(String word, List<String> names) {
        return names.stream().filter(word::equalsIgnoreCase).findFirst().orElse("");
    }

    private static <N extends Number> NumberType<N> whole(
            String name, int bits, boolean signed, Function<BigDecimal, N> box) {
        BigDecimal limit = new BigDecimal(BigInteger.ONE.shiftLeft(signed ? bits - 1 : bits));
        BigDecimal lowest = signed ? limit.negate() : BigDecimal.ZERO;
        return new NumberType<>(new Width<>(name, true, lowest, limit.subtract(BigDecimal.ONE), box));
    }

    private static <N extends Number> NumberType<N> fractional(String name, String limit, Function<BigDecimal, N> box) {
        BigDecimal highest = new BigDecimal(limit);
        return new NumberType<>(new Width<>(name, false, highest.negate(), highest, box));
    }
}
