package dev.handset.io;

import dev.handset.io.JsonTree.Stamp;
import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Finds changed files by comparing their attributes. Unlike a {@code WatchService} this behaves the same on every
 * system, follows links, and copes with folders that are replaced or do not exist yet.
 */
final class Watch {
    private static final int PROBES_AT_ONCE = 200;

    private final Path root;
    private final Predicate<Path> wanted;
    private final GameLoop loop;
    private final Holds holds;
    private final Omissions omissions;
    private final long began = System.nanoTime();
    private final Queue<Path> unprobed;
    private final Map<Path, Stamp> reported;
    private Map<Path, Stamp> seen = Map.of();
    private List<Path> heldAtFirst;

    Watch(Path root, Predicate<Path> wanted, GameLoop loop, Holds holds) {
        this.root = root;
        this.wanted = path -> isVisible(path) && wanted.test(path);
        this.loop = loop;
        this.holds = holds;
        omissions = new Omissions(root, loop);
        seen = scan();
        reported = new HashMap<>(seen);
        unprobed = new ArrayDeque<>(seen.keySet());
        heldAtFirst = seen.keySet().stream()
                .sorted(Comparator.comparingInt(Path::getNameCount))
                .limit(PROBES_AT_ONCE)
                .filter(file -> !Holds.isFree(file, 1))
                .toList();
    }

    /**
     * Files that were created, changed or deleted, and then stayed so for one poll: an editor has finished. One that is
     * held is kept back for a second, and comes again when it is among the {@code freed}.
     */
    List<Path> poll(List<Path> freed) {
        Map<Path, Stamp> before = seen;
        seen = scan();
        if (freed.isEmpty() && seen.equals(reported)) return List.of();
        Set<Path> files = new TreeSet<>(seen.keySet());
        files.addAll(reported.keySet());
        Set<Path> again = new TreeSet<>();
        freed.stream().filter(this::covers).forEach(again::add);
        files.addAll(again);
        List<Path> changed = new ArrayList<>();
        for (Path file : files) {
            Stamp now = seen.get(file);
            boolean same = Objects.equals(now, reported.get(file));
            if (same ? !again.contains(file) : !Objects.equals(now, before.get(file))) continue;
            if (now != null && !Holds.isFree(file, 1) && !Holds.isOverdue(holds.miss(file))) continue;
            if (now == null) reported.remove(file);
            else reported.put(file, now);
            changed.add(file);
        }
        return changed;
    }

    /** Looks for holds among the next few files that were there from the start. Returns whether any are left. */
    boolean probe() {
        // If the disk thread was kept from looking in time, those holds may have outlasted a read and ended.
        if (Holds.isOverdue(began)) heldAtFirst.forEach(holds::miss);
        heldAtFirst = List.of();
        for (int i = 0; i < PROBES_AT_ONCE && !unprobed.isEmpty(); i++) {
            Path file = unprobed.remove();
            if (!Holds.isFree(file, 1)) holds.miss(file);
        }
        return !unprobed.isEmpty();
    }

    /** Whether the last poll found the file. */
    boolean has(Path file) {
        return seen.containsKey(file);
    }

    /** Leaves out names that start with a dot too. */
    static JsonTree walk(Path root, Predicate<Path> wanted) {
        return JsonTree.walk(root, path -> isVisible(path) && wanted.test(path));
    }

    private static boolean isVisible(Path path) {
        return !String.valueOf(path.getFileName()).startsWith(".");
    }

    private boolean covers(Path file) {
        if (!file.getFileSystem().equals(root.getFileSystem()) || !file.startsWith(root)) return false;
        for (Path part = file; part != null && !part.equals(root); part = part.getParent()) {
            if (!wanted.test(part)) return false;
        }
        return true;
    }

    private Map<Path, Stamp> scan() {
        JsonTree tree = JsonTree.walk(root, wanted);
        if (!tree.whole()) {
            loop.warnOnce(Phrase.of("notice.tooManyFiles", root));
        }
        omissions.update(tree.omissions());
        Set<Path> held = new HashSet<>();
        tree.omissions().stream().filter(JsonTree.Omission::held).forEach(omission -> held.add(omission.path()));
        if (held.isEmpty()) return tree.files();
        // What cannot be looked at has not been deleted.
        Map<Path, Stamp> files = new HashMap<>(tree.files());
        seen.forEach((file, stamp) -> {
            for (Path part = file; part != null; part = part.getParent()) {
                if (held.contains(part)) files.putIfAbsent(file, stamp);
            }
        });
        return files;
    }
}
