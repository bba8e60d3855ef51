package dev.handset.sync;

import dev.handset.depot.Mods;
import dev.handset.host.BadFileException;
import dev.handset.host.Notice;
import dev.handset.host.Subscription;
import dev.handset.language.Phrase;
import dev.handset.sync.Message.FileName;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A synced file in two layers, like a value: the server's content covers the local one and never replaces it. */
final class WatchedFile {
    private final Mods mods;
    private final FileName name;
    private final Path path;
    private final Consumer<byte[]> callback;
    private @Nullable Subscription watching;
    private byte @Nullable [] local;
    private byte @Nullable [] server;
    private byte @Nullable [] delivered;
    private boolean closed;

    WatchedFile(Mods mods, FileName name, Path path, Consumer<byte[]> callback) {
        this.mods = mods;
        this.name = name;
        this.path = path;
        this.callback = callback;
    }

    FileName name() {
        return name;
    }

    /** Null until the first read is done. */
    byte @Nullable [] local() {
        return local;
    }

    boolean isFromServer() {
        return server != null;
    }

    void watch(Runnable localChanged) {
        mods.disk().execute(() -> {
            watching = mods.disk().watch(path, changed -> read(localChanged));
            read(localChanged);
        });
    }

    void setServerContent(byte @Nullable [] content) {
        server = content;
        deliver();
    }

    void close() {
        closed = true;
        mods.disk().execute(() -> {
            if (watching != null) watching.close();
        });
    }

    /** Disk thread. A file that cannot be read leaves the last content in place. */
    private void read(Runnable localChanged) {
        try {
            byte[] content = Objects.requireNonNullElse(mods.disk().read(path), new byte[0]);
            if (content.length > Limits.MAX_FILE) {
                throw new BadFileException(path, Phrase.english("file.tooLarge", Limits.MAX_FILE >> 20));
            }
            mods.post(() -> {
                if (closed || Arrays.equals(local, content)) return;
                local = content;
                localChanged.run();
                deliver();
            });
        } catch (BadFileException failure) {
            mods.notify(Notice.saying(
                    Notice.Level.WARNING, Phrase.of("notice.sync.badFile", String.valueOf(failure.getMessage()))));
        }
    }

    private void deliver() {
        byte[] content = server != null ? server : local;
        if (closed || content == null || Arrays.equals(content, delivered)) return;
        delivered = content;
        mods.loop().guard(name.guid() + "'s callback for " + name.name(), () -> callback.accept(content.clone()));
    }
}
