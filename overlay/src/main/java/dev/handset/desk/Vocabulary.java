package dev.handset.desk;

import dev.handset.app.Bundle;
import dev.handset.depot.Mods;
import dev.handset.language.Language;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The overlay's texts with the mods' over them. A language's file is read when it is first chosen. */
public final class Vocabulary {
    private final Map<String, Map<String, String>> own = new HashMap<>();
    private @Nullable Language language;
    private Map<String, String> texts = Map.of();

    private Vocabulary() {}

    public static Vocabulary of(Mods mods) {
        return mods.service(Vocabulary.class, unused -> new Vocabulary());
    }

    /** By key. The same map for as long as the language is the same object. */
    public synchronized Map<String, String> in(Language wanted) {
        if (wanted != language) texts = wanted.merge(code -> own.computeIfAbsent(code, Vocabulary::read));
        language = wanted;
        return texts;
    }

    private static Map<String, String> read(String code) {
        return Bundle.resource(code, Vocabulary.class, "/dev/handset/shell/strings_" + code + ".properties")
                .texts();
    }
}
