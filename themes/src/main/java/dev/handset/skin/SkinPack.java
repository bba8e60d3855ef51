package dev.handset.skin;

import dev.handset.host.Contribution;
import java.util.ArrayList;
import java.util.List;

/** Skins that the player turns on and off together. Immutable. A mod brings a pack with {@code depot.add(pack)}. */
public final class SkinPack implements Contribution {
    private final String id;
    private final String name;
    private final String author;
    private final boolean startsOn;
    private final List<Skin> skins;

    SkinPack(String id, String name, String author, boolean startsOn, List<Skin> skins) {
        this.id = id;
        this.name = name;
        this.author = author;
        this.startsOn = startsOn;
        this.skins = List.copyOf(skins);
    }

    /** An empty pack. The player's choices are saved under {@code id}. */
    public static SkinPack of(String id, String name, String author) {
        return new SkinPack(Names.checked("a pack id", id), name, author, true, List.of());
    }

    /** A copy with one more skin. Several skins for one slot are variants, which the slot's objects take in turn. */
    public SkinPack with(Skin skin) {
        List<Skin> more = new ArrayList<>(skins);
        more.add(skin);
        return new SkinPack(id, name, author, startsOn, more);
    }

    /** A copy that stays off until the player turns it on. */
    public SkinPack offByDefault() {
        return new SkinPack(id, name, author, false, skins);
    }

    /** For a pack in a folder, the folder's name. */
    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** Empty when a folder's pack names none. */
    public String author() {
        return author;
    }

    public List<Skin> skins() {
        return skins;
    }

    @Override
    public String toString() {
        return id;
    }

    boolean startsOn() {
        return startsOn;
    }
}
