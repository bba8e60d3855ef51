package dev.handset.io;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The plain files at or under a path at one moment. The walk goes level by level and is bounded, so that a link to a
 * huge folder costs a bounded time and only the deepest files.
 */
public final class Tree {
    /** The most names that one walk looks at. */
    public static final int MAX_NAMES = 20_000;

    private static final System.Logger LOG = System.getLogger("dev.handset");
    private static final int MAX_DEPTH = 16;

    /** Differs once a file was changed or replaced. */
    public record Stamp(
            FileTime modified, long size, @Nullable Object identity) {}

    /** A path to look at, and the identities of the folders above it, by which a link that leads back up is known. */
    private record Place(Path path, List<Object> above) {}

    private final Map<Path, Stamp> files = new HashMap<>();

    private final Predicate<Path> wanted;
    private final LinkOption[] links;
    private int names;

    private Tree(Predicate<Path> wanted, LinkOption[] links) {
        this.wanted = wanted;
        this.links = links;
    }

    /** Leaves out each path below the root that is not {@code wanted}, with all that it holds, and what is unreadable. */
    public static Tree walk(Path root, Predicate<Path> wanted, LinkOption... links) {
        Tree tree = new Tree(wanted, links);
        Queue<Place> waiting = new ArrayDeque<>(List.of(new Place(root, List.of())));
        while (!waiting.isEmpty()) tree.visit(waiting.remove(), waiting);
        return tree;
    }

    public Map<Path, Stamp> files() {
        return files;
    }

    /** False if the walk stopped at {@link #MAX_NAMES}. */
    public boolean whole() {
        return names <= MAX_NAMES;
    }

    private void visit(Place place, Queue<Place> waiting) {
        Path path = place.path();
        try {
            BasicFileAttributes about = place.above().isEmpty()
                    ? Files.readAttributes(path, BasicFileAttributes.class)
                    : Files.readAttributes(path, BasicFileAttributes.class, links);
            if (about.isRegularFile()) {
                files.put(path, new Stamp(about.lastModifiedTime(), about.size(), about.fileKey()));
            }
            if (!about.isDirectory() || place.above().size() == MAX_DEPTH || !whole()) return;
            Object identity = about.fileKey() != null ? about.fileKey() : path.toRealPath();
            if (place.above().contains(identity)) return;
            List<Object> way = new ArrayList<>(place.above());
            way.add(identity);
            try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
                for (Path child : children) {
                    if (++names > MAX_NAMES) return;
                    if (wanted.test(child)) waiting.add(new Place(child, way));
                }
            }
        } catch (IOException | DirectoryIteratorException goneOrUnreadable) {
            LOG.log(Level.TRACE, "Left out", goneOrUnreadable);
        }
    }
}
