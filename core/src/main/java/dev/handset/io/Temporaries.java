package dev.handset.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handset.host.BadFileException;
import dev.handset.log.Log;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The temporary files of one thread's writes. A scanner holds each new file for a moment, so a write that is tried again
 * goes on with the file that it has: a fresh one would be held afresh.
 */
final class Temporaries {
    private static final System.Logger LOG = new Log();
    private static final Pattern NAME = Pattern.compile("\\.handset-(\\d{1,18})-\\d+\\.tmp");
    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(10);

    /** The file that a new one takes its attributes from, and the traits that it should end up with. */
    record Model(Path file, Traits traits) {}

    private static final class Temporary {
        final Path path;
        final @Nullable Model model;
        byte @Nullable [] content;
        long used = System.nanoTime();

        Temporary(Path path, @Nullable Model model) {
            this.path = path;
            this.model = model;
        }
    }

    private final Map<Path, Temporary> byTarget = new HashMap<>();
    private final Set<Path> litter = new HashSet<>();

    /** A hidden file beside the target that every process finds by the same name, however long the target's is. */
    static Path companion(Path target, String ending) {
        CRC32 sum = new CRC32();
        sum.update(FileNames.of(target).getBytes(UTF_8));
        return target.resolveSibling(".handset-" + Long.toHexString(sum.getValue()) + ending);
    }

    /** Makes the bytes the whole of an open file, on the disk. */
    static void fill(FileChannel channel, byte[] bytes) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) channel.write(rest, rest.position());
        channel.truncate(bytes.length);
        channel.force(true);
    }

    /** Deletes the temporary files whose process has died. */
    static void sweep(Path folder) {
        JsonTree tree = JsonTree.walk(folder, path -> true, LinkOption.NOFOLLOW_LINKS);
        for (Path file : tree.files().keySet()) {
            Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
            if (name.matches()
                    && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                tryToDelete(file);
            }
        }
    }

    /** A synced file beside the target that holds the bytes, for {@link #commit}. */
    Path prepare(Path target, byte[] bytes, @Nullable Model model) throws IOException {
        Temporary temporary = byTarget.get(target);
        if (temporary == null || !Objects.equals(temporary.model, model) || Files.notExists(temporary.path)) {
            discard(target);
            temporary = new Temporary(create(target, model), model);
            byTarget.put(target, temporary);
        }
        temporary.used = System.nanoTime();
        if (Arrays.equals(temporary.content, bytes)) return temporary.path;
        temporary.content = null;
        if (model != null) {
            model.traits().giveTo(temporary.path);
            Traits.markReadOnly(temporary.path, false);
        }
        FileChannel out = FileChannel.open(temporary.path, StandardOpenOption.WRITE);
        try (out) {
            fill(out, bytes);
        } catch (IOException noRoom) {
            discard(target);
            throw lasting(target, noRoom);
        }
        if (model != null) model.traits().giveTo(temporary.path);
        temporary.content = bytes;
        return temporary.path;
    }

    /** Renames what was prepared over the target. */
    void commit(Path target) throws IOException {
        Files.move(
                Objects.requireNonNull(byTarget.get(target)).path,
                target,
                StandardCopyOption.ATOMIC_MOVE,
                StandardCopyOption.REPLACE_EXISTING);
        byTarget.remove(target);
        litter.remove(target);
    }

    void discard(Path target) {
        Temporary temporary = byTarget.remove(target);
        if (temporary != null) delete(temporary.path);
    }

    /** Now or, if it is held, at a later {@link #tidy}. */
    void delete(Path ours) {
        if (!tryToDelete(ours)) litter.add(ours);
    }

    /** Deletes what no write has come back for, or with {@code all} everything. */
    void tidy(boolean all) {
        litter.removeIf(Temporaries::tryToDelete);
        long now = System.nanoTime();
        for (Map.Entry<Path, Temporary> kept : List.copyOf(byTarget.entrySet())) {
            if (all || now - kept.getValue().used > IDLE_NANOS) discard(kept.getKey());
        }
    }

    private Path create(Path target, @Nullable Model model) throws IOException {
        Path path = target.resolveSibling(".handset-" + ProcessHandle.current().pid() + "-"
                + ThreadLocalRandom.current().nextLong(Long.MAX_VALUE) + ".tmp");
        try {
            return model == null
                    ? Files.createFile(path)
                    : Files.copy(model.file(), path, StandardCopyOption.COPY_ATTRIBUTES);
        } catch (IOException failure) {
            delete(path);
            boolean closed = failure instanceof AccessDeniedException && !Files.isWritable(path.resolveSibling(""));
            if (closed) throw lasting(target, failure);
            throw failure;
        }
    }

    /** Without the cause, by which it would count as a hold. */
    private static BadFileException lasting(Path file, IOException failure) {
        return new BadFileException(file, new BadFileException(file, failure).reason());
    }

    private static boolean tryToDelete(Path file) {
        try {
            // Windows deletes no file that is marked.
            if (!Files.isWritable(file)) Traits.markReadOnly(file, false);
            Files.delete(file);
            return true;
        } catch (IOException failure) {
            LOG.log(Level.TRACE, "Could not delete " + file, failure);
            return failure instanceof NoSuchFileException;
        }
    }
}
