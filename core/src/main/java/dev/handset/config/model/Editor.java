package dev.handset.config.model;

import dev.handset.config.model.Journal.Target;
import dev.handset.config.model.Rules.Former;
import dev.handset.config.model.Setting.Standing;
import dev.handset.language.Phrase;
import dev.handset.language.RichText;
import dev.handset.loop.GameLoop;
import dev.handset.value.BadValueException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one way by which an edit gets from the phone, a command, a profile or undo into a layer. Any thread. Its lock keeps
 * a write and its record together; only text is handled under it.
 */
public final class Editor {
    private final Hub hub;
    private final Journal journal;
    private final Object lock = new Object();

    public Editor(Hub hub, Journal journal) {
        this.hub = hub;
        this.journal = journal;
    }

    /** The player's edit. {@code announce} runs between the hooks for during and after. */
    public <T> void edit(Setting<T> setting, T value, @Nullable Runnable announce) {
        checkEditable(setting);
        if (setting.has(Trait.NEEDS_MOD)) throw needsMod(setting.wording().label());
        apply(setting, setting.storable(setting.declaration().normalize(value)), announce);
    }

    public static BadValueException needsMod(String label) {
        return new BadValueException(Phrase.of("refused.needsMod", label));
    }

    public <T> void reset(Setting<T> setting) {
        checkEditable(setting);
        T standard = setting.declaration().defaultValue();
        journal.asOneStep(() -> {
            apply(setting, setting.storable(standard), null);
            hub.faces.reset(setting);
        });
        hub.news.reset(setting, standard);
    }

    /** Resets those that are neither hidden nor locked, as one step. */
    public void resetAll(String of, List<Setting<?>> settings) {
        journal.asOneStep(Phrase.of("reply.undo.reset", Phrase.label(RichText.plain(of))), () -> {
            for (Setting<?> setting : settings) {
                if (!setting.has(Trait.HIDDEN) && !setting.isLocked()) reset(setting);
            }
        });
    }

    /** An edit that skips the normalizers, for text that was stored before. Unless it is taken {@code asItIs}, it must be valid. */
    public <T> void enter(Setting<T> setting, String text, boolean asItIs) {
        checkEditable(setting);
        Reading<T> reading = setting.declaration().read(text);
        T value = reading.value();
        if (value != null && reading.complaint() == null) {
            apply(setting, setting.storable(value), null);
        } else if (asItIs) {
            Texts.check(text);
            put(setting, text, () -> value == null ? setting.declaration().defaultValue() : value, null);
        } else {
            apply(setting, setting.storable(setting.declaration().parse(text)), null);
        }
    }

    /** Throws what {@link #enter} would for a text that is not taken as it is. */
    public <T> void check(Setting<T> setting, String text) {
        Reading<T> reading = setting.declaration().read(text);
        T value = reading.value();
        setting.storable(
                value != null && reading.complaint() == null
                        ? value
                        : setting.declaration().parse(text));
    }

    /** The mod's own change: clamped, beneath any override or server, and with no undo. */
    public <T> void store(Setting<T> setting, T value) {
        T clamped = setting.declaration().type().clamp(value);
        Stored stored = setting.toStored(setting.storable(clamped));
        if (setting.detached || clamped.equals(setting.resolved().own())) return;
        setting.write(stored);
        setting.resolve();
    }

    /** If the file has had no entry of its own for the setting, gives it the value under a former name. */
    public void inherit(Setting<?> setting, Former former) {
        if (setting.standing != Standing.ABSENT || setting.detached || setting.has(Trait.UNSAVED)) return;
        if (setting.has(Trait.UNCONVERTED)) return;
        Store store = setting.sheet.store;
        Stored old = store.stored(former.name(), true);
        if (old == null) return;
        boolean untouched = store.standing(former.name(), true) == Standing.UNTOUCHED;
        String text = former.converted(old.text());
        if (text == null) {
            hub.loop.warnOnce(Phrase.of(
                    "notice.notCarriedOver", setting.sheet.fileName, former.name(), old.text(), setting.name));
            setting.reword(wording -> wording.with(Trait.UNCONVERTED));
            return;
        }
        setting.write(setting.toStored(text));
        setting.standing = untouched ? Standing.UNTOUCHED : Standing.CHOSEN;
        followDefault(setting);
        setting.sheet.declare(setting);
        setting.resolve();
    }

    /** If the setting follows its default and the player never chose its value, gives it today's default. */
    public void followDefault(Setting<?> setting) {
        if (setting.standing != Standing.UNTOUCHED || setting.detached || !setting.has(Trait.FOLLOWS_DEFAULT)) return;
        Stored stored = setting.stored();
        String standard = setting.declaration().defaultText();
        if (stored == null || stored.text().equals(standard)) return;
        setting.write(setting.toStored(standard));
        setting.resolve();
    }

    /** Takes entries that no mod binds out of their file, as one step. */
    public void purge(List<Setting<?>> leftovers) {
        journal.asOneStep(
                Phrase.of("reply.undo.purge"),
                () -> leftovers.forEach(leftover -> {
                    synchronized (lock) {
                        Stored removed = leftover.sheet.store.remove(leftover.name);
                        if (removed == null) return;
                        journal.record(target(leftover), new Choice(removed, null), new Choice(null, null));
                    }
                }));
        hub.touch();
    }

    /**
     * Goes from one recorded choice to another, whatever the mod would say of it today. Only a file in which they differ
     * is written.
     *
     * @return false if the setting is gone, or a server has taken it over
     */
    public boolean restore(Target target, Choice from, Choice to) {
        Stored own = to.own();
        boolean purge = own == null || from.own() == null;
        Setting<?> setting =
                purge ? target.sheet().find(target.name()) : target.sheet().findAny(target.name());
        if (setting == null || own == null) return setting == null && restoreLeftover(target, from, own);
        if (setting.has(Trait.UNSAVED) == target.saved() || setting.resolved().server() != null) return false;
        restore(setting, Objects.equals(from.own(), own) ? null : own, from.player(), to.player());
        return true;
    }

    private <T> void restore(Setting<T> setting, @Nullable Stored own, @Nullable String from, @Nullable String to) {
        boolean playerDiffers = !Objects.equals(from, to);
        Supplier<T> value = () -> setting.read(
                        own == null ? setting.stored() : own,
                        !playerDiffers ? hub.covers().player(setting) : to == null ? null : new Cover(to, ""))
                .value();
        withHooks(setting, value, null, () -> {
            if (own != null) setting.write(own);
            if (playerDiffers) hub.covers().setPlayerLine(setting, to);
            setting.resolve();
        });
    }

    private boolean restoreLeftover(Target target, Choice from, @Nullable Stored own) {
        Store store = target.sheet().store;
        if (own == null) return store.remove(target.name()) != null;
        boolean purged = from.own() == null;
        boolean present = store.stored(target.name(), true) != null;
        if (!target.saved() || purged == present || own.equals(from.own())) return false;
        store.put(target.name(), own);
        return true;
    }

    private <T> void apply(Setting<T> setting, String text, @Nullable Runnable announce) {
        Resolved<T> now = setting.resolved();
        boolean repairs = now.complaint() != null && now.override() == null;
        if (text.equals(now.text()) && !repairs && announce == null) return;
        put(setting, text, () -> setting.declaration().parse(text), announce);
    }

    private <T> void put(Setting<T> setting, String text, Supplier<T> value, @Nullable Runnable announce) {
        if (setting.resolved().override() != null) hub.covers().check(text);
        withHooks(setting, value, announce, () -> write(setting, text));
    }

    private <T> void withHooks(Setting<T> setting, Supplier<T> newValue, @Nullable Runnable announce, Runnable write) {
        Hooks<T> hooks = setting.hooks;
        if (hooks == null || !hooks.watchEdits() || hooks.editing == Thread.currentThread()) {
            write.run();
            if (announce != null) announce.run();
            return;
        }
        T value = newValue.get();
        GameLoop loop = hub.loop;
        String who = "An edit hook of " + setting.wording().label();
        hooks.editing = Thread.currentThread();
        // What the hooks change belongs to the same step of undo.
        journal.beginGroup();
        try {
            hooks.beforeEdit.fire(loop, who, value);
            write.run();
            hooks.duringEdit.fire(loop, who, value);
            if (announce != null) announce.run();
            hooks.afterEdit.fire(loop, who, value);
        } finally {
            journal.endGroup();
            hooks.editing = null;
        }
    }

    private void write(Setting<?> setting, String text) {
        checkEditable(setting);
        Resolved<?> now = setting.resolved();
        Enforced server = hub.server.get();
        if (server != null && now.server() != null) {
            server.requests.fire(hub.loop, "Asking the server", new Enforced.Request(setting, text));
            return;
        }
        boolean overridden = now.override() != null;
        if (text.equals(now.text()) && (overridden || now.complaint() == null)) return;
        // The file's comments may say how a default came to be there.
        boolean marked = setting.standing != Standing.UNTOUCHED && (now.own() == null || now.isDefault());
        synchronized (lock) {
            Choice before = choice(setting);
            if (overridden) {
                hub.covers().setPlayerLine(setting, text);
            } else {
                setting.write(setting.toStored(text));
            }
            if ((!setting.has(Trait.HIDDEN) || setting.has(Trait.JOURNALED)) && !hub.news.isTelling()) {
                journal.record(target(setting), before, choice(setting));
            }
        }
        setting.resolve();
        if (marked) setting.sheet.declare(setting);
    }

    private Choice choice(Setting<?> setting) {
        Stored own = setting.stored();
        return new Choice(
                own != null ? own : setting.toStored(setting.declaration().defaultText()),
                hub.covers().playerLine(setting));
    }

    private static Target target(Setting<?> setting) {
        return new Target(setting.sheet, setting.name, !setting.has(Trait.UNSAVED));
    }

    private static void checkEditable(Setting<?> setting) {
        String label = RichText.plain(setting.wording().label());
        if (setting.detached) {
            throw new BadValueException(Phrase.of("refused.gone", label, RichText.plain(setting.sheet.name())));
        }
        Resolved.Held<?> enforced = setting.resolved().server();
        if (enforced != null && setting.isLocked()) {
            throw new BadValueException(
                    Phrase.of("refused.locked", label, enforced.cover().source()));
        }
    }
}
