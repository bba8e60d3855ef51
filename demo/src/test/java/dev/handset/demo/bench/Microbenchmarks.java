package dev.handset.demo.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs each measurement in a JVM of its own. Takes an empty folder to work in, then the parts to run, or none for all. */
public final class Microbenchmarks {
    private static final List<String> PARTS = List.of("jmh", "cold", "phone", "text", "soak");
    private static final int COLD_RUNS = 3;

    private final Results results = new Results();
    private final Path folder;
    private int status;

    private Microbenchmarks(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws Exception {
        List<String> parts = arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : PARTS;
        if (!PARTS.containsAll(parts)) {
            System.err.println("The parts are " + String.join(", ", PARTS));
            System.exit(2);
        }
        Microbenchmarks run = new Microbenchmarks(Path.of(arguments[0]));
        if (parts.contains("jmh")) run.jmh();
        if (parts.contains("cold")) run.cold();
        if (parts.contains("phone")) {
            // The optimising compiler would hide garbage, and makes some of its own by interning constants.
            run.child(
                    "Garbage of a frame, with the demo's mods", WarmPhone.class, "garbage", "-XX:TieredStopAtLevel=1");
            run.child("Typing in the phone's search", WarmPhone.class, "search");
        }
        if (parts.contains("text")) {
            run.child("Latin text on a driver that draws nothing, median frame", LatinText.class, "latin");
            run.child("A keystroke in an editor of 30 lines, median", Keystroke.class, "keystroke");
        }
        if (parts.contains("soak")) {
            run.child(
                    "Mixed use at 640x480",
                    Soak.class,
                    "soak",
                    "-Xms128m",
                    "-Xmx128m",
                    "-XX:+AlwaysPreTouch",
                    "-XX:+UseSerialGC");
        }
        System.exit(Math.max(run.status, run.results.exitStatus()));
    }

    private void jmh() throws RunnerException {
        results.heading("JMH, mean time of a call");
        Map<String, Double> nanos = new LinkedHashMap<>();
        OptionsBuilder options = new OptionsBuilder();
        options.include(HotPaths.class.getName()).shouldFailOnError(true).verbosity(VerboseMode.SILENT);
        options.jvmArgs("-Xms1g", "-Xmx1g", "-Dbenchmark.folder=" + folder);
        for (RunResult result : new Runner(options.build()).run()) {
            StringBuilder name = new StringBuilder(result.getPrimaryResult().getLabel());
            result.getParams()
                    .getParamsKeys()
                    .forEach(key -> name.append(" \"" + result.getParams().getParam(key) + '"'));
            nanos.put(name.toString(), result.getPrimaryResult().getScore());
        }
        results.figure("reading a volatile field", nanos.get("volatileField"), "ns");
        results.figure("reading an entry", nanos.get("entry"), "ns");
        results.atMost("  against the field", nanos.get("entry") / nanos.get("volatileField"), "x", 1.5);
        nanos.forEach((name, time) -> {
            if (name.startsWith("search")) {
                results.atMost(name + " in 10,000 settings", time / 1e6, "ms", Results.QUARTER_FRAME_MILLIS);
            }
            if (name.startsWith("complete")) results.figure(name + " among 1,000 commands", time / 1e6, "ms");
        });
        double small = nanos.get("load \"10000\"");
        double large = nanos.get("load \"100000\"");
        results.figure("reading and binding 10,000 entries in ten files", small / 1e6, "ms");
        results.figure("reading and binding 100,000 entries in ten files", large / 1e6, "ms");
        results.atMost("  time for one entry, against the smaller pack", large / small / 10, "x", 2);
    }

    private void cold() throws IOException, InterruptedException {
        results.heading("A cold JVM, median of " + COLD_RUNS + "; frames at 1920x1080, in the thread's processor time");
        Map<String, List<Long>> nanos = new LinkedHashMap<>();
        for (String scenario : List.of("complete", "open", "search")) {
            for (int run = 0; run < COLD_RUNS; run++) {
                Path work = Files.createTempDirectory(folder, scenario);
                Process child = java(List.of(ColdStart.class.getName(), scenario, work.toString()))
                        .start();
                new String(child.getInputStream().readAllBytes(), UTF_8)
                        .lines()
                        .map(line -> line.split("\t"))
                        .forEach(cells -> nanos.computeIfAbsent(cells[1], name -> new ArrayList<>())
                                .add(Long.valueOf(cells[0])));
                if (child.waitFor() != 0) throw new IllegalStateException("the cold run \"" + scenario + "\" failed");
            }
        }
        nanos.forEach((name, times) -> results.figure(name, Results.median(times) / 1e6, "ms"));
    }

    private void child(String heading, Class<?> main, String part, String... options)
            throws IOException, InterruptedException {
        results.heading(heading);
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(
                List.of(main.getName(), Files.createTempDirectory(folder, part).toString(), part));
        ProcessBuilder child = java(arguments);
        if (main == LatinText.class) child.environment().put("GALLIUM_NOOP", "1");
        if (child.inheritIO().start().waitFor() != 0) status = 1;
    }

    private static ProcessBuilder java(List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (System.getProperty("os.name").startsWith("Mac")) command.add("-XstartOnFirstThread");
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.addAll(arguments);
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    }
}
