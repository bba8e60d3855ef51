package dev.handset.io;

import dev.handset.host.BadFileException;
import dev.handset.language.Phrase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a path really leads. A link whose target is away is not a missing file: nothing may be put in its place. */
final class Links {
    /** As many as Linux follows. */
    private static final int MAX_HOPS = 40;

    private Links() {}

    /** Why a link on the way to this path leads nowhere, or null if none does. */
    static @Nullable String fault(Path path) {
        Path link = nearest(path);
        if (!Files.isSymbolicLink(link)) return null;
        boolean itself = link.equals(path.toAbsolutePath());
        String folder = FileNames.of(link);
        Path end = link;
        try {
            for (int hops = 0; Files.isSymbolicLink(end); hops++) {
                if (hops == MAX_HOPS) {
                    return itself
                            ? Phrase.english("file.link.circle")
                            : Phrase.english("file.link.circle.folder", folder);
                }
                end = end.resolveSibling(Files.readSymbolicLink(end));
            }
        } catch (IOException changedMeanwhile) {
            return null;
        }
        if (!Files.notExists(end)) return null;
        return itself
                ? Phrase.english("file.link.missing", end)
                : Phrase.english("file.link.missing.folder", folder, end);
    }

    /** Throws the {@link #fault}, if there is one. */
    static void check(Path path) {
        String fault = fault(path);
        if (fault != null) throw new BadFileException(path, fault);
    }

    /** Whether a plain file stands where the path needs a folder. */
    static boolean leadsThroughFile(Path path) {
        Path nearest = nearest(path);
        return !nearest.equals(path.toAbsolutePath()) && Files.isRegularFile(nearest);
    }

    /** The real path at which to write a file. Makes the missing folders. */
    static Path destination(Path file) throws IOException {
        check(file);
        if (Files.exists(file)) return file.toRealPath();
        if (leadsThroughFile(file)) {
            throw new NotDirectoryException(nearest(file).toString());
        }
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) Files.createDirectories(folder);
        return folder.toRealPath().resolve(file.getFileName());
    }

    /** Whether the file may have hard links, which a rename would part from it. Java cannot count them on Windows. */
    static boolean mayHaveOtherNames(Path file) throws IOException {
        return !file.getFileSystem().supportedFileAttributeViews().contains("unix")
                || ((Number) Files.getAttribute(file, "unix:nlink")).intValue() > 1;
    }

    /** The longest part of a path that is there, if only as a link. */
    private static Path nearest(Path path) {
        Path at = path.toAbsolutePath();
        for (Path above = at; above != null; above = above.getParent()) {
            at = above;
            if (Files.exists(at, LinkOption.NOFOLLOW_LINKS)) break;
        }
        return at;
    }
}
