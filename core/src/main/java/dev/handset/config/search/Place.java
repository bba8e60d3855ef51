package dev.handset.config.search;

import java.util.List;

/** Where some things are, such as a section of a mod. Its words match for each of them. Immutable. */
public final class Place {
    public static final Place NOWHERE = new Place("", List.of(), "", "");

    final Text ownerWords;
    final Text ownWords;

    private final String owner;
    private final List<String> path;

    /**
     * @param ownerWords match only in a search that spans owners
     */
    public Place(String owner, List<String> path, String ownerWords, String ownWords) {
        this.owner = owner;
        this.path = path;
        this.ownerWords = Text.of(ownerWords);
        this.ownWords = Text.of(ownWords);
    }

    /** The id of the config that shows it. */
    public String owner() {
        return owner;
    }

    /** As it is shown, beginning with the mod's name. */
    public List<String> path() {
        return path;
    }
}
