package dev.handset.config.model;

import dev.handset.config.model.Resolved.Held;
import dev.handset.io.Name;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A declaration, and the value that the layers give it. Both are worked out with no lock held, since that runs a mod's
 * code; the setting's own lock only puts the results in place.
 */
public final class Setting<T> extends Row {
    /** False if a file's value may only be found under the exact name, because the mod binds a twin of it. */
    public volatile boolean anyCase = true;

    /** What the file had when the mod bound it, or what the player has made of it since. */
    volatile Standing standing = Standing.UNTOLD;

    volatile @Nullable Hooks<T> hooks;

    /** The own value of one that is {@link Trait#UNSAVED}. */
    volatile @Nullable Stored memory;

    private volatile Declaration<T> declaration;
    private volatile Resolved<T> resolved;

    /** Of two readings at once, the one that began later has seen more, and wins. */
    private int readingsBegun;

    private int readingInPlace;

    /** How a stored value relates to the default that it was stored under. */
    public enum Standing {
        ABSENT,
        UNTOUCHED,
        CHOSEN,
        /** The file names no default, so it counts as chosen. */
        UNTOLD
    }

    /** It has its default until it is {@linkplain #resolve resolved}. */
    public Setting(Sheet sheet, Name name, Declaration<T> declaration) {
        super(sheet, name);
        this.declaration = declaration;
        resolved = new Resolved<>(declaration.defaultValue(), declaration.defaultText(), true, null, null, null, null);
    }

    public Declaration<T> declaration() {
        return declaration;
    }

    public Resolved<T> resolved() {
        return resolved;
    }

    public Standing standing() {
        return standing;
    }

    @Override
    public Wording wording() {
        return declaration.wording();
    }

    @Override
    public void reword(UnaryOperator<Wording> change) {
        redeclare(declared -> declared.with(change.apply(declared.wording())));
    }

    public void restrict(UnaryOperator<Rules<T>> change) {
        redeclare(declared -> declared.with(name, declared.base(), change.apply(declared.rules())));
    }

    /** For one that a file describes, before it is first resolved. */
    public synchronized void describeFormer(Rules.Former former) {
        Declaration<T> old = declaration;
        declaration = new Declaration<>(
                old.wording(),
                old.base(),
                old.type(),
                old.defaultValue(),
                old.defaultText(),
                old.rules().withFormer(former));
    }

    /** {@code change} may be tried more than once, and may refuse by throwing. */
    public void redeclare(UnaryOperator<Declaration<T>> change) {
        Declaration<T> before;
        Declaration<T> now;
        do {
            before = declaration;
            now = change.apply(before);
        } while (!replace(before, now));
        if (detached) return;
        boolean retyped = before.type() != now.type();
        boolean reread = retyped || before.rules() != now.rules();
        if (reread) resolve();
        if (reread
                || before.wording().traits() != now.wording().traits()
                || !before.wording().comment().equals(now.wording().comment())) {
            sheet.declare(this);
        }
        if (retyped) sheet.reshaped();
        reworded(before.wording(), now.wording());
    }

    /** Whether a server sets it and refuses edits. */
    public boolean isLocked() {
        Enforced server = sheet.hub.server.get();
        return server != null && server.locked() && resolved.server() != null;
    }

    /** The text that would count with no server, as it is stored: valid or not, and never clamped. */
    public String localText() {
        Held<T> override = resolved.override();
        if (override != null) return override.cover().text();
        Stored own = stored();
        return own == null || own.refusal() != null ? declaration.defaultText() : own.text();
    }

    public synchronized Hooks<T> hooks() {
        Hooks<T> known = hooks;
        if (known == null) hooks = known = new Hooks<>();
        return known;
    }

    /** Reads the layers again, and tells listeners if the value differs. Call it after any of them has changed. */
    public void resolve() {
        if (detached) return;
        int reading;
        synchronized (this) {
            reading = ++readingsBegun;
        }
        Resolved<T> now = read(stored(), sheet.hub.covers().player(this));
        Resolved<T> same = resolved;
        // Equal values stay the same objects, by which a frame tells that nothing has changed.
        if (now.equals(same)) now = same;
        Resolved<T> before;
        boolean first;
        synchronized (this) {
            if (reading - readingInPlace < 0) return;
            first = readingInPlace == 0;
            readingInPlace = reading;
            before = resolved;
            if (now == before) return;
            sheet.hub.faces.publish(this, now.value());
            resolved = now;
        }
        sheet.resolutions.incrementAndGet();
        if (!Objects.equals(before.complaint(), now.complaint())) sheet.complaintsChanged();
        sheet.hub.touch();
        if (!first && !before.text().equals(now.text())) sheet.hub.news.changed(this, now.value());
    }

    /** What it would have if the player's two files held this. */
    Resolved<T> read(@Nullable Stored own, @Nullable Cover player) {
        Enforced server = sheet.hub.server.get();
        return Resolved.of(
                declaration, own, sheet.hub.covers().packs(this), player, server == null ? null : server.cover(this));
    }

    @Nullable
    Stored stored() {
        return has(Trait.UNSAVED) ? memory : sheet.store.stored(name, anyCase);
    }

    /** @throws dev.handset.value.BadValueException if its file cannot hold the text */
    Stored toStored(String text) {
        return has(Trait.UNSAVED) ? Stored.of(text, text) : sheet.store.toStored(name, text);
    }

    String storable(T value) {
        return Texts.storable(
                declaration.type(), value, has(Trait.UNSAVED) ? UnaryOperator.identity() : sheet.store::readsBackAs);
    }

    /** Follow it with {@link #resolve}. */
    void write(Stored own) {
        standing = own.text().equals(declaration.defaultText()) ? Standing.UNTOUCHED : Standing.CHOSEN;
        if (has(Trait.UNSAVED)) {
            memory = own;
        } else {
            sheet.store.write(this, own);
        }
    }

    private synchronized boolean replace(Declaration<T> before, Declaration<T> now) {
        if (declaration != before) return false;
        declaration = now;
        return true;
    }
}
