package dev.handset.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What keys are called: in files by Unity's {@code KeyCode} names, which BepInEx reads, and on screen. */
final class KeyNames {
    private static final List<Key> KEYS = List.of(Key.values());
    static final List<String> STORED = KEYS.stream().map(KeyNames::spell).toList();
    static final List<String> LABELS = KEYS.stream().map(KeyNames::show).toList();

    private static final String SYNONYMS =
            "ctrl=LEFT_CONTROL control=LEFT_CONTROL lctrl=LEFT_CONTROL rctrl=RIGHT_CONTROL"
                    + " shift=LEFT_SHIFT lshift=LEFT_SHIFT rshift=RIGHT_SHIFT alt=LEFT_ALT lalt=LEFT_ALT ralt=RIGHT_ALT"
                    + " altgr=RIGHT_ALT super=LEFT_SUPER win=LEFT_SUPER cmd=LEFT_SUPER meta=LEFT_SUPER esc=ESCAPE del=DELETE"
                    + " leftcommand=LEFT_SUPER leftapple=LEFT_SUPER leftmeta=LEFT_SUPER rightcommand=RIGHT_SUPER"
                    + " rightapple=RIGHT_SUPER rightmeta=RIGHT_SUPER sysreq=PRINT_SCREEN break=PAUSE tilde=GRAVE";

    /** Runs of Unity's key numbers: the first number, then its keys. */
    private static final List<String> NUMBERS = List.of(
            "13 ENTER",
            "19 PAUSE",
            "27 ESCAPE",
            "32 SPACE",
            "39 APOSTROPHE",
            "44 COMMA MINUS PERIOD SLASH DIGIT_0..DIGIT_9",
            "59 SEMICOLON",
            "61 EQUALS",
            "91 LEFT_BRACKET BACKSLASH RIGHT_BRACKET",
            "96 GRAVE A..Z",
            "127 DELETE",
            "256 KEYPAD_0..KEYPAD_EQUALS UP DOWN RIGHT LEFT INSERT HOME END PAGE_UP PAGE_DOWN F1..F15",
            "300 NUM_LOCK CAPS_LOCK SCROLL_LOCK RIGHT_SHIFT LEFT_SHIFT RIGHT_CONTROL LEFT_CONTROL RIGHT_ALT LEFT_ALT",
            "323 MOUSE_LEFT..MOUSE_7 PAD_A..PAD_RIGHT_STICK");

    private static final Map<String, Key> BY_NAME = index();

    private KeyNames() {}

    static @Nullable Key find(String name) {
        return BY_NAME.get(Words.fold(name).replaceFirst("^joystick[1-8]", "joystick"));
    }

    private static String spell(Key key) {
        if (key.isMouse() && key.compareTo(Key.WHEEL_UP) < 0) {
            return "Mouse" + (key.ordinal() - Key.MOUSE_LEFT.ordinal());
        }
        if (key.isGamepad() && key.compareTo(Key.PAD_UP) < 0) {
            return "JoystickButton" + (key.ordinal() - Key.PAD_A.ordinal());
        }
        return switch (key) {
            case ENTER -> "Return";
            case LEFT, RIGHT, UP, DOWN -> words(key, "") + "Arrow";
            case APOSTROPHE -> "Quote";
            case GRAVE -> "BackQuote";
            case NUM_LOCK -> "Numlock";
            case PRINT_SCREEN -> "Print";
            default -> words(key, "").replace("Digit", "Alpha").replace("Super", "Windows");
        };
    }

    private static String show(Key key) {
        String words = words(key, " ").replace("Digit ", "").replace("Control", "Ctrl");
        // "Mouse 4" is Unity's Mouse3, so the label must not read as a stored name.
        return words.replaceFirst("Mouse (\\d)", "Mouse Button $1");
    }

    private static String words(Key key, String separator) {
        return Arrays.stream(key.name().split("_"))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(separator));
    }

    private static Map<String, Key> index() {
        Map<String, Key> index = new HashMap<>();
        for (Key key : KEYS) index.put(Words.fold(key.name()), key);
        index.remove("mouse8");
        for (Key key : KEYS) index.put(Words.fold(LABELS.get(key.ordinal())), key);
        for (Key key : KEYS) index.put(Words.fold(STORED.get(key.ordinal())), key);
        for (String synonym : SYNONYMS.split(" ", -1)) {
            String[] pair = synonym.split("=", 2);
            index.put(pair[0], Key.valueOf(pair[1]));
        }
        for (String run : NUMBERS) {
            String[] parts = run.split(" ", -1);
            int number = Integer.parseInt(parts[0]);
            for (int i = 1; i < parts.length; i++) {
                String[] ends = parts[i].split("\\.\\.", 2);
                int last = Key.valueOf(ends[ends.length - 1]).ordinal();
                for (int k = Key.valueOf(ends[0]).ordinal(); k <= last; k++) {
                    index.put(Integer.toString(number++), KEYS.get(k));
                }
            }
        }
        return Map.copyOf(index);
    }
}
