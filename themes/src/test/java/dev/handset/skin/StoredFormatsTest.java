package dev.handset.skin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.host.Notice;
import dev.handset.theme.Theme;
import dev.handset.theme.Themes;
import dev.handset.value.Color;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.Vector;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The folder {@code release-1} is frozen: if it no longer opens whole, mend the code and not the files. */
class StoredFormatsTest extends Town {
    @BeforeEach
    void copyTheSample() throws IOException, URISyntaxException {
        Path sample = Path.of(getClass().getResource("/release-1").toURI());
        try (Stream<Path> all = Files.walk(sample)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(sample.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    @Test
    void theFirstReleasesFilesOpenWhole() {
        opensWhole();
    }

    @Test
    void fieldsThatALaterReleaseMayAddAreIgnored() throws IOException {
        for (String name : List.of("profiles/Fast.json", "themes/dusk.json", "skins/stone/pack.json", "tools.json")) {
            insert(name, "\\{", "$0\"version\": 2, \"later\": {\"a\": [1]},");
        }
        insert("overrides/pack.xml", "<ConfigOverrides", "$0 Version='2'");
        insert("PlayerModsOverrides.xml", "<Entry", "$0 Later='x'");
        insert("ada.farm.cfg", "Speed =", "# Later fact: x\n$0");
        opensWhole();
    }

    private void insert(String name, String pattern, String replacement) throws IOException {
        Path file = folder.resolve(name);
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
    }

    private void opensWhole() {
        start();
        Config farm = mods.settings().find("ada.farm").orElseThrow();
        assertThat(values(farm))
                .containsExactly(
                        4.5f,
                        false,
                        7,
                        8,
                        "Höf\n2",
                        new Color(0x80112233),
                        KeyChord.of(Key.K, Key.LEFT_CONTROL),
                        KeyChord.of(Key.PAD_LEFT_TRIGGER),
                        Vector.of(1, -0.5f),
                        List.of("oats", "c, d"),
                        Map.of("rye", 2, "oats", 3),
                        Duration.ofMinutes(90));
        assertThat(values(mods.settings().find("tools").orElseThrow())).containsExactly(1.5, KeyChord.of(Key.K));
        assertThat(Themes.of(mods).current())
                .isEqualTo(Theme.of(
                        "Dusk", "Ada", "0b0910", "1a1623", "272134", "f3eefa", "3d3452", "4c4166", "ff9f6e", "ffb58f"));
        assertThat(List.of(model(HOUSE), skins.skin(HOUSE, 0).get(WALL))).allMatch(text -> text.startsWith("keep"));
        assertThat(skins.skin(HOUSE, 0).get(DOORS)).containsExactly(Vector.of(1, 2.5f, -3));
        assertThat(skins.skin(HOUSE, 1).get(ROOF)).isEqualTo(Color.rgb(0x5f9470));
        assertThat(mods.commands().history()).containsExactly("/theme dusk", "hello");
        assertThat(mods.settings().configs())
                .allMatch(config -> config.problems().isEmpty());
        assertThat(List.of(mods.settings().problems(), Themes.of(mods).problems(), skins.problems()))
                .allMatch(List::isEmpty);

        assertThat(mods.settings().profiles().apply("Fast")).isEmpty();
        assertThat(values(farm)).startsWith(9f, true);
        List<Notice> notices = new ArrayList<>();
        mods.onNotice(notices::add);
        mods.pump();
        assertThat(notices).isEmpty();
    }

    private static List<Object> values(Config config) {
        return config.entries().stream().<Object>map(Entry::value).toList();
    }
}
