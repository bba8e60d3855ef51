package dev.handset.element;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads Unity's rich text. Descriptions also use angle brackets for placeholders, as in {@code /tp <pos>}, so a tag that
 * needs a value counts only with one, and any other only if it is closed or plainly starts a word.
 */
final class Markup {
    private static final Pattern TAG =
            Pattern.compile("<(/?)([a-zA-Z][a-zA-Z-]*+|#\\p{XDigit}{3,8}+)([ =][^<>\\n]*+)?>");
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");

    private static final Set<String> BARE =
            Set.of("b i u s strikethrough sub sup nobr noparse allcaps smallcaps lowercase uppercase mark".split(" "));
    private static final Set<String> VALUED =
            Set.of(("a align alpha color cspace font font-weight gradient indent line-height "
                            + "line-indent link margin margin-left margin-right mark material mspace pos quad rotate size space "
                            + "sprite style voffset width")
                    .split(" "));

    private static final Map<String, String> COLORS = pairs("aqua #0ff black #000 blue #00f brown #a52a2a cyan #0ff "
            + "darkblue #0000a0 fuchsia #f0f green #008000 grey #808080 gray #808080 lightblue #add8e6 lime #0f0 "
            + "magenta #f0f maroon #800000 navy #000080 olive #808000 orange #ffa500 purple #800080 red #f00 "
            + "silver #c0c0c0 teal #008080 white #fff yellow #ff0");

    private final StyledText out = new StyledText();
    private final Deque<OptionalInt> colors = new ArrayDeque<>();
    private final Map<String, Integer> depths = new HashMap<>();

    /** Where the last closing tag of each name is. */
    private final Map<String, Integer> lastClosings = new HashMap<>();

    private final String text;

    private Markup(String text) {
        this.text = text;
    }

    static StyledText parse(String text) {
        return new Markup(text).read();
    }

    private StyledText read() {
        Matcher tag = TAG.matcher(text);
        while (tag.find()) {
            if (closes(tag)) lastClosings.put(nameOf(tag), tag.start());
        }
        int done = 0;
        for (tag.reset(); tag.find(); ) {
            if (!isTag(tag)) continue;
            emit(text.substring(done, tag.start()));
            apply(tag);
            done = tag.end();
        }
        emit(text.substring(done));
        return out;
    }

    private boolean isTag(Matcher tag) {
        String name = nameOf(tag);
        if (isInside("noparse")) return closes(tag) && name.equals("noparse");
        if (tag.group(3) != null) {
            return !closes(tag) && VALUED.contains(name) && tag.group(3).contains("=");
        }
        if (closes(tag)) return BARE.contains(name) || VALUED.contains(name);
        if (name.equals("br") || HEX.matcher(name).matches()) return true;
        boolean startsWord = tag.end() < text.length()
                && (Character.isLetterOrDigit(text.codePointAt(tag.end())) || text.charAt(tag.end()) == '<');
        return BARE.contains(name) && (startsWord || lastClosings.getOrDefault(name, -1) > tag.start());
    }

    private void apply(Matcher tag) {
        String name = nameOf(tag);
        if (name.equals("br")) {
            emit("\n");
        } else if (name.startsWith("#")) {
            pushColor(name);
        } else if (!name.equals("color")) {
            depths.put(name, Math.max(0, depths.getOrDefault(name, 0) + (closes(tag) ? -1 : 1)));
        } else if (closes(tag)) {
            colors.poll();
        } else {
            pushColor(tag.group(3).replaceAll("[ =\"'\\\\]", "").toLowerCase(Locale.ROOT));
        }
    }

    /** One that cannot be read leaves the colour as it is. */
    private void pushColor(String value) {
        String hex = COLORS.getOrDefault(value, value);
        if (!HEX.matcher(hex).matches()) {
            colors.push(color());
            return;
        }
        String digits = hex.length() > 5 ? hex.substring(1) : hex.substring(1).replaceAll("\\w", "$0$0");
        int rgba = Integer.parseUnsignedInt(digits.length() == 6 ? digits + "ff" : digits, 16);
        colors.push(OptionalInt.of(Integer.rotateRight(rgba, 8)));
    }

    private void emit(String plain) {
        if (isInside("b")) out.bold();
        if (isInside("i")) out.italic();
        if (isInside("u")) out.underline();
        color().ifPresent(out::color);
        out.add(plain);
    }

    private OptionalInt color() {
        return colors.isEmpty() ? OptionalInt.empty() : colors.getFirst();
    }

    private boolean isInside(String name) {
        return depths.getOrDefault(name, 0) > 0;
    }

    private static boolean closes(Matcher tag) {
        return !tag.group(1).isEmpty();
    }

    private static String nameOf(Matcher tag) {
        return tag.group(2).toLowerCase(Locale.ROOT);
    }

    private static Map<String, String> pairs(String words) {
        String[] parts = words.split(" ", -1);
        Map<String, String> map = new HashMap<>();
        for (int i = 0; i < parts.length; i += 2) map.put(parts[i], parts[i + 1]);
        return Map.copyOf(map);
    }
}
