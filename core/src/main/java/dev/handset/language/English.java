package dev.handset.language;

import java.util.Map;

/** Handset's messages as programs and logs get them. Read at first use. */
final class English {
    static final Map<String, String> TEXTS = Shipped.messages(Shipped.ENGLISH);
    static final Language LANGUAGE = new Language(Tag.parse(Shipped.ENGLISH), Map.of(), code -> TEXTS);

    private English() {}

    static Template template(String key) {
        String text = TEXTS.get(key);
        if (text == null) throw new IllegalArgumentException("There is no message with the key " + key);
        return Template.parse(text);
    }
}
