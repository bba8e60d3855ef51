package dev.handset.engine;

import dev.handset.draw.Hashing;
import dev.handset.element.TextStyle;
import dev.handset.font.Fonts;
import dev.handset.text.TextBlock;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds one frame's elements as they are declared, and gives each the ID that links it to the last frame's. */
public final class Tree {
    public static final int MAX_DEPTH = 200;

    private static final int LEAF = 1;
    private static final int CONTAINER = 2;

    public final Node root;

    private final NodePool pool;
    private final Layout layout;
    private final Consumer<Node> onClash;
    private Spec pending = new Spec();
    private Node current;
    private Node floor;
    private long frame;
    private int seen;
    private int depth;
    private boolean grew;

    Tree(Fonts fonts, Layout layout, Theme theme, Consumer<Node> onClash) {
        this.layout = layout;
        this.onClash = onClash;
        pool = new NodePool(fonts);
        root = new Node(theme);
        current = root;
        floor = root;
    }

    /** The modifiers for the element that is declared next. */
    public Spec pending() {
        return pending;
    }

    /** The innermost open element. */
    public Node current() {
        return current;
    }

    /** How many elements are open. */
    public int depth() {
        return depth;
    }

    /** The element with this ID, if it was declared in this frame or the last. */
    public @Nullable Node find(long id) {
        return pool.find(id);
    }

    /** Whether the element is in its first frame, and so has no box yet. */
    public boolean isNew(Node node) {
        return node.bornFrame == frame;
    }

    /** Opens an element that is known by its place among the unnamed containers or leaves of its parent. */
    public Node open(Node.Flow flow, boolean container) {
        long key = container
                ? Hashing.mix(0, CONTAINER, current.unkeyedContainers++)
                : Hashing.mix(0, LEAF, current.unkeyedLeaves++);
        return attach(resolve(Hashing.mix(current.id, pending.keyed ? pending.key : key), null), flow);
    }

    /** Opens an element that is known by {@code key}, unless the modifiers gave another. */
    public Node open(Node.Flow flow, CharSequence key) {
        if (pending.keyed) return attach(resolve(Hashing.mix(current.id, pending.key), null), flow);
        Node guess = current.expected;
        if (guess != null && guess.keyText == key && guess.seenFrame != frame) return attach(guess, flow);
        long id = Hashing.mix(current.id, TextBlock.hash(key, 0, key.length()));
        return attach(resolve(id, key instanceof String constant ? constant : null), flow);
    }

    public void close() {
        Node parent = current.parent;
        if (current == floor || parent == null) {
            throw new IllegalStateException("a scope was closed twice in " + current.path());
        }
        layout.noteNaturalWidth(current);
        current = parent;
        depth--;
    }

    /** Gives the current element its text. */
    public void setText(CharSequence text) {
        Node node = current;
        if (node.text == null) node.text = pool.takeText();
        int size = layout.textPixels(Spec.or(node.spec.textSize, node.style.size()));
        node.text.set(text, node.style.strong() ? Fonts.STRONG : Fonts.REGULAR, size);
    }

    /** Opens a leaf that {@link #setText} will fill. */
    public Node openText() {
        long key = pending.keyed ? pending.key : Hashing.mix(0, LEAF, current.unkeyedLeaves++);
        return link(resolve(Hashing.mix(current.id, key), null), Node.Flow.PANEL);
    }

    /** Keeps foreign code from closing the current element. Returns the floor to give to {@link #lowerFloor}. */
    public Node raiseFloor() {
        Node before = floor;
        floor = current;
        return before;
    }

    /** Closes what the foreign code left open, and drops all that it declared if it {@code failed}. */
    public void lowerFloor(Node before, boolean failed) {
        while (current != floor) close();
        pending.reset();
        if (failed) floor.first = floor.last = floor.expected = null;
        floor = before;
    }

    void begin(Theme theme) {
        frame++;
        seen = 0;
        depth = 0;
        grew = false;
        current = root;
        floor = root;
        pending.reset();
        root.theme = theme;
        root.ink = theme.argb(Channel.TEXT);
        restart(root);
    }

    /** Returns whether elements came or went. */
    boolean end() {
        boolean shrank = seen != pool.liveCount();
        if (shrank) pool.sweep(frame);
        return grew || shrank;
    }

    private Node resolve(long wanted, @Nullable String keyText) {
        Node guess = current.expected;
        Node node = guess != null && guess.id == wanted ? guess : pool.find(wanted);
        long id = wanted;
        // A clash is reported and then worked around, so that both elements still work.
        while (node != null && node.seenFrame == frame) {
            if (id == wanted) onClash.accept(node);
            id = Hashing.mix(id, 1);
            node = pool.find(id);
        }
        if (node == null) {
            node = pool.create(id, current.theme);
            node.bornFrame = frame;
            grew = true;
        }
        node.keyText = id == wanted ? keyText : null;
        return node;
    }

    private Node attach(Node node, Node.Flow flow) {
        pool.releaseText(node);
        return link(node, flow);
    }

    private Node link(Node node, Node.Flow flow) {
        if (depth == MAX_DEPTH) throw new IllegalStateException("elements are nested deeper than " + MAX_DEPTH);
        Node parent = current;
        parent.expected = node.next;
        if (parent.last == null) {
            parent.first = node;
        } else {
            parent.last.next = node;
        }
        parent.last = node;
        node.parent = parent;
        node.next = null;
        node.seenFrame = frame;
        node.flow = flow;
        if (flow != Node.Flow.SCROLL && flow != Node.Flow.LIST) {
            node.scroller = null;
        } else if (node.scroller == null) {
            node.scroller = pool.takeScroller(node.id);
        }
        Spec given = pending;
        pending = node.spec;
        pending.reset();
        node.spec = given;
        restart(node);
        inherit(node, parent, given);
        seen++;
        depth++;
        current = node;
        return node;
    }

    private static void restart(Node node) {
        node.expected = node.first;
        node.first = node.last = null;
        node.unkeyedLeaves = node.unkeyedContainers = 0;
        node.role = null;
        node.sense = 0;
        node.outline = 0;
        node.painter = null;
        node.onFailure = null;
    }

    private static void inherit(Node node, Node parent, Spec spec) {
        boolean fresh = spec.floating != null;
        node.theme = spec.theme != null ? spec.theme : parent.theme;
        node.style = spec.style != null ? spec.style : fresh ? TextStyle.BODY : parent.style;
        node.disabled = spec.disabled || (parent.disabled && !fresh);
        node.fill = spec.fillChannel != null ? node.theme.argb(spec.fillChannel) : (int) spec.fill;
        if (spec.inkChannel != null) {
            node.ink = node.theme.argb(spec.inkChannel);
        } else if (spec.ink != Spec.NO_COLOR) {
            node.ink = (int) spec.ink;
        } else if (spec.fillChannel != null) {
            node.ink = node.theme.textOn(spec.fillChannel);
        } else {
            node.ink = spec.theme != null || fresh ? node.theme.argb(Channel.TEXT) : parent.ink;
        }
    }
}
