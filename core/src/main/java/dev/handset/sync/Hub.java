package dev.handset.sync;

import dev.handset.sync.Message.Address;
import dev.handset.sync.Message.FileName;
import dev.handset.sync.Message.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The server's copy of what it shares, from which clients are fed. Each message is packed once for all of them. The
 * game's thread calls the methods, and they do their work on the sync thread, in order.
 */
final class Hub {
    private final Worker worker;
    private final Set<Peer> members = new LinkedHashSet<>();
    private final Map<Address, Value> values = new LinkedHashMap<>();
    private final Map<Address, Value> changes = new LinkedHashMap<>();
    private final Map<FileName, List<byte[]>> files = new LinkedHashMap<>();
    private final List<Runnable> afterChanges = new ArrayList<>();
    private @Nullable List<byte[]> snapshot;
    private boolean resting;

    Hub(Worker worker) {
        this.worker = worker;
    }

    void change(List<Value> changed) {
        worker.execute(() -> {
            for (Value value : changed) {
                if (value.text() == null) values.remove(value.address());
                else values.put(value.address(), value);
                changes.put(value.address(), value);
            }
            snapshot = null;
            if (!resting) flush();
        });
    }

    /** No content withdraws the file. */
    void putFile(FileName name, byte @Nullable [] content) {
        worker.execute(() -> {
            List<byte[]> frames = Frames.of(new Message.File(name, content));
            if (content == null) files.remove(name);
            else files.put(name, frames);
            members.forEach(member -> member.send(frames));
        });
    }

    /** The values go last, since they tell the client that it has everything. */
    void admit(Peer peer, boolean mayEdit) {
        worker.execute(() -> {
            if (snapshot == null) snapshot = Frames.of(new Message.Values(true, List.copyOf(values.values())));
            List<byte[]> all = snapshot;
            peer.send(Frames.of(new Message.Access(mayEdit)));
            files.values().forEach(peer::send);
            peer.send(all);
            members.add(peer);
        });
    }

    void remove(Peer peer) {
        worker.execute(() -> members.remove(peer));
    }

    /** Sends after the changes made so far, so that a client has the new value by the time it has the answer. */
    void tell(Peer peer, Message message) {
        worker.execute(() -> {
            afterChanges.add(() -> peer.send(Frames.of(message)));
            if (!resting) flush();
        });
    }

    /** The first change goes out at once; those that follow it closely go together. */
    private void flush() {
        resting = !changes.isEmpty();
        if (resting) {
            List<byte[]> frames =
                    members.isEmpty() ? List.of() : Frames.of(new Message.Values(false, List.copyOf(changes.values())));
            changes.clear();
            members.forEach(member -> member.send(frames));
            worker.later(Limits.BATCH_MILLIS, this::flush);
        }
        afterChanges.forEach(Runnable::run);
        afterChanges.clear();
    }
}
