package dev.handset.demo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A Java process that a test talks to line by line. Closing it kills it. */
public final class Running implements AutoCloseable {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String ENGLISH = "-Duser.language=en";
    private static final long PATIENCE_SECONDS = 60;

    private final Process process;
    private final BlockingQueue<String> out = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> err = new LinkedBlockingQueue<>();
    private final List<Thread> readers;

    public Running(List<String> javaArguments) throws IOException {
        this(new ProcessBuilder(withJava(javaArguments)), Map.of());
    }

    private Running(ProcessBuilder builder, Map<String, String> environment) throws IOException {
        // The output must be UTF-8 even where the system's default is not.
        builder.environment().put("LC_ALL", "C");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        environment.forEach((name, value) -> {
            if (value.isEmpty()) builder.environment().remove(name);
            else builder.environment().put(name, value);
        });
        process = builder.start();
        readers = List.of(reader(process.getInputStream(), out), reader(process.getErrorStream(), err));
    }

    /** Starts Java in a folder. An empty value removes that variable from the environment. */
    public static Running java(Path folder, Map<String, String> environment, String... arguments) throws IOException {
        return command(folder, environment, withJava(List.of(arguments)));
    }

    /** As {@link #java}, for any command. */
    public static Running command(Path folder, Map<String, String> environment, List<String> command)
            throws IOException {
        return new Running(new ProcessBuilder(command).directory(folder.toFile()), environment);
    }

    /** Runs a shell script in a folder, in which {@code demo} is the packaged demo. */
    static Running shell(Path folder, String script) throws IOException {
        Files.writeString(
                folder.resolve("script.sh"),
                "demo() { \"$JAVA\" -XX:TieredStopAtLevel=1 " + ENGLISH + " -jar \"$JAR\" \"$@\"; }\n" + script);
        return new Running(
                new ProcessBuilder("sh", "script.sh").directory(folder.toFile()),
                Map.of("JAVA", JAVA, "JAR", System.getProperty("handset.jar")));
    }

    private static List<String> withJava(List<String> arguments) {
        return Stream.concat(Stream.of(JAVA, ENGLISH), arguments.stream()).toList();
    }

    /** Starts the packaged demo. */
    static Running demo(Object... arguments) throws IOException {
        List<String> all = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-Dhandset.demo.trace=true", "-jar"));
        all.add(System.getProperty("handset.jar"));
        for (Object argument : arguments) all.add(argument.toString());
        return new Running(all);
    }

    private static Thread reader(InputStream stream, BlockingQueue<String> lines) {
        Thread reader = new Thread(() -> {
            try {
                new BufferedReader(new InputStreamReader(stream, UTF_8)).lines().forEach(lines::add);
            } catch (UncheckedIOException killed) {
                lines.add(killed.toString());
            }
        });
        reader.setDaemon(true);
        reader.start();
        return reader;
    }

    public void type(String text) throws IOException {
        type(text, UTF_8);
    }

    void type(String text, Charset charset) throws IOException {
        process.getOutputStream().write(text.getBytes(charset));
        process.getOutputStream().flush();
    }

    /** Sends a line, and returns the next line of standard output. */
    public String ask(String line) throws IOException, InterruptedException {
        type(line + "\n");
        return awaitOut("");
    }

    /** Skips standard output up to a line that starts so, and returns the rest of that line. */
    public String awaitOut(String start) throws InterruptedException {
        return await(out, start);
    }

    String awaitErr(String start) throws InterruptedException {
        return await(err, start);
    }

    private String await(BlockingQueue<String> lines, String start) throws InterruptedException {
        List<String> skipped = new ArrayList<>();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (System.nanoTime() < deadline) {
            boolean over = readers.stream().noneMatch(Thread::isAlive);
            String line = lines.poll(50, TimeUnit.MILLISECONDS);
            if (line == null && over) break;
            if (line != null && line.startsWith(start)) return line.substring(start.length());
            if (line != null) skipped.add(line);
        }
        throw new AssertionError("No line starts with \"" + start + "\" in " + skipped + out + err);
    }

    void endInput() throws IOException {
        process.getOutputStream().close();
    }

    /** Asks the process to end, as Ctrl+C or a service manager would. */
    void signal() {
        process.toHandle().destroy();
    }

    public int exitStatus() throws InterruptedException {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) throw new AssertionError("It goes on: " + out + err);
        for (Thread reader : readers) reader.join();
        return process.exitValue();
    }

    /** The lines that nothing has waited for. */
    public List<String> out() {
        return List.copyOf(out);
    }

    public List<String> err() {
        return List.copyOf(err);
    }

    void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
