package dev.handset.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFilesTest extends InFolder {
    private static final String GOOD = "[A]\nOne = 100\nTwo = 2\n";
    private static final String JSON = "{\n  \"on\": true,\n  \"name\": \"x\",\n  \"n\": 25\n}\n";

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "\0\0\0\0\0\0\0\0\0", "[A]\nOne = 100\n\0\0\0\0\0", "[A]\nOne = 1"})
    void whatACrashLeftIsKeptAsideAndTheLastGoodCopyReturns(String damaged) {
        write("mod.cfg", GOOD);
        start();
        stop();
        write("mod.cfg", damaged);

        assertThat(start().mod().bind("A", "One", 0).get()).isEqualTo(100);
        assertThat(game.saved("mod.cfg")).isEqualTo(GOOD);
        assertThat(game.saved("mod.cfg.damaged")).isEqualTo(damaged);
        assertThat(game.notices()).singleElement().asString().contains("mod.cfg", "last good copy", "mod.cfg.damaged");
    }

    @Test
    void theLastGoodCopyHasTheLastEdit() {
        IntEntry entry = start().mod().bind("A", "One", 0);
        entry.set(42);
        game.disk.flush();
        write("mod.cfg", "\0".repeat(64));
        game.catchUp();

        assertThat(entry.get()).isEqualTo(42);
        assertThat(game.saved("mod.cfg")).contains("One = 42");
    }

    @Test
    void withNoCopyADamagedFileIsStillKept() {
        write("mod.cfg", "\0\0\0\0");
        assertThat(start().config("mod").problems()).singleElement().asString().contains("NUL");
        assertThat(game.saved("mod.cfg")).isEqualTo("\0\0\0\0");

        game.mod().bind("A", "One", 7);
        assertThat(game.saved("mod.cfg")).contains("One = 7").doesNotContain("\0");
        assertThat(game.saved("mod.cfg.damaged")).isEqualTo("\0\0\0\0");
    }

    @Test
    void deletingWholeLinesIsAnEditAndNoDamage() {
        write("mod.cfg", GOOD);
        start();
        stop();
        write("mod.cfg", "[A]\nOne = 100");

        assertThat(start().config("mod").entries()).hasSize(1);
        assertThat(game.notices()).isEmpty();
    }

    @Test
    void aFileDeletedBetweenRunsMeansDefaults() throws IOException {
        start().mod().bind("A", "One", 0).set(5);
        stop();
        Files.delete(folder.resolve("mod.cfg"));

        assertThat(start().mod().bind("A", "One", 0).get()).isZero();
    }

    @Test
    void jsonCutOffAtAnyPointIsRestored() {
        write("x-settings.txt", JSON);
        start();
        for (int length = 0; length < JSON.length() - 1; length++) {
            stop();
            write("x-settings.txt", JSON.substring(0, length));

            assertThat(start().config("x").entries())
                    .as("cut at %d", length)
                    .map(Entry::text)
                    .containsExactly("true", "x", "25");
            assertThat(game.saved("x-settings.txt")).as("cut at %d", length).isEqualTo(JSON);
        }
    }

    @Test
    void jsonWithATypingMistakeIsNotOverwrittenAndTheEditWaits() {
        write("x-settings.txt", JSON);
        start();
        stop();
        String mistake = JSON.replace("true,", "false");
        write("x-settings.txt", mistake);

        start().entry("x", "", "n").setText("30");
        assertThat(game.saved("x-settings.txt")).isEqualTo(mistake);
        assertThat(game.config("x").problems()).extracting(Problem::line).containsExactly(3);

        write("x-settings.txt", JSON.replace("true", "false"));
        assertThat(game.saved("x-settings.txt"))
                .isEqualTo(JSON.replace("true", "false").replace("25", "30"));
    }

    @Test
    void aReadOnlyFileGivesOneNoticeAndIsSavedOnceItIsWritable() {
        Path file = write("mod.cfg", GOOD);
        IntEntry entry = start().mod().bind("A", "One", 0);
        assertThat(file.toFile().setReadOnly()).isTrue();
        for (int value = 1; value <= 3; value++) {
            entry.set(value);
            assertThat(game.saved("mod.cfg")).isEqualTo(GOOD);
        }

        assertThat(entry.get()).isEqualTo(3);
        assertThat(game.notices()).containsExactly("Could not save mod.cfg: the file is read-only");
        assertThat(file.toFile().setWritable(true)).isTrue();
        assertThat(game.saved("mod.cfg")).contains("One = 3");
    }

    @Test
    void aConfigFolderThatCannotBeMadeLeavesTheGameRunning() {
        try (Game blocked = new Game(write("file", "").resolve("config"))) {
            IntEntry entry = blocked.mod().bind("A", "One", 0);
            entry.set(1);
            blocked.disk.flush();

            assertThat(entry.get()).isEqualTo(1);
            assertThat(blocked.notices()).singleElement().asString().startsWith("Could not save mod.cfg");
        }
    }

    @Test
    void aSaveWritesThroughALinkAndKeepsPermissions() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path real =
                Files.setPosixFilePermissions(write("real.txt", GOOD), PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("mod.cfg"), real);
        start().mod().bind("A", "One", 0).set(5);

        assertThat(game.saved("real.txt")).contains("One = 5");
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }

    @Test
    void aFileOverTheSizeLimitIsRefusedAndNeverOverwritten() throws IOException {
        Path file = folder.resolve("mod.cfg");
        try (RandomAccessFile big = new RandomAccessFile(file.toFile(), "rw")) {
            big.setLength((16 << 20) + 1);
        }
        start().mod().bind("A", "One", 0).set(1);
        game.disk.flush();

        assertThat(game.mod().problems())
                .map(Problem::toString)
                .containsExactly("mod.cfg: larger than the limit of 16 MiB");
        assertThat(file).hasSize((16 << 20) + 1);
    }

    @Test
    void jsonMayBe64DeepAndNoDeeper() {
        write("ok-settings.txt", "{\"a\":".repeat(64) + "1" + "}".repeat(64));
        write("deep-settings.txt", "{\"a\":".repeat(65) + "1" + "}".repeat(65));
        start();

        assertThat(game.config("ok").entries()).hasSize(1);
        assertThat(game.config("deep").problems()).singleElement().asString().contains("deeper than the limit of 64");
    }

    @Test
    void aFileOfNonsenseGivesABoundedListOfProblems() {
        write("mod.cfg", "?\n".repeat(100_000) + "One = 1\n");

        assertThat(start().config("mod").entries()).hasSize(1);
        assertThat(game.config("mod").problems()).hasSize(201).last().asString().contains("99800 more bad lines");
    }
}
