package dev.handset.config.model;

import dev.handset.host.Notice;
import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import dev.handset.loop.Listeners;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells listeners of changes on the game's thread, and stops those that keep answering each other. */
public final class News {
    private static final int MAX_ECHOES = 16;

    /** One change and all that listeners changed because of it: how often each setting has come up. */
    private static final class Chain {
        final Map<Setting<?>, Integer> counts = new HashMap<>();
    }

    public final Listeners<Setting<?>> everyChange = new Listeners<>();

    private final GameLoop loop;
    private volatile @Nullable Thread teller;
    private @Nullable Chain telling;

    News(GameLoop loop) {
        this.loop = loop;
    }

    /** Whether this thread is inside a listener, so that an edit is a mod's reaction and not the player's doing. */
    boolean isTelling() {
        return teller == Thread.currentThread();
    }

    <T> void changed(Setting<T> setting, T value) {
        Hooks<T> hooks = setting.hooks;
        if (hooks == null && everyChange.isEmpty()) return;
        tell(setting, () -> {
            if (hooks != null) {
                hooks.changes.fire(loop, "A listener of " + setting.wording().label(), value);
            }
            everyChange.fire(loop, "A settings listener", setting);
        });
    }

    <T> void reset(Setting<T> setting, T value) {
        Hooks<T> hooks = setting.hooks;
        if (hooks != null) {
            tell(
                    setting,
                    () -> hooks.resets.fire(
                            loop, "A reset listener of " + setting.wording().label(), value));
        }
    }

    private void tell(Setting<?> setting, Runnable listeners) {
        Chain cause = isTelling() ? telling : null;
        Chain chain = cause == null ? new Chain() : cause;
        int count = cause == null ? 0 : chain.counts.merge(setting, 1, Integer::sum);
        if (count == MAX_ECHOES + 1) {
            loop.notify(Notice.saying(
                            Notice.Level.WARNING,
                            Phrase.of("notice.echoes", setting.wording().label()))
                    .withTitle(setting.sheet.name()));
            // A server and its like must still learn where the value came to rest.
            loop.post(() -> run(chain, () -> everyChange.fire(loop, "A settings listener", setting)));
        }
        if (count > MAX_ECHOES) return;
        loop.post(() -> {
            if (!setting.detached) run(chain, listeners);
        });
    }

    private void run(Chain chain, Runnable listeners) {
        telling = chain;
        teller = Thread.currentThread();
        try {
            listeners.run();
        } finally {
            teller = null;
        }
    }
}
