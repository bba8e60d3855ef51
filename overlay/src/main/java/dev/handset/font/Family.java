package dev.handset.font;

import dev.handset.font.sfnt.Tables;
import dev.handset.font.sfnt.UnusableFontException;

/** The two weights of one design. They are the same face where it has only one. Compared by identity. */
public final class Family {
    public static final Family STANDARD =
            new Family(Typeface.bundled("Inter-Regular.otf"), Typeface.bundled("Inter-SemiBold.otf"));
    public static final Family MONOSPACE =
            new Family(Typeface.bundled("JetBrainsMono-Regular.ttf"), Typeface.bundled("JetBrainsMono-Bold.ttf"));

    final Typeface regular;
    final Typeface strong;

    Family(Typeface regular, Typeface strong) {
        this.regular = regular;
        this.strong = strong;
    }

    /**
     * The first face in a file's bytes, which are copied.
     *
     * @throws IllegalArgumentException with {@code name} and the cause, if it cannot be used
     */
    public static Family of(String name, byte[] bytes) {
        try {
            Typeface face = Typeface.checked(name, Tables.of(bytes));
            return new Family(face, face);
        } catch (IllegalArgumentException | IndexOutOfBoundsException failure) {
            throw new IllegalArgumentException(name + ": " + UnusableFontException.reasonOf(failure), failure);
        }
    }

    /** Takes its regular weight from this, and its strong weight from the regular one of {@code other}. */
    public Family withStrong(Family other) {
        return new Family(regular, other.regular);
    }
}
