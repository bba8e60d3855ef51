package dev.handset.demo.world.art;

/** What a triangle is made of, which decides the colour and texture that are multiplied into its own colour. */
public enum Material {
    /** Keeps its own colour. */
    PLAIN,
    /** A building's walls, a person's coat or a tree's leaves. */
    WALL,
    ROOF,
    /** Beams, frames and doors. */
    TRIM,
    /** Glows at night. */
    GLASS
}
