package dev.handset.sync;

import dev.handset.config.ServerLayer;
import dev.handset.depot.Mods;
import dev.handset.host.Notice;
import dev.handset.host.Subscription;
import dev.handset.language.Phrase;
import dev.handset.sync.Message.FileName;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lays a server's values over this game's own while a connection lasts. It outlives its connections, so that a
 * transport can reconnect. Game's thread, except where a method says otherwise.
 */
public final class SyncClient implements AutoCloseable {
    private static final String NOTICE_KEY = "handset.sync";
    private static final Phrase NO_CAUSE = Phrase.verbatim("");

    private final Mods mods;
    private final String name;
    private final Limits limits;
    private final Map<FileName, WatchedFile> files;
    private final Worker worker;
    private final Subscription cycle;
    private String credential;
    private Phrase cause = NO_CAUSE;
    private boolean refused;
    private @Nullable Connection current;
    private volatile @Nullable Peer latest;
    private volatile boolean open = true;

    SyncClient(Mods mods, String name, String credential, Limits limits, Map<FileName, WatchedFile> files) {
        this.mods = mods;
        this.name = name;
        this.credential = credential;
        this.limits = limits;
        this.files = files;
        worker = new Worker(mods.loop());
        cycle = mods.handset().onUpdate("Server sync", () -> {
            if (current != null) current.update();
        });
    }

    /** Starts to sync over a new connection, in place of any earlier one. Any thread. */
    public Link.Receiver connect(Link link) {
        Peer peer = new Peer(link, Limits.MAX_SERVER_MESSAGE, limits, worker, mods.loop(), new Listener(link));
        latest = peer;
        mods.post(() -> begin(link, peer));
        peer.start(false);
        return peer;
    }

    /** For a transport that could not make a connection at all. Any thread. */
    public void unreachable(String address, String why) {
        mods.post(() -> {
            if (open && current == null) fail(Phrase.of("notice.sync.unreachable", address, why));
        });
    }

    /** Whether a transport should try again: false once the client is closed or was refused. Any thread. */
    public boolean wantsConnection() {
        Peer peer = latest;
        return open && (peer == null || !peer.isRefused());
    }

    /** Whether the server has turned this client down for good, as for a mod's version. {@link #cause} says why. */
    public boolean refused() {
        return refused;
    }

    /** Whether all of a server's values are in and hold. */
    public boolean synced() {
        return current != null && current.synced;
    }

    /** Whether the server keeps this player from changing its values. */
    public boolean locked() {
        return current != null && current.synced && !current.mayEdit;
    }

    /** Whether an edit or a request has not been answered yet. */
    public boolean waiting() {
        return current != null && current.requests.isWaiting();
    }

    /** The address of the server; empty while there is no connection. */
    public String server() {
        return current == null ? "" : current.peer.address();
    }

    /** Why the last connection failed or ended, as a line for the player; empty before that and while synced. */
    public String cause() {
        return cause.toString();
    }

    /** The server's values that do not hold here, each with the reason. */
    public List<String> problems() {
        return current == null ? List.of() : current.enforcement.problems();
    }

    /** Leaves the server. The game's own values are back when this returns. */
    @Override
    public void close() {
        if (!open) return;
        open = false;
        cycle.close();
        leave();
        Peer peer = latest;
        if (peer != null) peer.drop(Phrase.english("sync.left"), false);
        worker.close();
    }

    Phrase causeForPlayer() {
        return cause;
    }

    boolean isOpen() {
        return open;
    }

    void fileAdded(WatchedFile file) {
        if (current != null) current.enforcement.offer(file);
    }

    /** A credential that is accepted is kept, so that an admin is still one after reconnecting. */
    void login(String token, Consumer<Notice> answerTo) {
        ask(new Message.Login(token), answer -> {
            if (answer.level() != Notice.Level.ERROR) credential = token;
            answerTo.accept(answer);
        });
    }

    void ask(Message request, Consumer<Notice> answerTo) {
        if (current != null && current.synced) current.requests.ask(request, answerTo);
        else answerTo.accept(Notice.saying(Notice.Level.ERROR, Phrase.of("reply.sync.notJoined")));
    }

    private void begin(Link link, Peer peer) {
        if (!open) return;
        leave();
        refused = false;
        current = new Connection(link, peer, mods.settings().openServerLayer(link.address()));
        current.send(new Message.Hello(name, credential, Admission.describe(mods)));
    }

    private void leave() {
        Connection left = current;
        if (left == null) return;
        current = null;
        left.peer.drop(Phrase.english("sync.left"), false);
        left.close(Phrase.english("sync.left"));
    }

    /** The player hears of each cause once, however often the transport tries again. */
    private void fail(Phrase line) {
        if (!line.toString().equals(cause())) {
            mods.notify(Notice.saying(Notice.Level.WARNING, line).withKey(NOTICE_KEY));
        }
        cause = line;
    }

    /** Passes on what a link brings, unless a newer one has taken its place. */
    private final class Listener implements Peer.Listener {
        private final Link link;

        Listener(Link link) {
            this.link = link;
        }

        @Override
        public void received(Message message) {
            if (current != null && current.link == link) current.receive(message);
        }

        @Override
        public void ended(String why, boolean refusal) {
            Connection lost = current;
            if (lost == null || lost.link != link) return;
            current = null;
            refused = refusal;
            fail(Phrase.of(
                    refusal ? "notice.sync.refused" : "notice.sync.disconnected", link.address(), Peer.heard(why)));
            lost.close(why);
        }
    }

    private final class Connection {
        final Link link;
        final Peer peer;
        final ServerLayer layer;
        final Enforcement enforcement;
        final Requests requests = new Requests(this::send, mods::notify);
        boolean synced;
        boolean mayEdit;

        Connection(Link link, Peer peer, ServerLayer layer) {
            this.link = link;
            this.peer = peer;
            this.layer = layer;
            enforcement = new Enforcement(mods, layer, files);
            layer.setLocked(true);
            layer.onEditRequest((entry, text) -> {
                Message.Value value = SharedEntries.valueOf(entry, text);
                if (mods.loop().onGameThread()) requests.edit(value);
                else mods.post(() -> requests.edit(value));
            });
        }

        void send(Message message) {
            worker.execute(() -> peer.send(Frames.of(message)));
        }

        void update() {
            requests.flush();
            enforcement.refresh();
        }

        void receive(Message message) {
            if (message instanceof Message.Access access) {
                mayEdit = access.mayEdit();
                layer.setLocked(!mayEdit);
            } else if (message instanceof Message.Values values && values.all() != synced) {
                synced = true;
                cause = NO_CAUSE;
                enforcement.receive(values.values());
                if (values.all()) welcome();
            } else if (message instanceof Message.File file) {
                enforcement.receive(file);
            } else if (message instanceof Message.Answer answer) {
                requests.answered(answer);
            } else {
                throw Violation.outOfPlace();
            }
        }

        private void welcome() {
            Notice notice = enforcement.problems().isEmpty()
                    ? Notice.saying(Notice.Level.SUCCESS, Phrase.of("notice.sync.joined", peer.address()))
                    : Notice.saying(Notice.Level.WARNING, Phrase.of("notice.sync.joinedInPart", peer.address()));
            mods.notify(notice.withKey(NOTICE_KEY));
        }

        void close(String why) {
            enforcement.close();
            requests.abandon(why);
        }
    }
}
