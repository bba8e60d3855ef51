package dev.handset.io;

import dev.handset.host.BadFileException;
import dev.handset.host.Notice;
import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A file that both the game and an editor may change. Edits wait here by key and are applied to whatever the file holds
 * when they are saved, so neither side undoes the other. A damaged file is set aside and its last good copy returns.
 *
 * <p>To read a value ask {@link #pending} first and {@link #document} second: a save publishes its document before it
 * drops its edits.
 *
 * @param <D> the parsed file, immutable
 * @param <E> one edit
 */
public final class LiveFile<D, E> {
    private static final int MAX_ATTEMPTS = 5;

    /** What the files of one config folder share. */
    public record Context(GameLoop loop, Disk disk, Backups backups) {}

    /** How one kind of file is read and edited. Called on any thread. */
    public interface Format<D, E> {
        /** Parses {@link TextFile#exactText}, or throws {@link BadFileException}. Must accept the empty text. */
        D parse(String text);

        /** The text with the edits made. */
        String edit(D document, List<E> edits);

        /** Whether the text looks like what a crash leaves of {@code lastGood}, which is empty if there is none. */
        boolean isCutOff(String text, String lastGood);

        /** A save found that someone else changed the file, and {@link #document} already shows it. On the disk thread. */
        void changedOutside();
    }

    private record State<D>(
            TextFile source,
            D document,
            boolean exists,
            @Nullable BadFileException failure) {}

    private final Context context;
    private final Path file;
    private final Format<D, E> format;
    private final Map<Object, E> edits = new LinkedHashMap<>();
    private final Runnable save = this::saveInTurn;
    private volatile State<D> state;
    private byte @Nullable [] damaged;

    /** Touches no file until {@link #load}. */
    public LiveFile(Context context, Path file, Format<D, E> format) {
        this.context = context;
        this.file = file;
        this.format = format;
        state = absent();
    }

    public Path file() {
        return file;
    }

    public D document() {
        return state.document();
    }

    /** A new object whenever the document or the failure is another. */
    public Object revision() {
        return state;
    }

    public boolean exists() {
        return state.exists();
    }

    /** Why the file cannot be used as it stands. {@link #document} is then the last that could. */
    public @Nullable BadFileException failure() {
        return state.failure();
    }

    /** See {@link TextFile#doubt}. */
    public @Nullable BadFileException doubt() {
        return state.source().doubt(file);
    }

    /** The first read, on the calling thread. */
    public synchronized void load() {
        byte[] bytes = read(false);
        if (bytes != null && state.failure() == null) context.disk().execute(() -> remember(bytes));
    }

    /** Reads the file again, on the disk thread. Returns whether it differs from what we read or wrote last. */
    public synchronized boolean check() {
        State<D> before = state;
        byte[] bytes = read(true);
        if (state == before) return false;
        if (state.failure() == null) keepCopy(bytes);
        return true;
    }

    public boolean hasPending() {
        synchronized (edits) {
            return !edits.isEmpty();
        }
    }

    public @Nullable E pending(Object key) {
        synchronized (edits) {
            return edits.get(key);
        }
    }

    /** Replaces the key's pending edit, given the one so far or null, and asks for a save. */
    public void edit(Object key, UnaryOperator<@Nullable E> change) {
        synchronized (edits) {
            edits.compute(key, (same, earlier) -> change.apply(earlier));
        }
        context.disk().saveLater(file, save);
    }

    private void saveInTurn() {
        context.backups().inTurn(this::save);
    }

    private synchronized void save() {
        Map<Object, E> batch;
        synchronized (edits) {
            batch = new LinkedHashMap<>(edits);
        }
        if (batch.isEmpty()) return;
        State<D> before = state;
        boolean outside = false;
        try {
            for (int attempt = 1; ; attempt++) {
                byte[] present = read(true);
                outside |= state != before;
                if (write(present, List.copyOf(batch.values()))) break;
                if (attempt == MAX_ATTEMPTS) throw Holds.refusal(file, Phrase.english("file.changing"));
            }
            synchronized (edits) {
                batch.forEach((key, saved) -> edits.computeIfPresent(key, (same, now) -> now == saved ? null : now));
            }
        } finally {
            if (outside) format.changedOutside();
        }
    }

    private boolean write(byte @Nullable [] present, List<E> batch) {
        State<D> base = state;
        BadFileException failure = base.failure();
        // A file with a typing mistake is someone's work: it waits for them. A damaged one is only in the way.
        if (failure != null && damaged == null) throw failure;
        String text = format.edit(base.document(), batch);
        if (text.equals(base.source().exactText())) return true;
        byte[] bytes = base.source().encodeEdit(file, text);
        D document = format.parse(text);
        if (damaged != null) context.backups().keepAside(file, damaged);
        if (!TextFile.replace(file, present, bytes)) return false;
        damaged = null;
        state = new State<>(base.source().withText(text), document, true, null);
        keepCopy(bytes);
        return true;
    }

    /** Brings {@link #state} up to date, leaving the same object if nothing changed. Returns what the file holds. */
    private byte @Nullable [] read(boolean mayWait) {
        damaged = null;
        byte[] bytes = null;
        try {
            bytes = mayWait && state.exists() ? bytesAfterEditor() : bytesOrNull();
            if (bytes != null) return accept(bytes, mayWait);
            if (state.exists()) state = absent();
        } catch (BadFileException failure) {
            boolean held = Holds.isHold(failure);
            // Neither ends with a change that a watcher would see.
            if (held || Links.fault(file) != null) context.disk().holds().miss(file);
            // The save is tried again, and tells the player itself if the hold lasts.
            if (held && DiskThread.isSaving()) throw failure;
            fail(failure);
        }
        return bytes;
    }

    /** An editor may be between removing or emptying the file, or a link's target, and writing it. */
    private byte @Nullable [] bytesAfterEditor() {
        if (state.failure() != null && Links.fault(file) != null) return bytesOrNull();
        byte[] bytes = Links.fault(file) == null ? bytesOrNull() : null;
        if (bytes != null && (bytes.length > 0 || isBlank(state.source()))) return bytes;
        context.disk().awaitEditor(file);
        return bytesOrNull();
    }

    private byte[] accept(byte[] bytes, boolean mayWait) {
        TextFile source = TextFile.decode(bytes);
        State<D> known = state;
        if (known.exists()
                && known.failure() == null
                && source.exactText().equals(known.source().exactText())) {
            if (!source.sameEncoding(known.source())) state = new State<>(source, known.document(), true, null);
            return bytes;
        }
        TextFile good = lastGood(source, known.source());
        String damage = damage(source, good);
        if (damage == null || (isBlank(good) && source.exactText().isBlank())) {
            TextFile usable = isBlank(source) ? source.withText("") : source;
            state = new State<>(usable, format.parse(usable.exactText()), true, null);
            return bytes;
        }
        if (mayWait) {
            context.disk().awaitEditor(file);
            byte[] later = TextFile.readBytes(file);
            if (!Arrays.equals(later, bytes)) return accept(later, false);
        }
        return recover(bytes, source, good, damage);
    }

    /** A copy that is held is waited for, by failing, only if the file may be in need of it. */
    private TextFile lastGood(TextFile source, TextFile known) {
        try {
            byte[] copy = context.backups().lastGood(file, context.disk().holds());
            return copy == null ? known : TextFile.decode(copy);
        } catch (BadFileException held) {
            // A denial may be for good, and must not cost a file that merely lacks its last line end.
            boolean mayBeCutOff =
                    !source.exactText().endsWith("\n") && !(held.getCause() instanceof AccessDeniedException);
            if (!isBlank(known) || !(mayBeCutOff || damage(source, known) != null)) return known;
            throw new BadFileException(file, 0, Phrase.english("file.copyUnreadable", held.reason()), held.getCause());
        }
    }

    private byte[] recover(byte[] bytes, TextFile source, TextFile good, String damage) {
        if (isBlank(good)) {
            String rest = source.exactText().replace("\0", "");
            BadFileException failure = new BadFileException(file, Phrase.english("file.noCopy", damage));
            // With nothing to put in its place, only what still parses may be saved over it.
            D document = format.parse(rest.isBlank() ? "" : rest);
            damaged = bytes;
            if (!sameFailure(failure)) {
                state = new State<>(source.withText(rest.isBlank() ? "" : rest), document, true, failure);
            }
            return bytes;
        }
        byte[] restored = good.encode(good.exactText());
        D document = format.parse(good.exactText());
        Path aside = context.backups().keepAside(file, bytes);
        if (!TextFile.replace(file, bytes, restored)) throw new BadFileException(file, damage);
        state = new State<>(good, document, true, null);
        context.loop()
                .notify(Notice.saying(
                        Notice.Level.WARNING,
                        Phrase.of("notice.restored", FileNames.of(file), damage, FileNames.of(aside))));
        return restored;
    }

    private @Nullable String damage(TextFile source, TextFile good) {
        String text = source.exactText();
        if (text.isBlank()) return Phrase.english("file.empty");
        if (text.endsWith("\0\0") || text.startsWith("\0\0") || text.equals("\0")) {
            return Phrase.english("file.nul");
        }
        return format.isCutOff(text, good.exactText()) ? Phrase.english("file.cutOff") : null;
    }

    /** Keeps the values that we have; at start-up those are the last good copy's. */
    private void fail(BadFileException failure) {
        if (sameFailure(failure)) return;
        State<D> known = state;
        try {
            byte[] copy = known.exists()
                    ? null
                    : context.backups().lastGood(file, context.disk().holds());
            if (copy != null) {
                TextFile good = TextFile.decode(copy);
                known = new State<>(good, format.parse(good.exactText()), true, null);
            }
        } catch (BadFileException alsoBad) {
            failure.addSuppressed(alsoBad);
        }
        state = new State<>(known.source(), known.document(), true, failure);
    }

    private boolean sameFailure(BadFileException failure) {
        BadFileException known = state.failure();
        return known != null && String.valueOf(known.getMessage()).equals(failure.getMessage());
    }

    private synchronized void remember(byte[] loaded) {
        // A save or a check may have come first, and then knows better.
        boolean current =
                TextFile.decode(loaded).exactText().equals(state.source().exactText());
        if (current && !isBlank(state.source())) keepCopy(loaded);
    }

    /** Failing to keep one is no reason to trouble the player. */
    private void keepCopy(byte @Nullable [] bytes) {
        Backups backups = context.backups();
        context.disk().saveQuietly(backups.copyOf(file), () -> backups.remember(file, bytes));
    }

    private byte @Nullable [] bytesOrNull() {
        return context.disk().read(file);
    }

    private State<D> absent() {
        return new State<>(TextFile.decode(new byte[0]), format.parse(""), false, null);
    }

    private static boolean isBlank(TextFile source) {
        return source.exactText().isBlank();
    }
}
