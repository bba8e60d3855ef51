package dev.handset.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What only a process of its own can show: signals, a disk that refuses, and a small heap. */
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest extends InFolder {
    private final List<Process> children = new ArrayList<>();
    private final List<String> options = new ArrayList<>();

    @AfterEach
    void endChildren() {
        children.forEach(Process::destroyForcibly);
    }

    private Process launch(String task, String... wrapper) throws IOException {
        List<String> command = new ArrayList<>(List.of(wrapper));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx256m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.addAll(options);
        command.addAll(List.of(
                "-cp", System.getProperty("java.class.path"), ChildGame.class.getName(), task, folder.toString()));
        Process child = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        children.add(child);
        return child;
    }

    @Test
    void fortyKillsWhileSavingLeaveAWholeFileEveryTime() throws IOException, InterruptedException {
        String padding = "# padding, so that a write takes a while\n".repeat(3000);
        Path file = write("mod.cfg", "[A]\nFirst = 0\n" + padding + "Last = 0\n");
        Random random = new Random(1);
        Set<String> values = new HashSet<>();
        for (int kill = 0; kill < 40; kill++) {
            Process child = launch("save-forever");
            assertThat(child.inputReader(UTF_8).readLine()).isEqualTo("saving");
            LockSupport.parkNanos(random.nextInt(20_000_000));
            child.destroyForcibly().waitFor();

            String text = Files.readString(file);
            String value = text.lines().skip(1).findFirst().orElse("").replace("First = ", "");
            assertThat(text.equals("[A]\nFirst = " + value + "\n" + padding + "Last = " + value + "\n"))
                    .as("whole after kill %d", kill)
                    .isTrue();
            values.add(value);
        }
        assertThat(values).as("each process got to save").hasSize(40);

        start().disk.flush();
        assertThat(game.notices()).isEmpty();
        try (Stream<Path> left = Files.walk(folder)) {
            assertThat(left.map(Path::toString)).noneMatch(name -> name.endsWith(".tmp") || name.contains(".damaged"));
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "has no SIGTERM")
    void aNormalSignalSavesWhatWasWaiting() throws IOException, InterruptedException {
        Process child = launch("edit-and-wait");
        assertThat(child.inputReader(UTF_8).readLine()).isEqualTo("edited");
        assertThat(folder.resolve("mod.cfg")).doesNotExist();
        child.toHandle().destroy();

        assertThat(child.waitFor()).isEqualTo(128 + 15);
        assertThat(folder.resolve("mod.cfg")).content().contains("N = 42");
    }

    /** The limit on file size makes a write fail part-way, as a full disk does, and it binds root too. */
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "has no ulimit")
    void aDiskThatRefusesGivesOneNoticeAndKeepsTheOldFile() throws IOException, InterruptedException {
        Path file = write("mod.cfg", "[A]\nText = old\n");
        Process child = launch("outgrow-the-disk", "sh", "-c", "ulimit -f 16; LC_MESSAGES=C exec \"$@\"", "sh");

        assertThat(child.inputReader(UTF_8).lines()).containsExactly("100002 [Could not save mod.cfg: File too large]");
        assertThat(child.waitFor()).isZero();
        assertThat(file).hasContent("[A]\nText = old\n");
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
    }

    @Test
    void aHundredThousandEntriesLoadBindAndSaveIn256MiB() throws IOException, InterruptedException {
        StringBuilder cfg = new StringBuilder();

        for (int i = 0; i < ChildGame.MANY; i++) {
            if (i % 100 == 0) cfg.append("[Section ").append(i / 100).append("]\n");
            cfg.append("\n## Number " + i + "\n# Setting type: Int32\n# Default value: 0\n");
            cfg.append("# Acceptable value range: From 0 to 100000\nKey " + i + " = " + i + "\n");
        }
        Path file = write("mod.cfg", cfg.toString());

        Process child = launch("load-many");

        assertThat(child.inputReader(UTF_8).lines()).containsExactly("unbound 100000", "bound 4999950000 [] 1");
        assertThat(child.waitFor()).isZero();
        assertThat(Files.readString(file).equals(cfg.toString().replace("Key 50000 = 50000", "Key 50000 = 7")))
                .isTrue();
    }

    @Test
    void filesOfTooManyShortKeysAreRefusedIn256MiB() throws IOException, InterruptedException {
        write("fine.cfg", "[A]\nN = 4\n");
        write("keys.cfg", "[A]\n" + numbered("k%d=1\n", 1_400_000));
        write("list.cfg", "[A]\n# Setting type: List<String>\nAll = " + "a,".repeat(7_000_000) + "\n");
        write("sections.cfg", numbered("[s%d]\n", 1_400_000));
        write("json-settings.txt", "{" + numbered("\"k%d\":1,", 1_200_000) + "}");
        write("profiles/big.json", "{\"mods\":{\"a\":{\"\":{" + numbered("\"k%d\":1,", 1_200_000) + "}}}}");
        write(
                "overrides/big.xml",
                "<ConfigOverrides><Mod GUID='a'><Section Name='A'>" + numbered("<Entry Key='%d' Value=''/>", 450_000)
                        + "</Section></Mod></ConfigOverrides>");
        Process child = launch("list-problems");

        List<String> lines = child.inputReader(UTF_8).lines().toList();

        assertThat(lines).hasSize(7).endsWith("fine 4");
        assertThat(lines.subList(0, 6)).allMatch(line -> line.contains("more than 120,000 entries"));
        assertThat(child.waitFor()).isZero();
    }

    @Test
    void largeFilesShareTheHeapAndSmallOnesAlwaysOpen() throws IOException, InterruptedException {
        for (int i = 0; i < 8; i++) write("big" + i + ".cfg", "[A]\n" + numbered("k%d=1\n", 100_000));
        write("fine.cfg", "[A]\nN = 4\n");
        Process child = launch("list-problems");

        List<String> lines = child.inputReader(UTF_8).lines().toList();

        assertThat(lines).hasSize(7).endsWith("fine 4");
        assertThat(lines.subList(0, 6)).allMatch(line -> line.contains("large files have more entries than fit"));
        assertThat(child.waitFor()).isZero();
    }

    private static String numbered(String pattern, int count) {
        String[] around = pattern.split("%d");
        return IntStream.range(0, count)
                .mapToObj(i -> around[0] + i + around[1])
                .collect(Collectors.joining());
    }

    @Test
    void withoutJavaXmlOnlyOverridesAreLost() throws IOException, InterruptedException {
        write("fine.cfg", "[A]\nN = 4\n");
        write("overrides/pack.xml", "<ConfigOverrides/>");
        options.add("--limit-modules=java.base");
        Process child = launch("list-problems");

        assertThat(child.inputReader(UTF_8).lines())
                .containsExactly("pack.xml: overrides need the module java.xml, which this Java lacks", "fine 4");
        assertThat(child.waitFor()).isZero();
    }

    @Test
    void aHundredThousandJsonValuesLoadAndSaveIn256MiB() throws IOException, InterruptedException {
        StringBuilder json = new StringBuilder("{");
        for (int i = 0; i < ChildGame.MANY; i++) json.append("\"key " + i + "\": " + i + ",\n");
        Path file = write("json-settings.txt", json + "}");
        Process child = launch("edit-json");

        assertThat(child.inputReader(UTF_8).lines()).containsExactly("100000");
        assertThat(child.waitFor()).isZero();
        assertThat(Files.readString(file).contains("\"key 5\": -1,")).isTrue();
    }
}
