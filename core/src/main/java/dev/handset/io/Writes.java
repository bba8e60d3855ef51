package dev.handset.io;

import dev.handset.host.BadFileException;
import dev.handset.io.Temporaries.Model;
import dev.handset.language.Phrase;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Puts bytes into files so that a crash loses nothing, and a file stays what it was besides its bytes. */
final class Writes {
    /** What a file must hold to be replaced; null stands for no file. */
    @SuppressWarnings("ArrayRecordComponent") // never compared as a record
    record Expected(byte @Nullable [] content) {
        boolean matches(byte @Nullable [] present) {
            return Arrays.equals(content, present);
        }
    }

    private interface Write {
        boolean run(Temporaries temporaries) throws IOException;
    }

    private Writes() {}

    /** Returns false if the file is not as expected. With no expectation it is replaced whatever it holds. */
    static boolean save(Path file, byte[] bytes, @Nullable Expected expected) {
        return run(file, temporaries -> {
            // In place, even a write with no expectation gives way to one that comes between.
            boolean saved = save(file, bytes, expected, temporaries);
            if (!saved && expected == null) throw Holds.refusal(file, Phrase.english("file.changing"));
            return saved;
        });
    }

    /** Writes one of Handset's own files, with the attributes of the file whose content it keeps. */
    static void copy(Path original, Path copy, byte[] bytes) {
        run(copy, temporaries -> {
            Path target = Links.destination(copy);
            Path real = original.toRealPath();
            temporaries.prepare(target, bytes, new Model(real, Traits.forCopy(real, target)));
            // Windows renames nothing over a file that is marked.
            if (Files.exists(target)
                    && !Files.isWritable(target)
                    && Traits.of(target).permissions() == null) {
                Traits.markReadOnly(target, false);
            }
            temporaries.commit(target);
            return true;
        });
    }

    private static boolean run(Path file, Write write) {
        DiskThread disk = Thread.currentThread() instanceof DiskThread thread ? thread : null;
        Temporaries temporaries = disk == null ? new Temporaries() : disk.temporaries;
        // An interrupt would close the channel in the middle of a write.
        boolean interrupted = Thread.interrupted();
        try {
            return Holds.ofThisThread().change(file, () -> write.run(temporaries));
        } catch (BadFileException failure) {
            if (file.equals(failure.file())) throw failure;
            throw new BadFileException(file, 0, failure.reason(), failure.getCause());
        } finally {
            if (disk == null) temporaries.tidy(true);
            if (interrupted) Thread.currentThread().interrupt();
        }
    }

    private static boolean save(Path file, byte[] bytes, @Nullable Expected expected, Temporaries temporaries)
            throws IOException {
        Path target = Links.destination(file);
        Model model = writable(target);
        if (model != null && Links.mayHaveOtherNames(target)) return inPlace(model, bytes, expected, temporaries);
        Path temporary = temporaries.prepare(target, bytes, model);
        if (model != null && !Traits.of(temporary).equals(model.traits())) {
            temporaries.discard(target);
            return inPlace(model, bytes, expected, temporaries);
        }
        try (Turn turn = Turn.at(target)) {
            if (expected == null || expected.matches(contentOrNull(target))) {
                temporaries.commit(target);
                return true;
            }
        }
        temporaries.discard(target);
        return false;
    }

    private static boolean inPlace(Model target, byte[] bytes, @Nullable Expected expected, Temporaries temporaries)
            throws IOException {
        InPlace.finish(target.file());
        return InPlace.write(target, bytes, present -> expected == null || expected.matches(present), temporaries);
    }

    /** Null if there is no such file. Respects a read-only mark, which a rename would ignore. */
    private static @Nullable Model writable(Path target) throws IOException {
        try {
            TextFile.checkPlain(target, Files.readAttributes(target, BasicFileAttributes.class));
            Traits traits = Traits.of(target);
            if (traits.readOnly()) throw new BadFileException(target, Phrase.english("file.readOnly"));
            target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
            return new Model(target, traits);
        } catch (NoSuchFileException absent) {
            return null;
        } catch (AccessDeniedException denied) {
            throw Holds.refusal(target, Phrase.english("file.readOnly"));
        }
    }

    private static byte @Nullable [] contentOrNull(Path target) throws IOException {
        try {
            return TextFile.contentOf(target);
        } catch (NoSuchFileException absent) {
            return null;
        }
    }
}
