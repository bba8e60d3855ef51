package dev.handset.demo.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the bundles to each other, and the source to the bundles. */
class TranslationsTest {
    private static final String MESSAGES = "../core/src/main/resources/dev/handset/language/messages_";
    private static final String STRINGS = "../overlay/src/main/resources/dev/handset/shell/strings_";
    private static final Pattern SLOT = Pattern.compile("\\{(\\d)(?::\\w+)?}");
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)/\\*.*?\\*/|//[^\n]*|\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])'|[;{}]");
    private static final Pattern PROSE = Pattern.compile("[A-Za-z]{2} | [a-z]{2}");
    private static final Pattern KEY =
            Pattern.compile("\"((?:expected|help|modFile|notice|refused|reply|sync|wire|file|json)\\.[\\w.]+)\"");

    /** Statements whose English is for logs and developers, or is a comment in handset.cfg. */
    private static final Pattern NOT_FOR_PLAYERS =
            Pattern.compile("Illegal(Argument|State)Exception\\(|new IOException\\("
                    + "|\\blog\\(|requireNonNull\\(|Pattern\\.compile\\(|\\.(guard|report|fire|onUpdate|checked|checkName)\\("
                    + "|\\bguard\\(|\\bbind\\(|String (who|where) =");

    /** Files whose English is a file format, a tool's output, a mark that programs read, or about a mod's mistakes. */
    private static final Pattern EXEMPT = Pattern.compile(".*/(declare/\\w+|event/\\w+|tool/\\w+|Reflect|Jackson|Config"
            + "|SyncConvention|CfgTypes|Comments|Marks|OverridesEditor|PlayerFile|ScanCodes|KeyChord|KeyNames|SkinIndex"
            + "|BuiltInThemes|Names|NettyServer)\\.java");

    /** The English literals that are left in other files. None is a sentence for a player. */
    private static final List<String> KNOWN = List.of(
            "\"## Settings file was created by plugin \"",
            "\"## Plugin GUID: \"",
            "\" [pack override]\"",
            "\" [player override]\"",
            "\" [sent to the server]\"",
            "\"Theme = \"",
            "\"The phone's own settings\"",
            "\"line \"",
            "\" and \"",
            "\" in all)\"",
            "\"Number (value )?length .*\"",
            "\"Name length \"");

    @ParameterizedTest
    @ValueSource(strings = {"ar", "de", "es", "pt", "ru", "zh"})
    void everyLanguageHasEveryKeyWithTheSamePlaceholders(String language) throws IOException {
        Map<String, List<String>> messages = placeholders(MESSAGES, language);
        messages.remove("language.direction");
        assertThat(messages).isEqualTo(placeholders(MESSAGES, "en"));

        // The labels in handset.cfg are their own English.
        assertThat(placeholders(STRINGS, language))
                .containsAllEntriesOf(placeholders(STRINGS, "en"))
                .isEqualTo(placeholders(STRINGS, "de"));
        for (String stem : List.of(MESSAGES, STRINGS)) {
            assertThat(Files.readAllLines(Path.of(stem + language + ".properties"))
                            .get(0))
                    .contains("model-translated");
        }
    }

    @ParameterizedTest
    @CsvSource({"en,9 March", "de,9. März", "es,9 de marzo", "pt,9 de março", "ru,9 марта", "zh,3月9日", "ar,9 مارس"})
    void theDateIsWrittenAsEachLanguageWritesIt(String language, String date) throws IOException {
        Properties texts = read(STRINGS, language);
        Locale locale = Locale.forLanguageTag(texts.getProperty("clock.locale"));

        assertThat(DateTimeFormatter.ofPattern(texts.getProperty("clock.date"), locale)
                        .format(LocalDate.of(2026, 3, 9)))
                .isEqualTo(date);
    }

    @Test
    void everyKeyInTheSourceHasAText() throws IOException {
        List<String> used = new ArrayList<>();
        for (Path file : sources()) {
            KEY.matcher(Files.readString(file)).results().forEach(key -> used.add(key.group(1)));
        }

        assertThat(used).isNotEmpty().isSubsetOf(read(MESSAGES, "en").stringPropertyNames());
    }

    @Test
    void noReplyOrCauseIsWrittenIntoTheSource() throws IOException {
        List<String> found = new ArrayList<>();
        for (Path file : sources()) {
            if (EXEMPT.matcher(file.toString().replace('\\', '/')).matches()) continue;
            proseIn(Files.readString(file)).stream()
                    .filter(literal -> !KNOWN.contains(literal) && !literal.contains("start marker"))
                    .forEach(literal -> found.add(file.getFileName() + ": " + literal));
        }

        assertThat(found).as("texts that belong in messages_en.properties").isEmpty();
    }

    @Test
    void theSearchForProseFindsAReplyAndPassesALog() {
        assertThat(proseIn("LOG.log(DEBUG, \"no lock\"); /* \"a note\" */ call.reply(name + \" is gone; sorry\");"))
                .containsExactly("\" is gone; sorry\"");
    }

    private static List<String> proseIn(String source) {
        List<String> found = new ArrayList<>();
        List<String> inStatement = new ArrayList<>();
        StringBuilder code = new StringBuilder();
        Matcher token = TOKEN.matcher(source);
        for (int from = 0; token.find(); from = token.end()) {
            String text = token.group();
            code.append(source, from, token.start());
            if (text.startsWith("\"") && PROSE.matcher(text).find()) inStatement.add(text);
            if (text.length() > 1) continue;
            if (!NOT_FOR_PLAYERS.matcher(code).find()) found.addAll(inStatement);
            inStatement.clear();
            code.setLength(0);
        }
        return found;
    }

    private static List<Path> sources() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String module : List.of("core", "themes")) {
            try (Stream<Path> all = Files.walk(Path.of("..", module, "src", "main", "java"))) {
                all.filter(Files::isRegularFile)
                        .filter(file -> !file.getParent().endsWith("language"))
                        .forEach(files::add);
            }
        }
        return files;
    }

    private static Map<String, List<String>> placeholders(String stem, String language) throws IOException {
        Map<String, List<String>> byKey = new TreeMap<>();
        read(stem, language)
                .forEach((key, text) -> byKey.put(
                        key.toString(),
                        SLOT.matcher(text.toString())
                                .results()
                                .map(slot -> slot.group(1))
                                .sorted()
                                .toList()));
        return byKey;
    }

    private static Properties read(String stem, String language) throws IOException {
        try (Reader in = Files.newBufferedReader(Path.of(stem + language + ".properties"))) {
            Properties texts = new Properties();
            texts.load(in);
            return texts;
        }
    }
}
