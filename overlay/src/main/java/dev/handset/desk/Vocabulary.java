package dev.handset.desk;

import dev.handset.app.Bundle;
import dev.handset.depot.Mods;
import dev.handset.language.Language;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;

/** The overlay's texts with the mods' over them. A language's file is read when it is first chosen. */
public final class Vocabulary {
    private final Map<String, Map<String, String>> own = new HashMap<>();
    private final Map<Language, Map<String, String>> merged = new WeakHashMap<>();

    private Vocabulary() {}

    public static Vocabulary of(Mods mods) {
        return mods.service(Vocabulary.class, unused -> {
            Vocabulary made = new Vocabulary();
            mods.settings().shown().setVocabulary(made::in);
            return made;
        });
    }

    /** By key. The same map for as long as the language is the same object. */
    public synchronized Map<String, String> in(Language wanted) {
        Map<String, String> texts = merged.get(wanted);
        if (texts == null) {
            texts = wanted.merge(code -> own.computeIfAbsent(code, Vocabulary::read));
            merged.put(wanted, texts);
        }
        return texts;
    }

    private static Map<String, String> read(String code) {
        return Bundle.resource(code, Vocabulary.class, "/dev/handset/shell/strings_" + code + ".properties")
                .texts();
    }
}
