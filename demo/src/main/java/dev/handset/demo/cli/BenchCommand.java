package dev.handset.demo.cli;

import dev.handset.demo.DemoFailure;
import dev.handset.demo.bench.Bench;
import dev.handset.demo.bench.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The cost of a frame, beside imgui-java's. */
@Command(name = "bench", description = "Measures Handset beside imgui-java on this machine's GPU.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BenchCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--json", description = "Prints JSON instead of a table.")
    boolean json;

    @Option(names = "--quick", description = "Takes about half a minute instead of two.")
    boolean quick;

    @Override
    public Integer call() {
        OptionalInt relaunched = Main.relaunchOnFirstThread(spec);
        if (relaunched.isPresent()) return relaunched.getAsInt();
        Report report = Bench.run(quick ? 1.4 : 8, picturesFolder());
        spec.commandLine().getOut().println(json ? report.json() : report.table());
        return 0;
    }

    private static Path picturesFolder() {
        try {
            return Files.createTempDirectory("handset-bench");
        } catch (IOException failure) {
            throw new DemoFailure("cannot make a folder for the pictures: " + failure.getMessage(), failure);
        }
    }
}
