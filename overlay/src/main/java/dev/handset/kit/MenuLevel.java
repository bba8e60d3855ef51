package dev.handset.kit;

import dev.handset.element.Keystrokes;
import dev.handset.element.Response;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One menu that is shown: which of its sub-menus is open, and where the keys take the focus. Another sub-menu opens only
 * in the next frame, so that no frame shows two.
 */
final class MenuLevel {
    private static final List<Key> KEYS = List.of(
            Key.UP,
            Key.DOWN,
            Key.LEFT,
            Key.RIGHT,
            Key.PAD_UP,
            Key.PAD_DOWN,
            Key.PAD_LEFT,
            Key.PAD_RIGHT,
            Key.HOME,
            Key.END,
            Key.TAB);

    private final MenuAim aim = new MenuAim();
    private @Nullable Box box;
    private @Nullable MenuLevel parent;
    private boolean bar;

    /** This frame's enabled items; for a bar, its menus. */
    private long[] items = new long[16];

    private int count;
    private long focusedBranch;

    /** The item whose sub-menu is open in this frame, and in the next; 0 for none. */
    private long open;

    private long wanted;
    private boolean entering;
    private boolean finished;

    /** For a bar: −1 or 1 to open the neighbour of its open menu. */
    private int turn;

    static MenuLevel of(Box keeper) {
        MenuLevel level = keeper.recall(MenuLevel.class);
        if (level == null) {
            level = new MenuLevel();
            keeper.remember(level);
        }
        return level;
    }

    MenuLevel begin(Ui ui, Box shownIn, @Nullable MenuLevel above, boolean isBar) {
        box = shownIn;
        parent = above;
        bar = isBar;
        count = turn = 0;
        focusedBranch = 0;
        finished = false;
        if (above != null && !above.bar) above.aim.follow(ui.frame(), shownIn);
        return this;
    }

    boolean isBar() {
        return bar;
    }

    boolean hasOpenChild() {
        return open != 0;
    }

    boolean isOpen(Box row) {
        return row.id() == open && !Response.has(row.response(), Response.DISABLED);
    }

    void shut() {
        open = wanted = 0;
    }

    /** Takes an item's input, and returns whether it is lit. */
    boolean add(Ui ui, Box row, boolean branch) {
        int response = row.response();
        if (Response.has(response, Response.DISABLED)) return false;
        if (branch || !bar) {
            if (count == items.length) items = Arrays.copyOf(items, 2 * count);
            items[count++] = row.id();
        }
        boolean pointed = Response.has(response, Response.HOVERED) && !aim.isUnderWay(ui.frame());
        if (pointed && !bar) {
            wanted = branch ? row.id() : 0;
            row.requestFocus();
        } else if (pointed && branch && open != 0) {
            wanted = row.id();
        }
        if (branch && Response.has(response, Response.CLICKED)) {
            wanted = bar && open == row.id() ? 0 : row.id();
            entering = Response.has(response, Response.ACTIVATED);
            ui.playClick();
        }
        boolean focused = Response.has(response, Response.FOCUSED);
        if (focused && branch) focusedBranch = row.id();
        return pointed || row.id() == open || (focused && ui.frame().isByKeyboard());
    }

    /** Shuts this menu and all above it. */
    void finish(Ui ui) {
        finished = true;
        if (bar && open != 0) ui.frame().setFocus(open);
        if (parent != null) parent.finish(ui);
    }

    /** Closes its box, and returns whether the player is done with it. */
    boolean end(Ui ui) {
        try (Box shown = Objects.requireNonNull(box)) {
            if (shown.dismissed() || (bar && Response.has(shown.response(), Response.CLICKED))) finish(ui);
            if (turn != 0) wanted = neighbour(open, turn);
            if (!bar && !finished) steer(ui, shown);
            if (finished || indexOf(wanted) < 0) wanted = 0;
            if (wanted != open || finished) ui.frame().wakeIn(0);
            if (wanted != open && ui.frame().isByKeyboard()) ui.frame().pauseInput();
            open = wanted;
            return finished;
        }
    }

    private void steer(Ui ui, Box card) {
        for (int i = 0; i < KEYS.size(); i++) card.claim(KEYS.get(i));
        boolean nested = parent != null && !parent.bar;
        if (nested) {
            card.claim(Key.ESCAPE);
            card.claim(Key.PAD_B);
        }
        boolean takesFocus = !nested || (parent != null && parent.entering);
        if (parent != null) parent.entering = false;
        // Opened by the pointer, the card itself has the focus, so that Down then goes to the first item.
        if (takesFocus && !card.containsFocus()) {
            ui.frame().setFocus(ui.frame().isByKeyboard() && count > 0 ? items[0] : card.id());
        }
        Keystrokes keys = card.keystrokes();
        for (int i = 0; i < keys.count(); i++) {
            switch (keys.key(i)) {
                case UP, PAD_UP -> focus(ui, neighbour(ui.frame().focus(), -1));
                case DOWN, PAD_DOWN -> focus(ui, neighbour(ui.frame().focus(), 1));
                case TAB -> focus(ui, neighbour(ui.frame().focus(), keys.holds(i, Key.LEFT_SHIFT) ? -1 : 1));
                case HOME -> focus(ui, neighbour(0, 1));
                case END -> focus(ui, neighbour(0, -1));
                case LEFT, PAD_LEFT -> sideways(ui, card.isMirrored());
                case RIGHT, PAD_RIGHT -> sideways(ui, !card.isMirrored());
                case ESCAPE, PAD_B -> sideways(ui, false);
                default -> {}
            }
        }
    }

    private void focus(Ui ui, long item) {
        if (item != 0) ui.frame().setFocus(item);
        wanted = 0;
    }

    private void sideways(Ui ui, boolean forwards) {
        if (forwards && focusedBranch != 0) {
            wanted = focusedBranch;
            entering = true;
            ui.frame().pauseInput();
            ui.frame().wakeIn(0);
        } else if (!forwards && parent != null && !parent.bar) {
            parent.focus(ui, parent.open);
        } else {
            MenuLevel top = this;
            while (top.parent != null) top = top.parent;
            if (top.bar) top.turn = forwards ? 1 : -1;
        }
    }

    /** Wraps round. From what is no item, it is the first or the last. */
    private long neighbour(long item, int direction) {
        int index = indexOf(item);
        if (count == 0) return 0;
        return items[Math.floorMod(index < 0 ? Math.min(0, direction) : index + direction, count)];
    }

    private int indexOf(long item) {
        for (int i = 0; i < count; i++) {
            if (items[i] == item) return i;
        }
        return -1;
    }
}
