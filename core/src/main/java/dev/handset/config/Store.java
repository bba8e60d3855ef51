package dev.handset.config;

import dev.handset.host.BadFileException;
import dev.handset.io.Flaws;
import dev.handset.io.LiveFile;
import dev.handset.io.Name;
import dev.handset.value.ValueType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A config's file, in terms of entries and their text. Only {@link #load} and {@link #reread} touch the disk. */
abstract sealed class Store permits CfgStore, SpcmStore {
    final Config config;

    Store(Config config) {
        this.config = config;
    }

    abstract LiveFile<?, ?> live();

    /** The entry's text, edits that are not yet saved included; null if there is none. May throw BadValueException. */
    abstract @Nullable String read(Entry<?> entry);

    abstract void write(Entry<?> entry, String text);

    /** 0 if the file lacks the entry. */
    abstract int line(Entry<?> entry);

    /** The rows that the file itself describes, keeping each {@code known} item whose description has not changed. */
    abstract List<Layout.Row> rows(Function<Name, @Nullable Item> known);

    /** Empty if the file names none. */
    abstract String title();

    /** Empty if the file names none. */
    String guid() {
        return "";
    }

    /** What would be read after writing this text. May throw BadValueException. */
    String readsBackAs(String text) {
        return text;
    }

    /** Adds a bound entry to the file if it is missing. */
    void declare(Entry<?> entry) {}

    void load() {
        live().load();
    }

    /** On the disk thread. Returns whether anything changed. */
    boolean reread() {
        return live().check();
    }

    /** Whether a change to that file calls for {@link #reread}. */
    boolean dependsOn(Path file) {
        return file.equals(live().file());
    }

    Object revision() {
        return live().revision();
    }

    /** Those that belong to no entry, in a list that the caller may change. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        BadFileException failure = live().failure();
        if (failure == null) failure = live().doubt();
        if (failure != null) problems.add(Problem.of(failure));
        return problems;
    }

    /** On the disk thread. */
    public final void changedOutside() {
        ReloadReason reason = live().exists() ? ReloadReason.FILE_CHANGED : ReloadReason.FILE_DELETED;
        config.settings.loop.post(() -> config.reloaded(reason));
    }

    static void addAll(List<Problem> problems, Path file, List<Flaws.Flaw> flaws) {
        flaws.forEach(flaw -> problems.add(new Problem(file, flaw.line(), flaw.message())));
    }

    /**
     * An entry for a value that no mod binds. With no usable default it takes the stored value for one, and failing
     * that any value of its type; null if the type offers none.
     */
    <T> @Nullable Entry<T> entry(Name name, ValueType<T> type, @Nullable String defaultText, @Nullable String stored) {
        T declared =
                defaultText == null ? null : Resolved.read(type, defaultText).value();
        T fallback = declared != null || stored == null
                ? declared
                : Resolved.read(type, stored).value();
        if (fallback == null) fallback = anyValue(type);
        if (fallback == null) return null;
        Entry<T> entry = new ValueEntry<>(config, name, type, fallback, true);
        entry.hasDefault = declared != null;
        return entry;
    }

    private static <T> @Nullable T anyValue(ValueType<T> type) {
        List<String> candidates = new ArrayList<>(List.of("", "0", "FFF", "0 0", "0 0 0", "0 0 0 0"));
        candidates.addAll(type.complete(""));
        for (String candidate : candidates) {
            T value = Resolved.read(type, candidate).value();
            if (value != null) return value;
        }
        return null;
    }
}
