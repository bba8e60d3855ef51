package dev.handset.io;

import dev.handset.io.Tree.Stamp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Finds changed files by comparing their attributes. Unlike a {@code WatchService} this behaves the same on every
 * system, follows links, and copes with folders that are replaced or do not exist yet.
 */
final class Watch {
    private final Path root;
    private final Predicate<Path> wanted;
    private final Runnable tooLarge;
    private final Map<Path, Stamp> reported;
    private Map<Path, Stamp> seen;

    Watch(Path root, Predicate<Path> wanted, Runnable tooLarge) {
        this.root = root;
        this.wanted = wanted;
        this.tooLarge = tooLarge;
        seen = scan();
        reported = new HashMap<>(seen);
    }

    /** Files that were created, changed or deleted, and then stayed so for one poll: an editor has finished. */
    List<Path> poll() {
        Map<Path, Stamp> before = seen;
        seen = scan();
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

    /** Whether the last poll found the file. */
    boolean has(Path file) {
        return seen.containsKey(file);
    }

    /** Leaves out names that start with a dot too. */
    static Tree walk(Path root, Predicate<Path> wanted) {
        return Tree.walk(root, path -> !String.valueOf(path.getFileName()).startsWith(".") && wanted.test(path));
    }

    private Map<Path, Stamp> scan() {
        Tree tree = walk(root, wanted);
        if (!tree.whole()) tooLarge.run();
        return tree.files();
    }
}
