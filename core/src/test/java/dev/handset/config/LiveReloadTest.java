package dev.handset.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class LiveReloadTest extends InFolder {
    private final List<ReloadReason> reloads = new ArrayList<>();
    private IntEntry one;
    private IntEntry two;

    private void startMod() {
        write("mod.cfg", "[A]\nOne = 1\nTwo = 2\n");
        one = start().mod().bind("A", "One", 0);
        two = game.mod().bind("A", "Two", 0);
        game.mod().onReload(reloads::add);
    }

    @Test
    void editsInPlaceAndByRenameBothArrive() throws IOException {
        startMod();
        List<Thread> heardOn = new ArrayList<>();
        one.onChange(value -> heardOn.add(Thread.currentThread()));
        write("mod.cfg", "[A]\nOne = 5\nTwo = 2\n");
        game.runUntil(() -> one.get() == 5);
        Files.move(write("mod.cfg.swp", "[A]\nOne = 6\n"), folder.resolve("mod.cfg"), StandardCopyOption.ATOMIC_MOVE);
        game.runUntil(() -> one.get() == 6);
        game.frames(1);

        assertThat(two.get()).as("a deleted line means the default").isZero();
        assertThat(heardOn).containsExactly(Thread.currentThread(), Thread.currentThread());
        assertThat(reloads).containsExactly(ReloadReason.FILE_CHANGED, ReloadReason.FILE_CHANGED);
        assertThat(game.settings.history().canUndo()).isFalse();
    }

    @Test
    void ourOwnSavesCauseNoReload() {
        startMod();
        one.set(7);
        assertThat(game.saved("mod.cfg")).contains("One = 7");
        game.catchUp();

        assertThat(reloads).isEmpty();
    }

    @Test
    void anOutsideEditAndAPhoneEditOfDifferentKeysBothSurvive() {
        startMod();
        game.disk.flush();
        write("mod.cfg", "[A]\n# by hand\nOne = 1\nTwo = 20\n");
        one.set(10);

        assertThat(game.saved("mod.cfg")).isEqualTo("[A]\n# by hand\nOne = 10\nTwo = 20\n");
        game.runUntil(() -> two.get() == 20);
        assertThat(one.get()).isEqualTo(10);
    }

    @Test
    void aReloadThatWasWaitingForTheGameDoesNotUndoALaterEdit() {
        startMod();
        write("mod.cfg", "[A]\nOne = 1\nTwo = 20\n");
        CompletableFuture<Void> reload = game.mod().reload();
        game.disk.flush();
        one.set(10);
        game.disk.flush();
        game.runUntil(reload::isDone);

        assertThat(List.of(one.get(), two.get())).containsExactly(10, 20);
        assertThat(reloads).contains(ReloadReason.REQUESTED);
    }

    @Test
    void savesHappenUnaskedAndHoldTheLastOfManyEdits() {
        startMod();
        for (int i = 0; i <= 1000; i++) one.set(i);

        game.runUntil(() ->
                SettingsFile.inspect(folder.resolve("mod.cfg"), problem -> {}).contains("\"1000\""));
        assertThat(reloads).isEmpty();
    }

    @Test
    void aDeletedFileMeansDefaultsAndComesBackWhole() throws IOException {
        startMod();
        game.disk.flush();
        Files.delete(folder.resolve("mod.cfg"));
        game.runUntil(() -> one.get() == 0);
        assertThat(reloads).containsExactly(ReloadReason.FILE_DELETED);

        one.set(3);
        assertThat(game.saved("mod.cfg")).contains("One = 3", "Two = 0");
    }

    @Test
    void filesThatComeAndGoGetAndLoseTheirPages() throws IOException {
        start();
        write("deep/new.cfg", "[A]\nOne = 1\n");
        game.runUntil(() -> game.settings.find("new").isPresent());
        Config config = game.config("new");
        List<Page> pages = config.pages();
        Entry<?> entry = config.entries().get(0);

        write("deep/new.cfg", "[A]\nOne = 22\n");
        game.runUntil(() -> entry.text().equals("22"));
        assertThat(config.pages()).isSameAs(pages);

        write("deep/new.cfg", "[A]\nOne = now text\nTwo = 2\n");
        game.runUntil(() -> config.entries().size() == 2);
        assertThat(config.entries()).map(Entry::text).containsExactly("now text", "2");

        Files.delete(config.file());
        game.runUntil(() -> game.settings.configs().isEmpty());
    }

    @Test
    void aNewMistakeIsToldOnce() {
        startMod();
        write("mod.cfg", "[A]\nOne = fast\nTwo = 3\n");
        game.runUntil(() -> two.get() == 3);
        write("mod.cfg", "[A]\n\nOne = fast\nTwo = 4\n");
        game.runUntil(() -> two.get() == 4);

        assertThat(game.notices()).containsExactly("mod.cfg:2: One: expected a whole number, got \"fast\"");
    }

    @Test
    void editsFromManyThreadsAllReachTheFile() {
        Config config = start().mod();
        List<Thread> threads = new ArrayList<>();
        for (int t = 0; t < 4; t++) {
            String key = "K" + t;
            threads.add(new Thread(() -> {
                IntEntry entry = config.bind("A", key, 0);
                for (int i = 1; i <= 300; i++) {
                    entry.set(i);
                    if (i % 50 == 0) config.reload();
                }
            }));
        }
        threads.forEach(Thread::start);
        game.runUntil(() -> threads.stream().noneMatch(Thread::isAlive));

        assertThat(start().config("mod").entries()).map(Entry::text).containsExactly("300", "300", "300", "300");
    }
}
