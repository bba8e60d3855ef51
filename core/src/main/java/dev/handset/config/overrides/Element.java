package dev.handset.config.overrides;

/** Where an XML element stands in its file's text. */
public final class Element {
    final int line;
    final int start;
    /** After the start tag. */
    final int opened;
    /** The start of the end tag, or -1 for {@code <a/>}. */
    int closing = -1;

    int end;

    Element(int line, int start, int opened) {
        this.line = line;
        this.start = start;
        this.opened = opened;
        this.end = opened;
    }
}
