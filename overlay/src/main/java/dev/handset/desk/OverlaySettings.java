package dev.handset.desk;

import dev.handset.config.BoolEntry;
import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.FloatEntry;
import dev.handset.config.KeyEntry;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.input.InputOptions;
import dev.handset.language.Language;
import dev.handset.language.Selection;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The overlay's own settings in {@code handset.cfg}. There is one for each {@link Mods}, however often one attaches. */
public final class OverlaySettings {
    public static final String AUTOMATIC = Selection.AUTOMATIC;
    public static final String PHONE = "Phone";
    public static final String TABLET = "Tablet";

    private static final Pattern NOT_IN_KEYS = Pattern.compile("[=\\\\\"'\\[\\]#\\p{Cc}]");

    public final Entry<String> layout;
    public final FloatEntry scale;
    public final BoolEntry motion;
    public final BoolEntry clickSounds;
    public final BoolEntry showIcons;
    public final Entry<String> language;
    public final KeyEntry phoneKey;
    public final KeyEntry phoneButton;
    public final KeyEntry chatKey;
    public final KeyEntry chatButton;
    public final KeyEntry commandKey;
    public final KeyEntry inspectorKey;
    public final BoolEntry gamepads;
    public final Entry<List<String>> favourites;
    public final Entry<List<String>> recent;
    final Entry<List<String>> iconOrder;
    final Entry<List<String>> hiddenIcons;
    final SavedTabs tabs;

    private final Mods mods;
    private final Config config;
    private final Map<String, Entry<String>> states = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, SavedPlace> spots = new HashMap<>();

    private OverlaySettings(Mods mods, InputOptions defaults, boolean icons) {
        this.mods = mods;
        config = mods.handset().config();
        scale = config.bind("Interface", "Scale", 1f)
                .range(0.5f, 4f)
                .step(0.05f)
                .describe("At 1, the size follows the monitor and the window.");
        layout = config.bind("Interface", "Layout", PHONE)
                .options(List.of(PHONE, TABLET))
                .describe("A tablet has the mods on the left, and one line for each setting.");
        motion = config.bind("Interface", "Motion", true).describe("Slide and fade instead of jumping.");
        clickSounds = config.bind("Interface", "ClickSounds", true).label("Click sounds");
        showIcons = config.bind("Interface", "ShowIcons", icons)
                .label("Icons on the HUD")
                .describe("With these off, only its key opens the phone.");
        // Core has declared it, so this finds the same entry.
        language = config.bind("Interface", "Language", AUTOMATIC);
        boolean hasCommandLine =
                config.unused().stream().anyMatch(entry -> entry.key().equalsIgnoreCase("Command"));
        phoneKey = key("Phone", defaults.phoneKey(), "Open the phone");
        phoneButton = key("PhoneButton", defaults.phoneButton(), "Open the phone by gamepad");
        chatKey = key("Chat", defaults.chatKey(), "Open the chat line");
        chatButton = key("ChatButton", defaults.chatButton(), "Open the chat line by gamepad");
        commandKey = key("Command", defaults.commandKey(), "Start a command");
        commandKey.describe("Opens the chat line with a slash typed.");
        // In a file that has no Command line, an unbound chat key stands for both.
        if (!hasCommandLine && chatKey.value().key() == Key.NONE && !chatKey.isDefault()) {
            commandKey.store(KeyChord.NONE);
        }
        inspectorKey = key("Inspector", defaults.inspectorKey(), "Open the inspector");
        gamepads = config.bind("Keys", "Gamepads", true).describe("Use the phone and hotkeys with a gamepad.");
        if (!defaults.gamepads()) gamepads.unlist();
        iconOrder = config.bind("Icons", "Order", Types.list(Types.text()), List.<String>of())
                .hide();
        hiddenIcons = config.bind("Icons", "Hidden", Types.list(Types.text()), List.<String>of())
                .hide();
        favourites = config.bind("Mods", "Favourites", Types.list(Types.text()), List.<String>of())
                .hide();
        recent = config.bind("Mods", "Recent", Types.list(Types.text()), List.<String>of())
                .hide();
        tabs = new SavedTabs(config, key -> spot(key, 0, 0));
    }

    /** The first overlay on these mods decides the defaults. */
    public static OverlaySettings of(Mods mods, InputOptions defaults) {
        return of(mods, defaults, true);
    }

    /** {@code icons} is whether the HUD has its icons by default. */
    public static OverlaySettings of(Mods mods, InputOptions defaults, boolean icons) {
        return mods.service(OverlaySettings.class, unused -> new OverlaySettings(mods, defaults, icons));
    }

    /** The remembered place of a thing on the window, and where it is until the player moves it. */
    public SavedPlace spot(String name, float x, float y) {
        String key = keyFor(name);
        return spots.computeIfAbsent(key, unused -> new SavedPlace(config, key, x, y));
    }

    /** What {@link #language} and the mods' bundles come to. The same object until either changes. */
    public Language spoken() {
        return mods.loop().language();
    }

    /** A line that a widget of a mod's, or with null of Handset's, keeps from run to run. */
    public Entry<String> widgetState(@Nullable Depot owner, String name) {
        return states.computeIfAbsent(
                keyFor(owner == null ? name : owner.guid() + "/" + name),
                key -> config.bind("Widgets", key, "").hide());
    }

    public void resetSpots() {
        tabs.reset();
        spots.values().forEach(SavedPlace::reset);
    }

    /** A key in a .cfg file cannot hold these characters. */
    private static String keyFor(String name) {
        return NOT_IN_KEYS.matcher(name).replaceAll("_").strip();
    }

    /** A game that changes its default reaches the players who never chose a key. */
    private KeyEntry key(String name, KeyChord standard, String label) {
        return config.bind("Keys", name, standard).label(label).followDefault();
    }
}
