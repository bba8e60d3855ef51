package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.element.StyledText;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class TextPropertiesTest {
    /** Each is one grapheme, whatever stands beside it. */
    private static final List<String> GRAPHEMES = List.of(
            "a",
            "f",
            "i",
            "W",
            " ",
            " ",
            " ",
            "1",
            "7",
            "-",
            "(",
            ")",
            ".",
            "e\u0301",
            "א",
            "בּ",
            "ש",
            "ل",
            "ا",
            "مً",
            "٣",
            "कि",
            "ष्",
            "কো",
            "கொ",
            "น้ำ",
            "ก",
            "漢",
            "。",
            "한",
            "👋🏽",
            "👨‍👩‍👧",
            "🇧🇷",
            "❤️",
            "🫱🏻‍🫲🏿");

    private final CaretPlatform platform = new CaretPlatform();
    private Path folder;
    private Mods mods;
    private Harness harness;
    private Consumer<Ui> body = ui -> {};

    @BeforeProperty
    void start() throws IOException {
        folder = Files.createTempDirectory("text");
        mods = Mods.in(folder);
        mods.depot("test", "Test").add(App.hud("Test", ui -> body.accept(ui)));
        harness = Harness.of(mods, platform);
        mods.handset().config().find("Interface", "ShowIcons").orElseThrow().setText("false");
    }

    @AfterProperty
    void stop() throws IOException {
        harness.close();
        mods.close();
        try (var files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    @Provide
    Arbitrary<List<String>> graphemes() {
        return Arbitraries.of(GRAPHEMES).list().ofMinSize(1).ofMaxSize(40);
    }

    @Property(seed = "1", tries = 150)
    void anArrowVisitsEveryGraphemeOnceAndMovesOneWayOnScreen(@ForAll("graphemes") List<String> text) {
        TextEditor editor = open(new TextEditor(), text, 1200);
        Key forwards = forwardKey(editor);
        List<Integer> xs = new ArrayList<>();
        List<Integer> there = walk(editor, forwards, text.size(), xs);
        assertThat(there).containsExactlyInAnyOrderElementsOf(boundaries(text));
        assertThat(xs)
                .isSortedAccordingTo(forwards == Key.RIGHT ? Comparator.naturalOrder() : Comparator.reverseOrder());
        assertThat(walk(editor, opposite(forwards), text.size(), xs)).isEqualTo(reversed(there));
    }

    @Property(seed = "2", tries = 150)
    void soItDoesInTextThatWraps(
            @ForAll("graphemes") List<String> text, @ForAll @IntRange(min = 96, max = 300) int width) {
        TextEditor editor = open(TextEditor.multiline(), text, width);
        Key forwards = forwardKey(editor);
        List<Integer> there = walk(editor, forwards, text.size(), new ArrayList<>());
        assertThat(there).containsExactlyInAnyOrderElementsOf(boundaries(text));
        assertThat(walk(editor, opposite(forwards), text.size(), new ArrayList<>()))
                .isEqualTo(reversed(there));
    }

    @Property(seed = "8", tries = 150)
    void andAcrossParagraphsOfEitherDirection(@ForAll("graphemes") List<String> graphemes, @ForAll long seed) {
        Random random = new Random(seed);
        List<String> text = new ArrayList<>(List.of(random.nextBoolean() ? "a" : "א"));
        for (String grapheme : graphemes) text.add(random.nextInt(5) == 0 ? "\n" : grapheme);
        TextEditor editor = open(TextEditor.multiline(), text, 110);
        Key forwards = forwardKey(editor);
        List<Integer> there = walk(editor, forwards, text.size(), new ArrayList<>());
        assertThat(there).containsExactlyInAnyOrderElementsOf(boundaries(text));
        assertThat(walk(editor, opposite(forwards), text.size(), new ArrayList<>()))
                .isEqualTo(reversed(there));
    }

    @Property(seed = "3", tries = 60)
    void deleteTakesOneGraphemeAtATime(@ForAll("graphemes") List<String> text) {
        TextEditor editor = open(new TextEditor(), text, 300);
        editor.select(0, 0);
        for (int gone = 1; gone <= text.size(); gone++) {
            tap(Key.DELETE);
            assertThat(editor.text()).isEqualTo(String.join("", text.subList(gone, text.size())));
        }
    }

    @Property(seed = "4", tries = 100)
    void aClickPutsTheCaretAtTheNearestEdge(
            @ForAll("graphemes") List<String> text, @ForAll @IntRange(max = 100) int percent) {
        TextEditor editor = open(new TextEditor(), text, 1200);
        List<Integer> xs = new ArrayList<>();
        walk(editor, forwardKey(editor), text.size(), xs);
        int x = xs.get(0) + (xs.get(text.size()) - xs.get(0)) * percent / 100;
        int nearest = xs.stream().mapToInt(edge -> Math.abs(edge - x)).min().orElseThrow();
        harness.advance(Duration.ofMillis(450)).clickAt(x, platform.middle());
        assertThat(Math.abs(platform.x - x)).isLessThanOrEqualTo(nearest + 1);
        assertThat(boundaries(text)).contains(editor.caret());
    }

    @Property(seed = "5", tries = 150)
    void wrappingLosesNothingAndSticksOutNowhere(
            @ForAll("graphemes") List<String> text,
            @ForAll @IntRange(min = 60, max = 300) int width,
            @ForAll long seed) {
        Random random = new Random(seed);
        StyledText styled = new StyledText();
        for (String grapheme : text) {
            if (random.nextInt(4) == 0) styled.bold();
            if (random.nextInt(6) == 0) styled.size(10 + random.nextInt(12));
            styled.add(grapheme);
        }
        body = ui -> ui.width(width).paragraph(styled);
        String shown = harness.settle()
                .snapshot()
                .lines()
                .filter(line -> line.startsWith("  TEXT"))
                .map(line -> line.substring(line.indexOf('#') + 10))
                .collect(Collectors.joining());
        assertThat(shown.replace(" ", "").chars().sorted().toArray())
                .isEqualTo(styled.toString().replace(" ", "").chars().sorted().toArray());
        assertThat(harness.layoutFlaws()).isEmpty();
    }

    /** The texts are long enough to be cut into pieces, and the view follows each edit. */
    @Property(seed = "6", tries = 12)
    void anEditorAgreesWithAStringAndUndoesEverything(@ForAll long seed) {
        Random random = new Random(seed);
        String first = words(random, 30_000);
        TextEditor editor = open(TextEditor.multiline(), List.of(first), 300);
        StringBuilder model = new StringBuilder(first);
        Widget field = harness.find(Role.INPUT, "Text");
        int steps = 40;
        for (int step = 0; step < steps; step++) {
            int start = random.nextInt(model.length() + 1);
            int end = Math.min(model.length(), start + random.nextInt(random.nextBoolean() ? 3 : 9000));
            String added = words(random, random.nextInt(random.nextBoolean() ? 3 : 12_000));
            editor.replace(start, end, added);
            model.replace(start, end, added);
            harness.frame();
            assertThat(editor.text().contentEquals(model)).isTrue();
            assertThat(platform.middle()).isBetween(field.y(), field.y() + field.height());
            int caret = editor.caret();
            tap(Key.RIGHT);
            assertThat(editor.caret()).isEqualTo(Math.min(model.length(), caret + 1));
            tap(Key.LEFT);
            assertThat(editor.caret()).isEqualTo(Math.max(0, Math.min(model.length() - 1, caret)));
        }
        for (int step = 0; step < steps; step++) harness.press(Key.LEFT_CONTROL, Key.Z);
        assertThat(editor.text().equals(first)).isTrue();
    }

    @Property(seed = "7", tries = 300)
    void markupKeepsEveryWord(@ForAll("tagged") List<String> parts) {
        String plain = new StyledText().addMarkup(String.join("", parts)).toString();
        assertThat(plain.replaceAll("[^xyz]", ""))
                .isEqualTo(String.join("", parts).replaceAll("[^xyz]", ""));
        assertThat(plain).doesNotContain("</b>", "</color>", "<color=red>");
    }

    @Provide
    Arbitrary<List<String>> tagged() {
        return Arbitraries.of(
                        "x",
                        "y z",
                        "<b>",
                        "</b>",
                        "<i>",
                        "<color=red>",
                        "<color=#12>",
                        "</color>",
                        "<",
                        ">",
                        "<xy>",
                        "<br>")
                .list()
                .ofMaxSize(20);
    }

    private static String words(Random random, int length) {
        int lineLength = random.nextBoolean() ? 20 : 20_000;
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(
                    random.nextInt(lineLength) == 0
                            ? '\n'
                            : random.nextInt(6) == 0 ? ' ' : (char) ('a' + random.nextInt(26)));
        }
        return text.toString();
    }

    private TextEditor open(TextEditor editor, List<String> text, int width) {
        editor.setText(String.join("", text));
        editor.requestFocus();
        body = ui -> {
            try (Box column = ui.width(width).column()) {
                ui.editor("Text", editor);
            }
        };
        harness.settle();
        return editor;
    }

    /** Leaves the caret at the start. The paragraph's direction is that of its first strong character. */
    private Key forwardKey(TextEditor editor) {
        harness.press(Key.LEFT_CONTROL, Key.HOME);
        for (int codePoint : editor.text().codePoints().toArray()) {
            byte type = Character.getDirectionality(codePoint);
            if (type == Character.DIRECTIONALITY_LEFT_TO_RIGHT) break;
            if (type == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                    || type == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
                return Key.LEFT;
            }
        }
        return Key.RIGHT;
    }

    private List<Integer> walk(TextEditor editor, Key key, int steps, List<Integer> xs) {
        List<Integer> visited = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            visited.add(editor.caret());
            xs.add(platform.x);
            tap(key);
        }
        assertThat(editor.caret()).as("one more press").isEqualTo(visited.get(steps));
        return visited;
    }

    private void tap(Key key) {
        harness.input().key(key, true);
        harness.input().key(key, false);
        harness.frame();
    }

    private static List<Integer> boundaries(List<String> text) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (String grapheme : text) starts.add(starts.get(starts.size() - 1) + grapheme.length());
        return starts;
    }

    private static Key opposite(Key key) {
        return key == Key.LEFT ? Key.RIGHT : Key.LEFT;
    }

    private static List<Integer> reversed(List<Integer> list) {
        List<Integer> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }
}
