package dev.handset.sync;

import dev.handset.host.Notice;
import dev.handset.language.Phrase;
import dev.handset.sync.Message.Address;
import dev.handset.sync.Message.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * What a client asks of its server. Only one batch of edits is under way at a time, so a dragged slider or a whole
 * profile stays within the server's limits, and of several edits of one entry only the last is sent. Game's thread.
 */
final class Requests {
    private static final int MAX_BATCH = Limits.MAX_CLIENT_MESSAGE - 16;

    private final Consumer<Message> send;
    private final Consumer<Notice> player;
    private final Map<Address, Value> edits = new LinkedHashMap<>();
    private final Queue<Consumer<Notice>> unanswered = new ArrayDeque<>();

    Requests(Consumer<Message> send, Consumer<Notice> player) {
        this.send = send;
        this.player = player;
    }

    void ask(Message request, Consumer<Notice> answerTo) {
        unanswered.add(answerTo);
        send.accept(request);
    }

    void edit(Value value) {
        if (value.weight() > MAX_BATCH) {
            player.accept(Notice.saying(
                    Notice.Level.ERROR,
                    Phrase.of("notice.sync.tooLong", value.address().key())));
        } else {
            edits.put(value.address(), value);
        }
    }

    /** Called in every frame. */
    void flush() {
        if (edits.isEmpty() || !unanswered.isEmpty()) return;
        List<Value> batch = new ArrayList<>();
        int size = 0;
        for (Iterator<Value> waiting = edits.values().iterator(); waiting.hasNext(); waiting.remove()) {
            Value value = waiting.next();
            size += value.weight();
            if (size > MAX_BATCH) break;
            batch.add(value);
        }
        ask(new Message.Edit(batch), player);
    }

    void answered(Message.Answer answer) {
        Consumer<Notice> asker = unanswered.poll();
        if (asker == null) throw Violation.outOfPlace();
        String text = Peer.plain(answer.text());
        if (!text.isEmpty()) {
            asker.accept(Notice.saying(answer.granted() ? Notice.Level.SUCCESS : Notice.Level.ERROR, Peer.heard(text)));
        }
    }

    boolean isWaiting() {
        return !edits.isEmpty() || !unanswered.isEmpty();
    }

    void abandon(String cause) {
        edits.clear();
        while (!unanswered.isEmpty()) {
            unanswered.remove().accept(Notice.saying(Notice.Level.ERROR, Phrase.of("notice.sync.noAnswer", cause)));
        }
    }
}
