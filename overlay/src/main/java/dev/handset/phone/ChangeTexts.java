package dev.handset.phone;

import dev.handset.config.Change;
import dev.handset.element.Icon;
import dev.handset.element.TextStyle;
import dev.handset.language.RichText;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.BoolType;
import dev.handset.value.KeyChord;
import dev.handset.value.KeyType;
import java.util.Arrays;

/** The two values of a change in the words of their row. Each is a bundle key or the text itself. */
record ChangeTexts(Change change, String from, String to) {
    /** How much of what two long values share is kept before the place where they part. */
    private static final int LEAD = 8;

    private static final Icon ARROW = Icon.of("arrow-right");

    /** Neither is longer than {@code most} characters, and both show where they differ. */
    static ChangeTexts of(Change change, int most) {
        String from = worded(change, change.from());
        String to = worded(change, change.to());
        int shared = Arrays.mismatch(from.toCharArray(), to.toCharArray());
        int start = Math.max(from.length(), to.length()) <= most || shared <= 2 * LEAD ? 0 : shared - LEAD;
        return new ChangeTexts(change, excerpt(from, start, most), excerpt(to, start, most));
    }

    /** The old value, an arrow and the new one, in a row that is this wide at most. */
    static void draw(Ui ui, Change change, float width, int lines) {
        try (Box row = ui.gap(6).row("values")) {
            ChangeTexts texts = row.recall(ChangeTexts.class);
            if (texts == null || texts.change() != change) texts = of(change, 20 * lines);
            row.remember(texts);
            float each = Math.max(32, (width - 24) / 2);
            ui.maxWidth(each).lines(lines).caption(ui.translate(texts.from()));
            ui.dim().width(12).icon(ARROW);
            ui.maxWidth(each).lines(lines).style(TextStyle.CAPTION_STRONG).label(ui.translate(texts.to()));
        }
    }

    private static String excerpt(String text, int start, int most) {
        String rest = start == 0
                ? text
                : "…" + text.substring(Character.isLowSurrogate(text.charAt(start)) ? start - 1 : start);
        if (rest.codePointCount(0, rest.length()) > most) {
            rest = rest.substring(0, rest.offsetByCodePoints(0, most - 1)) + "…";
        }
        return rest.replaceAll("\\R", " ");
    }

    private static String worded(Change change, String shown) {
        if (change.entry().type() instanceof BoolType && (shown.equals("true") || shown.equals("false"))) {
            return shown.equals("true") ? "value.on" : "value.off";
        }
        if (change.entry().type() instanceof KeyType && shown.equals(KeyChord.NONE.label())) return "key.none";
        return shown.isEmpty() ? "undo.empty" : RichText.plain(shown);
    }
}
