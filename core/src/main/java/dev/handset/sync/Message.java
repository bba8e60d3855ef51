package dev.handset.sync;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What server and client say to each other. {@link Codec} gives the bytes. */
sealed interface Message {
    int PROTOCOL = 1;

    /** Where a setting lives. {@code config} is its file's id, which is the mod's GUID for the main file. */
    record Address(String config, String section, String key) {
        @Override
        public String toString() {
            return config + " [" + section + "] " + key;
        }
    }

    /** A value by its type's name and text. No text means that the setting is no longer shared. */
    record Value(Address address, String type, @Nullable String text) {
        /** A rough size in memory and an upper bound of the size on the wire, for limits. */
        int weight() {
            int chars = address.config().length()
                    + address.section().length()
                    + address.key().length();
            return 32 + 3 * (chars + type.length() + (text == null ? 0 : text.length()));
        }
    }

    /** A mod that the client has, and the lowest version of it that the client accepts on a server; may be empty. */
    record Mod(String guid, String version, String minimum) {}

    record FileName(String guid, String name) {}

    /** The client's first message. */
    record Hello(String name, String credential, List<Mod> mods) implements Message {}

    /** The last message from either side. {@code refusal} means that trying again cannot help. */
    record Bye(boolean refusal, String cause) implements Message {}

    record Ping() implements Message {}

    /** Whether this client may change shared values. */
    record Access(boolean mayEdit) implements Message {}

    /** All shared values, which completes the join, or those that have changed. */
    record Values(boolean all, List<Value> values) implements Message {}

    /** No content means that the file is no longer shared. */
    @SuppressWarnings("ArrayRecordComponent") // Up to 8 MiB that nobody changes or compares.
    record File(FileName name, byte @Nullable [] content) implements Message {}

    /** The server's reply to a request. Requests are answered in order. The text may be empty. */
    record Answer(boolean granted, String text) implements Message {}

    record Edit(List<Value> values) implements Message {}

    record Login(String credential) implements Message {}

    record Reload(String guid) implements Message {}
}
