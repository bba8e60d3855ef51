package dev.handset.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.value.BadValueException;
import dev.handset.value.ChoiceType;
import dev.handset.value.NumberType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpcmTest extends InFolder {
    private static String described(String settings) {
        return "{title: 'Tools', categories: {category_main: {title: 'Main', settings: {\n" + settings + "}}}}";
    }

    private Entry<?> startWith(String type, String json) {
        write("x-settings.txt", "{\"v\": " + json + "}");
        write("SPCM/x.json", described("v: {type: '" + type + "'}"));
        return start().entry("x", "", "v");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    boolean                  | true             | true         | off        | false                | maybe
                    decimal                  | 3.50             | 3.5          | 0,25       | 0.25                 | NaN
                    number                   | 1e3              | 1000         | -2         | -2                   | 1e999
                    integer                  | 2.000            | 2            | 5000000000 | 5000000000           | 1.5
                    integerrange:-10,-2,2    | -4               | -4           | -10        | -10                  | 0
                    decimalrange:-0.5,0.5    | 0                | 0            | -0.5       | -0.5                 | 0.6
                    values:Left,Far Right    | "Left"           | Left         | far right  | "Far Right"          | Up
                    key                      | "199"            | Home         | 6          | 7                    | Ctrl+K
                    key                      | 0                | None         | Pad A      | 276                  | Nope
                    formid                   | 622440           | 0x00097F68   | ff         | 255                  | xyz
                    formtype                 | 42               | 42           | 43         | 43                   | Ammo
                    list:string              | ["a,b", "c"]     | `"a,b", c`   | x\\y, z    | ["x\\\\y", "z"]      | `"x`
                    list:values:Red,Blue     | []               | ``           | blue, red  | ["Blue", "Red"]      | Green
                    list:key                 | [1, 15]          | Escape, Tab  | Mouse0     | [256]                | Nope
                    map:string,number        | [["a", 1.5]]     | a=1.5        | b=2, c=3   | [["b", 2], ["c", 3]] | b=2, b=3
                    map:values:A,B,boolean   | [["A", true]]    | A=true       | B=no       | [["B", false]]       | C=no
                    map:integerrange:0,9,values:X,Y | [[1, "X"]] | 1=X         | 9=y        | [[9, "Y"]]           | 10=X
                    map:formtype,integerrange:0,10  | [[42, 2]]  | 42=2        | 1=10       | [[1, 10]]            | 1=11
                    """)
    void everyTypeIsReadValidatedAndWritten(
            String type, String json, String shown, String typed, String saved, String bad) {
        Entry<?> entry = startWith(type, json);
        assertThat(entry.text()).isEqualTo(shown);
        assertThat(game.config("x").problems()).isEmpty();

        assertThatThrownBy(() -> entry.setText(bad)).isInstanceOf(BadValueException.class);
        entry.setText(typed);
        assertThat(game.saved("x-settings.txt")).isEqualTo("{\"v\": " + saved + "}");
    }

    @Test
    void aRangeStepsFromItsMinimumAndASteplessOneByLessThanOne() {
        Entry<?> stepped = startWith("decimalrange:0.1,9.9,0.3", "0.4");
        stepped.adjust(1);

        assertThat(stepped.text()).isEqualTo("0.7");
        assertThat(((NumberType<?>) startWith("decimalrange:0,1", "0").type()).step())
                .isEqualTo(0.01);
    }

    @Test
    void theHostsNamesMakeFormTypesAChoice() {
        startWith("formtype", "42");
        game.settings.setFormTypes(Map.of(42, "Ammo", 43, "Person"));
        Entry<?> entry = game.entry("x", "", "v");

        assertThat(entry.type()).isInstanceOf(ChoiceType.class);
        assertThat(entry.display()).isEqualTo("Ammo");
        entry.setText("person");
        assertThat(game.saved("x-settings.txt")).isEqualTo("{\"v\": 43}");
    }

    @Test
    void aDescriptionDecidesWhatIsShown() {
        write("x-settings.txt", "{unlisted: 1, _private: 1, plain: 'a', bad: 1, array: [1], deep: {a: 1, b: {c: 2}}}");
        write("x.json", described("""
                plain: {name: 'Plain', desc: 'Inferred'},
                bad: {type: 'integerrange:5'},
                missing: {type: 'boolean'}, _private: {}, array: {},
                'deep/a': {type: 'integer'}, deep: {},
                go: {name: 'Chicken', type: 'action:Spawn, now,Chicken_Spawn'}
                """));
        Config config = start().config("x");
        List<Group> groups = config.pages().get(0).groups();

        assertThat(config.name()).isEqualTo("Tools");
        assertThat(groups).map(Group::title).containsExactly("Main", "Main / deep / b");
        assertThat(groups.get(0).items()).map(Item::label).containsExactly("Plain", "a", "Chicken");
        assertThat(config.problems())
                .map(Problem::toString)
                .containsExactly("x.json:3: bad: a range needs MIN,MAX or MIN,MAX,STEP");

        List<String> events = new ArrayList<>();
        game.settings.onAction(action -> events.add(action.config().id() + " " + action.event()));
        Action button = (Action) groups.get(0).items().get(2);
        button.run();
        assertThat(button.buttonLabel()).isEqualTo("Spawn, now");
        assertThat(events).containsExactly("x Chicken_Spawn");
    }

    @Test
    void withNoDescriptionScalarsAreShownAndEverythingElseSurvivesASave() {
        String text = """
                \ufeff{ // tuned by hand
                  "_note": {"hidden": 1}, "list": [1, 2,], "nothing": null,
                  "delay":   0.10, /* seconds */
                  "keys": {"sell": "Ctrl \\u00e9", "more": {"on": false}},
                }""".replace("\n", "\r\n");
        write("x-settings.txt", text);
        Config config = start().config("x");

        assertThat(config.pages().get(0).groups())
                .map(Group::path)
                .containsExactly(List.of(), List.of("keys"), List.of("keys", "more"));
        assertThat(config.entries()).map(Entry::text).containsExactly("0.1", "Ctrl é", "false");
        config.entries().get(1).setText("\",\n\"x\": 1");
        config.entries().get(2).adjust(1);
        assertThat(game.saved("x-settings.txt"))
                .isEqualTo(text.replace("Ctrl \\u00e9", "\\\",\\n\\\"x\\\": 1").replace("false", "true"));
    }

    @Test
    void falseZeroAndEmptyAreDefaultsLikeAnyOther() {
        write("x-settings.txt", "{a: true, b: 5, c: 'x'}");
        write("x.json", described("a: {default: false}, b: {default: 0}, c: {default: ''}"));
        start().config("x").reset("Main");

        assertThat(game.saved("x-settings.txt")).isEqualTo("{a: false, b: 0, c: \"\"}");
    }

    @Test
    void aBrokenDescriptionFallsBackToInferenceUntilItIsMended() {
        write("x-settings.txt", "{a: 50}");
        write("x.json", "{\n\"title\": \"T\"\n\"categories\": {}}");
        Config config = start().config("x");
        assertThat(config.entries()).map(Entry::text).containsExactly("50");
        assertThat(config.problems()).singleElement().asString().startsWith("x.json:3: bad JSON");

        write("x.json", described("a: {type: 'integerrange:0,10'}"));
        game.runUntil(() -> config.entries().get(0).text().equals("10"));
        assertThat(config.problems())
                .singleElement()
                .asString()
                .startsWith("x-settings.txt:1: a: expected a whole number from 0 to 10");
    }

    @Test
    void anOutsideEditAndAPhoneEditBothSurvive() {
        write("x-settings.txt", "{a: 1, b: 2}");
        Entry<?> a = start().entry("x", "", "a");
        write("x-settings.txt", "{b: 20, extra: [], a: 1}");
        a.setText("10");

        assertThat(game.saved("x-settings.txt")).isEqualTo("{b: 20, extra: [], a: 10}");
        game.runUntil(() -> game.entry("x", "", "b").text().equals("20"));
    }

    @Test
    void aGeneratedDescriptionWorksUnedited() {
        String text =
                "{logLevel: 'none', on: false, n: 0, ids: [1, 2], pairs: [['a', 1]], mixed: [1, 'a'], _x: 1, keys: {go: 'G'}}";
        write("x.json", SettingsFile.schema(write("x-settings.txt", text)));
        Config config = start().config("x");

        assertThat(config.problems()).isEmpty();
        assertThat(config.entries())
                .map(entry -> entry.label() + ":" + entry.type().name() + ":" + entry.layer())
                .containsExactly(
                        "Log level:String:DEFAULT",
                        "On:Boolean:DEFAULT",
                        "N:Double:DEFAULT",
                        "Ids:List<Double>:DEFAULT",
                        "Pairs:Map<String,Double>:DEFAULT",
                        "Go:String:DEFAULT");
    }
}
