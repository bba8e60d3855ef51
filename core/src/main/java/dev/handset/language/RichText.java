package dev.handset.language;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells Unity's rich-text tags from the text around them. Descriptions also use angle brackets for placeholders, as in
 * {@code /tp <pos>}, so a tag that needs a value counts only with one, and any other only if it is closed or plainly starts
 * a word.
 */
public final class RichText {
    /** Hears of a text's parts in order. */
    public interface Reader {
        void text(String plain);

        /** {@code name} is in lower case, and {@code value} empty if it has none. {@code <#f80>} comes as a colour. */
        default void tag(String name, String value, boolean closes) {}
    }

    private static final Pattern TAG =
            Pattern.compile("<(/?)([a-zA-Z][a-zA-Z-]*+|#\\p{XDigit}{3,8}+)([ =][^<>\\n]*+)?>");
    private static final Pattern AROUND_VALUE = Pattern.compile("[ =\"'\\\\]");
    private static final Set<String> BARE =
            Set.of("b i u s strikethrough sub sup nobr noparse allcaps smallcaps lowercase uppercase mark".split(" "));
    private static final Set<String> VALUED = Set.of(("a align alpha color cspace font font-weight gradient indent "
                    + "line-height line-indent link margin margin-left margin-right mark material mspace pos quad rotate "
                    + "size space sprite style voffset width")
            .split(" "));

    private final String text;
    private final Matcher tag;

    /** Where the last closing tag of each name is. */
    private final Map<String, Integer> lastClosings = new HashMap<>();

    private boolean unparsed;

    private RichText(String text) {
        this.text = text;
        tag = TAG.matcher(text);
    }

    /** Without its tags, and on the lines that it had. */
    public static String plain(String text) {
        if (text.indexOf('<') < 0) return text;
        StringBuilder plain = new StringBuilder();
        read(text, new Reader() {
            @Override
            public void text(String part) {
                plain.append(part);
            }

            @Override
            public void tag(String name, String value, boolean closes) {
                if (name.equals("br")) plain.append(' ');
            }
        });
        return plain.toString();
    }

    public static void read(String text, Reader reader) {
        new RichText(text).readInto(reader);
    }

    private void readInto(Reader reader) {
        while (tag.find()) {
            if (closes()) lastClosings.put(name(), tag.start());
        }
        int done = 0;
        for (tag.reset(); tag.find(); ) {
            if (!isTag()) continue;
            reader.text(text.substring(done, tag.start()));
            String value = tag.group(3) == null
                    ? ""
                    : AROUND_VALUE.matcher(tag.group(3)).replaceAll("");
            boolean isColor = name().startsWith("#");
            reader.tag(isColor ? "color" : name(), isColor ? name() : value, closes());
            if (name().equals("noparse")) unparsed = !closes();
            done = tag.end();
        }
        reader.text(text.substring(done));
    }

    private boolean isTag() {
        String name = name();
        if (unparsed) return closes() && name.equals("noparse");
        if (tag.group(3) != null) {
            return !closes() && VALUED.contains(name) && tag.group(3).contains("=");
        }
        if (closes()) return BARE.contains(name) || VALUED.contains(name);
        if (name.equals("br") || name.startsWith("#")) return true;
        boolean startsWord = tag.end() < text.length()
                && (Character.isLetterOrDigit(text.codePointAt(tag.end())) || text.charAt(tag.end()) == '<');
        return BARE.contains(name) && (startsWord || lastClosings.getOrDefault(name, -1) > tag.start());
    }

    private boolean closes() {
        return !tag.group(1).isEmpty();
    }

    private String name() {
        return tag.group(2).toLowerCase(Locale.ROOT);
    }
}
