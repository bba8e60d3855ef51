package dev.handset.font.index;

import dev.handset.font.sfnt.Directory;
import dev.handset.font.sfnt.UnusableFontException;
import dev.handset.log.Log;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Lists every face in some folders. It reads the disk, so it must not run on the game's thread. */
public final class FontIndex {
    private static final System.Logger LOG = new Log();
    private static final Pattern FONT_NAME = Pattern.compile("(?!\\._).*\\.[to]t[fc]", Pattern.CASE_INSENSITIVE);
    private static final int MAX_DEPTH = 12;

    /** Made when first used, and shared by all overlays. */
    private static final class Installed {
        static final List<Listing> FACES =
                of(FontFolders.of(Path.of("/"), System.getProperty("user.home", ""), System::getenv));
    }

    private final List<Listing> faces = new ArrayList<>();

    /** Links and mounts show the same file, or an enclosing folder, under many names. */
    private final Set<Object> seen = new HashSet<>();

    private FontIndex() {}

    /** The system's fonts, as they were when this was first called. */
    public static List<Listing> installed() {
        return Installed.FACES;
    }

    /** Each path is a folder or a font. The order of the result does not depend on the file system's. */
    public static List<Listing> of(List<Path> paths) {
        FontIndex index = new FontIndex();
        for (Path path : paths) index.visit(path, 0);
        return List.copyOf(index.faces);
    }

    /** Logs that a font is left out: as a warning, unless it is merely absent or of another kind. */
    public static void skip(Object font, Throwable cause) {
        boolean harmless = cause instanceof NoSuchFileException || cause instanceof UnusableFontException;
        LOG.log(
                harmless ? Level.DEBUG : Level.WARNING,
                "Skipped the font " + font + ": " + UnusableFontException.reasonOf(cause));
    }

    private void visit(Path path, int depth) {
        boolean named = FONT_NAME.matcher(String.valueOf(path.getFileName())).matches();
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!named && !attributes.isDirectory()) return;
            if (!seen.add(attributes.fileKey() != null ? attributes.fileKey() : path.toRealPath())) return;
            if (attributes.isDirectory()) {
                if (depth < MAX_DEPTH) children(path).forEach(child -> visit(child, depth + 1));
            } else if (attributes.isRegularFile()) {
                list(path);
            } else {
                // Opening a pipe would wait for good.
                throw new IOException("it is not a regular file");
            }
        } catch (IOException | DirectoryIteratorException | IllegalArgumentException | IndexOutOfBoundsException e) {
            if (named) skip(path, e);
        }
    }

    private static List<Path> children(Path folder) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            entries.forEach(children::add);
        }
        children.sort(null);
        return children;
    }

    private void list(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            int count = Directory.countFaces(channel);
            for (int face = 0; face < count; face++) {
                Listing listing = new Listing(file, face, Directory.of(channel, face));
                if (!listing.lastResort) faces.add(listing);
            }
        }
    }
}
