package dev.handset.phone;

import dev.handset.depot.Mods;
import dev.handset.language.Language;
import dev.handset.language.Phrase;
import dev.handset.skin.Conflict;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Causes in the player's language, kept so that a screen which shows them in each frame makes no garbage. */
final class Explanations {
    private static final int MAX_KEPT = 1_000;

    private final Mods mods;
    private final IdentityHashMap<Object, String> texts = new IdentityHashMap<>();
    private @Nullable Language language;

    private Explanations(Mods mods) {
        this.mods = mods;
    }

    /** @param cause an immutable object whose {@code toString} is the cause in English */
    static String of(Mods mods, Object cause) {
        return mods.service(Explanations.class, Explanations::new).text(cause);
    }

    private String text(Object cause) {
        Language now = mods.loop().language();
        if (now != language || texts.size() > MAX_KEPT) texts.clear();
        language = now;
        String text = texts.get(cause);
        if (text == null) {
            text = (cause instanceof Conflict conflict ? conflict.phrase() : Phrase.message(cause.toString())).in(now);
            texts.put(cause, text);
        }
        return text;
    }
}
