package dev.handset.config;

import java.util.List;

/** The rows of one category of a page. Immutable. */
public final class Group {
    private final List<String> path;
    private final String title;
    private final List<Item> items;

    private Group(List<String> path, List<Item> items) {
        this.path = path;
        this.title = String.join(" / ", path);
        this.items = items;
    }

    public static Group of(List<String> path, List<? extends Item> items) {
        return new Group(List.copyOf(path), List.copyOf(items));
    }

    /** The categories that lead here, outermost first. Empty for rows that have none. */
    public List<String> path() {
        return path;
    }

    /** The whole path, as {@code Video / Shadows}. */
    public String title() {
        return title;
    }

    public List<Item> items() {
        return items;
    }
}
