package dev.handset.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.command.Suggestions.Completion;
import dev.handset.depot.Depot;
import dev.handset.depot.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class ParserPropertiesTest {
    private final List<String> taken = new ArrayList<>();
    private List<String> options = List.of("a b", "all", "\"", "村");
    private Path folder;
    private Game game;

    @BeforeProperty
    void start() throws IOException {
        folder = Files.createTempDirectory("handset");
        game = new Game(folder);
        Depot depot = game.mods.depot("test.farm", "Farm");
        Arg<String> word = Arg.lookup("word", call -> options, text -> text);
        Arg<String> phrase = word.toEndOfLine();
        Command pick = depot.command("pick").arg(word).arg(Arg.bool("wet").optional());
        pick.runs(call -> taken.add(call.get(word)));
        pick.sub("all").arg(phrase).runs(call -> taken.add(call.get(phrase)));
    }

    @AfterProperty
    void stop() throws IOException {
        game.close();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) Files.delete(file);
        }
    }

    @Provide
    Arbitrary<String> awkwardText() {
        return Arbitraries.strings().withChars("aln \"'\\\n\t#村\u3000\u0001").ofMaxLength(6);
    }

    @Provide
    Arbitrary<String> lines() {
        return Arbitraries.of(" ", " ", " ", "all", "a", "b", "\"", "'", "\\", "村", "🐑", "on", "t", "/", ":", "\n")
                .list()
                .ofMaxSize(8)
                .map(parts -> "/pick" + String.join("", parts));
    }

    @Property(seed = "11", tries = 500)
    void anyOptionCompletesToTextThatGivesItBack(@ForAll("awkwardText") String option) {
        options = List.of(option);
        for (String start : List.of("/pick ", "/pick all ")) {
            List<String> offered = game.complete(start);
            taken.clear();

            assertThat(game.say(start + offered.get(offered.size() - 1))).isEmpty();
            assertThat(taken).containsExactly(option);
        }
    }

    @Property(seed = "12", tries = 1000)
    void everyCompletionIsValidInItsPlace(@ForAll("lines") String line, @ForAll @IntRange(max = 20) int cursor) {
        Suggestions suggestions = game.mods.commands().suggest(line, cursor, game.player);

        assertThat(suggestions.errorEnd()).isBetween(suggestions.errorStart(), line.length());
        assertThat(suggestions.end()).isBetween(suggestions.start(), line.length());
        for (Completion completion : suggestions.completions()) {
            String completed = line.substring(0, suggestions.start()) + completion.text();
            assertThat(game.suggest(completed + " ").error()).as(completed).isEmpty();
        }
        assertThat(game.told()).isEmpty();
    }

    @Property(seed = "13", tries = 1000)
    void aLineEitherRunsOrGetsTheErrorThatTypingShowed(@ForAll("lines") String line) {
        String shown = game.suggest(line).error();
        taken.clear();

        String reply = game.say(line);

        if (!shown.isEmpty()) assertThat(reply).isEqualTo("error: " + shown);
        assertThat(reply).doesNotContain("failed").doesNotContain("\n");
        assertThat(taken).hasSize(reply.isEmpty() ? 1 : 0);
    }
}
