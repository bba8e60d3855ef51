package dev.handset.sync;

/** A live, read-only view of a client that has joined a {@link SyncServer}. */
public final class Guest {
    private static final int MAX_NAME = 64;

    private final Link link;
    private final String name;
    final Peer peer;
    String credential;
    boolean admin;
    boolean mayEdit;
    int failedLogins;

    Guest(Link link, Peer peer, Message.Hello hello) {
        String given = Peer.plain(hello.name());
        this.link = link;
        this.peer = peer;
        this.name = given.substring(0, Math.min(MAX_NAME, given.length()));
        this.credential = hello.credential();
    }

    /** What the client calls itself, which proves nothing. */
    public String name() {
        return name;
    }

    /** What the client gave on joining or by {@code /sync login}; empty if nothing. */
    public String credential() {
        return credential;
    }

    /** The link that the host passed to {@link SyncServer#accept}, by which a game finds its own player. */
    public Link link() {
        return link;
    }

    /** The host's last answer to whether this is an admin. */
    public boolean admin() {
        return admin;
    }

    /** The size of all frames sent to this client so far. */
    public long bytesSent() {
        return peer.bytesSent();
    }

    @Override
    public String toString() {
        return name.isEmpty() ? link.address() : name + " (" + link.address() + ")";
    }
}
