package dev.handset.loop;

import dev.handset.host.Subscription;
import dev.handset.language.RichText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A mod as the packages below {@code depot} know it: its names, and the registrations that go when it is unloaded. */
public final class Owner {
    private final String guid;
    private final String name;
    private final Set<Subscription> held = new LinkedHashSet<>();
    private volatile String shortName;
    private volatile String prefix = "/";
    private volatile boolean unloaded;
    private long nanos;
    private long bytes;

    public Owner(String guid, String name) {
        this.guid = guid;
        this.name = name;
        this.shortName = RichText.plain(name);
    }

    public String guid() {
        return guid;
    }

    public String name() {
        return name;
    }

    public String shortName() {
        return shortName;
    }

    public void shortName(String shortName) {
        this.shortName = shortName;
    }

    public String prefix() {
        return prefix;
    }

    public void prefix(String prefix) {
        this.prefix = prefix;
    }

    public long nanos() {
        return nanos;
    }

    public long bytes() {
        return bytes;
    }

    void charge(long moreNanos, long moreBytes) {
        nanos += moreNanos;
        bytes += moreBytes;
    }

    public boolean unloaded() {
        return unloaded;
    }

    /** Throws if the mod has been unloaded, since nothing would ever undo what it registers now. */
    public void checkLoaded() {
        if (unloaded) throw new IllegalStateException("The depot " + guid + " has been unloaded");
    }

    /** Closes {@code registration} at unloading, or when the returned handle is closed before that. */
    public Subscription own(Subscription registration) {
        synchronized (held) {
            if (!unloaded) {
                held.add(registration);
                return () -> release(registration);
            }
        }
        registration.close();
        throw new IllegalStateException("The depot " + guid + " has been unloaded");
    }

    private void release(Subscription registration) {
        synchronized (held) {
            if (!held.remove(registration)) return;
        }
        registration.close();
    }

    /** Closes what the mod holds, the latest first. */
    public void unload(GameLoop loop) {
        List<Subscription> all;
        synchronized (held) {
            unloaded = true;
            all = new ArrayList<>(held);
            held.clear();
        }
        for (int i = all.size() - 1; i >= 0; i--) loop.guard("Unloading " + name, all.get(i)::close);
    }
}
