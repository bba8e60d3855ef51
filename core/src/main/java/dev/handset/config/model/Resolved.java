package dev.handset.config.model;

import dev.handset.config.shown.Misread;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each layer holds for a setting, and which of them wins.
 *
 * @param own the value in the mod's file
 * @param complaint what is wrong with that
 * @param above null for the many settings that nothing covers
 * @param misread the highest stored text that does not count as it stands
 */
public record Resolved<T>(
        T value,
        String text,
        boolean isDefault,
        @Nullable T own,
        @Nullable String complaint,
        @Nullable Above<T> above,
        @Nullable Misread misread) {
    /** A usable value of a layer above the mod's file. */
    public record Held<T>(T value, Cover cover) {}

    public record Above<T>(
            @Nullable Held<T> pack,
            @Nullable Held<T> player,
            @Nullable Held<T> server) {}

    /** Runs a mod's code. */
    static <T> Resolved<T> of(
            Declaration<T> declared,
            @Nullable Stored stored,
            List<Cover> packs,
            @Nullable Cover playerCover,
            @Nullable Cover serverCover) {
        Reading<T> own = stored == null || stored.refusal() != null
                ? new Reading<>(null, stored == null ? null : stored.refusal())
                : stored.text().equals(declared.defaultText())
                        ? new Reading<>(declared.defaultValue(), null)
                        : declared.read(stored.text());
        Held<T> pack = null;
        for (int i = 0; i < packs.size() && pack == null; i++) pack = held(declared, packs.get(i));
        Held<T> player = held(declared, playerCover);
        Held<T> server = held(declared, serverCover);
        Held<T> top = server != null ? server : player != null ? player : pack;
        T ownValue = own.value();
        T value = top != null ? top.value() : ownValue != null ? ownValue : declared.defaultValue();
        String text = value == declared.defaultValue()
                ? declared.defaultText()
                : Texts.shared(declared.type().format(value));
        boolean isDefault = text.equals(declared.defaultText()) || value.equals(declared.defaultValue());
        Above<T> above = top == null ? null : new Above<>(pack, player, server);
        // An override beneath the one that counts is nothing that the player could mend.
        Misread misread = misread(declared, serverCover);
        if (misread == null && server == null) misread = misread(declared, playerCover);
        for (int i = 0; i < packs.size() && misread == null && server == null && player == null; i++) {
            misread = misread(declared, packs.get(i));
            if (pack != null && pack.cover() == packs.get(i)) break;
        }
        if (misread == null && stored != null && own.complaint() != null) {
            misread = new Misread(stored.refusal() == null ? stored.text() : stored.raw(), "", ownValue != null);
        }
        return new Resolved<>(value, text, isDefault, ownValue, own.complaint(), above, misread);
    }

    public @Nullable Held<T> pack() {
        return above == null ? null : above.pack();
    }

    public @Nullable Held<T> player() {
        return above == null ? null : above.player();
    }

    public @Nullable Held<T> server() {
        return above == null ? null : above.server();
    }

    /** The override that applies, beneath a server or not. */
    public @Nullable Held<T> override() {
        return player() != null ? player() : pack();
    }

    private static @Nullable Misread misread(Declaration<?> declared, @Nullable Cover cover) {
        if (cover == null) return null;
        Reading<?> reading = declared.read(cover.text());
        return reading.complaint() == null ? null : new Misread(cover.text(), cover.source(), reading.value() != null);
    }

    private static <T> @Nullable Held<T> held(Declaration<T> declared, @Nullable Cover cover) {
        if (cover == null) return null;
        T value = declared.read(cover.text()).value();
        return value == null ? null : new Held<>(value, cover);
    }
}
