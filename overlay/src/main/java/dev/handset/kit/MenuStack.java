package dev.handset.kit;

import dev.handset.element.Response;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the menus of one overlay share: those that are being declared, and the one context menu that is open. */
final class MenuStack {
    private final List<Menu> menus = new ArrayList<>();
    private int depth;
    private long frame;

    private String contextLabel = "";
    private long contextItem;

    /** The last frame that showed the context menu. One that misses a frame has lost its item. */
    private long contextFrame = Long.MIN_VALUE;

    private long openings;

    static MenuStack of(Ui ui) {
        MenuStack stack = ui.frame().shared(MenuStack.class, MenuStack::new);
        if (stack.frame != ui.frame().number()) stack.depth = 0;
        stack.frame = ui.frame().number();
        return stack;
    }

    Menu push(Ui ui) {
        if (depth == menus.size()) menus.add(new Menu(ui, this));
        return menus.get(depth++);
    }

    void pop() {
        depth--;
    }

    boolean isInnermost(Menu menu) {
        return depth > 0 && menus.get(depth - 1) == menu;
    }

    /** The innermost of the menus being declared that is shown. */
    @Nullable
    MenuLevel shownAround() {
        for (int i = depth - 1; i >= 0; i--) {
            MenuLevel level = menus.get(i).level();
            if (level != null) return level;
        }
        return null;
    }

    /** The identity of this item's context menu if it is to be shown now, and else 0. */
    long contextOf(CharSequence label, long item, int response) {
        if (Response.has(response, Response.DISABLED)) return 0;
        if (Response.has(response, Response.CONTEXT)) {
            contextLabel = label.toString();
            contextItem = item;
            openings++;
        } else if (contextFrame != frame - 1 || item != contextItem || !contextLabel.contentEquals(label)) {
            return 0;
        }
        contextFrame = frame;
        return (long) System.identityHashCode(this) << 32 | openings;
    }

    void shutContext() {
        contextFrame = Long.MIN_VALUE;
    }
}
