package dev.handset.engine;

import dev.handset.element.Keystrokes;
import dev.handset.element.Sense;
import dev.handset.text.Boundaries;
import dev.handset.text.Caret;
import dev.handset.text.Carets;
import dev.handset.text.Line;
import dev.handset.text.TextBlock;
import dev.handset.value.Key;
import org.jspecify.annotations.Nullable;

/**
 * The one selection in text that is not an editor's. It lies within a <em>region</em>, an element that was made
 * selectable, between two {@link TextPosition}s, so it holds while its rows are out of view.
 */
public final class Selection {
    public final Copier copier;

    /** The region whose menu is open, or 0. */
    public long menuOf;

    private final Engine engine;
    private long region;

    /** What the press selected: nothing, a word or a paragraph. Dragging adds to it in the same steps. */
    private long anchorStart;

    private long anchorEnd;
    private int clicks;
    private boolean wantsCopy;
    private long start;
    private long end;
    private @Nullable Node nearest;
    private float nearestDistance;

    Selection(Engine engine) {
        this.engine = engine;
        copier = new Copier(engine.services);
    }

    public boolean isIn(Node node) {
        return node.id == region && start < end;
    }

    /** With a selection it has the keyboard, even over the game, so that the keys for copying reach it. */
    public int senseOf(Node node) {
        return Sense.DRAG | (isIn(node) ? Sense.TEXT : Sense.FOCUS);
    }

    public void selectAll(Node node) {
        region = node.id;
        anchorStart = anchorEnd = start = 0;
        end = Long.MAX_VALUE;
    }

    /** In the next frame, which has the region's text still to come. */
    public void copy() {
        wantsCopy = true;
        engine.wakeIn(0);
    }

    /** The first selected index of a text element. It may lie beyond the text. */
    int startIn(Node text) {
        return isSelecting(text) ? TextPosition.indexIn(text.position, start) : 0;
    }

    int endIn(Node text) {
        return isSelecting(text) ? TextPosition.indexIn(text.position, end) : 0;
    }

    /** Follows the frame's input, while the last frame's elements still stand. */
    void update(Keystrokes keys) {
        Pointer pointer = engine.pointer;
        if (engine.tree.find(menuOf) == null) menuOf = 0;
        Node held = pointer.held();
        if (held != null && held.region == held) {
            if (!Float.isNaN(pointer.x)) follow(held, pointer.pressed() == held);
        } else if ((pointer.wentDown && menuOf == 0) || !hasText(engine.tree.find(region))) {
            clear();
        }
        Node focused = engine.focus.node();
        boolean hasFocus = focused != null && focused.region == focused;
        for (int i = 0; i < keys.count(); i++) {
            boolean copies = keys.key(i) == Key.INSERT && keys.holds(i, Key.LEFT_CONTROL);
            if (copies || keys.shortcut(i) == 'c') wantsCopy = true;
            if (focused == null || !hasFocus) continue;
            if (keys.shortcut(i) == 'a') selectAll(focused);
            if (keys.key(i) == Key.ESCAPE) clear();
        }
        if (wantsCopy && start < end) copier.begin(region, start, end);
        wantsCopy = false;
    }

    /** A selection whose text has gone must not keep the keyboard. */
    private boolean hasText(@Nullable Node area) {
        if (area == null) return false;
        if (area.flow != Node.Flow.LIST || area.scroller == null) return start < area.nextPosition;
        return area.scroller.rows.top(TextPosition.row(start)) < area.scroller.rowsHeight();
    }

    private boolean isSelecting(Node text) {
        return text.region != null && isIn(text.region);
    }

    private void clear() {
        region = 0;
        start = end = 0;
    }

    private void follow(Node area, boolean pressed) {
        Pointer pointer = engine.pointer;
        Node view = area.scroller != null ? area : area.scrollParent();
        float y = pointer.y;
        if (view != null) {
            engine.scrollTowardsPointer(view, 0);
            y = Math.max(view.box.top, Math.min(view.box.bottom - 1, y));
        }
        nearest = null;
        nearestDistance = Float.MAX_VALUE;
        findNearest(area, area, pointer.x, y);
        Node node = nearest;
        nearest = null;
        if (node == null || node.text == null) return;
        boolean extending = !pressed || (pointer.shifted && region == area.id);
        if (pressed) clicks = extending ? 1 : pointer.clicks;
        if (!pressed && !pointer.moved && view == null) return;
        selectAround(node, node.text, pointer.x - node.box.left, y - node.box.top);
        if (!extending) {
            region = area.id;
            anchorStart = start;
            anchorEnd = end;
        }
        start = Math.min(start, anchorStart);
        end = Math.max(end, anchorEnd);
    }

    private void selectAround(Node node, TextBlock text, float x, float y) {
        Line line = text.line(text.lineAt(y - TextPlaces.top(node, text)));
        int caret = Carets.at(text, line, x - TextPlaces.left(node, text, line));
        // The end of a text that is cut short is the end of all of it.
        boolean pastCut = text.isCut()
                && Caret.index(caret) >= text.line(text.lineCount() - 1).end();
        int from = y < 0 ? 0 : y >= node.height || pastCut ? text.length() : Caret.index(caret);
        int to = from;
        if (clicks > 1 && text.length() > 0) {
            CharSequence characters = text.text();
            int under = Math.max(0, Math.min(text.length() - 1, Caret.character(caret)));
            from = clicks == 2 ? Boundaries.wordStart(characters, under) : Boundaries.paragraphStart(characters, under);
            to = clicks == 2 ? Boundaries.wordEnd(characters, under) : Boundaries.nextParagraph(characters, under);
        }
        start = TextPosition.of(node.position, from);
        end = TextPosition.of(node.position, to);
    }

    /** Height counts first, so that the empty end of a row belongs to that row's text. */
    private void findNearest(Node node, Node area, float x, float y) {
        if (node.region != area) return;
        if (node.text != null) {
            float beside = Math.max(0, Math.max(node.box.left - x, x - node.box.right));
            float distance = 4096 * Math.max(0, Math.max(node.box.top - y, y + 1 - node.box.bottom)) + beside;
            if (distance < nearestDistance) {
                nearestDistance = distance;
                nearest = node;
            }
        }
        for (Node child = node.first; child != null; child = child.next) findNearest(child, area, x, y);
    }
}
