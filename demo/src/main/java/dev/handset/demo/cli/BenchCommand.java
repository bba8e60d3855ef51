package dev.handset.demo.cli;

import dev.handset.demo.bench.Driver;
import dev.handset.demo.bench.Drivers;
import dev.handset.demo.bench.Report;
import dev.handset.demo.bench.Scenario;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The cost of a frame, beside imgui-java's. */
@Command(name = "bench", description = "Measures Handset beside imgui-java on this machine's GPU.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BenchCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--json", description = "Prints JSON instead of a table.")
    boolean json;

    @Option(names = "--quick", description = "Measures each scenario for 1.4 seconds instead of 8.")
    boolean quick;

    @Option(names = "--seconds", paramLabel = "S", description = "Measures each scenario for so long, up to 600.")
    @Nullable
    Double seconds;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            description = "Runs only these scenarios: ${COMPLETION-CANDIDATES}.")
    Set<Scenario> only = EnumSet.allOf(Scenario.class);

    @Option(
            names = "--driver",
            paramLabel = "real|noop|both",
            description = "This machine's driver, Mesa's that draws nothing, or both. The default is both.")
    Driver driver = Driver.BOTH;

    @Override
    public Integer call() {
        double each = seconds != null ? seconds : quick ? 1.4 : 8;
        if (!(each > 0 && each <= 600)) {
            throw new ParameterException(spec.commandLine(), "--seconds must be above 0 and at most 600, not " + each);
        }
        if (only.isEmpty()) throw new ParameterException(spec.commandLine(), "--only needs a scenario's name");
        OptionalInt relaunched = Main.relaunchOnFirstThread(spec);
        if (relaunched.isPresent()) return relaunched.getAsInt();
        Report report = Drivers.run(driver, EnumSet.copyOf(only), each, Main.class);
        spec.commandLine().getOut().println(json ? report.json() : report.table());
        return 0;
    }
}
