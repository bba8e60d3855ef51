package dev.handset.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.handset.value.KeyChord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Real mods' files, which are not ours to ship. Runs with {@code -Dhandset.corpus=DIR}. */
class CorpusTest extends InFolder {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static List<Path> corpus(String kind, String ending) throws IOException {
        String root = System.getProperty("handset.corpus", "");
        assumeTrue(!root.isEmpty(), "no corpus given");
        try (Stream<Path> files = Files.list(Path.of(root, kind))) {
            List<Path> found = files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
            assertThat(found).isNotEmpty();
            return found;
        }
    }

    private List<Path> copy(String kind, String ending) throws IOException {
        List<Path> originals = corpus(kind, ending);
        for (Path file : originals) {
            Files.copy(file, folder.resolve(file.getFileName())).toFile().setWritable(true);
        }
        return originals;
    }

    @Test
    void everyCfgReadsAsBepInExReadsIt() throws IOException {
        for (Path file : corpus("cfg", ".cfg")) {
            JsonNode expected = JSON.readTree(Path.of(file.toString().replaceFirst("cfg$", "expected.json"))
                    .toFile());
            JsonNode actual = JSON.readTree(SettingsFile.inspect(file, problem -> {}));
            assertThat(actual.size()).as("%s", file).isEqualTo(expected.size());
            for (int i = 0; i < expected.size(); i++) {
                JsonNode want = expected.get(i);
                JsonNode got = actual.get(i);
                for (String field : List.of("section", "key", "raw", "type")) {
                    assertThat(got.get(field)).as("%s %s", file, want).isEqualTo(want.get(field));
                }
                if (want.has("error")) {
                    assertThat(got.has("problem") && !got.has("value"))
                            .as("%s", got)
                            .isTrue();
                }
                if (want.path("value").isNumber()) {
                    assertThat(got.get("value").decimalValue())
                            .as("%s", got)
                            .isEqualByComparingTo(want.get("value").decimalValue());
                } else if (want.has("value")) {
                    assertThat(got.get("value")).as("%s %s", file, want).isEqualTo(want.get("value"));
                }
            }
        }
    }

    @Test
    void openingChangesNoByteAndAnEditChangesOneLine() throws IOException {
        List<Path> originals = copy("cfg", ".cfg");
        assertThat(start().settings.configs())
                .hasSameSizeAs(originals)
                .allMatch(config -> !config.pages().isEmpty());
        game.disk.flush();
        for (Path file : originals) {
            assertThat(folder.resolve(file.getFileName())).hasSameBinaryContentAs(file);
        }

        for (Config config : game.settings.configs()) {
            List<String> before = lines(config.file());
            change(config.entries().get(config.entries().size() / 2));
            game.disk.flush();
            List<String> after = lines(config.file());
            assertThat(after).hasSameSizeAs(before);
            assertThat(IntStream.range(0, after.size())
                            .filter(i -> !after.get(i).equals(before.get(i))))
                    .as("%s", config)
                    .hasSize(1);
        }
    }

    @Test
    void everyValueOfEveryFileCanBeChangedAndReadsBack() throws IOException {
        copy("cfg", ".cfg");
        copy("spcm", ".json");
        List<Path> spcm = copy("spcm", "-settings.txt");
        start();
        for (Path file : spcm) {
            Config config = game.config(file.getFileName().toString().replace("-settings.txt", ""));
            assertThat(config.entries()).as("%s", file).isNotEmpty();
            assertThat(config.problems()).isEmpty();
        }
        game.settings.configs().forEach(config -> config.entries().forEach(CorpusTest::change));
        List<String> changed = texts();

        start();
        assertThat(texts()).isEqualTo(changed);
    }

    @Test
    void theOverridesApply() throws IOException {
        for (Path file : corpus("overrides", ".xml")) {
            JsonNode first =
                    JSON.readTree(SettingsFile.inspect(file, problem -> {})).get(0);
            start().settings.addOverrides(file);
            IntEntry entry = game.settings
                    .open(first.get("mod").asText())
                    .bind(first.get("section").asText(), first.get("key").asText(), -1);

            assertThat(entry.get()).isEqualTo(first.get("raw").asInt()).isPositive();
        }
    }

    private List<String> texts() {
        List<String> texts = new ArrayList<>();
        game.settings
                .configs()
                .forEach(config -> config.entries().forEach(entry -> texts.add(entry + " = " + entry.text())));
        return texts;
    }

    private static void change(Entry<?> entry) {
        String before = entry.text();
        entry.adjust(1);
        if (entry.text().equals(before)) entry.adjust(-1);
        if (!entry.text().equals(before)) return;
        if (entry.value() instanceof String) {
            entry.setText(before + " \\n\"é\"\n[x]");
        } else if (entry.value() instanceof KeyChord) {
            entry.setText("F15");
        } else if (entry.type().name().matches("Color|FormID")) {
            entry.setText("123");
        } else if (entry.type().name().startsWith("Vector")) {
            entry.setText(before.replace(":", ":1").replace("1-", "-"));
        } else {
            entry.setText(before.equals("None") ? "All" : "");
        }
    }

    /** With their line ends, a character for each byte. */
    private static List<String> lines(Path file) throws IOException {
        return List.of(Files.readString(file, StandardCharsets.ISO_8859_1).split("(?<=\n)"));
    }
}
