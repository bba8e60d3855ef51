package dev.handset.widgets;

import dev.handset.config.Item;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What rows are called on screen. */
public final class SettingNames {
    /** Neighbours, from {@code first} to before {@code end}, whose names begin with the heading's {@code words}. */
    public record Run(String heading, int words, int first, int end) {}

    private SettingNames() {}

    /** The whole name, to be given to {@code ui.styled}. It allocates nothing after the first call for a row. */
    public static String of(Item item) {
        return item.shownLabel();
    }

    /** The runs among a section's rows that deserve a sub-heading, in order and apart. */
    public static List<Run> runs(List<Item> items) {
        return new Runs(items).find();
    }

    /** For the harness: the label, the whole name and the shown name of the row that remembers this, if it is one. */
    public static List<String> ofRow(@Nullable Object memory) {
        return Memo.valueIn(memory) instanceof RowTexts texts ? texts.names() : List.of();
    }

    /** A name without its first words and the separator after them; all of it if nothing would be left. */
    static String without(String name, int words) {
        int at = 0;
        for (int i = 0; i < words; i++) {
            at = name.indexOf(' ', at);
            if (at < 0) return name;
            while (name.startsWith(" ", at)) at++;
        }
        if (at > 0 && Runs.isSeparator(name, at)) at += 2;
        String rest = name.substring(at).strip();
        return at == 0 || rest.isEmpty() ? name : Character.toTitleCase(rest.charAt(0)) + rest.substring(1);
    }
}
