package dev.handset.shell;

import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.desk.OverlaySettings;
import dev.handset.element.Role;
import dev.handset.engine.Services;
import dev.handset.host.Subscription;
import dev.handset.input.Narrator;
import dev.handset.input.Platform;
import dev.handset.loop.Listeners;
import dev.handset.value.Key;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The host's callbacks and platform, as the engine's services. A callback that throws is reported and no more. */
public final class HostServices implements Services {
    private static final int KEY_COUNT = Key.values().length;

    private record Narration(Role role, String label, String value) {}

    private final Mods mods;
    private final Platform platform;
    private final OverlaySettings preferences;
    private final PhoneTexts strings;
    private final Listeners<String> chat = new Listeners<>();
    private final Listeners<String> clicks = new Listeners<>();
    private final Listeners<Narration> narrators = new Listeners<>();
    private final @Nullable String[] keyNames = new String[KEY_COUNT];

    HostServices(Mods mods, Platform platform, OverlaySettings preferences, PhoneTexts strings) {
        this.mods = mods;
        this.platform = platform;
        this.preferences = preferences;
        this.strings = strings;
    }

    public Subscription onChat(Consumer<? super String> listener) {
        return chat.add(listener);
    }

    public Subscription onClickSound(Runnable sound) {
        return clicks.add(unused -> sound.run());
    }

    public Subscription onNarration(Narrator narrator) {
        return narrators.add(said -> narrator.narrate(said.role(), said.label(), said.value()));
    }

    /** Returns false if the host has no chat. */
    boolean sendChat(String line) {
        chat.fire(mods.loop(), "The game's chat", line);
        return !chat.isEmpty();
    }

    /** The player may have changed the keyboard layout. */
    void forgetKeyNames() {
        Arrays.fill(keyNames, null);
    }

    @Override
    public String clipboard() {
        return platform.clipboard();
    }

    @Override
    public void setClipboard(String text) {
        platform.setClipboard(text);
    }

    @Override
    public void playClick() {
        if (preferences.clickSounds.get() && !clicks.isEmpty()) clicks.fire(mods.loop(), "The click sound", "");
    }

    @Override
    public String translate(String key, @Nullable Depot voice) {
        return strings.get(key, voice);
    }

    @Override
    public String saved(@Nullable Depot owner, String name) {
        return preferences.widgetState(owner, name).value();
    }

    @Override
    public void save(@Nullable Depot owner, String name, String state) {
        preferences.widgetState(owner, name).set(state);
    }

    @Override
    public String keyName(Key key) {
        String name = keyNames[key.ordinal()];
        if (name == null) {
            name = platform.keyName(key).toUpperCase(Locale.ROOT);
            keyNames[key.ordinal()] = name;
        }
        return name;
    }

    @Override
    public void narrate(Role role, CharSequence label, CharSequence value) {
        if (narrators.isEmpty()) return;
        narrators.fire(mods.loop(), "The narrator", new Narration(role, label.toString(), value.toString()));
    }

    @Override
    public void report(String where, Throwable failure) {
        mods.loop().report(where, failure);
    }
}
