package dev.handset.config.search;

/** How well something matches a query, the best first. */
public enum Rank {
    /** The query is its whole name. */
    WHOLE,
    /** Its name begins with the first term, and has the others. */
    PREFIX,
    /** Each term begins a word of its name. */
    WORDS,
    /** Its name has each term. */
    INSIDE,
    /** Its name has some: the more, the better. */
    PARTLY,
    /** They are all in its other texts, or in those of its place. */
    ELSEWHERE
}
