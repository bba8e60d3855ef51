package dev.handset.config.shown;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Two to four numbers in a text, each known by its place so that it can be replaced alone.
 *
 * @param head the word before the bracket, in lower case, such as {@code rgb}
 */
record Tuple(String text, String head, boolean bracketed, char separator, List<Part> parts) {
    private static final int MAX_LENGTH = 200;
    private static final Pattern BRACKETED =
            Pattern.compile("\\h*+([A-Za-z]++\\d*+)?\\h*+(?:\\((.*)\\)|\\[(.*)]|\\{(.*)}|<(.*)>)\\h*+");
    private static final Pattern PART = Pattern.compile("\\h*+(?:\"?([A-Za-z]++)\"?\\h*+[:=]\\h*+)?"
            + "([-+]?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][-+]?\\d{1,2})?)f?(\\h*+)");

    /** @param name empty if the number has none */
    record Part(String name, String number, int start) {
        double value() {
            return Double.parseDouble(number);
        }

        /** −1 for a number with an exponent. */
        int decimals() {
            if (number.indexOf('e') >= 0 || number.indexOf('E') >= 0) return -1;
            return number.indexOf('.') < 0 ? 0 : number.length() - number.indexOf('.') - 1;
        }
    }

    static @Nullable Tuple of(String text) {
        if (text.length() > MAX_LENGTH) return null;
        Matcher outer = BRACKETED.matcher(text);
        boolean bracketed = outer.matches();
        int inner = 2;
        while (bracketed && outer.start(inner) < 0) inner++;
        int end = bracketed ? outer.end(inner) : text.length();
        char separator = text.indexOf(';') >= 0 ? ';' : text.indexOf(',') >= 0 ? ',' : ' ';
        List<Part> parts = new ArrayList<>();
        Matcher part = PART.matcher(text);
        for (int at = bracketed ? outer.start(inner) : 0; ; ) {
            if (!part.region(at, end).lookingAt()) return null;
            parts.add(new Part(part.start(1) < 0 ? "" : part.group(1), part.group(2), part.start(2)));
            at = part.end();
            if (at == end) break;
            if (separator == ' ' ? part.group(3).isEmpty() : text.charAt(at++) != separator) return null;
        }
        if (parts.size() < 2 || parts.size() > 4) return null;
        String head = bracketed && outer.start(1) >= 0 ? outer.group(1).toLowerCase(Locale.ROOT) : "";
        return new Tuple(text, head, bracketed, separator, List.copyOf(parts));
    }

    /** The names run together, in lower case: {@code xyz}. */
    String names() {
        return String.join("", parts.stream().map(Part::name).toList()).toLowerCase(Locale.ROOT);
    }

    boolean hasFraction() {
        return parts.stream().anyMatch(part -> part.decimals() != 0);
    }

    /** The decimals that every number is written with at least. */
    int leastDecimals() {
        return parts.stream()
                .mapToInt(Part::decimals)
                .filter(count -> count >= 0)
                .min()
                .orElse(0);
    }

    /** The text with these numbers in the places of its own. */
    String with(List<String> numbers) {
        StringBuilder out = new StringBuilder(text);
        for (int i = parts.size() - 1; i >= 0; i--) {
            Part part = parts.get(i);
            out.replace(part.start(), part.start() + part.number().length(), numbers.get(i));
        }
        return out.toString();
    }

    List<String> numbers() {
        return parts.stream().map(Part::number).toList();
    }
}
