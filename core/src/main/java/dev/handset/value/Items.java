package dev.handset.value;

import dev.handset.language.Phrase;
import java.util.ArrayList;
import java.util.List;

/** The items of a list or map on one line. One that needs it stands in double quotes, its own quotes doubled. */
final class Items {
    private Items() {}

    static String quote(String item, String separators) {
        boolean plain = !item.isEmpty()
                && item.charAt(0) != '"'
                && Words.trim(item).length() == item.length()
                && item.chars().noneMatch(c -> separators.indexOf(c) >= 0);
        return plain ? item : '"' + item.replace("\"", "\"\"") + '"';
    }

    /** Splits at each of {@code separators} in turn: {@code ","} for a list, {@code "=,"} for a map. */
    static List<String> split(String text, String separators, ValueType<?> type) {
        List<String> items = new ArrayList<>();
        int at = skipSpaces(text, 0);
        while (at < text.length()) {
            char separator = separators.charAt(items.size() % separators.length());
            int end;
            if (text.charAt(at) == '"') {
                int close = text.indexOf('"', at + 1);
                while (close >= 0 && text.startsWith("\"\"", close)) close = text.indexOf('"', close + 2);
                if (close < 0) throw BadValueException.expecting(Phrase.of("expected.closingQuote"), text);
                items.add(text.substring(at + 1, close).replace("\"\"", "\""));
                end = skipSpaces(text, close + 1);
                if (end < text.length() && text.charAt(end) != separator) {
                    throw BadValueException.expected(type.expected(), text);
                }
            } else {
                end = text.indexOf(separator, at);
                if (end < 0) end = text.length();
                items.add(Words.trim(text.substring(at, end)));
            }
            at = skipSpaces(text, end + 1);
        }
        if (items.size() % separators.length() != 0) throw BadValueException.expected(type.expected(), text);
        return items;
    }

    private static int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && Words.isSpace(text.charAt(at))) at++;
        return at;
    }
}
