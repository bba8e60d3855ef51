package dev.handset.config;

import dev.handset.config.model.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * A setting's way from one value to another, for telling the player. The mod's formatter runs only when a value is first
 * asked for, as most of a long list is never shown.
 *
 * @hidden
 */
public final class Change {
    private final Entry<?> entry;
    private final String fromText;
    private final String toText;
    private @Nullable String from;
    private @Nullable String to;

    Change(Entry<?> entry, String fromText, String toText) {
        this.entry = entry;
        this.fromText = fromText;
        this.toText = toText;
    }

    public Entry<?> entry() {
        return entry;
    }

    public String from() {
        if (from == null) from = show(entry.setting.declaration(), fromText);
        return from;
    }

    public String to() {
        if (to == null) to = show(entry.setting.declaration(), toText);
        return to;
    }

    /** A text that is not valid is shown as it is stored. */
    private static <T> String show(Declaration<T> declared, String text) {
        try {
            return declared.show(declared.type().validate(declared.parse(text)));
        } catch (RuntimeException refused) {
            return text;
        }
    }
}
