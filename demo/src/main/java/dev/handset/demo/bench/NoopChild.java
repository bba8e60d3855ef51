package dev.handset.demo.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.handset.demo.DemoFailure;
import dev.handset.demo.tour.ScratchFolder;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs {@code bench} again in a new JVM, since Mesa reads its switch once, from the environment. */
final class NoopChild {
    private static final String SWITCH = "GALLIUM_NOOP";

    private NoopChild() {}

    /** Whether this process was itself started with the switch. */
    static boolean isAskedFor() {
        return "1".equals(System.getenv(SWITCH));
    }

    /** @throws DemoFailure if the child gives no figures */
    static JsonNode run(Class<?> main, Set<Scenario> scenarios, double seconds) {
        try (ScratchFolder folder = ScratchFolder.copyOf(null)) {
            Path out = folder.path().resolve("out");
            Path err = folder.path().resolve("err");
            ProcessBuilder builder = new ProcessBuilder(command(main, scenarios, seconds));
            builder.redirectOutput(out.toFile()).redirectError(err.toFile());
            builder.environment().put(SWITCH, "1");
            // Several times what it needs: only a child that hangs takes so long.
            long patience = 120 + (long) ((scenarios.size() + 2) * (10 + 3 * seconds));
            int status = await(builder.start(), patience);
            if (status != 0) throw failure("ended with status " + status + cause(read(err)));
            // The JVM's own logging shares the stream.
            String printed = read(out);
            JsonNode figures = new ObjectMapper()
                    .readTree(printed.substring(Math.max(0, printed.indexOf('{'))))
                    .path("noop");
            if (!figures.has("scenarios")) throw failure("printed no figures");
            return figures;
        } catch (IOException cause) {
            throw new DemoFailure("the JVM for the no-op driver failed: " + cause.getMessage(), cause);
        }
    }

    private static List<String> command(Class<?> main, Set<Scenario> scenarios, double seconds) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("--enable-native-access=ALL-UNNAMED");
        for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
            // The same heap and compiler, but no debugger or agent, whose port or file is taken.
            if (option.startsWith("-D") || option.startsWith("-X")) command.add(option);
        }
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        String names = scenarios.stream().map(Scenario::toString).collect(Collectors.joining(","));
        command.addAll(List.of("bench", "--json", "--driver=noop", "--seconds=" + seconds, "--only=" + names));
        return command;
    }

    private static int await(Process child, long seconds) {
        Thread stop = new Thread(child::destroy);
        Runtime.getRuntime().addShutdownHook(stop);
        try {
            if (child.waitFor(seconds, TimeUnit.SECONDS)) return child.exitValue();
            throw failure("was stopped after " + seconds + " seconds");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw failure("was interrupted");
        } finally {
            child.destroyForcibly();
        }
    }

    /** The last line that is no part of a stack trace. */
    private static String cause(String err) {
        return err.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                .reduce((earlier, later) -> later)
                .map(line -> ": " + line.replaceFirst("^error: ", ""))
                .orElse("");
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }

    private static DemoFailure failure(String what) {
        return new DemoFailure("the JVM for the no-op driver " + what);
    }
}
