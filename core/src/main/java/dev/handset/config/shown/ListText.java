package dev.handset.config.shown;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A text that is a list, such as {@code Rend:300,Dine:120}. An edit touches one item: the others, and all spaces and
 * separators, keep their exact text. Immutable.
 */
public final class ListText {
    private static final Set<String> LIST = Set.of("list", "blacklist", "whitelist", "blocklist", "allowlist");
    private static final Set<String> SAID = Set.of("comma", "commas");
    private static final int MAX_WORDS = 6;
    private static final int MAX_NESTED = 1000;

    private final String text;
    private final char separator;
    private final List<String> items = new ArrayList<>();

    /** What stands before each item, and last what follows them all. */
    private final List<String> gaps = new ArrayList<>();

    private ListText(String text, char separator) {
        this.text = text;
        this.separator = separator;
        int done = 0;
        for (int start = 0; start <= text.length(); ) {
            int end = endOfItem(start);
            String piece = text.substring(start, end);
            // Nothing after the last separator is a trailing separator, and no item.
            if (end == text.length() && piece.isBlank()) break;
            int from = end - piece.stripLeading().length();
            gaps.add(text.substring(done, from));
            items.add(piece.strip());
            done = from + piece.strip().length();
            start = end + 1;
        }
        gaps.add(text.substring(done));
    }

    /** Null for prose, a number, JSON, or one item with no clue that there could be more. */
    public static @Nullable ListText of(String text, Clues clues) {
        ListText list = split(text);
        if (list.isList()) return list;
        ListText standard = split(clues.standard());
        if (standard.isList()) return list.items.size() > 1 ? list : new ListText(text, standard.separator);
        boolean said = clues.keyEndsIn(LIST) || (clues.anyHas(SAID) && !clues.keyHas(HexColor.COLOR));
        return said && !text.strip().equals(",") ? list : null;
    }

    /** Another text as a list with this one's separator, whatever it looks like. */
    public ListText reread(String other) {
        return new ListText(other, separator);
    }

    /** As {@link #reread}, where a line break is also a separator unless this list has such breaks itself. */
    public ListText rereadLines(String other) {
        if (text.indexOf('\n') >= 0 || other.indexOf('\n') < 0) return reread(other);
        StringBuilder all = new StringBuilder();
        for (String line : other.lines().map(String::strip).toList()) {
            if (line.isEmpty()) continue;
            if (!all.isEmpty()) all.append(joint().substring(all.charAt(all.length() - 1) == separator ? 1 : 0));
            all.append(line);
        }
        return reread(all.toString());
    }

    public String text() {
        return text;
    }

    public int size() {
        return items.size();
    }

    /** Without the spaces around it. */
    public String item(int index) {
        return items.get(index);
    }

    public ListText with(int index, String item) {
        List<String> changed = new ArrayList<>(items);
        changed.set(index, item.strip());
        return join(changed, gaps);
    }

    /** The two items change places, and the spaces stay. */
    public ListText swapped(int one, int other) {
        List<String> changed = new ArrayList<>(items);
        Collections.swap(changed, one, other);
        return join(changed, gaps);
    }

    public ListText without(int index) {
        if (items.size() == 1) return reread("");
        List<String> fewer = new ArrayList<>(items);
        List<String> between = new ArrayList<>(gaps);
        fewer.remove(index);
        between.remove(Math.max(1, index));
        return join(fewer, between);
    }

    /** At the end, before any trailing separator. */
    public ListText plus(String item) {
        if (items.isEmpty()) return reread(item.strip());
        List<String> more = new ArrayList<>(items);
        List<String> between = new ArrayList<>(gaps);
        between.add(more.size(), joint());
        more.add(item.strip());
        return join(more, between);
    }

    /** With no example there is no space, since not every mod trims its items. */
    private String joint() {
        String last = items.size() > 1 ? gaps.get(items.size() - 1) : String.valueOf(separator);
        return last.substring(last.indexOf(separator));
    }

    private ListText join(List<String> parts, List<String> between) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) out.append(between.get(i)).append(parts.get(i));
        return reread(out.append(between.get(parts.size())).toString());
    }

    /** Commas come last: in {@code a:1,2;b:3,4;c:5,6} they part only the fields of a record. */
    private static ListText split(String text) {
        for (char separator : new char[] {';', '|'}) {
            ListText list = new ListText(text, separator);
            if (list.size() > 2 || (list.size() == 2 && text.indexOf(',') < 0)) return list;
        }
        return new ListText(text, ',');
    }

    private boolean isList() {
        if (items.size() < 2 || text.strip().matches("-?\\d+,\\d+|\\d{1,3}(,\\d{3}){1,4}")) return false;
        if (items.stream().anyMatch(item -> item.split(" ", MAX_WORDS + 1).length > MAX_WORDS)) return false;
        boolean spaced = gaps.get(1).endsWith(" ");
        boolean sentence = spaced && text.strip().matches("(?s).*\\p{L}[.!?]");
        boolean phrase =
                spaced && items.size() == 2 && items.stream().anyMatch(item -> item.matches("\\p{L}+ [\\p{L} ]+"));
        return !sentence && !phrase;
    }

    /** A separator inside quotes or brackets is part of its item, if they close. */
    private int endOfItem(int start) {
        int depth = 0;
        int first = -1;
        boolean quoted = false;
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == separator && depth == 0 && !quoted) return at;
            if (c == separator && first < 0) first = at;
            // Looking further for every bracket that stays open would take quadratic time.
            if (first >= 0 && at - first > MAX_NESTED) return first;
            if (c == '"') quoted = !quoted;
            if (!quoted && "([{".indexOf(c) >= 0) depth++;
            if (!quoted && ")]}".indexOf(c) >= 0 && depth > 0) depth--;
        }
        return first >= 0 && (depth > 0 || quoted) ? first : text.length();
    }
}
