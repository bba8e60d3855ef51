package dev.handset.value;

import dev.handset.language.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A {@link KeyChord}, written by name as BepInEx does, {@code K + LeftControl}. {@code ctrl+k} is read too. */
public final class KeyType implements ValueType<KeyChord> {
    private final boolean modifiers;
    private final Predicate<Key> allowed;

    KeyType(boolean modifiers, Predicate<Key> allowed) {
        this.modifiers = modifiers;
        this.allowed = allowed;
    }

    /** This type, for some keys only. {@link KeyChord#NONE} is always valid. */
    public KeyType only(Predicate<Key> keys) {
        return new KeyType(modifiers, allowed.and(keys));
    }

    /** False if a value is one key alone. */
    public boolean allowsModifiers() {
        return modifiers;
    }

    @Override
    public String name() {
        return modifiers ? "KeyboardShortcut" : "KeyCode";
    }

    @Override
    public String expected() {
        return modifiers ? Phrase.english("expected.chord") : Phrase.english("expected.key");
    }

    @Override
    public KeyChord parse(String text) {
        List<Key> keys = new ArrayList<>();
        for (String part : text.split("[+,;|]", -1)) {
            Key whole = KeyNames.find(part);
            if (whole != null) keys.add(whole);
            if (whole != null || Words.trim(part).isEmpty()) continue;
            for (String word : Words.trim(part).split("\\h+", -1)) {
                Key key = KeyNames.find(word);
                if (key == null) throw BadValueException.expected(expected(), text);
                keys.add(key);
            }
        }
        if (keys.isEmpty() && !Words.trim(text).isEmpty()) throw BadValueException.expected(expected(), text);
        return keys.isEmpty() ? KeyChord.NONE : KeyChord.of(keys.get(0), keys);
    }

    @Override
    public String format(KeyChord value) {
        StringBuilder text = new StringBuilder(KeyNames.STORED.get(value.key().ordinal()));
        for (Key held : value.modifiers()) text.append(" + ").append(KeyNames.STORED.get(held.ordinal()));
        return text.toString();
    }

    @Override
    public KeyChord validate(KeyChord value) {
        if (!valid(value)) throw BadValueException.expected(expected(), value.label());
        return value;
    }

    @Override
    public List<String> complete(String prefix) {
        int start = prefix.lastIndexOf('+') + 1;
        while (start < prefix.length() && prefix.charAt(start) == ' ') start++;
        String head = prefix.substring(0, start);
        try {
            return Words.startingWith(prefix.substring(start), KeyNames.STORED).stream()
                    .map(name -> head + name)
                    .filter(text -> valid(parse(text)))
                    .toList();
        } catch (BadValueException badHead) {
            return List.of();
        }
    }

    private boolean valid(KeyChord value) {
        return value.key() == Key.NONE
                || (allowed.test(value.key()) && (modifiers || value.modifiers().isEmpty()));
    }
}
