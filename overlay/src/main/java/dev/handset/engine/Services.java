package dev.handset.engine;

import dev.handset.config.Settings;
import dev.handset.element.Role;
import dev.handset.value.Key;

/** What elements need from the world around the engine. */
public interface Services {
    Settings settings();

    String clipboard();

    void setClipboard(String text);

    void playClick();

    /** The text for a bundle key, in the player's language; the key itself if there is none. */
    String translate(String key);

    /** Why something failed, in the player's language. */
    String explain(Throwable failure);

    /** What the key says on the player's layout, or an empty string if its usual name will do. */
    String keyName(Key key);

    /** The focus moved, or the focused widget's value changed. */
    void narrate(Role role, CharSequence label, CharSequence value);

    /** Tells the player that an edit was refused. */
    void warn(String message);

    /** A mistake in a mod's drawing code that does not stop the frame. Called in every frame that has it. */
    void report(String where, Throwable failure);
}
