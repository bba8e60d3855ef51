package dev.handset.language;

import java.util.Map;

/** A mod's texts in one language, as core sees the overlay's bundles. Immutable. */
public interface Translation {

    /** A {@link Tag}. */
    String language();

    Map<String, String> texts();
}
