package dev.handset.engine;

import dev.handset.element.Response;
import dev.handset.element.Sense;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which element has the keyboard, and which popup or dialog holds it captive. */
public final class Focus {
    /** Beside the {@link Sense} flags: text of many lines, which takes the up, down and page keys but not Tab. */
    public static final int LINES = 1 << 16;

    /** Whether the keyboard or gamepad was used last, rather than the mouse. The ring shows only then. */
    public boolean byKeyboard;

    /** What can be focused, in the order of declaration. */
    final List<Node> candidates = new ArrayList<>();

    /** The open popups and dialogs, innermost last. */
    final List<Node> modals = new ArrayList<>();

    private final Engine engine;
    private final Navigation navigation;
    private long id;
    private long modalId;
    private long beforeModal;
    private long dismissed;
    private long acted;
    private int action;
    private long lastPanel;
    private boolean reveal;

    Focus(Engine engine, BoxLayout layout) {
        this.engine = engine;
        navigation = new Navigation(candidates, layout);
    }

    public long id() {
        return id;
    }

    public @Nullable Node node() {
        return id == 0 ? null : engine.tree.find(id);
    }

    public void set(@Nullable Node node) {
        restore(node == null ? 0 : node.id);
    }

    /** Focuses an element that may only be declared later in this frame. */
    public void restore(long elementId) {
        reveal |= byKeyboard && elementId != id;
        id = elementId;
    }

    /** Whether the focused element asked for all of these {@link Sense} flags. */
    public boolean takes(int sense) {
        Node node = node();
        return node != null && node.senses(sense);
    }

    public @Nullable Node modal() {
        return modalId == 0 ? null : engine.tree.find(modalId);
    }

    /** Whether the player asked, in this frame, to leave this popup or dialog. */
    public boolean isDismissed(Node modal) {
        return dismissed == modal.id;
    }

    /** Returns whether there was one to dismiss. */
    boolean dismissModal() {
        dismissed = modalId;
        return modalId != 0;
    }

    int response(Node node) {
        return (node.id == id ? Response.FOCUSED : 0) | (node.id == acted ? action : 0);
    }

    void beginFrame() {
        dismissed = 0;
        acted = 0;
    }

    /** Gives the focused element these {@link Response} flags for one frame. */
    void act(int flags) {
        acted = id;
        action = flags;
    }

    /** Tab order: {@code direction} is 1 or −1. */
    void step(int direction) {
        Node from = node();
        set(from == null ? navigation.entry(scope()) : navigation.inOrder(from, direction, modal()));
    }

    void move(int dx, int dy) {
        Node from = node();
        Node to = from == null ? navigation.entry(scope()) : navigation.towards(from, dx, dy, scope());
        // Content with nothing to focus is scrolled through rather than jumped over.
        Node area = dy == 0 || from == null || from.scrollParent() != null ? null : mainScroller();
        boolean skipped = area != null && to != null && !to.isWithin(area);
        if (!skipped || !scroll(area, dy * 0.3f)) set(to);
    }

    void page(int direction) {
        Node from = node();
        if (!scroll(from == null ? null : from.scrollParent(), direction * 0.85f)) {
            scroll(mainScroller(), direction * 0.85f);
        }
    }

    /** Returns whether it moved, by this share of its height. */
    private static boolean scroll(@Nullable Node area, float share) {
        return area != null && area.scroller != null && area.scroller.glideBy(share * area.scroller.viewport);
    }

    private @Nullable Node mainScroller() {
        Node scope = scope();
        for (int i = 0; i < engine.pointer.targets.size(); i++) {
            Node node = engine.pointer.targets.get(i);
            if (node.scroller != null && node.scroller.limit() > 0 && node.isWithin(scope)) return node;
        }
        return null;
    }

    /** Mends the focus once the frame is recorded. Returns whether it changed. */
    boolean settle() {
        long before = id;
        Node modal = modals.isEmpty() ? null : modals.get(modals.size() - 1);
        if (modalId != 0 && engine.tree.find(modalId) == null && node() == null) restore(beforeModal);
        if (modal != null && engine.tree.isNew(modal)) modal.focusBefore = engine.focusAtFrameStart;
        modalId = modal == null ? 0 : modal.id;
        beforeModal = modal == null ? 0 : modal.focusBefore;

        Node node = node();
        if (node != null && (!node.senses(Sense.FOCUS) || (modal != null && !node.isWithin(modal)))) {
            node = modal == null && byKeyboard ? navigation.nearest(node) : null;
        }
        if (node == null && (modal != null || (byKeyboard && id != 0))) {
            Node panel = engine.tree.find(lastPanel);
            node = modal == null && panel == null ? null : navigation.entry(modal != null ? modal : panel);
        }
        set(node);
        if (node != null) {
            lastPanel = node.panel().id;
            if (reveal) navigation.reveal(node);
        }
        reveal = false;
        return id != before;
    }

    /** The modal, else the focused panel, else the topmost panel that has anything to focus. */
    private @Nullable Node scope() {
        if (modalId != 0) return modal();
        Node node = node();
        if (node == null && !candidates.isEmpty()) node = candidates.get(candidates.size() - 1);
        return node == null ? null : node.panel();
    }
}
