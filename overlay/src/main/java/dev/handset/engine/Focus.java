package dev.handset.engine;

import dev.handset.element.Response;
import dev.handset.element.Sense;
import dev.handset.value.Key;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which element has the keyboard, and which popup or dialog holds it captive. */
public final class Focus {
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

    /** The element that a page key is scrolling, until it comes to rest. */
    private long paged;

    private int pagedTowards;
    private long since;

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
        if (elementId != id) since = engine.now;
        id = elementId;
    }

    /** Whether the focused element asked for all of these {@link Sense} flags. */
    public boolean takes(int sense) {
        Node node = node();
        return node != null && node.senses(sense);
    }

    /** Whether the focused element, or one around it, takes this key from navigation. */
    public boolean claims(Key key, int modifiers) {
        for (Node node = node(); node != null; node = node.enclosing()) {
            if (node.claims(key, modifiers)) return true;
        }
        return false;
    }

    /** Adds the keys that it {@link #claims}. */
    public void addClaims(KeyClaims keys) {
        for (Node node = node(); node != null; node = node.enclosing()) {
            if (node.claimed != null) keys.addAll(node.claimed);
        }
    }

    /** Whether a player on the keyboard has been on this element for so long. The moment that they have gets a frame. */
    public boolean hasRestedOn(Node node, long nanos) {
        if (!byKeyboard || node.id != id) return false;
        long left = nanos - (engine.now - since);
        if (left > 0) engine.wakeIn(left / 1e9f);
        return left <= 0;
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
        Node area = from == null ? null : from.scrollParent();
        if (!scroll(area, direction * 0.85f)) {
            area = mainScroller();
            scroll(area, direction * 0.85f);
        }
        paged = area == null ? 0 : area.id;
        pagedTowards = direction;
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

    void reveal(Node node) {
        navigation.reveal(node);
    }

    /** Mends the focus once the frame is recorded. Returns whether it changed. */
    boolean settle() {
        long before = id;
        Node modal = modals.isEmpty() ? null : modals.get(modals.size() - 1);
        if (modalId != 0 && !modals.contains(modal()) && node() == null) restore(beforeModal);
        for (int i = 0; i < modals.size(); i++) {
            if (engine.tree.becomesModal(modals.get(i))) modals.get(i).focusBefore = engine.focusAtFrameStart;
        }
        modalId = modal == null ? 0 : modal.id;
        beforeModal = modal == null ? 0 : modal.focusBefore;

        Node node = node();
        Node inside = node == null || node.senses(Sense.FOCUS) ? null : navigation.entry(node);
        if (inside != null) node = inside;
        if (node != null && (!node.senses(Sense.FOCUS) || (modal != null && !node.isWithin(modal)))) {
            node = modal == null && byKeyboard ? navigation.nearest(node) : null;
        }
        if (node == null && (modal != null || (byKeyboard && id != 0))) {
            Node panel = engine.tree.find(lastPanel);
            node = modal == null && panel == null ? null : navigation.entry(modal != null ? modal : panel);
        }
        set(node);
        // Whoever hands the focus to a row in view has scrolled to where it should be.
        if (inside != null && !inside.visible.isEmpty()) reveal = false;
        followPage();
        node = node();
        if (node != null) {
            lastPanel = node.panel().id;
            if (reveal) navigation.reveal(node);
        }
        reveal = false;
        return id != before;
    }

    /** Takes the focus along, so that the next arrow key does not scroll all the way back to it. */
    private void followPage() {
        Node area = engine.tree.find(paged);
        if (area == null || area.scroller == null || area.scroller.isGliding()) return;
        paged = 0;
        Node node = node();
        if (node == null || !node.isWithin(area) || Navigation.isInView(node, area)) return;
        Node shown = navigation.inView(area, pagedTowards);
        if (shown != null) id = shown.id;
    }

    /** The modal, else the focused panel, else the topmost panel that has anything to focus. */
    private @Nullable Node scope() {
        if (modalId != 0) return modal();
        Node node = node();
        if (node == null && !candidates.isEmpty()) node = candidates.get(candidates.size() - 1);
        return node == null ? null : node.panel();
    }
}
