package dev.handset.glfw;

import dev.handset.value.Key;
import java.util.Arrays;
import java.util.List;
import org.lwjgl.glfw.GLFW;

/** GLFW's numbers for keys and mouse buttons. */
final class KeyCodes {
    private static final Key[] KEYS = table();
    private static final List<Key> BUTTONS = List.of(
            Key.MOUSE_LEFT,
            Key.MOUSE_RIGHT,
            Key.MOUSE_MIDDLE,
            Key.MOUSE_4,
            Key.MOUSE_5,
            Key.MOUSE_6,
            Key.MOUSE_7,
            Key.MOUSE_8);

    private KeyCodes() {}

    static Key key(int code) {
        return code >= 0 && code < KEYS.length ? KEYS[code] : Key.NONE;
    }

    static Key button(int code) {
        return code >= 0 && code < BUTTONS.size() ? BUTTONS.get(code) : Key.NONE;
    }

    /** The code of a key that types a character in the main block, or -1. */
    static int printableCode(Key key) {
        for (int code = GLFW.GLFW_KEY_APOSTROPHE; code <= GLFW.GLFW_KEY_GRAVE_ACCENT; code++) {
            if (KEYS[code] == key && key != Key.NONE) return code;
        }
        return -1;
    }

    private static Key[] table() {
        Key[] keys = new Key[GLFW.GLFW_KEY_LAST + 1];
        Arrays.fill(keys, Key.NONE);
        for (int i = 0; i < 26; i++) keys[GLFW.GLFW_KEY_A + i] = Key.valueOf(Character.toString('A' + i));
        for (int i = 0; i < 10; i++) keys[GLFW.GLFW_KEY_0 + i] = Key.valueOf("DIGIT_" + i);
        for (int i = 0; i < 10; i++) keys[GLFW.GLFW_KEY_KP_0 + i] = Key.valueOf("KEYPAD_" + i);
        for (int i = 0; i < 15; i++) keys[GLFW.GLFW_KEY_F1 + i] = Key.valueOf("F" + (i + 1));
        keys[GLFW.GLFW_KEY_ESCAPE] = Key.ESCAPE;
        keys[GLFW.GLFW_KEY_ENTER] = Key.ENTER;
        keys[GLFW.GLFW_KEY_TAB] = Key.TAB;
        keys[GLFW.GLFW_KEY_SPACE] = Key.SPACE;
        keys[GLFW.GLFW_KEY_BACKSPACE] = Key.BACKSPACE;
        keys[GLFW.GLFW_KEY_INSERT] = Key.INSERT;
        keys[GLFW.GLFW_KEY_DELETE] = Key.DELETE;
        keys[GLFW.GLFW_KEY_HOME] = Key.HOME;
        keys[GLFW.GLFW_KEY_END] = Key.END;
        keys[GLFW.GLFW_KEY_PAGE_UP] = Key.PAGE_UP;
        keys[GLFW.GLFW_KEY_PAGE_DOWN] = Key.PAGE_DOWN;
        keys[GLFW.GLFW_KEY_LEFT] = Key.LEFT;
        keys[GLFW.GLFW_KEY_RIGHT] = Key.RIGHT;
        keys[GLFW.GLFW_KEY_UP] = Key.UP;
        keys[GLFW.GLFW_KEY_DOWN] = Key.DOWN;
        keys[GLFW.GLFW_KEY_MINUS] = Key.MINUS;
        keys[GLFW.GLFW_KEY_LEFT_BRACKET] = Key.LEFT_BRACKET;
        keys[GLFW.GLFW_KEY_RIGHT_BRACKET] = Key.RIGHT_BRACKET;
        keys[GLFW.GLFW_KEY_BACKSLASH] = Key.BACKSLASH;
        keys[GLFW.GLFW_KEY_SEMICOLON] = Key.SEMICOLON;
        keys[GLFW.GLFW_KEY_APOSTROPHE] = Key.APOSTROPHE;
        keys[GLFW.GLFW_KEY_COMMA] = Key.COMMA;
        keys[GLFW.GLFW_KEY_PERIOD] = Key.PERIOD;
        keys[GLFW.GLFW_KEY_SLASH] = Key.SLASH;
        keys[GLFW.GLFW_KEY_CAPS_LOCK] = Key.CAPS_LOCK;
        keys[GLFW.GLFW_KEY_SCROLL_LOCK] = Key.SCROLL_LOCK;
        keys[GLFW.GLFW_KEY_NUM_LOCK] = Key.NUM_LOCK;
        keys[GLFW.GLFW_KEY_PRINT_SCREEN] = Key.PRINT_SCREEN;
        keys[GLFW.GLFW_KEY_PAUSE] = Key.PAUSE;
        keys[GLFW.GLFW_KEY_MENU] = Key.MENU;
        keys[GLFW.GLFW_KEY_LEFT_SHIFT] = Key.LEFT_SHIFT;
        keys[GLFW.GLFW_KEY_RIGHT_SHIFT] = Key.RIGHT_SHIFT;
        keys[GLFW.GLFW_KEY_LEFT_CONTROL] = Key.LEFT_CONTROL;
        keys[GLFW.GLFW_KEY_RIGHT_CONTROL] = Key.RIGHT_CONTROL;
        keys[GLFW.GLFW_KEY_LEFT_ALT] = Key.LEFT_ALT;
        keys[GLFW.GLFW_KEY_RIGHT_ALT] = Key.RIGHT_ALT;
        keys[GLFW.GLFW_KEY_LEFT_SUPER] = Key.LEFT_SUPER;
        keys[GLFW.GLFW_KEY_RIGHT_SUPER] = Key.RIGHT_SUPER;
        keys[GLFW.GLFW_KEY_EQUAL] = Key.EQUALS;
        keys[GLFW.GLFW_KEY_GRAVE_ACCENT] = Key.GRAVE;
        keys[GLFW.GLFW_KEY_KP_DECIMAL] = Key.KEYPAD_PERIOD;
        keys[GLFW.GLFW_KEY_KP_DIVIDE] = Key.KEYPAD_DIVIDE;
        keys[GLFW.GLFW_KEY_KP_MULTIPLY] = Key.KEYPAD_MULTIPLY;
        keys[GLFW.GLFW_KEY_KP_SUBTRACT] = Key.KEYPAD_MINUS;
        keys[GLFW.GLFW_KEY_KP_ADD] = Key.KEYPAD_PLUS;
        keys[GLFW.GLFW_KEY_KP_ENTER] = Key.KEYPAD_ENTER;
        keys[GLFW.GLFW_KEY_KP_EQUAL] = Key.KEYPAD_EQUALS;
        return keys;
    }
}
