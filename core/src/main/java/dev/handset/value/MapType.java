package dev.handset.value;

import dev.handset.language.Phrase;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A map that keeps its order, written as {@code a=1, b=2}. */
public final class MapType<K, V> implements ValueType<Map<K, V>> {
    private final ValueType<K> keyType;
    private final ValueType<V> valueType;

    MapType(ValueType<K> keyType, ValueType<V> valueType) {
        this.keyType = keyType;
        this.valueType = valueType;
    }

    public ValueType<K> keyType() {
        return keyType;
    }

    public ValueType<V> valueType() {
        return valueType;
    }

    @Override
    public String name() {
        return "Map<" + keyType.name() + "," + valueType.name() + ">";
    }

    @Override
    public String expected() {
        return Phrase.english("expected.map");
    }

    @Override
    public Map<K, V> parse(String text) {
        List<String> items = Items.split(text, "=,", this);
        Map<K, V> map = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i += 2) {
            put(map, keyType.parse(items.get(i)), valueType.parse(items.get(i + 1)));
        }
        return Collections.unmodifiableMap(map);
    }

    @Override
    public String format(Map<K, V> value) {
        return value.entrySet().stream()
                .map(pair -> Items.quote(keyType.format(pair.getKey()), ",=") + "="
                        + Items.quote(valueType.format(pair.getValue()), ","))
                .collect(Collectors.joining(", "));
    }

    @Override
    public Map<K, V> validate(Map<K, V> value) {
        return convert(value, keyType::validate, valueType::validate);
    }

    @Override
    public Map<K, V> clamp(Map<K, V> value) {
        return convert(value, keyType::clamp, valueType::clamp);
    }

    private Map<K, V> convert(Map<K, V> value, UnaryOperator<K> keys, UnaryOperator<V> values) {
        Map<K, V> map = new LinkedHashMap<>();
        value.forEach((key, item) -> put(map, keys.apply(key), values.apply(item)));
        return Collections.unmodifiableMap(map);
    }

    private void put(Map<K, V> map, K key, V item) {
        if (map.put(key, item) != null) {
            throw BadValueException.expecting(Phrase.of("expected.distinctKeys"), keyType.format(key));
        }
    }
}
