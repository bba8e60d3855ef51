package dev.handset.widgets;

import dev.handset.config.Entry;
import dev.handset.config.shown.Clues;
import dev.handset.config.shown.ColorText;
import dev.handset.config.shown.ListText;
import dev.handset.config.shown.VectorText;
import org.jspecify.annotations.Nullable;

/**
 * What a setting's text has turned out to be. An edit through the control for a shape keeps that shape and its spelling,
 * even where the new text alone would not tell: {@code #112233} has no letter case, and one item is no list.
 */
final class TextShape {
    /** More than a field on the phone shows. */
    private static final int LONG = 32;

    @Nullable
    ColorText color;

    /** As it was picked, since the spelling may round it. */
    int argb;

    @Nullable
    VectorText vector;

    @Nullable
    ListText list;

    /** Whether a vector is shown as its text. */
    boolean asText;

    /** Whether its editor is open, or has just been. */
    boolean editing;

    private @Nullable String text;

    void follow(Entry<String> entry) {
        String now = entry.value();
        if (now.equals(text)) return;
        text = now;
        Clues clues = new Clues(entry.key(), entry.description(), entry.defaultValue());
        color = ColorText.of(now, clues);
        argb = color == null ? 0 : color.argb();
        vector = color == null ? VectorText.of(now, clues) : null;
        list = color == null && vector == null ? ListText.of(now, clues) : null;
    }

    boolean isLong() {
        return text != null && (text.length() > LONG || text.indexOf('\n') >= 0);
    }

    /** Returns the text, which is about to become the value. Should it be refused, the shape is worked out again. */
    String keepFor(String edited) {
        text = edited;
        return edited;
    }
}
