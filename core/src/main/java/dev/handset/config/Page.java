package dev.handset.config;

import java.util.List;

/** One screen of settings. Immutable. */
public final class Page {
    private final String title;
    private final List<Group> groups;

    private Page(String title, List<Group> groups) {
        this.title = title;
        this.groups = groups;
    }

    public static Page of(String title, List<Group> groups) {
        return new Page(title, List.copyOf(groups));
    }

    public String title() {
        return title;
    }

    public List<Group> groups() {
        return groups;
    }
}
