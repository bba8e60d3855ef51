package dev.handset.phone;

import dev.handset.config.Config;
import dev.handset.config.Settings;
import dev.handset.depot.Mods;
import dev.handset.desk.Chores;
import dev.handset.language.Language;
import dev.handset.ui.Frame;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something that takes all settings to work out. It follows them in the background, while a screen asks for it. */
final class Derived<T> {
    /** A mod may change a label in every frame. */
    private static final double REST_SECONDS = 0.2;

    private final Mods mods;
    private final Chores chores;
    private final Supplier<Supplier<T>> job;
    private @Nullable T value;
    private List<Config> configs;
    private @Nullable Language language;
    private long revision = -1;
    private double restUntil;
    private boolean running;
    private int asked;
    private int answered = -1;

    /** {@code job} is asked in a frame, and returns the work for the background. */
    Derived(Mods mods, Supplier<Supplier<T>> job) {
        this.mods = mods;
        this.job = job;
        chores = Chores.of(mods);
        configs = mods.settings().configs();
    }

    /** The latest there is, which may be a moment old; null at first. */
    @Nullable
    T get(Ui ui) {
        Settings settings = mods.settings();
        boolean outdated = revision != settings.revision() || language != settings.language();
        if (outdated || running) ui.seconds();
        if (outdated && !running && !chores.isSlicing() && ui.frame().time() >= restUntil) start(ui.frame());
        return value;
    }

    /** For a change that the settings do not know of. */
    void outdate() {
        asked++;
        revision = -1;
        restUntil = 0;
    }

    /** Whether the value was begun after the last {@link #outdate}. */
    boolean answers() {
        return answered == asked;
    }

    /** Lets go of a mod that was unloaded, also while the phone is shut. Returns whether it dropped the value. */
    boolean catchUp() {
        if (configs == mods.settings().configs()) return false;
        configs = mods.settings().configs();
        value = null;
        outdate();
        return true;
    }

    private void start(Frame frame) {
        running = true;
        revision = mods.settings().revision();
        language = mods.settings().language();
        List<Config> present = configs;
        int question = asked;
        chores.inBackground(
                job.get(),
                result -> {
                    running = false;
                    answered = question;
                    if (present == configs) value = result;
                    if (answers()) restUntil = frame.time() + REST_SECONDS;
                },
                failure -> {
                    running = false;
                    // A profile may be deleted while it is being compared; the next revision knows.
                    if (!(failure instanceof BadValueException)) mods.loop().report("Handset", failure);
                });
    }
}
