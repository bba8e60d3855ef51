package dev.handset.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.search.Query;
import dev.handset.depot.WithGame;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingTest extends WithGame {
    private static final int ROUNDS = 1000;

    private final Random random = new Random(14);

    @ParameterizedTest
    @CsvSource({
        "squad wipe, QuotaRolloverSquadWipePenalty, QuotaRollover[SquadWipe]Penalty",
        "squadwipe, Squad wipe penalty, [Squad wipe] penalty",
        "furnture, Ship furniture, Ship [furniture]",
        "furnt, Ship furniture, Ship [furnit]ure",
        "ufrn, Ship furniture, Ship [furn]iture",
        "grosse, Die Größe, Die [Größe]",
        "STRASSE, STRAẞE, [STRAẞE]",
        "cafe, Un cafe\u0301 noir, Un [cafe\u0301] noir",
        "fil, 😀 ﬁle, 😀 [ﬁl]e",
        "art, \u200b\u200bA\u200brt, \u200b\u200b[A\u200brt]",
        "ıc, İç, [İç]",
        "οδος, ΟΔΟΣ, [ΟΔΟΣ]",
        "e, Enable these, [E]nable these",
        "速度, 移动速度, 移动[速度]",
        "cat, cut, cut",
        "1235, 1234, 1234"
    })
    void marksAreWhereThePlayerSeesTheMatch(String typed, String shown, String marked) {
        StringBuilder text = new StringBuilder(shown);
        int[] marks = Query.of(typed).marks(shown);
        for (int i = marks.length - 1; i >= 0; i--) text.insert(marks[i], i % 2 == 0 ? '[' : ']');
        assertThat(text.toString()).isEqualTo(marked);
    }

    @Test
    void aWordMatchesExactlyWhenItIsInsideOrOneSlipFromAWordsStart() {
        for (int round = 0; round < ROUNDS; round++) {
            String word = word("abc", 3 + random.nextInt(6));
            String typed = word("abc", 4 + random.nextInt(3));
            boolean expected = word.contains(typed);
            for (int end = 0; end <= word.length(); end++) {
                expected |= slips(typed).contains(word.substring(0, end));
            }
            Query query = Query.of(typed);
            String text = "xy, " + word + ", z";
            assertThat(query.best(List.of(text), name -> name, name -> "").size() == 1)
                    .as("%s in the name %s", typed, word)
                    .isEqualTo(expected);
            assertThat(query.best(List.of(text), name -> "", rest -> rest).size() == 1)
                    .as("%s in the description %s", typed, word)
                    .isEqualTo(expected);
            assertThat(query.marks(text).length > 0).isEqualTo(expected);
        }
    }

    @Test
    void marksOfAnyTextAreInOrderAndSplitNoCharacter() {
        String letters = "aAbß é\u0301\u200bİﬁ😀𝐀_-\n語ς한";
        for (int round = 0; round < ROUNDS; round++) {
            String shown = word(letters, 1 + random.nextInt(14));
            int from = shown.offsetByCodePoints(0, random.nextInt(shown.codePointCount(0, shown.length())));
            Query query = Query.of(shown.substring(from).toUpperCase(Locale.ROOT));
            assertThat(query.best(List.of(shown), name -> name, name -> "")).containsExactly(shown);
            assertThat(query.marks(shown).length == 0).as(shown).isEqualTo(query.isEmpty());
            for (Query each : List.of(query, Query.of(word(letters, 5)))) {
                int last = -1;
                for (int edge : each.marks(shown)) {
                    assertThat(edge).isGreaterThan(last).isLessThanOrEqualTo(shown.length());
                    assertThat(edge < shown.length() && Character.isLowSurrogate(shown.charAt(edge)))
                            .isFalse();
                    last = edge;
                }
            }
        }
    }

    @Test
    void theBestComeFirstAndTyposOnlyWhenNothingElseMatches() {
        List<String> names = List.of("Seed", "Airspeed", "Top speed", "Speedometer", "Speed");
        assertThat(Query.of("speed").best(names, name -> name, name -> ""))
                .containsExactly("Speed", "Speedometer", "Top speed", "Airspeed");
        assertThat(Query.of("speed topp").best(names, name -> name, name -> "")).containsExactly("Top speed");

        Item speed = depot.config().bind("Move", "Speed", 1);
        depot.config().bind("Move", "Seed", 1).describe("Sown by the <color=red>furniture</color>");
        assertThat(mods.settings().search("speed", 9)).containsExactly(speed);
        assertThat(mods.settings().search("furnture", 9)).map(Item::key).containsExactly("Seed");
        assertThat(mods.settings().search("color", 9)).isEmpty();
    }

    @Test
    void aFilterSeesSectionsButNotTheModsName() {
        Item gate = depot.config().bind("\u200bOld  Barn", "Gate", 1);
        Item size = depot.config().bind("", "Farm size", 1);
        List<Item> items = List.of(gate, size);
        Settings settings = mods.settings();
        assertThat(settings.search("farm", 9)).containsExactly(size, gate);
        assertThat(settings.filter(items, Query.of("farm"))).containsExactly(size);
        assertThat(settings.filter(items, Query.of("old bran"))).containsExactly(gate);
        assertThat(settings.filter(items, Query.of("general"))).containsExactly(size);
        assertThat(settings.filter(items, Query.of("\u200b "))).isEqualTo(items);
    }

    @Test
    void aRowOnTwoPagesIsFoundOnceAndInEitherFilter() {
        Item gate = depot.config().bind("Barn", "Gate", 1);
        mods.depot("test.town", "Town").config().include("Borrowed", gate);
        assertThat(mods.settings().filter(List.of(gate), Query.of("borrowed"))).containsExactly(gate);
        assertThat(mods.settings().search("gate", 9)).containsExactly(gate);
    }

    private String word(String letters, int length) {
        int[] all = letters.codePoints().toArray();
        return new String(random.ints(length, 0, all.length).map(i -> all[i]).toArray(), 0, length);
    }

    /** Each text that is one wrong, missing, extra or swapped letter away. */
    private static List<String> slips(String typed) {
        List<String> near = new ArrayList<>();
        for (int at = 0; at < typed.length(); at++) {
            String before = typed.substring(0, at);
            near.add(before + typed.substring(at + 1));
            for (char c = 'a'; c <= 'c'; c++) {
                near.add(before + c + typed.substring(at));
                near.add(before + c + typed.substring(at + 1));
            }
            if (at > 0) {
                near.add(
                        typed.substring(0, at - 1) + typed.charAt(at) + typed.charAt(at - 1) + typed.substring(at + 1));
            }
        }
        return near;
    }
}
