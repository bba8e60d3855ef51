package dev.handset.io;

import dev.handset.host.BadFileException;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The last good copy of each file of a config folder, and the damaged files that were set aside. */
public final class Backups {
    /** The sub-folder for Handset's own bookkeeping. */
    public static final String FOLDER = ".handset";

    private static final System.Logger LOG = System.getLogger("dev.handset");

    private final Path root;

    public Backups(Path root) {
        this.root = root;
    }

    byte @Nullable [] lastGood(Path file) {
        try {
            return Files.exists(copyOf(file)) ? TextFile.readBytes(copyOf(file)) : null;
        } catch (BadFileException failure) {
            LOG.log(Level.DEBUG, "No usable copy", failure);
            return null;
        }
    }

    /** Null forgets the copy. Failing to keep one is no reason to trouble the player. */
    void remember(Path file, byte @Nullable [] bytes) {
        try {
            if (bytes == null) {
                Files.deleteIfExists(copyOf(file));
            } else if (!Arrays.equals(bytes, lastGood(file))) {
                TextFile.write(copyOf(file), bytes);
            }
        } catch (BadFileException | IOException failure) {
            LOG.log(Level.DEBUG, "Could not keep a copy", failure);
        }
    }

    /** Copies damaged content to {@code <file>.damaged}, numbered if that holds something else. */
    Path keepAside(Path file, byte[] damaged) {
        for (int number = 1; ; number++) {
            Path aside = file.resolveSibling(file.getFileName() + ".damaged" + (number == 1 ? "" : "-" + number));
            if (!Files.exists(aside)) {
                TextFile.write(aside, damaged);
            } else if (!Files.isRegularFile(aside) || !Arrays.equals(damaged, TextFile.readBytes(aside))) {
                continue;
            }
            return aside;
        }
    }

    /** Deletes the temporary files that killed processes left. */
    public void sweep() {
        TextFile.sweep(root);
    }

    private Path copyOf(Path file) {
        return root.resolve(FOLDER).resolve("last-good").resolve(root.relativize(file) + ".copy");
    }
}
