package dev.handset.testing;

import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.engine.Node;
import dev.handset.host.Subscription;
import dev.handset.input.Input;
import dev.handset.input.Narrator;
import dev.handset.input.Platform;
import dev.handset.shell.Shell;
import dev.handset.value.Key;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Plays the overlay through real input events. It finds widgets by label, scrolling to them if it must, and after each
 * action runs frames until nothing moves. What cannot be done is an {@link AssertionError}.
 *
 * <p>Text is measured with the real fonts, so a headless layout is the one that players see.
 */
public final class Harness implements AutoCloseable {
    private static final long FRAME_NANOS = 1_000_000_000 / 30;
    private static final int MAX_SETTLING_FRAMES = 300;

    /** How long motion may go on before it is taken never to stop, and how long to wait once it is. */
    private static final int PATIENT_FRAMES = 45;

    private static final int MOTION_FRAMES = 15;
    private static final int DRAG_STEPS = 4;

    private final Shell shell;
    private final Input input;
    private final Finder finder;
    private final Runnable frame;
    private final boolean ownsShell;
    private final LongSupplier realClock;
    private final List<Subscription> subscriptions = new ArrayList<>();
    private boolean restless;
    private long now;
    private int width = 1920;
    private int height = 1080;

    /**
     * For {@code Overlay.harness}. With no {@code frame}, the shell is the harness's own and draws nothing.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public Harness(Shell shell, @Nullable Runnable frame) {
        this.shell = shell;
        input = shell.gate;
        finder = new Finder(shell.engine);
        ownsShell = frame == null;
        this.frame = frame == null ? () -> shell.frame(width, height) : frame;
        realClock = shell.nanos;
        now = realClock.getAsLong();
        shell.nanos = () -> now;
    }

    /** A headless overlay of 1920×1080 pixels, where a unit is a pixel, with a clipboard of its own. */
    public static Harness of(Mods mods) {
        return of(mods, new Platform() {
            private String clipboard = "";

            @Override
            public String clipboard() {
                return clipboard;
            }

            @Override
            public void setClipboard(String text) {
                clipboard = text;
            }
        });
    }

    /** A headless overlay on a platform of the test's own, such as one with another keyboard layout. */
    public static Harness of(Mods mods, Platform platform) {
        Clock morning = Clock.fixed(Instant.parse("2025-01-06T10:10:00Z"), ZoneOffset.UTC);
        return new Harness(new Shell(mods, platform, morning), null).settle();
    }

    /** Resizes the headless window. */
    public Harness resize(int newWidth, int newHeight) {
        if (!ownsShell) throw new IllegalStateException("Resize the real window instead");
        width = newWidth;
        height = newHeight;
        return newWidth > 0 && newHeight > 0 ? settle() : frame();
    }

    /** Runs one frame, a thirtieth of a second after the last. */
    public Harness frame() {
        now += FRAME_NANOS;
        frame.run();
        return this;
    }

    /**
     * Runs frames until no input or background work waits, nothing is in motion, and no element has come or gone. Beside something that never
     * stops, such as a cooldown, it waits only for as long as other motion takes.
     */
    public Harness settle() {
        int calm = 0;
        int unprompted = 0;
        for (int i = 0; i < MAX_SETTLING_FRAMES; i++) {
            frame();
            shell.engine.fonts.awaitSearch();
            shell.phone.awaitWork();
            calm = shell.chores.finish() || shell.engine.isBusy() || shell.engine.fonts.hasNews() ? 0 : calm + 1;
            unprompted = shell.engine.isWorkingOnInput() ? 0 : unprompted + 1;
            if (calm == 2 || unprompted == (restless ? MOTION_FRAMES : PATIENT_FRAMES)) {
                restless = calm < 2;
                return this;
            }
        }
        throw new AssertionError("The overlay still works on its input after " + MAX_SETTLING_FRAMES + " frames");
    }

    public Harness advance(Duration time) {
        for (long left = time.toNanos(); left > 0; left -= FRAME_NANOS) frame();
        return settle();
    }

    /** Finds a widget, or else a text, by its exact label. A setting is found by its key as well as by the name shown. */
    public Widget find(String label) {
        return widget(reach(null, label));
    }

    public Widget find(Role role, String label) {
        return widget(reach(role, label));
    }

    /** Whether a widget or text with this label is in view now. It does not scroll. */
    public boolean shows(String label) {
        return finder.shown().stream().anyMatch(node -> Finder.answersTo(node, label));
    }

    /** The widgets and texts in view, in the order of declaration. */
    public List<Widget> widgets() {
        return finder.shown().stream().map(this::widget).toList();
    }

    public Optional<Widget> focused() {
        return Optional.ofNullable(shell.engine.focus.node()).map(this::widget);
    }

    public Harness hover(String label) {
        Node node = reach(null, label);
        input.pointer((node.visible.left + node.visible.right) / 2.0, (node.visible.top + node.visible.bottom) / 2.0);
        return settle();
    }

    public Harness click(String label) {
        Node found = reach(null, label);
        return click(finder.takesClicks(found) || !finder.hasButton(label) ? found : reach(Role.BUTTON, label));
    }

    public Harness click(Role role, String label) {
        return click(reach(role, label));
    }

    public Harness clickAt(double x, double y) {
        input.pointer(x, y);
        return press(Key.MOUSE_LEFT);
    }

    /** Presses at one point, moves to another in a few frames, and lets go. */
    public Harness drag(double fromX, double fromY, double toX, double toY) {
        input.pointer(fromX, fromY);
        input.key(Key.MOUSE_LEFT, true);
        settle();
        for (int step = 1; step <= DRAG_STEPS; step++) {
            input.pointer(fromX + (toX - fromX) * step / DRAG_STEPS, fromY + (toY - fromY) * step / DRAG_STEPS);
            frame();
        }
        input.key(Key.MOUSE_LEFT, false);
        return settle();
    }

    /** Drags a widget from its centre by so many pixels. */
    public Harness drag(String label, double dx, double dy) {
        Widget widget = find(label);
        return drag(widget.centerX(), widget.centerY(), widget.centerX() + dx, widget.centerY() + dy);
    }

    /** Drags a slider's knob to a share of its travel, 0 to 1. */
    public Harness slide(String label, double share) {
        Node slider = reach(Role.SLIDER, label);
        Widget grip = widget(slider);
        double inset = 8 * shell.engine.scale();
        if (grip.height() > 2 * grip.width()) {
            double y = grip.y() + inset + (grip.height() - 2 * inset) * (1 - share);
            return drag(grip.centerX(), grip.centerY(), grip.centerX(), y);
        }
        Node track = slider;
        double start = inset;
        double travel = grip.width() - 2 * inset;
        if (grip.width() == grip.height() && slider.parent != null) {
            // One of two knobs, which stay side by side at either end of their track.
            track = slider.parent;
            boolean second = finder.all().stream()
                    .takeWhile(node -> node != slider)
                    .anyMatch(node -> node.parent == slider.parent && node.role == Role.SLIDER);
            start = second ? 3 * inset : inset;
            travel = track.box.width() - 4 * inset;
        }
        double along = start + travel * share;
        return drag(
                grip.centerX(),
                grip.centerY(),
                slider.flipped ? track.box.right - along : track.box.left + along,
                grip.centerY());
    }

    /** Turns the wheel over a widget; positive notches scroll up. */
    public Harness scroll(String label, double notches) {
        hover(label);
        input.wheel(notches);
        return settle();
    }

    /** Presses keys, mouse or gamepad buttons in order, and lets them go in reverse: modifiers come first. */
    public Harness press(Key... keys) {
        for (Key key : keys) input.key(key, true);
        for (int i = keys.length - 1; i >= 0; i--) input.key(keys[i], false);
        return settle();
    }

    /** Types text. ASCII letters also press their keys, as on a US keyboard. */
    public Harness type(String text) {
        text.codePoints().forEach(codePoint -> {
            boolean letter = codePoint < 128 && Character.isLetter(codePoint);
            Key key = letter ? Key.valueOf(Character.toString(Character.toUpperCase(codePoint))) : Key.NONE;
            input.key(key, true);
            input.character(codePoint);
            input.key(key, false);
        });
        return settle();
    }

    /** Clicks a text field, replaces its text, and presses Enter. */
    public Harness enter(String label, String text) {
        Node field = reach(Role.INPUT, label);
        // A text that is shown as the fields of a vector has a button after them, which shows the text.
        if (field.sense == Sense.NONE && !field.disabled && field.next != null) click(field.next);
        click(Role.INPUT, label).press(Key.LEFT_CONTROL, Key.A).press(Key.BACKSPACE);
        return type(text).press(Key.ENTER);
    }

    /** For events that the calls above do not make. Follow them with {@link #frame} or {@link #settle}. */
    public Input input() {
        return input;
    }

    /** As {@code Overlay.onNarration}, until the harness is closed. */
    public Harness onNarration(Narrator narrator) {
        subscriptions.add(shell.hooks.onNarration(narrator));
        return this;
    }

    /** As {@code Overlay.onChat}, until the harness is closed. */
    public Harness onChat(Consumer<? super String> listener) {
        subscriptions.add(shell.hooks.onChat(listener));
        return this;
    }

    /** As {@code Overlay.onClickSound}, until the harness is closed. */
    public Harness onClickSound(Runnable play) {
        subscriptions.add(shell.hooks.onClickSound(play));
        return this;
    }

    /** Text in the last frame that overlaps other text, or is cut off with no ellipsis. Empty when all is well. */
    public List<String> layoutFlaws() {
        return Audit.flaws(finder.all());
    }

    /** The last frame's shapes as text, to compare two frames. The wording may change between versions. */
    public String snapshot() {
        return Audit.drawLists(shell.engine.scene);
    }

    /** How many pixels the last frame had to repaint. */
    public int repaintedPixels() {
        return shell.engine.scene.repaintedArea();
    }

    @Override
    public void close() {
        subscriptions.forEach(Subscription::close);
        shell.nanos = realClock;
        if (ownsShell) shell.close();
    }

    private Widget widget(Node node) {
        return new Widget(node, node.id == shell.engine.focus.id());
    }

    private Harness click(Node node) {
        double x = (node.visible.left + node.visible.right) / 2.0;
        double y = (node.visible.top + node.visible.bottom) / 2.0;
        Node hit = shell.engine.pointer.hit((float) x, (float) y);
        if (hit != null && !hit.isWithin(node) && !node.isWithin(hit)) {
            throw new AssertionError(widget(node) + " is covered by " + widget(hit) + " in " + hit.path());
        }
        return clickAt(x, y);
    }

    private Node reach(@Nullable Role role, String label) {
        Optional<Node> found = finder.find(role, label);
        if (found.isPresent() && Finder.isShortened(found.get(), label)) {
            // A row that has this for its whole name comes first, wherever it is.
            found = ScrollSearch.jump(finder, this::frame, role, label)
                    .or(() -> frame().finder.find(role, label));
        }
        if (found.isEmpty()) found = ScrollSearch.find(finder, this::frame, role, label);
        return found.orElseThrow(() -> new AssertionError("Nothing is labelled \"" + label + "\""
                + (role == null ? "" : " as a " + role) + ". In view: " + widgets()));
    }
}
