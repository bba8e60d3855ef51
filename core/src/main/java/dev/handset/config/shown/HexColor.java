package dev.handset.config.shown;

import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code #26ffff}, {@code B2B2B2FF}, {@code #F80} or {@code 0xFF8800}. */
record HexColor(String before, String digits, String after, boolean lowerCase, boolean alphaFirst)
        implements ColorText {
    static final Set<String> COLOR = Set.of("color", "colour", "tint", "rgb", "rgba", "argb", "rrggbb", "rrggbbaa");

    private static final Set<String> ALPHA_FIRST = Set.of("argb", "aarrggbb");
    private static final Set<String> ALPHA_LAST = Set.of("rgba", "rrggbbaa");
    private static final Set<String> CODE = Set.of("seed", "id", "hash", "count", "code", "token", "mask", "interval");
    private static final Pattern HEX =
            Pattern.compile("(\\h*+\"?(#|0[xX])?)(\\p{XDigit}{8}|\\p{XDigit}{6}|\\p{XDigit}{3,4})(\"?\\h*+)");

    static @Nullable HexColor of(String text, Clues clues) {
        Matcher found = HEX.matcher(text);
        if (!found.matches()) return null;
        String digits = found.group(3);
        boolean hash = "#".equals(found.group(2));
        boolean whole = digits.length() >= 6;
        // A short one may be a channel, #feed, or a number, #1234.
        if (!hash && !whole) return null;
        if (!(hash && whole) && !isCalledColor(clues)) return null;
        boolean literal = found.start(2) >= 0 && !hash;
        boolean alphaFirst = clues.anyHas(ALPHA_FIRST) || (literal && !clues.anyHas(ALPHA_LAST));
        Matcher standard = HEX.matcher(clues.standard());
        String sample = digits.matches("\\d+") && standard.matches() ? standard.group(3) : digits;
        return new HexColor(found.group(1), digits, found.group(4), sample.matches("[^A-F]*[a-f][^A-F]*"), alphaFirst);
    }

    @Override
    public int argb() {
        int bits = HexFormat.fromHexDigits(full());
        return !hasAlpha() ? 0xFF000000 | bits : alphaFirst ? bits : Integer.rotateRight(bits, 8);
    }

    @Override
    public boolean hasAlpha() {
        return digits.length() % 4 == 0;
    }

    @Override
    public String spell(int argb) {
        HexFormat format = lowerCase ? HexFormat.of() : HexFormat.of().withUpperCase();
        String old = full();
        String fresh = format.toHexDigits(hasAlpha() && !alphaFirst ? Integer.rotateLeft(argb, 8) : argb)
                .substring(8 - old.length());
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < old.length(); at += 2) {
            out.append(old.regionMatches(true, at, fresh, at, 2) ? old : fresh, at, at + 2);
        }
        String spelled = out.toString();
        boolean brief = digits.length() < 6 && spelled.matches("((.)\\2)+");
        return before + (brief ? spelled.replaceAll("(.).", "$1") : spelled) + after;
    }

    private static boolean isCalledColor(Clues clues) {
        return clues.keyHas(COLOR) ? !clues.keyHas(Set.of("seed", "id")) : clues.anyHas(COLOR) && !clues.keyHas(CODE);
    }

    private String full() {
        return digits.length() < 6 ? digits.replaceAll("\\w", "$0$0") : digits;
    }
}
