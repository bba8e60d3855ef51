package dev.handset.engine;

import dev.handset.depot.Depot;
import dev.handset.element.Role;
import dev.handset.value.Key;
import org.jspecify.annotations.Nullable;

/** What elements need from the world around the engine. */
public interface Services {
    String clipboard();

    void setClipboard(String text);

    void playClick();

    /** The text for a bundle key, in the player's language; the key itself if there is none. The bundles of {@code voice} come first. */
    String translate(String key, @Nullable Depot voice);

    /** A widget's state under a name, for a mod or else for Handset; empty if there is none. */
    String saved(@Nullable Depot owner, String name);

    void save(@Nullable Depot owner, String name, String state);

    /** What the key says on the player's layout, or an empty string if its usual name will do. */
    String keyName(Key key);

    /** The focus moved, or the focused widget's value changed. */
    void narrate(Role role, CharSequence label, CharSequence value);

    /** A mistake in a mod's drawing code that does not stop the frame. Called in every frame that has it. */
    void report(String where, Throwable failure);
}
