package dev.handset.io;

import dev.handset.language.Phrase;
import dev.handset.log.Log;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other games from a file between comparing and replacing it, by whichever links they reach it. A rename leaves a
 * lock on the file itself behind, so this one is on a file beside it, which is there only during the turn.
 */
final class Turn implements AutoCloseable {
    private static final System.Logger LOG = new Log();
    private static final int MAX_WAIT_MILLIS = 100;

    private final Path lock;
    private final @Nullable FileChannel channel;

    private Turn(Path lock, @Nullable FileChannel channel) {
        this.lock = lock;
        this.channel = channel;
    }

    /** {@code target} is a real path. Where no lock can be made, the turn is had without. */
    static Turn at(Path target) throws IOException {
        Path lock = Temporaries.companion(target, ".lock");
        for (int tries = 0; tries < MAX_WAIT_MILLIS; tries++) {
            FileChannel channel;
            try {
                channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            } catch (IOException anotherUsers) {
                Holds.pause(1);
                continue;
            }
            boolean ours = false;
            try {
                take(channel, target);
                ours = channel.size() == 0;
            } finally {
                if (!ours) channel.close();
            }
            if (ours) return new Turn(lock, channel);
        }
        return new Turn(lock, null);
    }

    /** Locks an open file until it is closed, or fails as a hold does. Where locks do not work it does nothing. */
    static void take(FileChannel channel, Path file) throws FileSystemException {
        for (int waited = 0; !tryToTake(channel); waited++) {
            if (waited == MAX_WAIT_MILLIS) {
                throw new FileSystemException(file.toString(), null, Phrase.english("file.locked"));
            }
            Holds.pause(1);
        }
    }

    @Override
    public void close() {
        try (FileChannel held = channel) {
            Files.deleteIfExists(lock);
            // Tells those who wait with the file open that its lock no longer counts.
            if (held != null) held.write(ByteBuffer.allocate(1));
        } catch (IOException failure) {
            LOG.log(Level.DEBUG, "Could not remove " + lock, failure);
        }
    }

    private static boolean tryToTake(FileChannel channel) {
        try {
            // Far past the end, since on Windows a lock keeps readers from the bytes that it covers.
            return channel.tryLock(Integer.MAX_VALUE - 1, 1, false) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException | UnsupportedOperationException noLocks) {
            LOG.log(Level.DEBUG, "Saving without a lock", noLocks);
            return true;
        }
    }
}
