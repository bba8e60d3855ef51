package dev.handset.element;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;

/** One of the Feather icons, drawn in the text colour. */
public final class Icon {
    private static final Map<String, Icon> ALL = load();

    private final String name;
    private final char glyph;

    private Icon(String name, char glyph) {
        this.name = name;
        this.glyph = glyph;
    }

    /**
     * Looks an icon up by its Feather name, such as {@code map-pin}. Allocates nothing.
     *
     * @throws IllegalArgumentException if Feather has none of that name
     */
    public static Icon of(String name) {
        Icon icon = ALL.get(name);
        if (icon == null) {
            throw new IllegalArgumentException("there is no icon \"" + name + "\"; Icon.names() lists them");
        }
        return icon;
    }

    public static Set<String> names() {
        return ALL.keySet();
    }

    public String name() {
        return name;
    }

    /**
     * Its character in the icon font.
     *
     * @hidden
     */
    public char glyph() {
        return glyph;
    }

    @Override
    public String toString() {
        return name;
    }

    private static Map<String, Icon> load() {
        Properties table = new Properties();
        try (InputStream in = Objects.requireNonNull(Icon.class.getResourceAsStream("icons.properties"))) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Icon> icons = new HashMap<>();
        for (String name : table.stringPropertyNames()) {
            icons.put(name, new Icon(name, (char) Integer.parseInt(table.getProperty(name), 16)));
        }
        return Map.copyOf(icons);
    }
}
