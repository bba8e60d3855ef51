package dev.handset.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.handset.host.Subscription;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The config folder as a whole: its size, its links, and others who use it. */
class FolderTest extends InFolder {
    private List<String> ids() {
        return game.settings.configs().stream().map(Config::id).toList();
    }

    @Test
    void aHugeFolderCostsItsDeepestFilesAndSkinsDoNotCount() throws IOException {
        Path sample = write("skins/big/0", "");
        for (int i = 1; i <= 20_000; i++) Files.createFile(sample.resolveSibling("" + i));
        write("top.cfg", "a = 1");
        write("x/y/z/deep.cfg", "a = 1");
        start();
        assertThat(ids()).containsExactly("deep", "top");
        assertThat(game.notices()).isEmpty();

        stop();
        Files.move(folder.resolve("skins"), folder.resolve("saves"));
        start();
        assertThat(ids()).containsExactly("top");
        assertThat(game.notices()).singleElement().asString().contains("more than 20,000 files");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege")
    void linksAreFollowedButNotInACircle() throws IOException {
        write(".elsewhere/linked.cfg", "a = 1");
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve(".elsewhere"));
        Files.createSymbolicLink(folder.resolve(".elsewhere/back"), folder);
        start();
        assertThat(ids()).containsExactly("linked");
    }

    /** With a pause for each file, the save would wait a minute and closing would give up on it. */
    @Test
    void deletingManyFilesDoesNotHoldUpASave() throws IOException {
        for (int i = 0; i < 600; i++) write("old/" + i + ".cfg", "");
        IntEntry count = start().mod().bind("A", "Count", 0);
        game.disk.flush();
        Files.move(folder.resolve("old"), folder.resolve(".old"));
        game.runUntil(() -> ids().size() < 601);
        count.set(5);
        assertThat(game.saved("mod.cfg")).contains("Count = 5");
        game.runUntil(() -> ids().size() == 1);
    }

    @Test
    void twoGamesThatSaveAtOnceLoseNoEdit() throws Exception {
        try (Game other = new Game(folder)) {
            start();
            CyclicBarrier together = new CyclicBarrier(2);
            CompletableFuture<Void> theirs = CompletableFuture.runAsync(() -> addKeys(other, "Theirs", together));
            addKeys(game, "Ours", together);
            theirs.get();
        }
        assertThat(game.saved("mod.cfg").lines().filter(line -> line.endsWith(" = 1")))
                .hasSize(200);
    }

    private static void addKeys(Game game, String section, CyclicBarrier together) {
        for (int i = 0; i < 100; i++) {
            game.mod().bind(section, "Key" + i, 0).set(1);
            try {
                together.await();
            } catch (Exception broken) {
                throw new AssertionError(broken);
            }
            game.disk.flush();
        }
    }

    @Test
    void filesThatFailForOneReasonGiveOneNotification() {
        write("sub", "a file where a folder is needed");
        start();
        game.disk.execute(() -> List.of("a", "b", "c")
                .forEach(id -> game.settings.open("sub/" + id).bind("A", "On", true)));
        game.disk.flush();
        assertThat(game.notices()).singleElement().asString().startsWith("Could not save a.cfg and 2 more: ");
    }

    @Test
    void aModCannotKeepItsSettingsWhereNoneAreRead() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> start().settings.open("themes/mine"))
                .withMessageContaining("themes/mine");
    }

    @Test
    void twoModsPacksOfOneNameBothApplyAndGoOneByOne() {
        IntEntry first = start().mod().bind("A", "First", 0);
        IntEntry second = game.mod().bind("A", "Second", 0);
        String pack =
                "<ConfigOverrides><Mod GUID='mod'><Section Name='A'><Entry Key='%s' Value='7'/></Section></Mod></ConfigOverrides>";
        Subscription one = game.settings.addOverrides("overrides.xml", pack.formatted("First"));
        game.settings.addOverrides("overrides.xml", pack.formatted("Second"));
        assertThat(List.of(first.get(), second.get())).containsExactly(7, 7);
        one.close();
        assertThat(List.of(first.get(), second.get())).containsExactly(0, 7);
    }

    @Test
    void thePlayerIsToldOfAProfileThatCannotBeRead() {
        write("profiles/Hard.json", "[1]");
        assertThat(start().notices()).singleElement().asString().startsWith("Hard.json: not a profile");
    }

    @Test
    void aModFindsItsFileInAnotherLetterCase() {
        write("Mod.cfg", "[A]\nCount = 9\n");
        IntEntry count = start().mod().bind("A", "Count", 0);
        assertThat(count.get()).isEqualTo(9);
        count.set(4);
        assertThat(game.saved("Mod.cfg")).contains("Count = 4");
        assertThat(ids()).containsExactly("mod");
    }

    @Test
    void overridesAndProfilesInAnotherCodePageAreReported() throws IOException {
        String xml =
                "<ConfigOverrides><Mod GUID='mod'><Section Name='A'><Entry Key='Name' Value='Привет'/></Section></Mod></ConfigOverrides>";
        Charset cyrillic = Charset.forName("windows-1251");
        Files.writeString(write("overrides/pack.xml", ""), xml, cyrillic);
        Files.writeString(write("PlayerModsOverrides.xml", ""), xml, cyrillic);
        Files.writeString(write("profiles/p.json", ""), "{'mods': {'mod': {'A': {'Name': 'Привет'}}}}", cyrillic);
        start().mod().bind("A", "Name", "");
        assertThat(game.settings.problems())
                .hasSize(3)
                .allMatch(problem -> problem.message().endsWith("save the file as UTF-8"));
        assertThat(game.settings.profiles().names()).isEmpty();
    }
}
