package dev.handset.font.index;

import java.lang.Character.UnicodeScript;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Orders all faces for one kind of text. A character takes the first that has it, so a script stays in one face. */
public final class Ranking {
    private static final int REGULAR = 400;
    private static final int SEMIBOLD = 600;
    private static final int SAMPLED_LETTERS = 40;

    /** What systems use for their own menus, as parts of a family's name. */
    private static final List<String> INTERFACE_FAMILIES = List.of(
            "noto sans",
            "source han sans",
            "segoe ui",
            "nirmala ui",
            "leelawadee ui",
            "microsoft yahei",
            "microsoft jhenghei",
            "yu gothic",
            "meiryo",
            "malgun gothic",
            "ebrima",
            "gadugi",
            "myanmar text",
            "pingfang",
            "hiragino sans",
            "apple sd gothic",
            "apple symbols",
            "geeza pro",
            "arial hebrew",
            "kohinoor",
            "sangam mn",
            "thonburi");

    /** These read well with no layout tables, so having some is no merit. */
    private static final Set<UnicodeScript> SIMPLE = Set.of(
            UnicodeScript.COMMON,
            UnicodeScript.UNKNOWN,
            UnicodeScript.LATIN,
            UnicodeScript.GREEK,
            UnicodeScript.CYRILLIC,
            UnicodeScript.ARMENIAN,
            UnicodeScript.GEORGIAN,
            UnicodeScript.ETHIOPIC);

    // Each outweighs all that follow it.
    private static final int RIGHT_KIND = 1 << 20;
    private static final int WHOLE_SCRIPT = 1 << 19;
    private static final int LAYOUT = 1 << 18;
    private static final int PLAIN_STYLE = 1 << 17;
    private static final int REGION = 1 << 15;
    private static final int INTERFACE = 1 << 14;
    private static final int SANS = 1 << 12;
    private static final int PROPORTIONAL = 1 << 11;
    private static final int NAMED_FOR_IT = 1 << 10;

    /** A face, and the one of its family for strong text, if there is one. */
    public record Choice(Listing regular, @Nullable Listing bold) {}

    private Ranking() {}

    /** Colour fonts come first. */
    public static List<Choice> forEmoji(List<Listing> faces) {
        return sorted(faces, face -> {
            int smileys = face.coverage.count(0x1F300, 0x1FAFF);
            return (face.color ? RIGHT_KIND : 0) + (smileys > 0 ? WHOLE_SCRIPT + smileys : style(face));
        });
    }

    /** For Chinese, Japanese and Korean in all their scripts. */
    public static List<Choice> forHan(List<Listing> faces, HanForms forms) {
        return sorted(faces, face -> {
            boolean whole = face.coverage.count(0x4E00, 0xD7FF) >= 2000;
            return forText(face) + (whole ? WHOLE_SCRIPT + REGION * forms.fit(face) : 0);
        });
    }

    public static List<Choice> forScript(List<Listing> faces, UnicodeScript script) {
        String name = script.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        List<String> hints = script == UnicodeScript.COMMON ? List.of("symbol", "math") : List.of(name);
        int[] sample = firstLetters(script);
        ToIntFunction<Listing> letters =
                face -> (int) Arrays.stream(sample).filter(face.coverage::has).count();
        int most = faces.stream().mapToInt(letters).max().orElse(0);
        return sorted(
                faces,
                face -> forText(face)
                        + (2 * letters.applyAsInt(face) >= most ? WHOLE_SCRIPT : 0)
                        + (!SIMPLE.contains(script) && face.laysOut(script) ? LAYOUT : 0)
                        + (hints.stream().anyMatch(face.family::contains) ? NAMED_FOR_IT : 0));
    }

    /** Unicode puts those in daily use first. */
    private static int[] firstLetters(UnicodeScript script) {
        if (script == UnicodeScript.COMMON || script == UnicodeScript.UNKNOWN) return new int[0];
        return IntStream.range(0, 0x20000)
                .filter(codePoint -> Character.isLetter(codePoint) && UnicodeScript.of(codePoint) == script)
                .limit(SAMPLED_LETTERS)
                .toArray();
    }

    private static int forText(Listing face) {
        // Unifont has every character, as a grid of 16 pixels.
        boolean poor = face.svg || face.family.contains("unifont");
        return (face.color ? 0 : poor ? RIGHT_KIND : 2 * RIGHT_KIND) + style(face);
    }

    private static int style(Listing face) {
        String family = face.family;
        int offWeight = Math.min(500, Math.abs(face.weight - REGULAR));
        boolean sans = Stream.of("sans", "gothic", " hei", " ui").anyMatch(family::contains);
        boolean serifs = face.serifs || family.contains("serif");
        return (!face.slanted && offWeight <= 100 ? PLAIN_STYLE : 0)
                + (INTERFACE_FAMILIES.stream().anyMatch(family::contains) ? INTERFACE : 0)
                + SANS * (sans ? 2 : serifs ? 0 : 1)
                + (face.monospaced || family.contains(" mono") ? 0 : PROPORTIONAL)
                - offWeight
                - 100 * Math.min(4, Math.abs(face.stretch));
    }

    /** Among equals the shorter name wins, as the longer is a variant of it. */
    private static List<Choice> sorted(List<Listing> faces, ToIntFunction<Listing> merit) {
        Map<Listing, Integer> merits = new HashMap<>();
        for (Listing face : faces) merits.put(face, merit.applyAsInt(face));
        Map<String, List<Listing>> bolds = faces.stream()
                .filter(face -> face.weight >= SEMIBOLD && !face.family.isEmpty())
                .collect(Collectors.groupingBy(face -> face.family));
        return faces.stream()
                .sorted(Comparator.<Listing>comparingInt(face -> -merits.getOrDefault(face, 0))
                        .thenComparingInt(face -> face.family.length()))
                .map(face -> new Choice(face, boldOf(face, bolds.getOrDefault(face.family, List.of()))))
                .toList();
    }

    private static @Nullable Listing boldOf(Listing regular, List<Listing> bolds) {
        return bolds.stream()
                .filter(bold -> bold.slanted == regular.slanted && bold.stretch == regular.stretch)
                .min(Comparator.comparingInt(bold -> bold.weight))
                .orElse(null);
    }
}
