package dev.handset.config;

import dev.handset.loop.GameLoop;
import dev.handset.value.BadValueException;
import dev.handset.value.ValueType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What each layer holds for an entry, and which of them wins.
 *
 * @param complaint what is wrong with the value in the mod's file
 */
record Resolved<T>(
        T value,
        String text,
        Layer layer,
        String source,
        boolean isDefault,
        @Nullable T own,
        @Nullable T pack,
        @Nullable T player,
        @Nullable T server,
        @Nullable String complaint) {

    /** A value that was read from a file: null if it is unusable, with a complaint also if it had to be clamped. */
    record Reading<T>(@Nullable T value, @Nullable String complaint) {}

    /** A layer's value, and the name of what set it. */
    record Cover<T>(T value, String source) {}

    static <T> Resolved<T> unread(T defaultValue) {
        return new Resolved<>(defaultValue, "", Layer.DEFAULT, "", false, null, null, null, null, null);
    }

    static <T> Resolved<T> of(Entry<T> entry) {
        Settings settings = entry.config.settings;
        Reading<T> own = own(entry);
        Cover<T> pack = settings.overrides.pack(entry);
        Cover<T> player = settings.overrides.player(entry);
        ServerLayer connected = settings.server;
        Cover<T> server = connected == null ? null : connected.cover(entry);
        Cover<T> top = server != null ? server : player != null ? player : pack;
        T value = top != null ? top.value() : Objects.requireNonNullElse(own.value(), entry.defaultValue);
        String text = entry.type.format(value);
        boolean isDefault = value.equals(entry.defaultValue) || text.equals(entry.type.format(entry.defaultValue));
        Layer layer = isDefault && entry.hasDefault ? Layer.DEFAULT : Layer.FILE;
        String source = layer == Layer.FILE && entry.saved ? entry.config.fileName : "";
        if (top != null) {
            layer = server != null ? Layer.SERVER : player != null ? Layer.PLAYER : Layer.PACK;
            source = top.source();
        }
        return new Resolved<>(
                value, text, layer, source, isDefault, own.value(), of(pack), of(player), of(server), own.complaint());
    }

    /** Reads text as every file's text is read. */
    static <T> Reading<T> read(ValueType<T> type, String text) {
        try {
            T parsed = type.parse(text);
            try {
                return new Reading<>(type.validate(parsed), null);
            } catch (BadValueException outside) {
                T nearest = type.clamp(parsed);
                return new Reading<>(nearest, outside.getMessage() + "; using " + type.format(nearest));
            }
        } catch (RuntimeException refused) {
            return new Reading<>(null, refusal(refused).getMessage());
        }
    }

    static <T> T parse(Entry<T> entry, String text) {
        try {
            return Objects.requireNonNull(entry.type.parse(text), "the parsed value");
        } catch (RuntimeException refused) {
            throw refusal(refused);
        }
    }

    /** A mod's own type may refuse with any exception, as {@code Integer.parseInt} does. */
    static BadValueException refusal(RuntimeException thrown) {
        return thrown instanceof BadValueException bad
                ? bad
                : new BadValueException(GameLoop.describe(thrown).replaceAll("\\R", " "));
    }

    /** True of no real result: in that, the default layer implies the default value. */
    boolean isUnread() {
        return layer == Layer.DEFAULT && !isDefault;
    }

    @Nullable
    T in(Layer wanted) {
        if (wanted == Layer.FILE) return own;
        return wanted == Layer.PACK ? pack : wanted == Layer.PLAYER ? player : server;
    }

    /** Whether an override applies, beneath a server or not. */
    boolean overridden() {
        return pack != null || player != null;
    }

    /** What the value would be with no server. */
    T local(T defaultValue) {
        return player != null ? player : pack != null ? pack : own != null ? own : defaultValue;
    }

    private static <T> Reading<T> own(Entry<T> entry) {
        try {
            String stored = entry.saved ? entry.config.store.read(entry) : entry.memory;
            return stored == null ? new Reading<>(null, null) : read(entry.type, stored);
        } catch (BadValueException refused) {
            return new Reading<>(null, refused.getMessage());
        }
    }

    private static <T> @Nullable T of(@Nullable Cover<T> cover) {
        return cover == null ? null : cover.value();
    }
}
