package dev.handset.config;

import dev.handset.config.overrides.OverridesEditor;
import dev.handset.loop.GameLoop;
import dev.handset.value.BadValueException;
import dev.handset.value.ChoiceType;
import dev.handset.value.NumberType;
import dev.handset.value.ValueType;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The one way by which an edit gets from the phone, a command, a profile or undo into a layer. */
final class Edits {
    private static final int MAX_LENGTH = 1 << 20;
    private static final int MAX_STEPS = 1000;

    /** What the player has chosen for an entry, and whether their overrides file says so. */
    record Choice(String text, boolean inOverrides) {}

    private Edits() {}

    static <T> void edit(Entry<T> entry, T value, @Nullable Runnable announce) {
        checkEditable(entry);
        apply(entry, normalize(entry, value), announce, true);
    }

    static <T> void reset(Entry<T> entry) {
        checkEditable(entry);
        apply(entry, entry.defaultValue, null, true);
        entry.config.settings.news.reset(entry, entry.defaultValue);
    }

    /** Resets those that are not locked, as one step. */
    static void resetAll(Settings settings, List<Entry<?>> entries) {
        settings.history().asOneStep(() -> {
            for (Entry<?> entry : entries) {
                if (entry.tracked && !entry.locked()) entry.reset();
            }
        });
    }

    /** Goes back to an earlier choice. That may mean taking a line out of the player's overrides. */
    static <T> void restore(Entry<T> entry, Choice choice) {
        checkEditable(entry);
        apply(entry, Resolved.parse(entry, choice.text()), null, choice.inOverrides());
    }

    static <T> void store(Entry<T> entry, T value) {
        T clamped = entry.type.clamp(value);
        String text = storable(entry, clamped);
        synchronized (entry.config.settings.lock) {
            if (entry.detached || clamped.equals(entry.resolved().own())) return;
            writeOwn(entry, text);
            entry.resolve();
        }
    }

    static <T> T step(Entry<T> entry, int direction) {
        T value = entry.value();
        if (entry.type instanceof ChoiceType<T> choice) {
            List<T> options = choice.options();
            return options.get(Math.floorMod(options.indexOf(value) + Integer.signum(direction), options.size()));
        }
        if (value instanceof Boolean on) {
            return entry.type.parse(String.valueOf(entry.control() == Control.DIRECTIONAL ? direction > 0 : !on));
        }
        if (!(entry.type instanceof NumberType<?> number)) return value;
        // A normalizer may round a small step back to where it began.
        T next = value;
        for (int i = 0; i < MAX_STEPS; i++) {
            next = entry.type.parse(next(number, entry.type.format(next), direction, entry.wraps));
            T normal = normalize(entry, next);
            if (!normal.equals(value) && normal.equals(entry.type.clamp(normal))) return next;
        }
        return value;
    }

    /** The text for a value, provided that reading it back from the entry's file gives a valid value too. */
    static <T> String storable(Entry<T> entry, T value) {
        ValueType<T> type = entry.type;
        try {
            String text = type.format(type.validate(value));
            checkText(text);
            return type.format(type.validate(type.parse(entry.saved ? entry.config.store.readsBackAs(text) : text)));
        } catch (RuntimeException refused) {
            throw Resolved.refusal(refused);
        }
    }

    static void checkText(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadValueException("a value cannot be longer than " + MAX_LENGTH + " characters");
        }
        if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw new BadValueException("the text holds half of a character");
        }
    }

    private static <T> void apply(Entry<T> entry, T wanted, @Nullable Runnable announce, boolean keepOverride) {
        String text = storable(entry, wanted);
        Resolved<T> now = entry.resolved();
        if (now.overridden()) OverridesEditor.check(text);
        boolean repairs = now.complaint() != null && !now.overridden();
        if (text.equals(now.text()) && !repairs && announce == null && (keepOverride || now.player() == null)) return;
        Hooks<T> hooks = entry.hooks;
        if (hooks == null || hooks.editing == Thread.currentThread()) {
            write(entry, text, keepOverride);
            if (announce != null) announce.run();
            return;
        }
        T value = entry.type.parse(text);
        GameLoop loop = entry.config.settings.loop;
        String who = "An edit hook of " + entry.label();
        hooks.editing = Thread.currentThread();
        // What the hooks change belongs to the same step of undo.
        entry.config.settings.history().beginGroup();
        try {
            hooks.edits(EditPhase.BEFORE).fire(loop, who, value);
            write(entry, text, keepOverride);
            hooks.edits(EditPhase.DURING).fire(loop, who, value);
            if (announce != null) announce.run();
            hooks.edits(EditPhase.AFTER).fire(loop, who, value);
        } finally {
            entry.config.settings.history().endGroup();
            hooks.editing = null;
        }
    }

    private static <T> void write(Entry<T> entry, String text, boolean keepOverride) {
        Settings settings = entry.config.settings;
        ServerLayer server;
        synchronized (settings.lock) {
            checkEditable(entry);
            server = entry.layer() == Layer.SERVER ? settings.server : null;
            if (server == null) {
                Choice before = choice(entry);
                if (!keepOverride && before.inOverrides()) {
                    settings.overrides.setPlayer(entry, null);
                    entry.resolve();
                }
                Resolved<T> now = entry.resolved();
                boolean differs = !text.equals(now.text());
                if (!now.overridden() && (differs || now.complaint() != null)) {
                    writeOwn(entry, text);
                } else if (differs) {
                    settings.overrides.setPlayer(entry, text);
                }
                entry.resolve();
                if (entry.tracked && !settings.news.isTelling()) {
                    settings.history().record(entry, before, choice(entry));
                }
            }
        }
        if (server != null) server.request(entry, text);
    }

    private static void writeOwn(Entry<?> entry, String text) {
        if (entry.saved) entry.config.store.write(entry, text);
        else entry.memory = text;
    }

    private static Choice choice(Entry<?> entry) {
        return new Choice(entry.text(), entry.resolved().player() != null);
    }

    private static void checkEditable(Entry<?> entry) {
        if (entry.detached) {
            throw new BadValueException(entry.label() + " is no longer a setting of " + entry.config.name());
        }
        if (entry.locked()) {
            throw new BadValueException(entry.label() + " is locked by the server (" + entry.source() + ")");
        }
    }

    private static <T> T normalize(Entry<T> entry, T value) {
        UnaryOperator<T> normalizer = entry.normalizer;
        try {
            return normalizer == null ? value : normalizer.apply(value);
        } catch (RuntimeException refused) {
            throw Resolved.refusal(refused);
        }
    }

    private static <N extends Number> String next(NumberType<N> type, String text, int direction, boolean wraps) {
        N value = type.parse(text);
        N next = type.next(value, direction);
        boolean around = wraps && type.bounded() && next.equals(value);
        return type.format(
                around ? type.nearest(direction > 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY) : next);
    }
}
