package dev.handset.io;

import dev.handset.host.BadFileException;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The last good copy of each file of a config folder, the damaged files that were set aside, and the lock. */
public final class Backups {
    /** The sub-folder for Handset's own bookkeeping. */
    public static final String FOLDER = ".handset";

    private static final System.Logger LOG = System.getLogger("dev.handset");

    private static final int MAX_WAIT_MILLIS = 2_000;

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
            Path aside = FileNames.sibling(file, FileNames.of(file) + ".damaged" + (number == 1 ? "" : "-" + number));
            if (!Files.exists(aside)) {
                TextFile.write(aside, damaged);
            } else if (!Files.isRegularFile(aside) || !Arrays.equals(damaged, TextFile.readBytes(aside))) {
                continue;
            }
            return aside;
        }
    }

    /**
     * Runs a save while no other game on this folder does, since two that read a file at once would each drop the
     * other's edit. Where locks do not work, or the other game hangs, the save goes ahead without.
     */
    void inTurn(Runnable save) {
        FileChannel turn = null;
        try {
            Path folder = Files.createDirectories(root.resolve(FOLDER));
            turn = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            for (int waited = 0; waited < MAX_WAIT_MILLIS && !take(turn); waited++) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
            }
        } catch (IOException failure) {
            LOG.log(Level.DEBUG, "Saving without a lock", failure);
        }
        try (FileChannel held = turn) {
            save.run();
        } catch (IOException failure) {
            LOG.log(Level.DEBUG, "Could not give the lock back", failure);
        }
    }

    private static boolean take(FileChannel turn) throws IOException {
        try {
            return turn.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    /** Deletes the temporary files that killed processes left. */
    public void sweep() {
        TextFile.sweep(root);
    }

    private Path copyOf(Path file) {
        return FileNames.resolve(root, FOLDER + "/last-good/" + FileNames.relative(root, file) + ".copy");
    }
}
