package dev.handset.config;

import dev.handset.config.model.Declaration;
import dev.handset.value.KeyChord;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    private final List<KeyChord> furtherFrom;
    private final List<KeyChord> furtherTo;
    private @Nullable String from;
    private @Nullable String to;

    Change(Entry<?> entry, String fromText, String toText) {
        this(entry, fromText, toText, List.of(), List.of());
    }

    private Change(
            Entry<?> entry, String fromText, String toText, List<KeyChord> furtherFrom, List<KeyChord> furtherTo) {
        this.entry = entry;
        this.fromText = fromText;
        this.toText = toText;
        this.furtherFrom = furtherFrom;
        this.furtherTo = furtherTo;
    }

    public Entry<?> entry() {
        return entry;
    }

    public String from() {
        if (from == null) from = show(fromText, furtherFrom);
        return from;
    }

    public String to() {
        if (to == null) to = show(toText, furtherTo);
        return to;
    }

    /** The same, of a hotkey whose further bindings change. */
    Change with(List<KeyChord> before, List<KeyChord> after) {
        return new Change(entry, fromText, toText, before, after);
    }

    private String show(String text, List<KeyChord> further) {
        String first = show(entry.setting.declaration(), text);
        if (further.isEmpty()) return first;
        return Stream.concat(Stream.of(first), further.stream().map(KeyChord::label))
                .filter(label -> !label.equals(KeyChord.NONE.label()))
                .collect(Collectors.joining(", "));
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
