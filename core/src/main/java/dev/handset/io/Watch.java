package dev.handset.io;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds changed files by comparing their attributes. Unlike a {@code WatchService} this behaves the same on every
 * system, follows links, and copes with folders that are replaced or do not exist yet.
 */
final class Watch {
    private static final int MAX_DEPTH = 16;

    private record Stamp(
            FileTime modified, long size, @Nullable Object identity) {}

    private final Path root;
    private final Map<Path, Stamp> reported;
    private Map<Path, Stamp> seen;

    Watch(Path root) {
        this.root = root;
        seen = scan(root);
        reported = new HashMap<>(seen);
    }

    /** Files that were created, changed or deleted, and then stayed so for one poll: an editor has finished. */
    List<Path> poll() {
        Map<Path, Stamp> before = seen;
        seen = scan(root);
        if (seen.equals(reported)) return List.of();
        Set<Path> files = new TreeSet<>(seen.keySet());
        files.addAll(reported.keySet());
        List<Path> changed = new ArrayList<>();
        for (Path file : files) {
            Stamp now = seen.get(file);
            if (Objects.equals(now, reported.get(file)) || !Objects.equals(now, before.get(file))) continue;
            if (now == null) reported.remove(file);
            else reported.put(file, now);
            changed.add(file);
        }
        return changed;
    }

    /** Every plain file at or under {@code root}, except in and of names that start with a dot. */
    static List<Path> files(Path root) {
        return scan(root).keySet().stream().sorted().toList();
    }

    private static Map<Path, Stamp> scan(Path root) {
        Map<Path, Stamp> found = new HashMap<>();
        SimpleFileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes about) {
                return hidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes about) {
                if (about.isRegularFile() && !hidden(file)) {
                    found.put(file, new Stamp(about.lastModifiedTime(), about.size(), about.fileKey()));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) {
                return FileVisitResult.CONTINUE;
            }

            private boolean hidden(Path path) {
                return !path.equals(root) && String.valueOf(path.getFileName()).startsWith(".");
            }
        };
        try {
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, visitor);
        } catch (IOException failure) {
            throw new AssertionError("the visitor throws nothing", failure);
        }
        return found;
    }
}
