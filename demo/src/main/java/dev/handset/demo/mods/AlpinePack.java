package dev.handset.demo.mods;

import dev.handset.depot.Mods;
import dev.handset.host.BadFileException;
import dev.handset.host.Notice;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A skin pack that needs no code. This class only unpacks it, as a player would unpack a download. */
final class AlpinePack {
    private static final List<String> FILES = List.of("chalet.obj", "logs.png", "pack.json");

    private AlpinePack() {}

    /** Does so on the first run only, so that the pack can be edited or deleted. */
    static void unpack(Mods mods) {
        Path skins = mods.folder().resolve("skins");
        if (Files.exists(skins)) return;
        try {
            Path pack = Files.createDirectories(skins.resolve("alpine"));
            for (String name : FILES) {
                try (InputStream in = Objects.requireNonNull(AlpinePack.class.getResourceAsStream("alpine/" + name))) {
                    Files.write(pack.resolve(name), in.readAllBytes());
                }
            }
        } catch (IOException failure) {
            mods.notify(Notice.warning(
                    "Could not unpack the Alpine skins: " + new BadFileException(skins, failure).reason()));
        }
    }
}
