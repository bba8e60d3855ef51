package dev.handset.demo.cli;

import dev.handset.config.SettingsFile;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "schema", description = "Prints an SPCM description for a settings file, with types inferred.")
final class SchemaCommand implements Runnable {
    @Spec
    @SuppressWarnings("NullAway.Init")
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A -settings.txt file.")
    @SuppressWarnings("NullAway.Init")
    Path file;

    @Override
    public void run() {
        spec.commandLine().getOut().print(SettingsFile.schema(file));
    }
}
