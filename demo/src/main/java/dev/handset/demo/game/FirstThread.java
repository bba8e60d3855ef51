package dev.handset.demo.game;

import dev.handset.demo.DemoFailure;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** macOS lets only a process's first thread open windows, and Java runs on that one only when started with a flag. */
public final class FirstThread {
    private static final String FLAG = "-XstartOnFirstThread";

    private FirstThread() {}

    /**
     * Where this JVM cannot open a window, runs the program again in one that can, and returns its exit status.
     * Elsewhere returns nothing, and the caller goes on.
     */
    public static OptionalInt relaunch(Class<?> main, List<String> arguments) {
        if (!System.getProperty("os.name", "").startsWith("Mac")) return OptionalInt.empty();
        List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
        // The launcher takes the flag for itself, and leaves this variable as the sign of it.
        String sign = "JAVA_STARTED_ON_FIRST_THREAD_" + ProcessHandle.current().pid();
        boolean relaunched = Boolean.getBoolean("handset.demo.relaunched");
        if (relaunched || "1".equals(System.getenv(sign))) return OptionalInt.empty();
        return OptionalInt.of(run(command(options, main, arguments)));
    }

    private static List<String> command(List<String> options, Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(FLAG, "-Dhandset.demo.relaunched=true", "--enable-native-access=ALL-UNNAMED"));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(arguments);
        return command;
    }

    private static int run(List<String> command) {
        try {
            Process child = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
            return child.onExit().join().exitValue();
        } catch (IOException failure) {
            throw new DemoFailure("cannot restart Java with " + FLAG + ": " + failure.getMessage(), failure);
        }
    }
}
