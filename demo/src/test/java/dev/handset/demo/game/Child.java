package dev.handset.demo.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A JVM that a test has started, with its output in files. Closing it ends it. */
record Child(Process process, Path outFile, Path errFile) implements AutoCloseable {
    /** An empty value removes that variable from the environment. */
    static Child java(Path folder, Map<String, String> environment, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(arguments));
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        builder.environment().values().removeIf(String::isEmpty);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return new Child(builder.start(), out, err);
    }

    int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("ends by itself").isTrue();
        return process.exitValue();
    }

    List<String> out() throws IOException {
        return Files.readAllLines(outFile);
    }

    List<String> err() throws IOException {
        return Files.readAllLines(errFile);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
