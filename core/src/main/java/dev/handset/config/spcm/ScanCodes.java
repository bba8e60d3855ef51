package dev.handset.config.spcm;

import dev.handset.value.Key;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** DirectX scan codes, with Skyrim's numbers for mouse and gamepad after them. */
final class ScanCodes {
    /** Runs of consecutive codes: the first code, then its keys. */
    private static final List<String> RUNS = List.of(
            "0 NONE ESCAPE DIGIT_1 DIGIT_2 DIGIT_3 DIGIT_4 DIGIT_5 DIGIT_6 DIGIT_7 DIGIT_8 DIGIT_9 DIGIT_0 MINUS EQUALS",
            "14 BACKSPACE TAB Q W E R T Y U I O P LEFT_BRACKET RIGHT_BRACKET ENTER LEFT_CONTROL",
            "30 A S D F G H J K L SEMICOLON APOSTROPHE GRAVE LEFT_SHIFT BACKSLASH",
            "44 Z X C V B N M COMMA PERIOD SLASH RIGHT_SHIFT KEYPAD_MULTIPLY LEFT_ALT SPACE CAPS_LOCK",
            "59 F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 NUM_LOCK SCROLL_LOCK",
            "71 KEYPAD_7 KEYPAD_8 KEYPAD_9 KEYPAD_MINUS KEYPAD_4 KEYPAD_5 KEYPAD_6 KEYPAD_PLUS",
            "79 KEYPAD_1 KEYPAD_2 KEYPAD_3 KEYPAD_0 KEYPAD_PERIOD",
            "87 F11 F12",
            "100 F13 F14 F15",
            "141 KEYPAD_EQUALS",
            "156 KEYPAD_ENTER RIGHT_CONTROL",
            "181 KEYPAD_DIVIDE",
            "183 PRINT_SCREEN RIGHT_ALT",
            "197 PAUSE",
            "199 HOME UP PAGE_UP",
            "203 LEFT",
            "205 RIGHT",
            "207 END DOWN PAGE_DOWN INSERT DELETE",
            "219 LEFT_SUPER RIGHT_SUPER MENU",
            "256 MOUSE_LEFT MOUSE_RIGHT MOUSE_MIDDLE MOUSE_4 MOUSE_5 MOUSE_6 MOUSE_7 MOUSE_8 WHEEL_UP WHEEL_DOWN",
            "266 PAD_UP PAD_DOWN PAD_LEFT PAD_RIGHT PAD_START PAD_BACK PAD_LEFT_STICK PAD_RIGHT_STICK",
            "274 PAD_LEFT_SHOULDER PAD_RIGHT_SHOULDER PAD_A PAD_B PAD_X PAD_Y PAD_LEFT_TRIGGER PAD_RIGHT_TRIGGER");

    private static final Map<Integer, Key> KEYS = new HashMap<>();
    private static final Map<Key, Integer> CODES = new EnumMap<>(Key.class);

    static {
        for (String run : RUNS) {
            String[] words = run.split(" ", -1);
            for (int i = 1; i < words.length; i++) KEYS.put(Integer.parseInt(words[0]) + i - 1, Key.valueOf(words[i]));
        }
        KEYS.forEach((code, key) -> CODES.put(key, code));
    }

    private ScanCodes() {}

    static @Nullable Key key(int code) {
        return KEYS.get(code);
    }

    static int code(Key key) {
        return CODES.getOrDefault(key, 0);
    }
}
