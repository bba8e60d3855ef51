package dev.handset.demo.world;

/** What a {@link Thing} is. */
public enum Kind {
    COIN,
    TREE,
    VILLAGER
}
