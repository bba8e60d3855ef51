package dev.handset.config;

import dev.handset.config.files.Folder;
import dev.handset.config.model.Editor;
import dev.handset.config.model.Hub;
import dev.handset.config.model.Journal;
import dev.handset.config.profiles.Profile;
import dev.handset.config.profiles.Shelf;
import dev.handset.config.profiles.Switching;
import dev.handset.host.BadFileException;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Named sets of values over all mods, kept in {@code profiles/<name>.json}. Names ignore letter case. A bad or unknown
 * name, or bad text, is a {@link BadValueException}. Any thread; no method waits for the disk.
 */
public final class Profiles {
    private record Active(long revision, Optional<String> name) {}

    private final Hub hub;
    private final Folder folder;
    private final Shelf shelf;
    private final Switching switching;
    private final Journal journal;
    private volatile String lastUsed = "";
    private volatile Active active = new Active(-1, Optional.empty());

    Profiles(Hub hub, Folder folder, Shelf shelf, Editor editor, Journal journal) {
        this.hub = hub;
        this.folder = folder;
        this.shelf = shelf;
        this.journal = journal;
        switching = new Switching(editor, folder::find);
    }

    /** Sorted. The same list until it changes. */
    public List<String> names() {
        return shelf.names();
    }

    /** The profile that the present values match; of several, the one last saved or applied. */
    public Optional<String> active() {
        Active known = active;
        long revision = hub.revision();
        if (known.revision() == revision) return known.name();
        Optional<String> name = shelf.all().stream()
                .sorted(Comparator.comparing(named -> !named.name().equals(lastUsed)))
                .filter(named -> switching.holds(named.profile()))
                .map(Shelf.Named::name)
                .findFirst();
        active = new Active(revision, name);
        return name;
    }

    /** Saves the player's present values, over any profile of that name. */
    public void save(String name) {
        used(shelf.put(name, Switching.capture(folder.sheets())));
    }

    /**
     * Sets what the profile holds, and resets the other entries of the mods that it names, as one step of undo.
     *
     * @return one line for each value that was skipped, with the cause
     */
    public List<String> apply(String name) {
        Shelf.Named named = shelf.get(name);
        List<String> skipped = new ArrayList<>();
        journal.asOneStep(
                Phrase.of("reply.undo.profile", named.name()), () -> skipped.addAll(switching.apply(named.profile())));
        used(named.name());
        return skipped;
    }

    public void delete(String name) {
        shelf.delete(name);
    }

    /** The profile as text to pass on. */
    public String export(String name) {
        return shelf.get(name).profile().toJson();
    }

    /** Saves text from {@link #export} under a name, without applying it. */
    public void importFrom(String name, String text) {
        try {
            shelf.put(name, Profile.parse(Path.of("profile"), text));
        } catch (BadFileException failure) {
            throw new BadValueException(
                    failure.line() > 0
                            ? Phrase.of("file.atLine", failure.line(), failure.reason())
                            : Phrase.message(failure.reason()));
        }
    }

    private void used(String name) {
        lastUsed = name;
        hub.touch();
    }
}
