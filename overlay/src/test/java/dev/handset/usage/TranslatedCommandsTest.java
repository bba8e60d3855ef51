package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.command.Sender;
import dev.handset.command.Suggestions;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.plugin.ModFiles;
import dev.handset.skin.Field;
import dev.handset.skin.Skins;
import dev.handset.skin.Slot;
import dev.handset.sync.Sync;
import dev.handset.theme.Themes;
import dev.handset.value.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every built-in command, with good and bad input, in a folder whose files have mistakes. */
class TranslatedCommandsTest {
    private static final Pattern LATIN_WORD = Pattern.compile("(?<!\\p{L})[A-Za-z]++(?!\\p{L})");
    private static final List<String> SCRIPT = List.of("""
            /help;/help qq;/hlep;/qqqqqq;/undo;/redo;/undo qq
            /config;/config lsit;/config list;/config list zz.farm;/config list qq;/config list zz.old
            /config get zz.farm;/config get zz.farm Walk Speed;/config get zz.farm Walk Sped;/config get "zz
            /config set zz.farm Walk Speed 4.5;/config set zz.farm Walk Speed qq;/config set zz.farm Walk Speed 1,000
            /speed;/speed 99;/undo;/redo;/config reset zz.farm;/config reset zz.farm Walk Speed
            /config unused zz.farm;/config unused zz.old;/config purge zz.farm;/config purge zz.farm
            /config reload;/config reload zz.farm
            /profile;/profile apply qq;/profile save qq;/profile save qq;/profile save *;/profile list
            /profile export qq;/profile import zz {;/profile import zz [];/profile import zz {"mods":{"qq":{"x":{"x":1}}}}
            /profile preview zz;/profile current;/profile create keys qq;/profile create all za;/profile update za
            /profile create settings *;/profile create look *;/profile rename za zb;/profile share *;/profile import za HSP1.x
            /profile apply zz;/profile delete zz
            /events;/events list;/events list qq;/events profile;/events profile on;/events profile
            /events profile reset;/events profile off
            /mods;/mods list;/mods off zz.jar;/mods on zz.jar;/mods reload;/mods on qq
            /sync;/sync list;/sync list zz.farm;/sync lock true;/sync lock qq;/sync login qq;/sync reload zz.farm
            /skins;/skins off za;/skins on za;/skins top zb;/skins on qq
            /theme;/theme Pine;/theme qq
            """.split("[;\n]"));

    /** Names, keys and formats, which no language translates. */
    private static final String NAMES = """
            handset Handset cfg json java txt JSON GUID body text pack color true false local Roof roof Farm Old x Q
            Interface Language Events Profile LogTimes Look Theme SkinPacks Mods Off own leaves Bindings Further Profiles Current
            """;

    @TempDir
    Path folder;

    private final Set<String> names = new TreeSet<>(words(NAMES + SCRIPT));

    @Test
    void russianRepliesHaveNoLatinWordButNames() throws IOException {
        List<String> said = transcript("ru");

        assertThat(said).hasSizeGreaterThan(SCRIPT.size());
        assertThat(said).allSatisfy(line -> assertThat(words(line)).as(line).isSubsetOf(names));
    }

    @Test
    void germanRepliesShareNoWordsWithTheEnglishButNames() throws IOException {
        Set<String> english = words(transcript("en").toString());
        english.removeAll(names);
        english.removeAll(words("in an so Mod"));

        assertThat(english).contains("expected", "Unknown", "Usage");
        assertThat(transcript("de"))
                .allSatisfy(line -> assertThat(english).as(line).noneMatch(words(line)::contains));
    }

    private List<String> transcript(String language) throws IOException {
        Path root = folder.resolve(language);
        write(root, "handset.cfg", "[Interface]\nLanguage = " + language + "\n");
        write(root, "zz.farm.cfg", "[Walk]\nSpeed = 99\nOld = 1\n");
        write(root, "zz.old.cfg", "[Walk] #\nQ\nOld = 1\nOld = 2\n");
        write(root, "profiles/x.json", "{");
        write(root, "themes/x.json", "{}");
        write(root, "skins/za/pack.json", "{\"skins\": {\"roof\": {\"color\": \"#123\"}, \"qq\": {}}}");
        write(root, "skins/zb/pack.json", "{\"skins\": {\"roof\": {\"color\": 5}}}");
        write(root, "mods/zz.jar", "qq");
        write(root, "mods/qq.java.txt", "qq");
        List<String> said = new ArrayList<>();
        Sender player = Sender.local("Ada", notice -> said.add(notice.toString()));
        try (Mods mods = Mods.in(root)) {
            mods.onNotice(player::reply);
            install(mods);
            for (String line : SCRIPT) type(mods, line, player, said);
            for (Suggestions.Completion command : completions(mods, "/", player)) {
                type(mods, "/help " + command.text(), player, said);
                requireInScript(mods, command.text(), player);
            }
        }
        said.removeIf(String::isEmpty);
        return said;
    }

    private void install(Mods mods) {
        Depot farm = mods.depot("zz.farm", "Farm");
        farm.config().bind("Walk", "Speed", 3f).range(0.5f, 10f).alias("speed").share();
        Themes.of(mods).all().forEach(theme -> names.addAll(words(theme.name())));
        Skins.of(mods).declare(List.of(Slot.of("roof", "Roof").with(Field.color("color", ""), Color.WHITE)));
        Sync.of(mods);
        ModFiles.load(mods, mods.folder().resolve("mods"));
        names.addAll(words(mods.folder().getFileName() + " "
                + mods.handset().config().entries().stream()
                        .map(entry -> entry.text())
                        .toList()));
    }

    /** Keeps what shows while the line is typed, and then the replies. */
    private static void type(Mods mods, String line, Sender player, List<String> said) {
        Suggestions help = mods.commands().suggest(line + " ", line.length() + 1, player);
        said.add(help.hint());
        said.add(help.error());
        help.completions().forEach(completion -> said.add(completion.description()));
        assertThat(mods.commands().execute(line, player)).isTrue();
        do {
            mods.pump();
            LockSupport.parkNanos(100_000);
        } while (mods.commands().busy());
    }

    private static void requireInScript(Mods mods, String command, Sender player) {
        assertThat(SCRIPT).as("a line for %s", command).anyMatch(line -> line.startsWith(command));
        for (Suggestions.Completion next : completions(mods, command + " ", player)) {
            if (!next.description().isEmpty()) requireInScript(mods, command + " " + next.text(), player);
        }
    }

    private static List<Suggestions.Completion> completions(Mods mods, String line, Sender player) {
        return mods.commands().suggest(line, line.length(), player).completions();
    }

    private static Set<String> words(String text) {
        return LATIN_WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static void write(Path root, String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }
}
