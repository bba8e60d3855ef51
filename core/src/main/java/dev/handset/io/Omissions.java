package dev.handset.io;

import dev.handset.io.JsonTree.Omission;
import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Tells the player, once, what the walks of a folder leave out. What may be a passing state gets a second to pass. */
public final class Omissions {
    private static final int MAX_CAUSES_AT_ONCE = 5;

    private final Path root;
    private final GameLoop loop;
    private final Map<Omission, Long> since = new HashMap<>();
    private final Set<Omission> told = new HashSet<>();
    private boolean first = true;

    public Omissions(Path root, GameLoop loop) {
        this.root = root;
        this.loop = loop;
    }

    /** Takes all that the latest walk left out. */
    public synchronized void update(List<Omission> omissions) {
        since.keySet().retainAll(new HashSet<>(omissions));
        told.retainAll(since.keySet());
        List<Omission> due = new ArrayList<>();
        for (Omission omission : omissions) {
            long seen = since.computeIfAbsent(omission, any -> System.nanoTime());
            if (((first && !omission.held()) || Holds.isOverdue(seen)) && told.add(omission)) due.add(omission);
        }
        first = false;
        tell(due);
    }

    /** One notice for the paths of one cause. */
    private void tell(List<Omission> due) {
        Map<String, List<Path>> byCause = new TreeMap<>();
        for (Omission omission : due) {
            byCause.computeIfAbsent(omission.cause(), any -> new ArrayList<>()).add(omission.path());
        }
        int room = MAX_CAUSES_AT_ONCE;
        int rest = 0;
        for (Map.Entry<String, List<Path>> cause : byCause.entrySet()) {
            List<Path> paths = cause.getValue();
            if (room-- <= 0) {
                rest += paths.size();
                continue;
            }
            paths.sort(null);
            String first = name(paths.get(0));
            loop.warnOnce(
                    paths.size() == 1
                            ? Phrase.of("notice.leftOut", first, cause.getKey())
                            : Phrase.of("notice.leftOut.several", first, paths.size() - 1, cause.getKey()));
        }
        if (rest > 0) loop.warnOnce(Phrase.of("notice.leftOut.rest", rest, FileNames.of(root)));
    }

    private String name(Path path) {
        return FileNames.of(root) + (path.equals(root) ? "" : "/" + FileNames.relative(root, path));
    }
}
