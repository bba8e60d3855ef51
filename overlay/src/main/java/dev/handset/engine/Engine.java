package dev.handset.engine;

import dev.handset.draw.Hashing;
import dev.handset.draw.Scene;
import dev.handset.element.Keystrokes;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.font.Fonts;
import dev.handset.text.TextBlock;
import dev.handset.text.Typesetter;
import dev.handset.theme.Theme;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs frames: input, then the declaration between {@link #begin} and {@link #end}, then layout and recording. */
public final class Engine {
    /** In units. */
    public static final float DEFAULT_GAP = 8;

    private static final float MOTION_SECONDS = 0.16f;

    /** A stalled frame counts as no longer than this, so that motion is never skipped whole. */
    private static final float MAX_FRAME_SECONDS = 0.1f;

    /** Motion that begins after a rest starts as if the frame before had been this recent. */
    private static final float FIRST_STEP_SECONDS = 0.034f;

    /** Pixels a second, for each pixel that a drag is outside the view. */
    private static final float DRAG_SCROLL_RATE = 12;

    public final Fonts fonts;
    public final Typesetter typesetter;
    public final Lettering lettering;
    public final Names names;
    public final Selection selection;
    public final Composition composition = new Composition();
    public final Services services;
    public final InputQueue input = new InputQueue();
    public final Scene scene = new Scene();
    public final NodeTree tree;
    public final SharedObjects shared = new SharedObjects();
    public final Pointer pointer;
    public final Focus focus;
    public final Drag drag = new Drag(this);

    /** The elements of the last frame that the player can drag. */
    public final List<Node> placed = new ArrayList<>();

    /** Hears of an element before its painter runs, and of null after, so that the time can be charged to a mod. */
    public @Nullable Consumer<@Nullable Node> onPainter;

    /** Whether the player's language runs right to left. */
    public boolean rightToLeft;

    /** The modifier keys that are down now, as {@link InputQueue}'s bits. */
    public int heldModifiers;

    /** False switches all easing off. */
    public boolean motion = true;

    /** The frame's time, in nanoseconds, and the seconds since the frame before. */
    public long now;

    public float seconds;

    long focusAtFrameStart;

    private final BoxLayout layout = new BoxLayout();
    private final Wheel wheel = new Wheel(this);
    private final Recorder recorder;
    private final Dispatch dispatch;
    private final FrameKeys noKeys = new FrameKeys();
    private final long[] reportedClashes = new long[64];
    private long claimant;
    private int clashCount;
    private boolean started;
    private long firstNanos;
    private boolean busy;
    private boolean wasBusy;
    private float restSeconds = Float.POSITIVE_INFINITY;
    private float restedSeconds;
    private long narrated;
    private long revealed;

    public Engine(Fonts fonts, Services services, Theme theme) {
        this.fonts = fonts;
        this.services = services;
        typesetter = new Typesetter(fonts);
        lettering = new Lettering(typesetter, layout);
        names = new Names();
        selection = new Selection(this);
        tree = new NodeTree(typesetter, layout, selection.copier, theme, this::reportClash);
        pointer = new Pointer(this, layout);
        focus = new Focus(this, layout);
        dispatch = new Dispatch(input, pointer, focus, drag, wheel);
        recorder = new Recorder(this, layout, scene);
    }

    /** Cubic ease-out. */
    public static float ease(float progress) {
        float left = 1 - progress;
        return 1 - left * left * left;
    }

    /** {@code scale} is pixels per unit. */
    public void begin(int width, int height, float scale, Theme theme, long nanos) {
        float passed = started ? Math.max(0, (nanos - now) / 1e9f) : 0;
        seconds = Math.min(MAX_FRAME_SECONDS, passed);
        restedSeconds = busy ? seconds : passed;
        restSeconds = Float.POSITIVE_INFINITY;
        wasBusy = busy;
        if (!started) firstNanos = nanos;
        started = true;
        now = nanos;
        busy = false;
        layout.scale = scale;
        fonts.refresh();
        lettering.beginFrame();
        names.beginFrame(theme);
        pointer.beginFrame();
        wheel.beginFrame();
        focus.beginFrame();
        dispatch.run();
        pointer.updateHover();
        drag.update();
        selection.update(dispatch.keys);
        focusAtFrameStart = focus.id();
        Node taker = focus.node();
        while (taker != null && !taker.claims(dispatch.claimed, modifiers())) taker = taker.enclosing();
        claimant = taker == null ? 0 : taker.id;
        tree.root.box.set(0, 0, width, height);
        tree.begin(theme);
    }

    public void end() {
        Node root = tree.root;
        busy |= tree.end();
        busy |= drag.endFrame();
        busy |= selection.copier.endFrame();
        composition.caretBox.set(0, 0, 0, 0);
        layout.noteNaturalWidth(root);
        layout.measure(root, root.box.width(), root.box.height());
        placed.clear();
        pointer.targets.clear();
        focus.candidates.clear();
        focus.modals.clear();
        scene.begin(root.width, root.height);
        recorder.record(root, focus.byKeyboard ? focus.node() : null);
        scene.end();
        busy |= focus.settle();
        Node wanted = tree.find(revealed);
        if (wanted != null) focus.reveal(wanted);
        busy |= wanted != null;
        revealed = 0;
        pinRows(focus.node());
        pinRows(pointer.held());
        narrate(focus.node());
    }

    public float scale() {
        return layout.scale;
    }

    public int pixels(float units) {
        return layout.pixels(units);
    }

    /** Seconds since the first frame. */
    public double time() {
        return (now - firstNanos) / 1e9;
    }

    /** As {@link InputQueue}'s bits: those of this frame's event, or else those that are down. */
    public int modifiers() {
        return dispatch.modifiers < 0 ? heldModifiers : dispatch.modifiers;
    }

    public float wheelOf(Node node) {
        return wheel.notchesFor(node);
    }

    /** How far an element has entered since it was first declared, eased. */
    public float entry(Node node) {
        node.entry = approach(node.entry, true);
        return ease(node.entry);
    }

    /** Scrolls an element into view once this frame has placed it. */
    public void reveal(Node node) {
        revealed = node.id;
    }

    public int textPixels(float units) {
        return layout.textPixels(units);
    }

    /**
     * Scrolls an element for one frame of a drag that is beyond its top or its bottom: the further, the faster.
     *
     * @param inset how many pixels inside its edges that begins
     */
    public void scrollTowardsPointer(Node area, int inset) {
        float beyond = Math.min(0, pointer.y - area.visible.top - inset)
                + Math.max(0, pointer.y - area.visible.bottom + inset);
        if (area.scroller == null || !(Math.abs(beyond) > 0)) return;
        float distance = (beyond + Math.copySign(pixels(8), beyond)) * DRAG_SCROLL_RATE * seconds;
        if (area.scroller.glideBy(distance)) wakeIn(0);
    }

    /** Whether another frame would differ from this one even with no more input. */
    public boolean isBusy() {
        return busy || isWorkingOnInput();
    }

    public boolean isWorkingOnInput() {
        return dispatch.pause > 0 || input.peek() != null || selection.copier.isWorking();
    }

    /** Asks a game that draws on demand for a frame after at most so many seconds. */
    public void wakeIn(float delay) {
        restSeconds = Math.min(restSeconds, delay);
    }

    /** The shortest {@link #wakeIn} of the last frame, or infinity. */
    public float restSeconds() {
        return restSeconds;
    }

    /**
     * What is left of a time after this frame; its end gets a frame. A rest before this frame counts, unless the time has
     * only {@code justBegun}.
     */
    public float countDown(float secondsLeft, boolean justBegun) {
        if (secondsLeft <= 0) return 0;
        float left = Math.max(0, secondsLeft - (justBegun ? seconds : restedSeconds));
        wakeIn(left);
        return left;
    }

    /** Leaves waiting input for the frame after next, so that it reaches what is about to appear. */
    public void pauseInput() {
        dispatch.pause = 1;
    }

    /** Whether Escape was pressed in this frame and is still unused; asking uses it. */
    public boolean takeBack() {
        boolean back = dispatch.back;
        dispatch.back = false;
        return back;
    }

    /** Passes on an Escape that a text field had no use for. */
    public void goBack() {
        dispatch.goBack();
    }

    /** The frame's keys if {@code node} had the focus when they arrived; with null, those that no text field took. */
    public Keystrokes keystrokes(@Nullable Node node) {
        boolean addressed = node == null ? !focus.takes(Sense.TEXT) : node.id == focusAtFrameStart;
        if (dispatch.claimed != Key.NONE) addressed = node != null && node.id == claimant;
        return addressed ? dispatch.keys : noKeys;
    }

    /** Whether the chord was pressed in this frame, for this element and still unused; asking uses it. */
    public boolean takeShortcut(Node node, KeyChord chord) {
        return dispatch.claimed == Key.NONE && Chords.take(this, dispatch.keys.events, node, chord);
    }

    /** The {@link Response} flags of an element. */
    public int respond(Node node) {
        return node.disabled ? Response.DISABLED : pointer.response(node) | focus.response(node);
    }

    /** Moves the progress of something that appears and disappears one frame towards 1, or towards 0. */
    public float approach(float progress, boolean present) {
        float moved = present ? Math.min(1, progress + motionStep()) : Math.max(0, progress - motionStep());
        busy |= moved != (present ? 1 : 0);
        return moved;
    }

    public float animate(Node node, int slot, float target) {
        float value = node.animate(slot, target, motionStep());
        busy |= value != target;
        return value;
    }

    /** Moves a smooth scroll on. Call it before the element's content is declared. */
    public void advance(Node node, Scroller scroller) {
        busy |= scroller.advance(seconds, motion);
        busy |= scroller.across.advance(seconds, motion);
        if (node.spec.is(Spec.Flag.FOLLOWS_END)) scroller.followEnd();
    }

    void keepBusy() {
        busy = true;
    }

    void noteRecorded(Node node) {
        if (node.scroller != null) {
            node.scroller.pinnedRow = -1;
            busy |= node.scroller.settle();
        }
        if (node.spec.placement != null) placed.add(node);
        if (node.isModal()) focus.modals.add(node);
        // A filled element is solid to the pointer, unless something around it answers for it.
        Node parent = node.enclosing();
        boolean covered = parent != null
                && parent.guarded
                && !node.spec.is(Spec.Flag.UNCLAMPED)
                && !node.spec.is(Spec.Flag.STICKY);
        node.guarded = node.sense != 0 || node.scroller != null || node.fill != 0 || covered;
        if (node.sense == 0 && node.scroller == null && (node.fill == 0 || covered)) return;
        for (Node around = node; around != null; around = around.parent) {
            if (around.spec.is(Spec.Flag.PASSIVE)) return;
        }
        if (!node.visible.isEmpty()) pointer.targets.add(node);
        // A link that an ellipsis has swallowed has no box.
        if (node.senses(Sense.FOCUS) && (node.role != Role.LINK || node.width > 0)) focus.candidates.add(node);
    }

    void painterFailed(Node node, Throwable failure) {
        for (Node around = node; around != null; around = around.parent) {
            if (around.onFailure != null) {
                around.onFailure.accept(failure);
                return;
            }
        }
        services.report("A painter in " + node.path(), failure);
    }

    /** The share of a transition that this frame covers. */
    private float motionStep() {
        return motion ? (wasBusy ? seconds : Math.min(seconds, FIRST_STEP_SECONDS)) / MOTION_SECONDS : 1;
    }

    private static void pinRows(@Nullable Node from) {
        for (Node node = from; node != null && node.parent != null; node = node.parent) {
            if (node.parent.scroller != null) node.parent.scroller.pinnedRow = node.row;
        }
    }

    private void narrate(@Nullable Node node) {
        if (node == null || node.role == null) {
            narrated = 0;
            return;
        }
        CharSequence value = node.body == null ? node.value.get() : node.body.spoken();
        long state = Hashing.mix(node.id, TextBlock.hash(value, 0, value.length()));
        if (state != narrated) services.narrate(node.role, node.label.get(), value);
        narrated = state;
    }

    private void reportClash(Node node) {
        for (int i = 0; i < clashCount; i++) {
            if (reportedClashes[i] == node.id) return;
        }
        if (clashCount == reportedClashes.length) return;
        reportedClashes[clashCount++] = node.id;
        String message = "two elements have the same ID; give one a key with ui.key(...)";
        services.report(node.path(), new IllegalStateException(message));
    }
}
