package dev.handset.code;

import dev.handset.config.Problem;
import dev.handset.host.BadFileException;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import dev.handset.log.Log;
import dev.handset.loop.GameLoop;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One file on its way to a {@link Build}. A step that fails leaves the last good code in place. */
final class Draft {
    private final Path file;
    private int edition;
    private @Nullable Header latest;
    private @Nullable String source;
    private @Nullable List<Code> compiledAgainst;
    private @Nullable Code code;
    private @Nullable Problem problem;

    Draft(Path file) {
        this.file = file;
    }

    Path file() {
        return file;
    }

    @Nullable
    Code code() {
        return code;
    }

    @Nullable
    Header header() {
        return code != null ? code.header() : latest;
    }

    List<Requirement> requires() {
        return latest == null ? List.of() : latest.requires();
    }

    void read(Supplier<Javac> javac) {
        edition++;
        source = null;
        compiledAgainst = null;
        attempt(() -> {
            if (Catalog.isSource(file)) {
                if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
                    throw new BadFileException(file, Phrase.english("modFile.needsJdk"));
                }
                String text = TextFile.read(file).certainText(file);
                latest = javac.get().header(file, text);
                source = text;
            } else {
                code = Jar.read(file);
                latest = code.header();
            }
        });
    }

    /** Compiles a source if it has changed, or the mods that it requires have: it holds copies of their constants. */
    void compile(Supplier<Javac> javac, List<Code> required) {
        String text = source;
        Header header = latest;
        if (text == null || header == null || required.equals(compiledAgainst)) return;
        compiledAgainst = required;
        attempt(() -> code = javac.get().compile(file, text, header, required));
    }

    Build build(@Nullable Path rival) {
        return new Build(file, edition, header(), requires(), code, problem, rival);
    }

    private void attempt(Runnable step) {
        try {
            step.run();
            problem = null;
        } catch (BadFileException failure) {
            problem = new Problem(file, failure.line(), failure.reason());
        } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
            new Log().log(Level.WARNING, "Reading " + file + " failed", failure);
            problem = new Problem(file, 0, Phrase.english("modFile.unreadable", GameLoop.describe(failure)));
        }
    }
}
