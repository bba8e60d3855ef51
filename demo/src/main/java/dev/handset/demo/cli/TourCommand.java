package dev.handset.demo.cli;

import dev.handset.demo.DemoFailure;
import dev.handset.demo.game.Game;
import dev.handset.demo.mods.DemoMods;
import dev.handset.demo.tour.ScratchFolder;
import dev.handset.demo.tour.Tour;
import dev.handset.demo.world.Village;
import dev.handset.depot.Mods;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Pictures of every screen. The tour edits settings as it goes, so it works on a copy of the config folder. */
@Command(name = "tour", description = "Drives the game through every screen and writes a PNG of each.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class TourCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where the pictures go.")
    Path out;

    @Option(names = "--config-dir", paramLabel = "D", description = "A config folder to start from. It is not changed.")
    @Nullable
    Path folder;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            defaultValue = "1920x1080",
            converter = WindowSize.Converter.class,
            description = "The window's size (default: 1920x1080).")
    WindowSize size;

    @Override
    public Integer call() {
        OptionalInt relaunched = Main.relaunchOnFirstThread(spec);
        if (relaunched.isPresent()) return relaunched.getAsInt();
        PrintWriter printer = spec.commandLine().getOut();
        Village village = new Village();
        try (ScratchFolder scratch = ScratchFolder.copyOf(folder);
                Mods mods = Mods.in(scratch.path())) {
            DemoMods.install(mods, village);
            try (Game game = Game.open(mods, village, size.width(), size.height())) {
                Tour.run(game, mods, out, printer::println);
            }
        } catch (AssertionError stuck) {
            throw new DemoFailure("the tour cannot go on: " + stuck.getMessage(), stuck);
        }
        return 0;
    }
}
