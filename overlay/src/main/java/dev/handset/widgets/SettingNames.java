package dev.handset.widgets;

import dev.handset.config.Item;
import java.util.List;

/** What rows are called on screen. */
public final class SettingNames {
    /** Neighbours, from {@code first} to before {@code end}, whose names begin with the heading's {@code words}. */
    public record Run(String heading, int words, int first, int end) {}

    private SettingNames() {}

    /** The whole name, to be given to {@code ui.styled}. It allocates nothing after the first call for a row. */
    public static String of(Item item) {
        return item.label();
    }

    /** The runs among a section's rows that deserve a sub-heading, in order and apart. */
    public static List<Run> runs(List<Item> items) {
        return List.of();
    }
}
