package dev.handset.widgets;

import dev.handset.config.Entry;
import dev.handset.config.Item;
import dev.handset.config.shown.Misread;
import dev.handset.config.shown.Norms;
import dev.handset.element.StyledText;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.BoolType;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The texts of one row. Each is worked out when what it is made from changes, so that a frame makes no garbage. */
final class RowTexts {
    private static final Pattern SECOND = Pattern.compile("\\{1}");
    private static final int MAX_QUOTED = 200;

    /** What is said of the other settings on its key, as of one revision of all settings. */
    String clashes = "";

    long clashesAsOf = -1;

    final TextShape shape = new TextShape();

    private final Item item;
    private final Marked name = new Marked();
    private final Marked description = new Marked();
    private String label = "";
    private String whole = "";
    private String shortened = "";
    private int dropped;

    private @Nullable Object language;
    private @Nullable Norms norms;
    private String standard = "";
    private String range = "";
    private String summary = "";
    private @Nullable Misread misread;
    private String complaint = "";
    private String stored = "";

    /** A text with what a search matched in it. */
    private static final class Marked {
        private @Nullable CharSequence source;
        private @Nullable RowLook look;
        private int accent;
        private CharSequence result = "";

        CharSequence of(Ui ui, CharSequence text, RowLook wanted) {
            if (wanted.marks().isEmpty()) return text;
            int color = ui.theme().argb(Channel.SYSTEM);
            if (text != source || !wanted.equals(look) || color != accent) {
                source = text;
                look = wanted;
                accent = color;
                result = mark(text, wanted.marks().marks(text.toString()));
            }
            return result;
        }

        /** A mod's own colours give way, or a match could not be told from them. */
        private CharSequence mark(CharSequence text, int[] marks) {
            if (marks.length == 0) return text;
            StyledText styled = new StyledText();
            int at = 0;
            for (int i = 0; i < marks.length; i += 2) {
                styled.add(text.subSequence(at, marks[i]));
                at = Math.min(marks[i + 1], text.length());
                styled.color(accent).underline().add(text.subSequence(marks[i], at));
            }
            return styled.add(text.subSequence(at, text.length()));
        }
    }

    private RowTexts(Item item) {
        this.item = item;
    }

    /** It takes the box's memory. */
    static RowTexts of(Ui ui, Box row, Item item) {
        Memo memo = Surroundings.of(ui).memo;
        RowTexts texts = memo.get(row, item, RowTexts.class);
        if (texts == null) texts = memo.put(row, item, new RowTexts(item));
        texts.catchUp(ui);
        return texts;
    }

    /** One line of a value, which may be as long as a file. */
    static String oneLine(String text) {
        int end = text.codePointCount(0, text.length()) > MAX_QUOTED ? text.offsetByCodePoints(0, MAX_QUOTED) : -1;
        return (end < 0 ? text : text.substring(0, end) + "…")
                .replace('\n', ' ')
                .replace('\r', ' ');
    }

    /** What its control is called. */
    String label() {
        return label;
    }

    /** A bundle that knows the key has the last word. */
    CharSequence wholeName(Ui ui) {
        return ui.styled(isTranslated(ui) ? item.label() : SettingNames.of(item));
    }

    CharSequence name(Ui ui, RowLook look) {
        CharSequence all = wholeName(ui);
        int words = all instanceof String && !isTranslated(ui) ? look.sharedWords() : 0;
        if (words != dropped || !whole.equals(all.toString())) {
            whole = all.toString();
            dropped = words;
            shortened = SettingNames.without(whole, words);
        }
        return name.of(ui, words == 0 ? all : shortened, look);
    }

    CharSequence description(Ui ui, RowLook look) {
        return description.of(ui, ui.styled(item.description()), look);
    }

    List<String> names() {
        return List.of(label, whole, shortened);
    }

    /** The default and the range; empty if neither is known. */
    String summary() {
        return summary;
    }

    String standard() {
        return standard;
    }

    String range() {
        return range;
    }

    /** What is wrong with the stored value, as a sentence; empty if nothing is. */
    String complaint() {
        return complaint;
    }

    /** The text that {@link #complaint} is about, in quotes. */
    String stored() {
        return stored;
    }

    private boolean isTranslated(Ui ui) {
        return !ui.translate(item.label()).equals(item.label());
    }

    private void catchUp(Ui ui) {
        label = ui.styled(item.label()).toString();
        if (!(item instanceof Entry<?> entry)) return;
        Object spoken = Surroundings.of(ui).mods.loop().language();
        if (spoken != language || entry.norms() != norms) describe(ui, entry, entry.norms());
        if (spoken != language || entry.misread() != misread) complain(ui, entry.misread());
        language = spoken;
    }

    private void describe(Ui ui, Entry<?> entry, Norms now) {
        norms = now;
        String shown = now.standard();
        standard = shown == null ? "" : fill(ui, "row.default", valueName(ui, entry, shown), "");
        String min = now.min();
        String max = now.max();
        if (min == null) {
            range = max == null ? "" : fill(ui, "row.atMost", max, "");
        } else {
            range = max == null ? fill(ui, "row.atLeast", min, "") : fill(ui, "row.range", min, max);
        }
        summary = standard.isEmpty() || range.isEmpty() ? standard + range : range + " · " + standard;
    }

    private void complain(Ui ui, @Nullable Misread now) {
        misread = now;
        stored = now == null ? "" : fill(ui, "row.quoted", oneLine(now.text()), "");
        if (now == null) {
            complaint = "";
        } else {
            String source = now.source().isEmpty() ? ui.translate("row.file") : now.source();
            complaint = fill(ui, now.clamped() ? "row.clamped" : "row.unusable", source, stored);
        }
    }

    private static String valueName(Ui ui, Entry<?> entry, String shown) {
        if (entry.type() instanceof BoolType && (shown.equals("true") || shown.equals("false"))) {
            return ui.translate(shown.equals("true") ? "value.on" : "value.off");
        }
        if (entry.defaultValue() instanceof KeyChord chord && chord.key() == Key.NONE) return ui.translate("key.none");
        return shown.isBlank() ? ui.translate("row.empty") : oneLine(ui.translate(shown));
    }

    /** In one pass, since a value may hold braces itself. */
    private static String fill(Ui ui, String key, String first, String second) {
        String[] around = SECOND.split(ui.translate(key), -1);
        for (int i = 0; i < around.length; i++) around[i] = around[i].replace("{0}", first);
        return String.join(second, around);
    }
}
