package dev.handset.language;

import java.util.Map;

/** A mod's texts in one language, as core sees the overlay's bundles. Immutable. */
public interface Translation {
    /** The key whose text is {@code rtl} in a language that is written from right to left. */
    String DIRECTION = "language.direction";

    /** The key of the language's name in itself. */
    String NAME = "language.name";

    /** A {@link Tag}. */
    String language();

    Map<String, String> texts();
}
