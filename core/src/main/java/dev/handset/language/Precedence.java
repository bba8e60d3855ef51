package dev.handset.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Puts one mod's bundles first, by taking its keys out of the others'. Where it has a key only in English, another mod
 * that has it in English too means something else by it, and one that has not is translating it.
 */
final class Precedence {
    private record Reduced(String language, Map<String, String> texts) implements Translation {}

    private Precedence() {}

    /** The bundles by mod as {@code speaker} sees them: an equal map if no other mod uses its keys. */
    static Map<String, List<Translation>> of(String speaker, Map<String, List<Translation>> byMod, Tag reader) {
        List<Translation> own = byMod.getOrDefault(speaker, List.of());
        Set<String> translated = keys(own, reader.language());
        Set<String> english = keys(own, Shipped.ENGLISH);
        Map<String, List<Translation>> seen = new LinkedHashMap<>(byMod);
        byMod.forEach((mod, bundles) -> {
            if (mod.equals(speaker)) return;
            Set<String> taken = keys(bundles, Shipped.ENGLISH);
            taken.retainAll(english);
            taken.addAll(translated);
            List<Translation> left = new ArrayList<>();
            for (Translation bundle : bundles) left.add(without(bundle, taken));
            seen.put(mod, left);
        });
        return seen;
    }

    /** A language's name and direction are no mod's own. */
    private static Set<String> keys(List<Translation> bundles, String language) {
        Set<String> keys = new HashSet<>();
        for (Translation bundle : bundles) {
            if (Tag.parse(bundle.language()).language().equals(language)) {
                keys.addAll(bundle.texts().keySet());
            }
        }
        keys.remove(Language.DIRECTION);
        keys.remove(Language.NAME);
        return keys;
    }

    private static Translation without(Translation bundle, Set<String> keys) {
        if (Collections.disjoint(keys, bundle.texts().keySet())) return bundle;
        Map<String, String> texts = new HashMap<>(bundle.texts());
        texts.keySet().removeAll(keys);
        return new Reduced(bundle.language(), texts);
    }
}
