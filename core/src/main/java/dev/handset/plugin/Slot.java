package dev.handset.plugin;

import dev.handset.code.Build;
import dev.handset.code.Code;
import dev.handset.config.Problem;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.host.BadFileException;
import dev.handset.host.Notice;
import dev.handset.io.FileNames;
import dev.handset.language.Phrase;
import dev.handset.log.Log;
import dev.handset.plugin.ModFile.State;
import java.lang.System.Logger.Level;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file on the game's thread: its latest build, its run if it has one, and what the player was told of it. */
final class Slot {
    private static final System.Logger LOG = new Log();

    /** A load that threw. It is not tried again with the same code and the same mods under it. */
    private record Failure(Code code, List<Depot> under, Problem problem) {}

    private final Mods mods;
    private Build build;
    private ModFile view;
    private @Nullable Run run;
    private @Nullable Failure failure;
    /** Held from a failed load until it is logged, and no longer: its stack refers to the mod's classes. */
    private @Nullable Throwable thrown;

    private int toldEdition;
    private String toldCause = "";

    Slot(Mods mods, Build build) {
        this.mods = mods;
        this.build = build;
        view = new ModFile(build.file(), build.header(), State.WAITING, "");
    }

    Build build() {
        return build;
    }

    void rebuilt(Build now) {
        build = now;
    }

    ModFile view() {
        return view;
    }

    @Nullable
    Run run() {
        return run;
    }

    /** Whether this is the file that a requirement with this GUID means. */
    boolean provides(String guid) {
        return build.rival() == null && build.guid().equalsIgnoreCase(guid);
    }

    /** Returns the cause if the mod does not run now. */
    @Nullable
    Problem start(Code code, List<Run.Need> needs, ClassLoader game) {
        List<Depot> under = needs.stream().map(Run.Need::depot).toList();
        if (failure != null && failure.code() == code && failure.under().equals(under)) return failure.problem();
        try {
            failure = null;
            run = new Run(mods, build.file(), code, needs, game);
            return null;
        } catch (BadFileException cause) {
            failure = new Failure(code, under, new Problem(build.file(), cause.line(), cause.reason()));
            thrown = cause.getCause();
            return failure.problem();
        }
    }

    void stop() {
        Run ending = run;
        run = null;
        if (ending == null) return;
        if (ending.depot().owner().unloaded()) {
            List<Depot> under = ending.needs().stream().map(Run.Need::depot).toList();
            failure =
                    new Failure(ending.code(), under, new Problem(build.file(), 0, Phrase.english("modFile.unloaded")));
        }
        ending.stop();
    }

    /** Lets the next {@link #start} try again. */
    void forgive() {
        failure = null;
    }

    /** Sets what the file shows. Each save's outcome is told once, and a success only if {@code live}. */
    void conclude(State state, @Nullable Problem problem, boolean live) {
        String cause = problem == null ? "" : problem.toString();
        ModFile now = new ModFile(build.file(), build.header(), state, cause);
        if (!now.saysTheSameAs(view)) view = now;
        boolean saved = toldEdition != build.edition();
        if (problem != null && state != State.WAITING && (saved || !cause.equals(toldCause))) {
            LOG.log(Level.WARNING, "Could not load " + cause, thrown);
            tell(Notice.saying(
                    Notice.Level.ERROR, build.rival() == null ? Phrase.message(cause) : asSentence(problem)));
        } else if (live && saved && state == State.RUNNING) {
            tell(Notice.saying(
                    Notice.Level.SUCCESS, Phrase.of(toldEdition == 0 ? "notice.mod.loaded" : "notice.mod.reloaded")));
        }
        thrown = null;
        toldEdition = build.edition();
        toldCause = cause;
    }

    /** A colon between two files' names would read as one inside the other. */
    private static Phrase asSentence(Problem problem) {
        return Phrase.join(" ", FileNames.of(problem.file()), Phrase.message(problem.message()))
                .asLine();
    }

    private void tell(Notice notice) {
        // A mod with no name of its own goes by its file's, which a cause starts with.
        boolean repeats = notice.level() == Notice.Level.ERROR && view.name().equals(FileNames.of(build.file()));
        Phrase title = repeats ? Phrase.of("notice.title.modFile") : Phrase.label(view.name());
        mods.notify(notice.headed(title).withKey("handset.mod:" + build.file()));
    }
}
