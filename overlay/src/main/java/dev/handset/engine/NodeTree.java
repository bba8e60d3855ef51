package dev.handset.engine;

import dev.handset.depot.Depot;
import dev.handset.draw.Hashing;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.font.Family;
import dev.handset.text.TextBlock;
import dev.handset.text.Typesetter;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds one frame's elements as they are declared, and gives each the ID that links it to the last frame's. */
public final class NodeTree {
    public static final int MAX_DEPTH = 200;

    private static final int LEAF = 1;
    private static final int CONTAINER = 2;

    public final Node root;

    private final NodePool pool;
    private final BoxLayout layout;
    private final Consumer<Node> onClash;
    private final Copier copier;

    /** One element for each depth, for what is declared unseen. */
    private final List<Node> standIns = new ArrayList<>();

    private Spec pending = new Spec();
    private Spec deferred = new Spec();
    private boolean deferring;
    private Node current;
    private Node floor;
    private long frame;
    private int seen;
    private int depth;
    private boolean grew;

    /** The depth from which elements are unseen, or 0. */
    private int unseenFrom;

    NodeTree(Typesetter typesetter, BoxLayout layout, Copier copier, Theme theme, Consumer<Node> onClash) {
        this.layout = layout;
        this.copier = copier;
        this.onClash = onClash;
        pool = new NodePool(typesetter);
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

    public long frame() {
        return frame;
    }

    /** How many elements are open. */
    public int depth() {
        return depth;
    }

    /** The element with this ID, if it was declared in this frame or the last. */
    public @Nullable Node find(long id) {
        return id == 0 ? null : pool.find(id);
    }

    /** Notes that the element is modal in this frame, and returns whether it was not in the last. */
    boolean becomesModal(Node node) {
        boolean becomes = node.modalFrame < frame - 1 || node.modalFrame == 0;
        node.modalFrame = frame;
        return becomes;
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
        return attach(resolve(idFor(key), null), flow);
    }

    /** Opens an element that is known by {@code key}, unless the modifiers gave another. */
    public Node open(Node.Flow flow, CharSequence key) {
        if (pending.keyed) return attach(resolve(idFor(0), null), flow);
        Node guess = current.expected;
        if (guess != null && guess.keyText == key && guess.seenFrame != frame && unseenFrom == 0) {
            return attach(guess, flow);
        }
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
        if (depth-- == unseenFrom) unseenFrom = 0;
        if (parent.region != null) copier.closed(parent, depth);
    }

    /** Gives the current element its text. */
    public void setText(CharSequence text) {
        Node node = current;
        Node region = node.region;
        if (region != null) {
            node.position = region.nextPosition;
            region.nextPosition += TextPosition.NEXT_TEXT;
            copier.offer(region, node.position, text, unseenFrom > 0);
        }
        if (unseenFrom > 0) return;
        if (node.text == null) node.text = pool.takeText();
        int size = layout.textPixels(node.textSize);
        node.text.setLook(node.family, node.style.strong(), size, layout.scale, false);
        Lettering.set(node.text, text);
    }

    /** Opens a leaf that {@link #setText} will fill. */
    public Node openText() {
        long key = pending.keyed ? 0 : Hashing.mix(0, LEAF, current.unkeyedLeaves++);
        return link(resolve(idFor(key), null), Node.Flow.PANEL);
    }

    /** Keeps the modifiers given so far for the element after the next, which is only a box around that. */
    public void deferModifiers() {
        if (deferring) return;
        Spec given = pending;
        pending = deferred;
        pending.reset();
        pending.takeIdentity(given);
        deferred = given;
        deferring = true;
    }

    /** Makes the next element, and all inside it, one that is declared only for its text and is no part of the frame. */
    public void hideNext() {
        if (unseenFrom == 0) unseenFrom = depth + 1;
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
        deferring = false;
        if (failed) floor.first = floor.last = floor.expected = null;
        floor = before;
    }

    void begin(Theme theme) {
        frame++;
        seen = 0;
        depth = unseenFrom = 0;
        grew = false;
        current = root;
        floor = root;
        pending.reset();
        deferring = false;
        root.theme = theme;
        root.textSize = root.style.size();
        root.ink = theme.argb(Channel.TEXT);
        restart(root);
    }

    /** Returns whether elements came or went. */
    boolean end() {
        boolean shrank = seen != pool.liveCount();
        if (shrank) pool.sweep(frame);
        return grew || shrank;
    }

    private long idFor(long place) {
        if (!pending.keyed) return Hashing.mix(current.id, place);
        return Hashing.mix(pending.is(Spec.Flag.ROOTED) ? ~root.id : current.id, pending.key);
    }

    private Node resolve(long wanted, @Nullable String keyText) {
        if (unseenFrom > 0) return standIn(wanted);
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

    private Node standIn(long id) {
        while (standIns.size() <= depth) standIns.add(new Node(current.theme));
        Node node = standIns.get(depth);
        node.forget();
        node.id = ~id;
        return node;
    }

    private Node attach(Node node, Node.Flow flow) {
        pool.releaseText(node);
        return link(node, flow);
    }

    private Node link(Node node, Node.Flow flow) {
        if (depth == MAX_DEPTH) throw new IllegalStateException("elements are nested deeper than " + MAX_DEPTH);
        Node parent = current;
        if (unseenFrom == 0) append(parent, node);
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
        if (deferring) {
            Spec blank = pending;
            pending = deferred;
            deferred = blank;
            deferring = false;
        }
        restart(node);
        inherit(node, parent, given);
        depth++;
        current = node;
        return node;
    }

    private void append(Node parent, Node node) {
        parent.expected = node.parent == parent ? node.next : null;
        if (parent.last == null) {
            parent.first = node;
        } else {
            parent.last.next = node;
        }
        parent.last = node;
        seen++;
    }

    private static void restart(Node node) {
        node.expected = node.first;
        node.first = node.last = null;
        node.unkeyedLeaves = node.unkeyedContainers = 0;
        node.role = null;
        node.sense = 0;
        node.outline = 0;
        node.painter = null;
        node.body = null;
        node.flipped = node.explained = false;
        if (node.claimed != null) node.claimed.clear();
        node.nextPosition = 0;
        node.onFailure = null;
    }

    private static void inherit(Node node, Node parent, Spec spec) {
        boolean fresh = spec.floating != null;
        Theme theme = spec.theme != null ? spec.theme : parent.theme;
        TextStyle style = spec.style != null ? spec.style : fresh ? TextStyle.BODY : parent.style;
        Family family = spec.family != null ? spec.family : fresh ? Family.STANDARD : parent.family;
        Spec.Direction direction = spec.direction != null ? spec.direction : parent.direction;
        // These seldom change, and storing a reference costs the collector's barrier.
        if (theme != node.theme || style != node.style || family != node.family || direction != node.direction) {
            node.theme = theme;
            node.style = style;
            node.family = family;
            node.direction = direction;
            node.mirrored = direction != Spec.Direction.LEFT_TO_RIGHT;
        }
        Depot voice = spec.voice != null ? spec.voice : parent.voice;
        if (voice != node.voice) node.voice = voice;
        boolean keepsSize =
                spec.style == null || (spec.is(Spec.Flag.KEEPS_TEXT_SIZE) && parent.textSize != parent.style.size());
        node.textSize = Spec.or(spec.textSize, keepsSize && !fresh ? parent.textSize : style.size());
        boolean inWidget = !fresh && parent.scroller == null && !parent.senses(Sense.FOCUS);
        node.autofocus = spec.is(Spec.Flag.AUTOFOCUS) || (inWidget && parent.autofocus);
        node.secondary = spec.is(Spec.Flag.SECONDARY) || (inWidget && parent.secondary);
        Node around = fresh ? null : parent.region;
        // A list numbers its texts by row, so it is a region of its own.
        node.region = (around == null ? spec.is(Spec.Flag.SELECTABLE) : node.flow == Node.Flow.LIST) ? node : around;
        node.disabled = spec.is(Spec.Flag.DISABLED) || (parent.disabled && !fresh);
        node.fill = spec.fillChannel != null ? node.theme.argb(spec.fillChannel) : (int) spec.fill;
        if (spec.inkChannel != null) {
            node.ink = node.theme.argb(spec.inkChannel);
        } else if (spec.ink != Spec.NO_COLOR) {
            node.ink = (int) spec.ink;
        } else if (spec.is(Spec.Flag.DIM)) {
            node.ink = node.theme.dimText();
        } else if (spec.fillChannel != null) {
            node.ink = node.theme.textOn(spec.fillChannel);
        } else {
            node.ink = spec.theme != null || fresh ? node.theme.argb(Channel.TEXT) : parent.ink;
        }
    }
}
