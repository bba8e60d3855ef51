package dev.handset.config.model;

import dev.handset.config.model.Store.Placed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Where a sheet's rows stand, those that it shows for other sheets included. Under the sheet's lock. */
final class Order {
    /** Two lists, since a pair for each row would take three times the room. */
    private final List<List<String>> paths = new ArrayList<>();

    /** Any slash but that of a closing tag. */
    private static final Pattern SEPARATOR = Pattern.compile("(?<!<)/");

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, List<String>> bySection = new HashMap<>();

    /** {@code Video/Shadows} is Shadows within Video. */
    static List<String> split(String section) {
        return Arrays.stream(SEPARATOR.split(section, -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    void add(String section, Row row) {
        add(new Placed(bySection.computeIfAbsent(section, Order::split), row));
    }

    void add(Placed placed) {
        paths.add(placed.path());
        rows.add(placed.row());
    }

    void remove(Row row) {
        for (int at = rows.indexOf(row); at >= 0; at = rows.indexOf(row)) {
            paths.remove(at);
            rows.remove(at);
        }
    }

    List<Placed> list() {
        List<Placed> all = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) all.add(new Placed(paths.get(i), rows.get(i)));
        return all;
    }
}
