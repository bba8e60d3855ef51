package dev.handset.demo.mods;

import dev.handset.depot.Mods;
import dev.handset.host.BadFileException;
import dev.handset.host.Notice;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Puts sample files into the config folder, as a player would unpack a download. */
final class Download {
    private Download() {}

    /** Does so only if {@code folder} is not there yet, so that its files can be edited or deleted. Returns the folder. */
    static Path unpack(Mods mods, String folder, String... files) {
        Path target = mods.folder().resolve(folder);
        if (Files.exists(target)) return target;
        try {
            for (String name : files) {
                Files.createDirectories(target.resolve(name).resolveSibling(""));
                try (InputStream in = Objects.requireNonNull(Download.class.getResourceAsStream(folder + "/" + name))) {
                    Files.write(target.resolve(name), in.readAllBytes());
                }
            }
        } catch (IOException failure) {
            mods.notify(Notice.warning(
                    "Could not unpack " + folder + ": " + new BadFileException(target, failure).reason()));
        }
        return target;
    }
}
