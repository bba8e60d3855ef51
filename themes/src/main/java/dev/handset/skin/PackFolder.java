package dev.handset.skin;

import dev.handset.config.Problem;
import dev.handset.host.Notice;
import dev.handset.io.FileNames;
import dev.handset.io.JsonTree;
import dev.handset.io.Omissions;
import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * The packs in a folder, kept up to date by a thread of their own. The shared disk thread would not do: its watcher
 * follows links, which a pack could point anywhere, and decoding a large model would hold up saves.
 */
final class PackFolder implements AutoCloseable {
    private static final long POLL_MILLIS = 200;

    /** What the folder held at one moment. */
    record Contents(List<SkinPack> packs, List<Problem> problems) {}

    private final Path folder;
    private final GameLoop loop;
    private final ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "handset-skins");
        thread.setDaemon(true);
        return thread;
    });
    private final Map<Path, PackFile.Result> results = new TreeMap<>();
    private final Map<Path, Object> stampsRead = new HashMap<>();
    private final Omissions omissions;
    /** The packs whose problems may come from a file that another program held. */
    private final Set<Path> doubted = new HashSet<>();

    private Map<Path, Object> stampsSeen = Map.of();
    private List<Slot> slots = List.of();
    private boolean polling;
    private volatile Contents contents = new Contents(List.of(), List.of());

    PackFolder(Path folder, GameLoop loop) {
        this.folder = folder;
        this.loop = loop;
        omissions = new Omissions(folder, loop);
    }

    /** The same object until a pack changes. Any thread. */
    Contents contents() {
        return contents;
    }

    /** Reads every pack now, for these slots, and from then on each one whose files change. */
    @SuppressWarnings("FutureReturnValueIgnored") // the guard reports failures
    synchronized void readAll(List<Slot> declared) {
        if (!polling) {
            polling = true;
            Runnable poll = () -> loop.guard("Reloading skin packs", this::poll);
            poller.scheduleWithFixedDelay(poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
        }
        slots = declared;
        stampsSeen = stamps();
        for (Path pack : stampsSeen.keySet()) {
            PackFile.Result result = read(pack);
            // Lesser problems wait in the list, since a slot that is unknown now may be declared next.
            if (result.pack() == null) warn(pack, result);
        }
        publish();
    }

    @Override
    public void close() {
        poller.shutdown();
    }

    /** A pack is read once its files have stayed the same for one poll: an editor or a copy has finished. */
    private synchronized void poll() {
        Map<Path, Object> before = stampsSeen;
        stampsSeen = stamps();
        boolean changed = results.keySet().retainAll(stampsSeen.keySet());
        stampsRead.keySet().retainAll(stampsSeen.keySet());
        for (Map.Entry<Path, Object> pack : stampsSeen.entrySet()) {
            Object stamp = pack.getValue();
            if (stamp.equals(stampsRead.get(pack.getKey())) || !stamp.equals(before.get(pack.getKey()))) continue;
            warn(pack.getKey(), read(pack.getKey()));
            changed = true;
        }
        doubted.retainAll(stampsSeen.keySet());
        for (Path pack : List.copyOf(doubted)) changed |= readIfFreed(pack);
        if (changed) publish();
    }

    /** The end of a hold changes no stamp, so problems count as settled only once a free pack has shown them again. */
    private boolean readIfFreed(Path pack) {
        PackFile.Result before = results.get(pack);
        if (before == null || !Objects.equals(stampsRead.get(pack), stampsSeen.get(pack))) return false;
        if (!walk(pack).isFree()) return false;
        PackFile.Result now = read(pack);
        if (!now.problems().equals(before.problems())) {
            warn(pack, now);
            return true;
        }
        results.put(pack, before);
        doubted.remove(pack);
        return false;
    }

    /** Where the file is broken, the last good pack stays. */
    private PackFile.Result read(Path pack) {
        stampsRead.put(pack, stampsSeen.get(pack));
        PackFile.Result now = PackFile.read(pack, slots);
        if (now.problems().isEmpty()) doubted.remove(pack);
        else doubted.add(pack);
        PackFile.Result before = results.get(pack);
        results.put(
                pack, now.pack() == null && before != null ? new PackFile.Result(before.pack(), now.problems()) : now);
        return now;
    }

    private void warn(Path pack, PackFile.Result result) {
        if (result.problems().isEmpty()) return;
        String first = result.problems().get(0).toString();
        loop.notify(Notice.warning(first).headed(Phrase.of("notice.title.skinPack", FileNames.of(pack))));
    }

    private void publish() {
        List<SkinPack> packs = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (PackFile.Result result : results.values()) {
            if (result.pack() != null) packs.add(result.pack());
            problems.addAll(result.problems());
        }
        contents = new Contents(List.copyOf(packs), List.copyOf(problems));
    }

    /** For each pack, a value that changes when one of its files does. */
    private Map<Path, Object> stamps() {
        Set<Path> packs = new HashSet<>();
        JsonTree top = JsonTree.walk(folder, path -> {
            if (FileNames.of(path).startsWith(".")) return false;
            if (!Files.isDirectory(path)) return true;
            // Each pack is walked apart, with its own limits and without following links.
            packs.add(path);
            return false;
        });
        List<JsonTree.Omission> leftOut = new ArrayList<>(top.omissions());
        Map<Path, Object> stamps = new HashMap<>();
        for (Path pack : packs) {
            JsonTree tree = walk(pack);
            stamps.put(pack, tree.files());
            leftOut.addAll(tree.omissions());
        }
        omissions.update(leftOut);
        // What cannot be looked at has neither changed nor gone.
        for (JsonTree.Omission omission : leftOut) {
            if (!omission.held()) continue;
            stampsSeen.forEach((pack, stamp) -> {
                if (pack.startsWith(omission.path())) stamps.put(pack, stamp);
            });
        }
        return stamps;
    }

    private static JsonTree walk(Path pack) {
        return JsonTree.walk(pack, path -> true, LinkOption.NOFOLLOW_LINKS);
    }
}
