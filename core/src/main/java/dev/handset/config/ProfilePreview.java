package dev.handset.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What applying a profile would do now. What mods' edit hooks would change besides cannot be foreseen.
 *
 * @hidden
 */
public record ProfilePreview(String name, List<Change> changes, List<Skipped> skipped) {
    /**
     * @param entry null if the cause names what it is about
     * @param cause in English
     */
    public record Skipped(@Nullable Entry<?> entry, String cause) {}
}
