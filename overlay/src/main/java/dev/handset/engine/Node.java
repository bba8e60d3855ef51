package dev.handset.engine;

import dev.handset.depot.Depot;
import dev.handset.draw.Rect;
import dev.handset.element.Argb;
import dev.handset.element.Painter;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.font.Family;
import dev.handset.reflect.Primitives;
import dev.handset.text.TextBlock;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import dev.handset.value.Key;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One element. It lives for as long as it is declared in every frame, and then returns to a pool. */
public final class Node {
    public static final int ANIMATIONS = 3;

    /** How children are placed. */
    public enum Flow {
        PANEL,
        ROW,
        COLUMN,
        WRAP,
        GRID,
        SCROLL,
        LIST
    }

    public long id;
    public Spec spec = new Spec();
    public Flow flow = Flow.PANEL;
    public @Nullable Node parent;
    public @Nullable Node first;
    public @Nullable Node next;

    /** A grid's column count. */
    public int columns;

    /** Its index in a list, when its parent is one. */
    public int row;

    public Theme theme;
    public TextStyle style = TextStyle.BODY;
    public Family family = Family.STANDARD;

    /** In units. */
    public float textSize;

    /** The mod whose bundles come first for what is translated inside it. */
    public @Nullable Depot voice;

    public int ink;
    public int fill;
    public int outline;
    public boolean disabled;
    public @Nullable TextBlock text;
    public @Nullable Body body;
    public @Nullable Painter painter;
    public final float[] painterValues = new float[3];
    public @Nullable Scroller scroller;

    public @Nullable Role role;
    public int sense;
    public final Caption label = new Caption();
    public final Caption value = new Caption();

    /** Whether it runs right to left. */
    public boolean mirrored;

    /** Whether its painter is mirrored too, and left and right adjust it the other way round. */
    public boolean flipped;

    /** The selectable element that it is, or that its text belongs to. */
    public @Nullable Node region;

    /** For a region, the {@link TextPosition} of the next text that is declared in it. */
    public long nextPosition;

    /** Hears of a painter that throws inside this element. */
    public @Nullable Consumer<Throwable> onFailure;

    public @Nullable Object memory;

    /** Its place in the framebuffer. During a frame's declaration this is still the last frame's. */
    public final Rect box = new Rect();

    /** The part of {@link #box} that is not clipped away. */
    public final Rect visible = new Rect();

    /** The String that {@link #id} was made from, if it was made from one. */
    @Nullable
    String keyText;

    @Nullable
    Node last;

    /** The child that followed, in the last frame, the one declared most recently. */
    @Nullable
    Node expected;

    @Nullable
    Node nextInBucket;

    Spec.Direction direction = Spec.Direction.LEFT_TO_RIGHT;

    /** Where its text starts in its region. */
    long position;

    /** The keys that it takes from navigation while it has the focus, made when it first claims one. */
    @Nullable
    KeyClaims claimed;

    /** Whether it has a tooltip, which then stands in for those around it. */
    boolean explained;

    /** Whether it, or an element around it in the same layer, takes the pointer. */
    boolean guarded;

    /** Whether the wish for the focus or against it, which a widget's outer box got, holds for it. */
    boolean autofocus;

    boolean secondary;

    /** The point that it floats at, in framebuffer pixels. */
    int pointX;

    int pointY;

    /** How far it has entered, 0 to 1. */
    float entry;

    /** For a sticky element: how many that can be focused were recorded before its turn. */
    int placeInTabOrder;

    long modalFrame;
    long seenFrame;
    long bornFrame;
    int unkeyedLeaves;
    int unkeyedContainers;
    long focusBefore;

    int padLeft;
    int padTop;
    int padRight;
    int padBottom;
    int gap;
    int naturalWidth;
    int x;
    int y;
    int width;
    int height;

    private final float[] progress = new float[ANIMATIONS];
    private final float[] from = new float[ANIMATIONS];
    private final float[] to = new float[ANIMATIONS];

    Node(Theme theme) {
        this.theme = theme;
        forget();
    }

    /** Eases towards {@code target}; {@code step} is the share of the whole duration that this frame took. */
    float animate(int slot, float target, float step) {
        if (target != to[slot]) {
            boolean first = Float.isNaN(to[slot]);
            from[slot] = first ? target : eased(slot);
            progress[slot] = first ? 1 : 0;
            to[slot] = target;
        }
        if (progress[slot] >= 1) return target;
        progress[slot] = Math.min(1, progress[slot] + step);
        return eased(slot);
    }

    private float eased(int slot) {
        return to[slot] + (from[slot] - to[slot]) * (1 - Engine.ease(progress[slot]));
    }

    void forget() {
        Arrays.fill(to, Float.NaN);
        box.set(0, 0, 0, 0);
        visible.set(0, 0, 0, 0);
        first = next = parent = null;
        memory = null;
        painter = null;
        onFailure = null;
        scroller = null;
        text = null;
        body = null;
        region = null;
        value.set("");
        voice = null;
        entry = 0;
        focusBefore = modalFrame = 0;
        seenFrame = 0;
    }

    /** Drops what the elements inside it remembered in the last frame. Call it before any is declared in this one. */
    public void forgetMemoryInside() {
        forgetMemory(expected);
    }

    private static void forgetMemory(@Nullable Node firstSibling) {
        for (Node node = firstSibling; node != null; node = node.next) {
            node.memory = null;
            forgetMemory(node.first);
        }
    }

    /** A colour as it is painted. Disabling mixes rather than fades, so that overlapping shapes do not show through. */
    int shown(int argb) {
        return disabled ? Argb.mix(argb, (argb & Argb.BLACK) | (theme.argb(Channel.HEADER) & 0xFFFFFF), 0.56f) : argb;
    }

    /** Makes it a widget. */
    public void describe(Role what, CharSequence name, int senses) {
        role = what;
        label.set(name);
        value.set("");
        sense = disabled ? senses & Sense.HOVER : senses;
        // The label of a control is no part of the selectable text around it.
        if (region != this && (senses & Sense.POINTER) == Sense.POINTER) region = null;
    }

    public void addSense(int senses) {
        sense |= senses;
    }

    public void explain() {
        explained = true;
        sense |= Sense.HOVER;
    }

    public void claim(Key key, int condition) {
        if (claimed == null) claimed = new KeyClaims();
        claimed.add(key, condition);
    }

    public boolean claims(Key key, int modifiers) {
        return claimed != null && claimed.takes(key, modifiers);
    }

    public void setColors(int background, int border, int foreground) {
        fill = background;
        outline = border;
        ink = foreground;
    }

    public void setPainter(Painter newPainter) {
        painter = newPainter;
    }

    public void setPainterValues(float firstValue, float secondValue, float thirdValue) {
        painterValues[0] = firstValue;
        painterValues[1] = secondValue;
        painterValues[2] = thirdValue;
    }

    public void setBody(Body content) {
        body = content;
    }

    public void remember(@Nullable Object state) {
        memory = state;
    }

    public void setOnFailure(Consumer<Throwable> listener) {
        onFailure = listener;
    }

    /** For a grid, its columns. For a row of a list, its index. For a link's box, the link and the number of the box. */
    public void setCell(int rowIndex, int columnCount) {
        row = rowIndex;
        columns = columnCount;
    }

    /** For a list: the texts that follow are this row's. */
    public void beginRow(int index) {
        nextPosition = TextPosition.ofRow(index);
    }

    public void flipWithParent() {
        flipped = mirrored;
    }

    /** What is declared inside it is a mod's: its bundles come first, and its panels are not mirrored. */
    public void handTo(Depot depot) {
        voice = depot;
        if (mirrored) direction = Spec.Direction.MIRRORED_FLOW;
    }

    /** Its parent, unless it floats. */
    public @Nullable Node enclosing() {
        return spec.floating == null ? parent : null;
    }

    /** The floating element or the child of the window that holds it. */
    public Node layerRoot() {
        Node node = this;
        while (node.spec.floating == null && node.parent != null && node.parent.parent != null) node = node.parent;
        return node;
    }

    /** Whether it is, or is inside, a sticky child of a scrolling element. */
    boolean sticksIn(Node area) {
        Node node = this;
        while (node != null && node.parent != area) node = node.parent;
        return node != null && node.spec.is(Spec.Flag.STICKY);
    }

    boolean hasEditMenu() {
        return region == this || (role == Role.INPUT && senses(Sense.TEXT));
    }

    /** The left edge of its content in the framebuffer. */
    public int innerLeft() {
        return box.left + (mirrored ? padRight : padLeft);
    }

    public int innerTop() {
        return box.top + padTop;
    }

    public int innerWidth() {
        return Math.max(0, box.width() - padLeft - padRight);
    }

    public <T> @Nullable T recall(Class<T> type) {
        Class<T> boxed = Primitives.boxed(type);
        return boxed.isInstance(memory) ? boxed.cast(memory) : null;
    }

    /** Whether it is {@code ancestor} or lies inside it. */
    public boolean isWithin(@Nullable Node ancestor) {
        for (Node node = this; node != null; node = node.parent) {
            if (node == ancestor) return true;
        }
        return false;
    }

    /** The child of the window that holds it. */
    public Node panel() {
        Node node = this;
        while (node.parent != null && node.parent.parent != null) node = node.parent;
        return node;
    }

    /** What its popups and dialogs stay inside: the phone's screen, or else the window. */
    public Node stage() {
        Node node = this;
        while (!node.spec.is(Spec.Flag.STAGE) && node.parent != null) node = node.parent;
        return node;
    }

    /** The nearest scrolling element around it, not looking out of a popup. */
    public @Nullable Node scrollParent() {
        for (Node node = this; node.parent != null && node.spec.floating == null; node = node.parent) {
            if (node.parent.scroller != null) return node.parent;
        }
        return null;
    }

    /** Whether it asked for all of the given {@code Sense} flags. */
    public boolean senses(int flags) {
        return (sense & flags) == flags;
    }

    public boolean isModal() {
        return spec.is(Spec.Flag.MODAL);
    }

    /** The String that names it among its siblings, or an empty one. */
    public String key() {
        return keyText == null ? "" : keyText;
    }

    /** The named elements that lead to it, for error messages. */
    public String path() {
        String above = parent == null ? "" : parent.path();
        if (keyText == null) return above;
        return above.isEmpty() ? keyText : above + " > " + keyText;
    }
}
