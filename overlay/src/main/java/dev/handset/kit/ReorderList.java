package dev.handset.kit;

import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * A list whose items the player puts in order: by dragging, by Alt with up or down, or by picking one up with Space or the
 * gamepad's Y. It reorders the mod's own list, with {@link List#set}.
 */
public final class ReorderList<T> extends ItemView<T> {
    private static final float LINE = 2;
    private static final Painter GRIP = ReorderList::paintGrip;
    private static final Painter MARK = ReorderList::paintMark;

    private List<T> list = List.of();
    private long draggedId;

    /** The row that the dragged item would be put before, or -1. */
    private int slot = -1;

    private boolean offered;

    /** The row that the keys picked the current item up from, or -1. */
    private int grabbedFrom = -1;

    private long grabbedId;
    private boolean moved;

    /**
     * @param label its key, and its name for narration, which is translated
     * @param name what narration, tests and the drag's ghost call an item
     */
    public ReorderList(String label, ToLongFunction<T> id, Function<T, ? extends CharSequence> name) {
        super(label, new SortedItems<>(id), name, SelectionMode.SINGLE, Role.OPTION);
    }

    /** Opens it, and returns it. With no height given, it takes what its parent has left. */
    public ReorderList<T> open(Ui ui, List<T> modifiable) {
        list = modifiable;
        moved = false;
        slot = -1;
        begin(ui, modifiable, Role.LIST);
        if (!holdsGrabbed()) grabbedFrom = -1;
        return this;
    }

    /** Whether the player changed the order in this frame. Ask once it is closed. */
    public boolean moved() {
        return moved;
    }

    @Override
    boolean press(Box box, Key key, int page) {
        boolean held = holdsGrabbed();
        int target = input.target(key, page);
        if (held ? RowInput.grabs(key) : key == Key.SPACE || key == Key.PAD_Y) {
            grabbedFrom = held ? -1 : selection.current;
            grabbedId = items.id(selection.current);
            selection.choose(selection.current, false, false);
        } else if (RowInput.cancels(key) && held) {
            move(grabbedId, grabbedFrom);
            grabbedFrom = -1;
        } else if (target >= 0 && (held || ui().frame().holds(Key.LEFT_ALT))) {
            move(items.id(selection.current), target);
        } else {
            return super.press(box, key, page);
        }
        return true;
    }

    @Override
    void claim(Box box) {
        super.claim(box);
        RowInput.claimGrab(box, grabbedFrom >= 0);
        if (grabbedFrom < 0) return;
        RowInput.claimSteps(box, true);
        RowInput.claimSteps(box, false);
    }

    @Override
    void lead(Ui ui, Box box, int at, TextBuffer value) {
        boolean dragging = ui.frame().dragged(ReorderList.class) == this;
        if (!dragging && Response.has(box.response(), Response.DRAGGED) && box.drag(this, nameOf(at))) {
            draggedId = items.id(at);
        }
        if (dragging && offered && slot < 0 && !box.isNew()) mark(box, at);
        boolean grabbed = grabbedFrom >= 0 && at == selection.current;
        if (grabbed) {
            value.clear().addPattern(ui.translate("value.position"), at + 1L);
            box.setFill(box.theme().argb(Channel.SYSTEM));
            box.setInk(box.theme().textOn(Channel.SYSTEM));
        }
        try (Box grip = ui.width(20).height(ROW_HEIGHT).leaf()) {
            grip.followDirection();
            grip.paint(GRIP);
        }
    }

    @Override
    void finish(Box box) {
        offered = box.offered(ReorderList.class) == this;
        if (box.dropped(ReorderList.class) != this || slot < 0) return;
        int from = items.find(draggedId);
        if (from >= 0) move(draggedId, slot > from ? slot - 1 : slot);
    }

    private boolean holdsGrabbed() {
        boolean onIt = focus.held && selection.current >= 0 && items.id(selection.current) == grabbedId;
        return grabbedFrom >= 0 && onIt && ui().frame().isByKeyboard();
    }

    /** The mark goes above the first row whose middle is below the pointer, or else under the last. */
    private void mark(Box box, int at) {
        float y = box.pointerY();
        boolean above = y < box.height() / 2;
        if (above ? y < -ROW_HEIGHT * 4 : at < items.count() - 1 && y > box.height()) return;
        slot = above ? at : at + 1;
        box.paint(MARK, above ? 0 : 1, 0, 0);
    }

    /** The mod may have changed its list since the rows were read, so they are read again. */
    private void move(long id, int to) {
        changed();
        update(list);
        int from = items.find(id);
        int target = Math.min(to, list.size() - 1);
        if (from < 0 || from == target) return;
        Collections.rotate(list.subList(Math.min(from, target), Math.max(from, target) + 1), from < target ? -1 : 1);
        moved = true;
        changed();
        update(list);
    }

    private static void paintGrip(Canvas canvas) {
        for (int dot = 0; dot < 6; dot++) {
            int line = dot / 2 - 1;
            canvas.fill(9 + dot % 2 * 5, canvas.height() / 2 - 1 + line * 5, 2, 2, 1, Argb.fade(canvas.ink(), 0.55f));
        }
    }

    private static void paintMark(Canvas canvas) {
        float y = (canvas.value(0) > 0 ? canvas.height() : 0) - LINE / 2;
        canvas.fill(0, y, canvas.width(), LINE, 1, canvas.theme().argb(Channel.SYSTEM));
    }
}
