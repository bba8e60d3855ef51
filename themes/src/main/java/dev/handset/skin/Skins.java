package dev.handset.skin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handset.config.Entry;
import dev.handset.config.Problem;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.language.Phrase;
import dev.handset.loop.Retirable;
import dev.handset.value.Types;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The host's slots, and the packs that fill them: those that mods bring, at any time, and the folders in {@code
 * skins/}, which reload on save. Each slot is dressed by the highest enabled pack that has a skin for it.
 *
 * <p>For the game's thread. The getters allocate nothing, and return the same objects until {@link #revision} changes.
 */
public final class Skins implements AutoCloseable {
    private final Mods mods;
    private final Path path;
    private final PackFolder folder;
    private final Entry<List<String>> choices;
    private List<Slot> slots = List.of();
    private List<SkinPack> available = List.of();
    private List<Problem> problems = List.of();
    private Lineup lineup = new Lineup(List.of(), List.of(), List.of());
    private PackFolder.Contents seenContents;
    private List<String> seenChoices = List.of();
    private long seenMods = -1;
    private long revision;

    private Skins(Mods mods) {
        this.mods = mods;
        path = mods.folder().resolve("skins");
        folder = new PackFolder(path, mods.loop());
        seenContents = folder.contents();
        choices = mods.handset()
                .config()
                .bind("Look", "SkinPacks", Types.list(Types.text()), List.<String>of())
                .describe("Skin packs from highest to lowest, each as on:id or off:id")
                .unlist();
        SkinCommand.register(this, mods.handset());
    }

    /** The one instance for these mods. The first call adds {@code /skins}. */
    public static Skins of(Mods mods) {
        return mods.service(Skins.class, Skins::new);
    }

    /**
     * Adds slots, reads the packs in the folder for them on this thread, and has the {@link #index} written to {@code
     * skins/INDEX.md}. Call it while the game loads. The slots that a mod file declares go when it is unloaded.
     *
     * @throws IllegalArgumentException if another slot has one of the ids
     */
    public void declare(List<Slot> more) {
        List<Slot> all = new ArrayList<>(slots);
        for (Slot slot : more) {
            if (all.contains(slot)) continue;
            if (all.stream().anyMatch(other -> other.id().equalsIgnoreCase(slot.id()))) {
                throw new IllegalArgumentException("There is already a slot with the id " + slot.id());
            }
            all.add(slot);
        }
        if (all.size() == slots.size()) return;
        List<Slot> added = List.copyOf(all.subList(slots.size(), all.size()));
        setSlots(all);
        Class<?> declarer = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .getCallerClass();
        Retirable.tie(
                declarer,
                () -> setSlots(
                        slots.stream().filter(slot -> !added.contains(slot)).toList()));
        byte[] index = index().getBytes(UTF_8);
        mods.disk().writeLater(path.resolve("INDEX.md"), () -> index);
    }

    public List<Slot> slots() {
        return slots;
    }

    /** Every slot with its fields, types and defaults, as Markdown for pack authors. */
    public String index() {
        return SkinIndex.of(slots);
    }

    /**
     * How one of the slot's objects looks now. {@code instance} is any number that the object keeps: objects numbered
     * 0, 1, 2 take a pack's variants in turn.
     *
     * @throws IllegalArgumentException if the slot was not declared
     */
    public Skin skin(Slot slot, int instance) {
        if (!slots.contains(slot)) throw new IllegalArgumentException("The slot " + slot + " was not declared");
        return lineup().skin(slot, instance);
    }

    /** Changes when a pack, a slot or the player's choice does, and so tells a host to drop what it has cached. */
    public long revision() {
        refresh();
        return revision;
    }

    /** All packs, on or off, highest first. Those that the player has never arranged come last. */
    public List<SkinPack> packs() {
        return lineup().packs;
    }

    public boolean enabled(SkinPack pack) {
        return lineup().enabled(pack);
    }

    /** Turns one of the {@link #packs} on or off. The choice is saved. */
    public void setEnabled(SkinPack pack, boolean enabled) {
        choices.set(lineup().switched(pack, enabled));
    }

    /** Puts one of the {@link #packs} at an index among them, or at the nearer end. The order is saved. */
    public void move(SkinPack pack, int index) {
        choices.set(lineup().moved(pack, index));
    }

    public List<Conflict> conflicts() {
        return lineup().conflicts;
    }

    /** What is wrong in the packs' files. */
    public List<Problem> problems() {
        refresh();
        return problems;
    }

    /** Stops watching the folder. Closing the {@link Mods} does this. */
    @Override
    public void close() {
        folder.close();
    }

    private void setSlots(List<Slot> all) {
        slots = List.copyOf(all);
        folder.readAll(slots);
    }

    private Lineup lineup() {
        refresh();
        return lineup;
    }

    private void refresh() {
        PackFolder.Contents contents = folder.contents();
        boolean changed = contents != seenContents || choices.value() != seenChoices;
        if (!changed && seenMods == mods.revision()) return;
        seenMods = mods.revision();
        seenContents = contents;
        seenChoices = choices.value();
        List<SkinPack> found = new ArrayList<>(contents.packs());
        for (Depot depot : mods.depots()) found.addAll(depot.contributions(SkinPack.class));
        if (!changed && found.equals(available)) return;
        available = found;
        lineup = new Lineup(slots, found, seenChoices);
        List<Problem> wrong = new ArrayList<>(contents.problems());
        Set<String> keys = new HashSet<>();
        for (SkinPack pack : found) {
            if (keys.add(Names.key(pack.id()))) continue;
            wrong.add(new Problem(path, 0, Phrase.english("skin.sameId", pack.name(), pack.id())));
        }
        problems = List.copyOf(wrong);
        revision++;
    }
}
