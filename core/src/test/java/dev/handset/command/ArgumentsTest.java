package dev.handset.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.depot.WithGame;
import dev.handset.value.BadValueException;
import dev.handset.value.Color;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.ValueType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ArgumentsTest extends WithGame {
    enum Level {
        INFO,
        VERY_HIGH
    }

    private final List<Object> taken = new ArrayList<>();

    private void declare(Arg<?> arg) {
        depot.command("take").arg(arg).runs(call -> taken.add(call.get(arg)));
    }

    private Object take(String arguments) {
        taken.clear();
        assertThat(game.say("/take " + arguments)).isEmpty();
        return taken.get(0);
    }

    private String refusal(String arguments) {
        taken.clear();
        String reply = game.say("/take " + arguments);
        assertThat(taken).isEmpty();
        assertThat(reply).startsWith("error: ");
        return reply.substring("error: ".length());
    }

    @Test
    void aBadArgumentIsNamedWithWhatWasExpected() {
        declare(Arg.integer("count", 1, 50));

        assertThat(take("50")).isEqualTo(50);
        assertThat(refusal("51")).isEqualTo("Bad count: expected a whole number from 1 to 50, got \"51\"");
        assertThat(refusal("many")).isEqualTo("Bad count: expected a whole number from 1 to 50, got \"many\"");
        assertThat(refusal("")).isEqualTo("Missing count: expected a whole number from 1 to 50. Usage: /take <count>");
        assertThat(refusal("1 2 3"))
                .isEqualTo("Too many arguments: expected the end of the line, got \"2 3\". Usage: /take <count>");
    }

    @Test
    void notANumberInfinityAndOverflowAreRefused() {
        Arg<Integer> count = Arg.integer("count").orElse(0);
        Arg<Float> amount = Arg.number("amount");
        depot.command("take").arg(amount).arg(count).runs(call -> taken.add(call.get(amount)));

        assertThat(take("-0.5")).isEqualTo(-0.5f);
        for (String bad : List.of("NaN", "Infinity", "-Infinity", "1e999", "3.5e38", "1e999999999", "5f", "1,500")) {
            assertThat(refusal(bad)).as(bad).startsWith("Bad amount: ");
        }
        for (String bad : List.of("2147483648", "99999999999999999999", "1.5", "NaN")) {
            assertThat(refusal("1 " + bad)).as(bad).startsWith("Bad count: ");
        }
    }

    @Test
    void booleansHaveThreeSpellings() {
        declare(Arg.bool("wet"));

        for (String yes : List.of("true", "ON", "Yes")) assertThat(take(yes)).isEqualTo(true);
        for (String no : List.of("FALSE", "off", "no")) assertThat(take(no)).isEqualTo(false);
        assertThat(refusal("ture")).endsWith("Did you mean true?");
    }

    @Test
    void unquotedWordsMayBeInAnyScriptAndHoldSymbols() {
        declare(Arg.text("word"));

        for (String word : List.of("村人", "Привет", "#ff0000", "it's", "a\"b", "C:\\new", "[x]=1", "🐑")) {
            assertThat(take(word)).isEqualTo(word);
        }
        assertThat(take("\u3000村人\u3000")).isEqualTo("村人");
    }

    @Test
    void quotesHoldSpacesAndEscapes() {
        declare(Arg.text("word"));

        assertThat(take("\"two  words\"")).isEqualTo("two  words");
        assertThat(take("'say \"hi\"'")).isEqualTo("say \"hi\"");
        assertThat(take("\"a\\\"b\\\\c\\nd\"")).isEqualTo("a\"b\\c\nd");
        assertThat(take("\"\"")).isEqualTo("");
        assertThat(refusal("\"open")).isEqualTo("Bad word: expected a closing \"");
        assertThat(refusal("\"open\\")).isEqualTo("Bad word: expected a closing \"");
        assertThat(refusal("\"a\"b")).isEqualTo("Bad word: expected a space after the quote");
        assertThat(refusal("\"a\\qb\"")).contains("after the backslash");
    }

    @Test
    void theRestOfTheLineIsTakenAsTyped() {
        declare(Arg.rest("message"));

        assertThat(take(" \"so,  it's \\n ")).isEqualTo("\"so,  it's \\n");
    }

    @Test
    void aLastValueMayHaveSpacesWithOrWithoutQuotes() {
        declare(Arg.text("name").toEndOfLine());

        assertThat(take("Old Tom")).isEqualTo("Old Tom");
        assertThat(take("\" Old Tom \"")).isEqualTo(" Old Tom ");
        assertThat(take("\"Old\" Tom")).isEqualTo("\"Old\" Tom");
    }

    @Test
    void coloursDurationsAndKeysAreTyped() {
        Arg<Color> tint = Arg.color("tint");
        Arg<Duration> time = Arg.duration("time");
        Arg<KeyChord> key = Arg.key("key");
        depot.command("take")
                .arg(tint)
                .arg(time)
                .arg(key)
                .runs(call -> taken.add(List.of(
                        call.get(tint).argb(), call.get(time), call.get(key).key())));

        assertThat(take("#ff0000 1h30m Ctrl+K")).isEqualTo(List.of(0xFFFF0000, Duration.ofMinutes(90), Key.K));
        assertThat(refusal("#ff0000 soon K")).startsWith("Bad time: expected a duration");
    }

    @Test
    void aSlipInAChoiceGetsTheNearestOne() {
        declare(Arg.choice("kind", "coin", "tree", "villager"));

        assertThat(take("TREE")).isEqualTo("tree");
        assertThat(refusal("vilager")).endsWith("Did you mean villager?");
        assertThat(refusal("dragon")).isEqualTo("Bad kind: expected one of coin, tree, villager, got \"dragon\"");
    }

    @Test
    void namesIgnoreCaseUnderTurkishToo() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Arg<Level> level = Arg.enumeration("level", Level.class);
            depot.command("Info").sub("LIMIT").arg(level).runs(call -> call.reply("" + call.get(level)));

            assertThat(game.say("/INFO limit info")).isEqualTo("INFO");
            assertThat(game.say("/info LIMIT very_high")).isEqualTo("VERY_HIGH");
            assertThat(game.complete("/IN")).containsExactly("/Info");
            assertThat(game.complete("/info li")).containsExactly("LIMIT");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void optionalArgumentsHaveADefaultOrAreAbsent() {
        Arg<Integer> count = Arg.integer("count", 1, 9).orElse(2);
        Arg<String> note = Arg.text("note").optional();
        depot.command("take")
                .arg(count)
                .arg(note)
                .runs(call -> taken.add(call.get(count) + " " + call.find(note).orElse("-")));

        assertThat(take("")).isEqualTo("2 -");
        assertThat(take("3 x")).isEqualTo("3 x");
    }

    @Test
    void aModsOwnTypeParsesAndOffersOnlyWhatItTakes() {
        declare(Arg.of("number", new ValueType<Integer>() {
            @Override
            public String name() {
                return "Tally";
            }

            @Override
            public String expected() {
                return "strokes";
            }

            @Override
            public Integer parse(String text) {
                if (!text.matches("\\|+")) throw BadValueException.expected(expected(), text);
                return text.length();
            }

            @Override
            public String format(Integer value) {
                return "|".repeat(value);
            }

            @Override
            public List<String> complete(String prefix) {
                return List.of("||", "wrong");
            }
        }));

        assertThat(take("|||")).isEqualTo(3);
        assertThat(game.complete("/take ")).containsExactly("||");
    }

    @Test
    void declarationsThatCannotWorkFailAtOnce() {
        assertThatThrownBy(() -> Arg.integer("count", 1, 5).orElse(0)).isInstanceOf(BadValueException.class);
        assertThatThrownBy(
                        () -> depot.command("a").arg(Arg.text("x").optional()).arg(Arg.text("y")))
                .hasMessage("The argument y of a is required but follows the optional x");
        assertThatThrownBy(() -> depot.command("b").arg(Arg.rest("x")).arg(Arg.text("y")))
                .hasMessageContaining("takes the rest of the line");
        assertThatThrownBy(() -> depot.command("two words")).hasMessageContaining("one word");
        assertThatThrownBy(() -> depot.command("A")).hasMessage("Farm already has a command named A");
    }
}
