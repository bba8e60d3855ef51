package dev.handset.widgets;

import dev.handset.element.Align;
import dev.handset.element.Icon;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;
import dev.handset.value.ChoiceType;
import dev.handset.value.ListType;
import dev.handset.value.MapType;
import dev.handset.value.NumberType;
import dev.handset.value.ValueType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Editors for lists and maps: a control for each item, and buttons to remove, reorder and add. */
final class CollectionEditors {
    private static final Icon REMOVE = Icon.of("x");
    private static final Icon UP = Icon.of("chevron-up");
    private static final Icon ADD = Icon.of("plus");

    /** Texts that between them give a first value of every built-in type. */
    private static final List<String> STARTERS =
            List.of("", "0", "false", "FFFFFF", "0s", "0,0", "0,0,0", "0,0,0,0", "new");

    private static final int MAX_FRESH_TRIES = 1000;

    /** A collection's items with their texts and labels, so that a frame formats nothing. A list has no keys. */
    private record Items(
            String label,
            List<Object> keys,
            List<String> keyTexts,
            List<Object> values,
            List<String> texts,
            List<String> labels) {
        boolean suit(String wanted) {
            return values.isEmpty() || label.equals(wanted);
        }
    }

    private CollectionEditors() {}

    static List<Object> list(Ui ui, String label, ListType<Object> type, List<Object> list) {
        List<Object> edited = null;
        try (Box column = ui.gap(4).column(label)) {
            Items items = Surroundings.of(ui).memo.get(column, list, Items.class);
            if (items == null || !items.suit(label)) {
                items = new Items(
                        label, List.of(), List.of(), list, texts(type.element(), list), labels(label, list.size()));
                Surroundings.of(ui).memo.put(column, list, items);
            }
            for (int i = 0; i < list.size(); i++) {
                try (Box row = ui.gap(4).row(i)) {
                    Object item = cell(
                            ui,
                            items.labels().get(i),
                            type.element(),
                            list.get(i),
                            items.texts().get(i));
                    boolean up = ui.width(28).dim().disabled(i == 0).iconButton(UP, ui.translate("action.up"));
                    boolean remove = removeButton(ui);
                    if (item == list.get(i) && !up && !remove) continue;
                    edited = new ArrayList<>(list);
                    edited.remove(i);
                    if (!remove) edited.add(up ? i - 1 : i, item);
                }
            }
            if (addButton(ui)) edited = added(ui, list, type.element());
        }
        return edited == null ? list : List.copyOf(edited);
    }

    static Map<Object, Object> map(Ui ui, String label, MapType<Object, Object> type, Map<Object, Object> map) {
        Map<Object, Object> edited = map;
        try (Box column = ui.gap(4).column(label)) {
            Items items = Surroundings.of(ui).memo.get(column, map, Items.class);
            if (items == null || !items.suit(label)) {
                List<Object> keys = List.copyOf(map.keySet());
                List<Object> values = List.copyOf(map.values());
                items = new Items(
                        label,
                        keys,
                        texts(type.keyType(), keys),
                        values,
                        texts(type.valueType(), values),
                        labels(label, keys.size()));
                Surroundings.of(ui).memo.put(column, map, items);
            }
            for (int i = 0; i < items.keys().size(); i++) {
                try (Box row = ui.gap(4).row(i)) {
                    Object key = cell(
                            ui,
                            items.labels().get(i),
                            type.keyType(),
                            items.keys().get(i),
                            items.keyTexts().get(i));
                    Object value = cell(
                            ui,
                            items.keyTexts().get(i),
                            type.valueType(),
                            items.values().get(i),
                            items.texts().get(i));
                    if (removeButton(ui)) {
                        edited = replaced(items, i, null, value);
                    } else if (key != items.keys().get(i)
                            && map.containsKey(key)
                            && !key.equals(items.keys().get(i))) {
                        Surroundings.warn(ui, ui.translate("list.duplicate"));
                    } else if (key != items.keys().get(i)
                            || value != items.values().get(i)) {
                        edited = replaced(items, i, key, value);
                    }
                }
            }
            if (addButton(ui)) edited = added(ui, map, type);
        }
        return edited;
    }

    /** Numbers are typed here: a row has no room for a track. */
    private static Object cell(Ui ui, String label, ValueType<Object> type, Object value, String text) {
        try (Box cell = ui.weight(1).column()) {
            if (!(((ValueType<?>) type) instanceof NumberType)) {
                return ValueControls.control(ui, label, type, value, text, text);
            }
            Object typed = Fields.commit(ui, label, text, text, type, false);
            return typed == null ? value : typed;
        }
    }

    private static boolean removeButton(Ui ui) {
        return ui.width(28).dim().iconButton(REMOVE, ui.translate("list.remove"));
    }

    private static boolean addButton(Ui ui) {
        try (Box row = ui.justify(Align.START).row("add")) {
            return ui.height(28).style(TextStyle.CAPTION_STRONG).button(ADD, ui.translate("list.add"));
        }
    }

    private static @Nullable List<Object> added(Ui ui, List<Object> list, ValueType<Object> type) {
        Optional<Object> item =
                fresh(type, candidate -> !list.contains(candidate)).or(() -> fresh(type, any -> true));
        if (item.isEmpty()) Surroundings.warn(ui, ui.translate("list.full"));
        return item.map(first -> Stream.concat(list.stream(), Stream.of(first)).toList())
                .orElse(null);
    }

    private static Map<Object, Object> added(Ui ui, Map<Object, Object> map, MapType<Object, Object> type) {
        Optional<Object> key = fresh(type.keyType(), candidate -> !map.containsKey(candidate) && !"".equals(candidate));
        Optional<Object> value = fresh(type.valueType(), any -> true);
        if (key.isEmpty() || value.isEmpty()) {
            Surroundings.warn(ui, ui.translate("list.full"));
            return map;
        }
        Map<Object, Object> more = new LinkedHashMap<>(map);
        more.put(key.get(), value.get());
        return more;
    }

    /** The pair at {@code index} is dropped if {@code key} is null. */
    private static Map<Object, Object> replaced(Items items, int index, @Nullable Object key, Object value) {
        Map<Object, Object> result = new LinkedHashMap<>();
        for (int i = 0; i < items.keys().size(); i++) {
            if (i != index) {
                result.put(items.keys().get(i), items.values().get(i));
            } else if (key != null) {
                result.put(key, value);
            }
        }
        return result;
    }

    /** The first valid value of a type that {@code wanted} accepts. */
    private static Optional<Object> fresh(ValueType<Object> type, Predicate<Object> wanted) {
        if (type instanceof ChoiceType<Object> choice) {
            return choice.options().stream().filter(wanted).findFirst();
        }
        long lowest = ((ValueType<?>) type) instanceof NumberType<?> number ? (long) Math.max(0, number.min()) : 0;
        Stream<String> counted = IntStream.range(1, MAX_FRESH_TRIES).mapToObj(n -> Long.toString(lowest + n));
        return Stream.of(STARTERS.stream(), type.complete("").stream(), counted)
                .flatMap(texts -> texts)
                .flatMap(text -> read(type, text).stream())
                .filter(wanted)
                .findFirst();
    }

    private static Optional<Object> read(ValueType<Object> type, String text) {
        try {
            return Optional.of(type.clamp(type.parse(text)));
        } catch (BadValueException refused) {
            return Optional.empty();
        }
    }

    private static List<String> texts(ValueType<Object> type, List<Object> values) {
        return values.stream().map(type::format).toList();
    }

    private static List<String> labels(String label, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> label + " " + number)
                .toList();
    }
}
