package dev.handset.font;

/** The two weights of one design. They are the same face where it has only one. Compared by identity. */
public final class Family {
    public static final Family STANDARD = new Family(FontFiles.BUNDLED.get(0), FontFiles.BUNDLED.get(1));
    public static final Family MONOSPACE = new Family(FontFiles.BUNDLED.get(3), FontFiles.BUNDLED.get(4));

    final Typeface regular;
    final Typeface strong;

    Family(Typeface regular, Typeface strong) {
        this.regular = regular;
        this.strong = strong;
    }
}
