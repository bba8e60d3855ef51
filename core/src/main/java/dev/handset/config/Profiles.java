package dev.handset.config;

import dev.handset.config.files.Folder;
import dev.handset.config.model.Editor;
import dev.handset.config.model.FurtherKeys;
import dev.handset.config.model.Hub;
import dev.handset.config.model.Journal;
import dev.handset.config.model.Setting;
import dev.handset.config.profiles.Profile;
import dev.handset.config.profiles.Scope;
import dev.handset.config.profiles.ShareCode;
import dev.handset.config.profiles.Shelf;
import dev.handset.config.profiles.Switching;
import dev.handset.config.profiles.Walk;
import dev.handset.host.BadFileException;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Named sets of values over all mods, kept in {@code profiles/<name>.json}. Names ignore letter case. A bad or unknown
 * name, or bad text, is a {@link BadValueException}. Any thread; no method waits for the disk.
 */
public final class Profiles {
    /** What a profile holds only if it is asked to. Later versions may add parts. */
    public enum Part {
        /** Handset's theme, skin packs, scale, layout, language, motion and sounds. */
        LOOK,
        /** Handset's keys and those of all mods, with every binding. */
        KEYS
    }

    private record Active(long revision, Optional<String> name) {}

    private final Hub hub;
    private final Folder folder;
    private final Shelf shelf;
    private final Editor editor;
    private final Journal journal;
    private final Ledger ledger;
    private final Hotkeys hotkeys;
    private volatile Active active = new Active(-1, Optional.empty());

    Profiles(Hub hub, Folder folder, Shelf shelf, Editor editor, Journal journal, Ledger ledger, Hotkeys hotkeys) {
        this.hub = hub;
        this.folder = folder;
        this.shelf = shelf;
        this.editor = editor;
        this.journal = journal;
        this.ledger = ledger;
        this.hotkeys = hotkeys;
    }

    /** Sorted. The same list until it changes. */
    public List<String> names() {
        return shelf.names();
    }

    /** The profile that the present values match; of several, the {@link #current} one. After a change, it compares them all. */
    public Optional<String> active() {
        Active known = active;
        long revision = hub.revision();
        if (known.revision() == revision) return known.name();
        String current = current().orElse("");
        FurtherKeys keys = ledger.keys();
        Optional<String> name = shelf.all().stream()
                .sorted(Comparator.comparing(named -> !named.name().equals(current)))
                .filter(named ->
                        ProfileSwitch.keysAfter(named, keys) == keys && Switching.holds(named.profile(), folder::find))
                .map(Shelf.Named::name)
                .findFirst();
        active = new Active(revision, name);
        return name;
    }

    /** The profile that was last saved or applied, in this run or an earlier one, whatever has been edited since. */
    public Optional<String> current() {
        return Optional.ofNullable(shelf.find(ledger.profile())).map(Shelf.Named::name);
    }

    /** Saves the player's present values, over any profile of that name, whose parts it keeps. A new one has no {@link Part}. */
    public void save(String name) {
        save(name, shelf.find(name) == null ? Set.of() : parts(name));
    }

    /** Saves the player's present values with these parts, over any profile of that name. */
    public void save(String name, Set<Part> parts) {
        ledger.setProfile(
                shelf.put(name, capture(new Scope(parts.contains(Part.LOOK), parts.contains(Part.KEYS)))), false);
    }

    /** {@link #save(String)} over a profile that exists, which keeps what it holds for mods that are not installed. */
    public void update(String name) {
        Profile old = shelf.get(name).profile();
        Profile fresh = capture(old.scope());
        old.mods().forEach((id, values) -> {
            if (folder.find(id) == null) fresh.mods().put(id, values);
        });
        ledger.setProfile(shelf.put(name, fresh), false);
    }

    /** A profile from before there were parts has them all. */
    public Set<Part> parts(String name) {
        Scope scope = shelf.get(name).profile().scope();
        Set<Part> parts = EnumSet.noneOf(Part.class);
        if (scope.look()) parts.add(Part.LOOK);
        if (scope.keys()) parts.add(Part.KEYS);
        return parts;
    }

    /**
     * Sets what the profile holds, and resets the other entries of the mods that it names, as one step of undo. The parts
     * that it lacks stay as they are.
     *
     * @return one line for each value that was skipped, with the cause
     */
    public List<String> apply(String name) {
        ProfileSwitch change = switchTo(name);
        boolean more = true;
        while (more) more = change.advance();
        return new ArrayList<>(change.skipped());
    }

    /**
     * {@link #apply} in pieces.
     *
     * @hidden
     */
    public ProfileSwitch switchTo(String name) {
        return new ProfileSwitch(shelf.get(name), folder::find, editor, journal, ledger);
    }

    /**
     * It compares every setting of the profile's mods.
     *
     * @hidden
     */
    public ProfilePreview preview(String name) {
        Shelf.Named named = shelf.get(name);
        List<Change> changes = new ArrayList<>();
        Walk walk = new Walk(named.profile(), folder::find, (setting, value) -> {
            if (!value.asStored()) editor.check(setting, value.text());
            changes.add(new Change(Entry.of(setting), setting.localText(), value.text()));
        });
        boolean more = true;
        while (more) more = walk.advance();
        FurtherKeys keys = ledger.keys();
        return new ProfilePreview(
                named.name(),
                hotkeys.withFurther(changes, keys, ProfileSwitch.keysAfter(named, keys), true),
                walk.skipped().stream().map(Profiles::told).toList());
    }

    /** Refuses a name that another profile has. */
    public void rename(String name, String newName) {
        boolean wasCurrent = isCurrent(name);
        String kept = shelf.rename(name, newName);
        if (wasCurrent) ledger.setProfile(kept, false);
    }

    public void delete(String name) {
        boolean wasCurrent = isCurrent(name);
        shelf.delete(name);
        if (wasCurrent) ledger.setProfile("", false);
    }

    /**
     * Whether saving under this name would replace a file.
     *
     * @hidden
     */
    public boolean isTaken(String name) {
        return shelf.isTaken(name);
    }

    /** The profile as the JSON of its file. */
    public String export(String name) {
        return shelf.get(name).profile().toJson();
    }

    /** The profile as a short code of one line, with a checksum. */
    public String shareCode(String name) {
        Shelf.Named named = shelf.get(name);
        return ShareCode.write(named.name(), named.profile());
    }

    /** Saves text from {@link #export} or {@link #shareCode} over any profile of that name, without applying it. */
    public void importFrom(String name, String text) {
        Profile profile = read(text).profile();
        Switching.guard(profile, folder::find);
        shelf.put(name, profile);
    }

    /**
     * Checks text as {@link #importFrom} would, and returns the name that it was shared under, or an empty one.
     *
     * @hidden
     */
    public String nameIn(String text) {
        return read(text).name();
    }

    private Profile capture(Scope scope) {
        return Switching.capture(folder.sheets(), scope, ledger.keys());
    }

    private boolean isCurrent(String name) {
        return shelf.get(name).name().equals(current().orElse(""));
    }

    private static ProfilePreview.Skipped told(Walk.Skip skip) {
        Setting<?> setting = skip.setting();
        return new ProfilePreview.Skipped(setting == null ? null : Entry.of(setting), skip.cause());
    }

    private static ShareCode.Shared read(String text) {
        try {
            return ShareCode.read(text);
        } catch (BadFileException failure) {
            throw new BadValueException(
                    failure.line() > 0
                            ? Phrase.of("file.atLine", failure.line(), failure.reason())
                            : Phrase.message(failure.reason()));
        }
    }
}
