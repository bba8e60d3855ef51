package dev.handset.input;

import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How a game shares its input with the overlay. Immutable.
 *
 * <p>The keys are defaults, and {@link KeyChord#NONE} leaves one unbound. A key that the player has chosen
 * comes first. Of several overlays on one {@code Mods}, the first decides the defaults.
 */
public final class InputOptions {
    /** {@code O}, Back on a pad, {@code T}, {@code /} and {@code F12}; with gamepads; on one thread. */
    public static final InputOptions DEFAULT = new InputOptions();

    private KeyChord phoneKey = KeyChord.of(Key.O);
    private KeyChord phoneButton = KeyChord.of(Key.PAD_BACK);
    private KeyChord chatKey = KeyChord.of(Key.T);
    private KeyChord chatButton = KeyChord.NONE;
    private KeyChord commandKey = KeyChord.of(Key.SLASH);
    private KeyChord inspectorKey = KeyChord.of(Key.F12);
    private boolean gamepads = true;
    private @Nullable Executor pollingThread;
    private @Nullable LongSupplier gameCursor;

    private InputOptions() {}

    public InputOptions withPhoneKey(KeyChord key) {
        return with(copy -> copy.phoneKey = Objects.requireNonNull(key, "key"));
    }

    /** The phone's second binding, for a gamepad. */
    public InputOptions withPhoneButton(KeyChord button) {
        return with(copy -> copy.phoneButton = Objects.requireNonNull(button, "button"));
    }

    /** Opens the chat line, empty. */
    public InputOptions withChatKey(KeyChord key) {
        return with(copy -> copy.chatKey = Objects.requireNonNull(key, "key"));
    }

    /** The chat line's second binding, for a gamepad. There is none by default, as Y opens it from the phone. */
    public InputOptions withChatButton(KeyChord button) {
        return with(copy -> copy.chatButton = Objects.requireNonNull(button, "button"));
    }

    /** Opens the chat line with a slash typed. A plain {@link Key#SLASH} means the character, on any layout. */
    public InputOptions withCommandKey(KeyChord key) {
        return with(copy -> copy.commandKey = Objects.requireNonNull(key, "key"));
    }

    public InputOptions withInspectorKey(KeyChord key) {
        return with(copy -> copy.inspectorKey = Objects.requireNonNull(key, "key"));
    }

    /** Without gamepads, an attached overlay makes no joystick call; the first can block for seconds on Windows. */
    public InputOptions withGamepads(boolean used) {
        return with(copy -> copy.gamepads = used);
    }

    /**
     * For a game that polls GLFW on one thread and draws on another. An attached overlay then makes the calls that GLFW
     * allows only on its main thread in jobs for this executor, and ends a {@code glfwWaitEvents} when one is urgent. Run
     * the jobs after each poll, and once more between closing the overlay and destroying its window.
     */
    public InputOptions withPollingThread(Executor jobs) {
        return with(copy -> copy.pollingThread = Objects.requireNonNull(jobs, "jobs"));
    }

    /**
     * Lets an attached overlay change the cursor's shape, which it otherwise leaves alone: GLFW cannot say which cursor
     * to put back.
     *
     * @param gameCursor gives what the game last passed to {@code glfwSetCursor}, or 0; on the thread that polls
     */
    public InputOptions withCursorShapes(LongSupplier gameCursor) {
        return with(copy -> copy.gameCursor = Objects.requireNonNull(gameCursor, "gameCursor"));
    }

    public KeyChord phoneKey() {
        return phoneKey;
    }

    public KeyChord phoneButton() {
        return phoneButton;
    }

    public KeyChord chatKey() {
        return chatKey;
    }

    public KeyChord chatButton() {
        return chatButton;
    }

    public KeyChord commandKey() {
        return commandKey;
    }

    public KeyChord inspectorKey() {
        return inspectorKey;
    }

    public boolean gamepads() {
        return gamepads;
    }

    public Optional<Executor> pollingThread() {
        return Optional.ofNullable(pollingThread);
    }

    public Optional<LongSupplier> gameCursor() {
        return Optional.ofNullable(gameCursor);
    }

    private InputOptions with(Consumer<InputOptions> change) {
        InputOptions copy = new InputOptions();
        copy.phoneKey = phoneKey;
        copy.phoneButton = phoneButton;
        copy.chatKey = chatKey;
        copy.commandKey = commandKey;
        copy.inspectorKey = inspectorKey;
        copy.gamepads = gamepads;
        copy.pollingThread = pollingThread;
        copy.chatButton = chatButton;
        copy.gameCursor = gameCursor;
        change.accept(copy);
        return copy;
    }
}
