package dev.handset.sync;

import dev.handset.config.Config;
import dev.handset.depot.Mods;
import dev.handset.host.Subscription;
import dev.handset.language.Phrase;
import dev.handset.log.Log;
import dev.handset.loop.Listeners;
import dev.handset.sync.Message.Answer;
import dev.handset.sync.Message.Value;
import dev.handset.value.BadValueException;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives every client the shared values and files, and then their changes. Game's thread, except {@link #accept}. */
public final class SyncServer implements AutoCloseable {
    private static final System.Logger LOG = new Log();
    private static final int MAX_FAILED_LOGINS = 5;

    private final Mods mods;
    private final Limits limits;
    private final Worker worker;
    private final Hub hub;
    private final SharedEntries entries;
    private final Subscription cycle;
    private final Set<Peer> peers = ConcurrentHashMap.newKeySet();
    private final List<Guest> guests = new ArrayList<>();
    private final Listeners<String> activity = new Listeners<>();
    private Predicate<? super Guest> admins = guest -> false;
    private boolean locked = true;
    private volatile boolean open = true;

    SyncServer(Mods mods, Limits limits, Collection<WatchedFile> files) {
        this.mods = mods;
        this.limits = limits;
        worker = new Worker(mods.loop());
        hub = new Hub(worker);
        entries = new SharedEntries(mods.settings());
        files.forEach(this::publish);
        cycle = mods.handset().onUpdate("Server sync", this::publishChanges);
    }

    /** Takes a new client's connection. Any thread. */
    public Link.Receiver accept(Link link) {
        Visit visit = new Visit(link);
        boolean full = peers.size() >= limits.maxClients();
        if (!full) peers.add(visit.peer);
        visit.peer.start(true);
        if (full || !open) visit.peer.drop(full ? Phrase.english("sync.full") : Phrase.english("sync.stopped"), false);
        return visit.peer;
    }

    /** Says who is an admin. It is asked about every guest now, and again at each join, login and request. */
    public void setAdmins(Predicate<? super Guest> isAdmin) {
        admins = isAdmin;
        guests.forEach(this::review);
    }

    /** Whether only admins may change shared values. True at first. */
    public boolean locked() {
        return locked;
    }

    public void setLocked(boolean onlyAdmins) {
        locked = onlyAdmins;
        guests.forEach(this::review);
    }

    /** The clients that have joined, in that order. */
    public List<Guest> guests() {
        return List.copyOf(guests);
    }

    /** Gets a line for the host's log whenever a client joins, logs in, edits, or is gone and why. */
    public Subscription onActivity(Consumer<? super String> listener) {
        return activity.add(listener);
    }

    /** Says goodbye to every client. */
    @Override
    public void close() {
        if (!open) return;
        open = false;
        cycle.close();
        peers.forEach(peer -> peer.drop(Phrase.english("sync.stopped"), false));
        worker.close();
        guests.clear();
    }

    boolean isOpen() {
        return open;
    }

    void publish(WatchedFile file) {
        byte[] content = file.local();
        if (content != null) hub.putFile(file.name(), content);
    }

    void withdraw(WatchedFile file) {
        hub.putFile(file.name(), null);
    }

    private void publishChanges() {
        List<Value> changes = entries.changes();
        if (!changes.isEmpty()) hub.change(changes);
    }

    private void log(String line) {
        LOG.log(Level.DEBUG, () -> line);
        activity.fire(mods.loop(), "A sync activity listener", Peer.plain(line));
    }

    /** A check that throws makes nobody an admin. */
    private void judge(Guest guest) {
        guest.admin = false;
        mods.loop().guard("The admin check", () -> guest.admin = admins.test(guest));
        guest.mayEdit = guest.admin || !locked;
    }

    private void review(Guest guest) {
        boolean before = guest.mayEdit;
        judge(guest);
        if (guest.mayEdit != before) hub.tell(guest.peer, new Message.Access(guest.mayEdit));
    }

    private Answer edit(Guest guest, List<Value> values) {
        if (!guest.mayEdit) return new Answer(false, Phrase.english("sync.locked"));
        List<String> refusals = new ArrayList<>();
        for (Value value : values) {
            String text = value.text();
            if (text == null) throw new Violation(Phrase.english("wire.noValue"));
            try {
                entries.resolve(value, "sync.otherType.client").setText(text);
                log(guest + " set " + value.address() + " = " + text);
            } catch (BadValueException refused) {
                refusals.add(value.address().key() + ": " + refused.getMessage());
            } catch (RuntimeException failure) {
                mods.loop().report("The type of " + value.address(), failure);
                refusals.add(value.address().key() + ": " + Phrase.english("sync.typeFailed"));
            }
        }
        if (refusals.isEmpty()) return new Answer(true, "");
        return new Answer(false, Peer.plain(Phrase.english("sync.refused", String.join("; ", refusals))));
    }

    private Answer login(Guest guest) {
        log(guest + (guest.admin ? " logged in as an admin" : " failed to log in"));
        if (guest.admin) return new Answer(true, Phrase.english("sync.admin"));
        if (++guest.failedLogins >= MAX_FAILED_LOGINS) {
            throw new Violation(Phrase.english("sync.failedLogins", MAX_FAILED_LOGINS));
        }
        return new Answer(false, Phrase.english("sync.badToken"));
    }

    private Answer reload(Guest guest, String id) {
        if (!guest.admin) return new Answer(false, Phrase.english("sync.notAdmin"));
        Optional<Config> config = entries.config(id);
        config.ifPresent(SyncServer::startReload);
        String text = config.isPresent() ? Phrase.english("sync.reloading", id) : Phrase.english("sync.noMod", id);
        return new Answer(config.isPresent(), Peer.plain(text));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Its changes reach the clients like any others.
    private static void startReload(Config config) {
        config.reload();
    }

    /** One connection, from its first frame to its end. */
    private final class Visit implements Peer.Listener {
        private final Link link;
        private final Peer peer;
        private @Nullable Guest guest;

        Visit(Link link) {
            this.link = link;
            this.peer = new Peer(link, Limits.MAX_CLIENT_MESSAGE, limits, worker, mods.loop(), this);
        }

        @Override
        public void received(Message message) {
            if (guest == null && message instanceof Message.Hello hello) {
                greet(hello);
            } else if (guest != null) {
                Answer answer = answer(guest, message);
                publishChanges();
                hub.tell(peer, answer);
            } else {
                throw Violation.outOfPlace();
            }
        }

        private void greet(Message.Hello hello) {
            List<String> objections = Admission.objections(mods, hello.mods());
            if (!objections.isEmpty()) {
                peer.drop(String.join("; ", objections), true);
                return;
            }
            Guest joined = new Guest(link, peer, hello);
            guest = joined;
            guests.add(joined);
            judge(joined);
            // A wrong credential in the greeting is a guess too.
            if (!joined.admin && !hello.credential().isEmpty()) joined.failedLogins++;
            publishChanges();
            hub.admit(peer, joined.mayEdit);
            log(joined + " joined");
        }

        private Answer answer(Guest asker, Message request) {
            if (request instanceof Message.Login login) asker.credential = login.credential();
            review(asker);
            if (request instanceof Message.Login) return login(asker);
            if (request instanceof Message.Edit edit) return edit(asker, edit.values());
            if (request instanceof Message.Reload reload) return reload(asker, reload.guid());
            throw Violation.outOfPlace();
        }

        @Override
        public void ended(String cause, boolean refusal) {
            peers.remove(peer);
            guests.remove(guest);
            hub.remove(peer);
            log((guest == null ? link.address() : guest) + (refusal ? " was refused: " : " is gone: ") + cause);
        }
    }
}
