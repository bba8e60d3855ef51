package dev.handset.plugin;

import dev.handset.code.Builder;
import dev.handset.depot.Mods;
import dev.handset.host.BadFileException;
import dev.handset.host.Contribution;
import dev.handset.language.Phrase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The mods in a folder: each jar and {@code .java} file there is a {@link Plugin}, which is loaded, reloaded when it is
 * saved, and unloaded when it is removed or the {@link Mods} are closed. Such a mod is code with all the player's
 * rights. Game's thread.
 */
public final class ModFiles {
    private final Mods mods;
    private final Path folder;
    private final Lineup lineup;
    private final Builder builder;

    /** Lets {@link #find} see the files and {@link Mods#close} end them, without either being this class's API. */
    private record Installed(ModFiles files) implements Contribution, AutoCloseable {
        @Override
        public void close() {
            files.builder.close();
            files.lineup.close();
        }
    }

    private ModFiles(Mods mods, Path folder, ClassLoader game) {
        this.mods = mods;
        this.folder = folder;
        lineup = new Lineup(mods, game);
        builder = new Builder(folder, game, mods.loop(), mods.disk(), lineup::update);
    }

    /** {@link #load(Mods, Path, ClassLoader)} with the calling thread's context class loader as the game's. */
    public static ModFiles load(Mods mods, Path folder) {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return load(mods, folder, context != null ? context : ClassLoader.getSystemClassLoader());
    }

    /**
     * Reads, compiles and loads what is in the folder before it returns, and from then on follows it in the background.
     * Call it on the thread that pumps. A mod that fails does not make this throw.
     *
     * @param folder need not exist, and is not created
     * @param game finds the game's classes; it need not see Handset's
     * @throws BadFileException if {@code folder} is a file
     * @throws IllegalStateException if these mods have a folder already, or are closed
     */
    public static ModFiles load(Mods mods, Path folder, ClassLoader game) {
        Objects.requireNonNull(game, "game");
        if (Files.isRegularFile(folder)) throw new BadFileException(folder, Phrase.english("file.notFolder"));
        find(mods).ifPresent(earlier -> {
            throw new IllegalStateException("Mod files are already loaded from " + earlier.folder);
        });
        Path root = folder.toAbsolutePath().normalize();
        Installed installed = mods.service(Installed.class, unused -> new Installed(new ModFiles(mods, root, game)));
        mods.handset().add(installed);
        ModFiles files = installed.files();
        new ModCommands(root, files.lineup, files.builder, mods.settings().shown()).declare(mods.handset());
        files.lineup.start(files.builder.buildAll());
        return files;
    }

    /** What {@link #load} has made for these mods, if it was called. */
    public static Optional<ModFiles> find(Mods mods) {
        List<Installed> installed = mods.handset().contributions(Installed.class);
        return installed.isEmpty()
                ? Optional.empty()
                : Optional.of(installed.get(0).files());
    }

    /** As an absolute path. */
    public Path folder() {
        return folder;
    }

    /** By path. It is the same list object until a file comes, goes or changes its state. */
    public List<ModFile> files() {
        return lineup.files();
    }

    /**
     * Switches a file on or off at the next pump, and the mods that require it with it. The choice is kept in {@code
     * handset.cfg}. A file that has gone meanwhile is ignored.
     */
    public void setEnabled(ModFile file, boolean enabled) {
        lineup.setEnabled(file.path(), enabled);
    }

    /** @hidden */
    public Mods mods() {
        return mods;
    }
}
