package dev.handset.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs a program to its end, which must be a good one, and gives its output. */
final class Command {
    private Command() {}

    static String run(String line) {
        return run(Map.of(), List.of(line.split(" ")));
    }

    /** A JVM on the tests' class path, for what is fixed when a process starts. */
    static String java(Map<String, String> environment, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        return run(environment, command);
    }

    private static String run(Map<String, String> environment, List<String> command) {
        try {
            Path log = Files.createTempFile("handset", ".log");
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            process.onExit().completeOnTimeout(process, 3, TimeUnit.MINUTES).join();
            int status = process.destroyForcibly().onExit().join().exitValue();
            String output = new String(Files.readAllBytes(log), UTF_8);
            Files.delete(log);
            assertThat(status).as(output).isZero();
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
