package dev.handset.io;

import dev.handset.host.BadFileException;
import dev.handset.language.Phrase;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The plain files at or under a path at one moment. The walk goes level by level and is bounded, so that a link to a
 * huge folder costs a bounded time and only the deepest files.
 */
public final class JsonTree {
    /** The most names that one walk looks at. */
    public static final int MAX_NAMES = 20_000;

    private static final int MAX_DEPTH = 16;

    /** Differs once a file was changed or replaced. */
    public record Stamp(
            FileTime modified, long size, @Nullable Object identity) {}

    /** A file or folder that a walk could not take. If it is {@code held}, it may well be there and unchanged. */
    public record Omission(Path path, String cause, boolean held) {}

    /** A path to look at, and the identities of the folders above it, by which a link that leads back up is known. */
    private record Place(Path path, List<Object> above) {}

    private final Map<Path, Stamp> files = new HashMap<>();
    private final List<Omission> omissions = new ArrayList<>();

    private final Predicate<Path> wanted;
    private final LinkOption[] links;
    private int names;

    private JsonTree(Predicate<Path> wanted, LinkOption[] links) {
        this.wanted = wanted;
        this.links = links;
    }

    /** Leaves out each path below the root that is not {@code wanted}, with all that it holds. */
    public static JsonTree walk(Path root, Predicate<Path> wanted, LinkOption... links) {
        JsonTree tree = new JsonTree(wanted, links);
        Queue<Place> waiting = new ArrayDeque<>(List.of(new Place(root, List.of())));
        while (!waiting.isEmpty()) tree.visit(waiting.remove(), waiting);
        return tree;
    }

    public Map<Path, Stamp> files() {
        return files;
    }

    /** What is wanted but too deep, unreadable, no plain file, or a link that leads nowhere or in a circle. */
    public List<Omission> omissions() {
        return omissions;
    }

    /** Whether no file is held by another program now. Opens each. */
    public boolean isFree() {
        return omissions.stream().noneMatch(Omission::held)
                && files.keySet().stream().allMatch(file -> Holds.isFree(file, 1));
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
            if (about.isDirectory()) {
                if (whole()) enter(place, about, waiting);
            } else if (place.above().size() > MAX_DEPTH) {
                omit(path, Phrase.english("file.tooDeep", MAX_DEPTH));
            } else if (about.isRegularFile()) {
                files.put(path, new Stamp(about.lastModifiedTime(), about.size(), about.fileKey()));
            } else if (!about.isSymbolicLink()) {
                omit(path, Phrase.english("file.notPlain"));
            }
        } catch (IOException failure) {
            failed(path, failure);
        } catch (DirectoryIteratorException failure) {
            failed(path, Objects.requireNonNull(failure.getCause()));
        }
    }

    /** Also past the limit of depth, so that the files there can be named. */
    private void enter(Place folder, BasicFileAttributes about, Queue<Place> waiting) throws IOException {
        Object identity =
                about.fileKey() != null ? about.fileKey() : folder.path().toRealPath();
        if (folder.above().contains(identity)) {
            omit(folder.path(), Phrase.english("file.link.back"));
            return;
        }
        List<Object> way = new ArrayList<>(folder.above());
        way.add(identity);
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder.path())) {
            for (Path child : children) {
                if (++names > MAX_NAMES) return;
                if (wanted.test(child)) waiting.add(new Place(child, way));
            }
        }
    }

    private void failed(Path path, IOException failure) {
        String fault = Links.fault(path);
        if (fault != null) {
            // A link further up is another walk's to report.
            if (Files.isSymbolicLink(path)) omit(path, fault);
        } else if (!(failure instanceof NoSuchFileException) && !Links.leadsThroughFile(path)) {
            omissions.add(new Omission(path, new BadFileException(path, failure).reason(), Holds.isHold(failure)));
        }
    }

    private void omit(Path path, String cause) {
        omissions.add(new Omission(path, cause, false));
    }
}
