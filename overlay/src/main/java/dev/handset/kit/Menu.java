package dev.handset.kit;

import dev.handset.element.Floating;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.KeyChord;
import org.jspecify.annotations.Nullable;

/**
 * A menu bar, a context menu or a sub-menu. Declare its items in every frame, open or not: those of a shut menu only
 * listen for their shortcuts. The object is reused, so it is valid only until it is closed.
 *
 * <pre>{@code
 * try (Menu bar = Menu.bar(ui, "Notes");
 *         Menu file = bar.menu("File")) {
 *     if (file.shortcut(SAVE).disabled(!dirty).item("Save")) save();
 *     wrap = file.check("Wrap lines", wrap);
 * }
 * }</pre>
 *
 * <p>{@link #icon}, {@link #shortcut}, {@link #disabled} and {@link #key} describe the next item. Use {@code Ui} itself
 * inside a menu only while it {@link #isOpen}.
 */
public final class Menu implements AutoCloseable {
    private final Ui ui;
    private final MenuStack stack;
    private final MenuItem next = new MenuItem();

    /** The box that hears shortcuts for it; null if it is deaf. */
    private @Nullable Box listener;

    /** Null while it is shut. */
    private @Nullable MenuLevel level;

    /** The parent's item that it hangs from, or the box around a bar. */
    private @Nullable Box holder;

    private boolean declaring;

    Menu(Ui ui, MenuStack stack) {
        this.ui = ui;
        this.stack = stack;
    }

    /** A row of {@linkplain #menu menus}. The label is not shown. */
    public static Menu bar(Ui ui, CharSequence label) {
        Box outer = ui.column(label);
        MenuLevel level = MenuLevel.of(outer);
        if (Response.has(outer.response(), Response.DISABLED)) level.shut();
        if (level.hasOpenChild()) ui.modal();
        Box titles = ui.gap(2).wrappingRow();
        titles.interact(Role.MENU, label, level.hasOpenChild() ? Sense.POINTER : Sense.NONE);
        return MenuStack.of(ui).push(ui).begin(titles, level.begin(ui, titles, null, true), outer);
    }

    /**
     * The menu of the open box, which must sense {@link Sense#BUTTONS}. Its shortcuts fire while the focus is on or
     * inside that box.
     */
    public static Menu context(Ui ui, Box box) {
        return context(ui, box, "", box.id());
    }

    /**
     * As {@link #context(Ui, Box)}, for a row of a list: it stays open on its item when that moves to another row.
     *
     * @param label tells this list from others that show the same items, and is narrated
     * @param item a stable number for the item
     */
    public static Menu context(Ui ui, Box box, CharSequence label, long item) {
        MenuStack stack = MenuStack.of(ui);
        long identity = stack.contextOf(label, item, box.response());
        if (identity == 0) return stack.push(ui).begin(box.containsFocus() ? box : null, null, null);
        Box card =
                MenuItem.card(ui.identity(identity).floating(Floating.POINTER).modal(), label);
        return stack.push(ui).begin(card, MenuLevel.of(card).begin(ui, card, null, false), null);
    }

    /** Whether its items are shown. A bar's always are. */
    public boolean isOpen() {
        return level != null;
    }

    public Menu icon(Icon icon) {
        next.icon = icon;
        return this;
    }

    /** Is shown beside the item, and chooses it as {@link Box#shortcut} describes. */
    public Menu shortcut(KeyChord chord) {
        next.shortcut = chord;
        return this;
    }

    /** Greys the item out and silences its shortcut, or all those of a sub-menu. */
    public Menu disabled(boolean disabled) {
        next.disabled |= disabled;
        return this;
    }

    /** Identifies an item whose label changes or repeats. */
    public Menu key(long key) {
        next.keyed = true;
        next.key = key;
        return this;
    }

    /** Returns true in the frame in which it is chosen, which shuts the menu. */
    public boolean item(CharSequence label) {
        return choose(label, MenuItem.Kind.PLAIN);
    }

    /** An item with a tick; returns the value, which choosing it turns round. */
    public boolean check(CharSequence label, boolean value) {
        return value != choose(label, value ? MenuItem.Kind.TICKED : MenuItem.Kind.UNTICKED);
    }

    public void separator() {
        requireInnermost();
        if (level != null) MenuItem.separator(ui, level.isBar());
    }

    /** A sub-menu, or one of a bar's menus. Close it before this one's next item. */
    public Menu menu(CharSequence label) {
        requireInnermost();
        Box row = null;
        MenuLevel inner = null;
        if (level != null) {
            row = next.open(ui, level, label, MenuItem.Kind.BRANCH);
            if (level.isOpen(row)) {
                Box card = MenuItem.card(ui.floating(level.isBar() ? Floating.BELOW : Floating.BESIDE), label);
                inner = MenuLevel.of(card).begin(ui, card, level, false);
            }
        }
        Box hearing = next.disabled ? null : listener;
        next.reset();
        return stack.push(ui).begin(hearing, inner, row);
    }

    @Override
    public void close() {
        if (!declaring) throw new IllegalStateException("a menu was closed twice");
        declaring = false;
        stack.pop();
        if (level != null && level.end(ui) && holder == null) stack.shutContext();
        if (holder != null) holder.close();
        level = null;
    }

    private Menu begin(@Nullable Box hearing, @Nullable MenuLevel shown, @Nullable Box around) {
        listener = hearing;
        level = shown;
        holder = around;
        declaring = true;
        next.reset();
        return this;
    }

    private boolean choose(CharSequence label, MenuItem.Kind kind) {
        requireInnermost();
        boolean chosen = listener != null && !next.disabled && listener.shortcut(next.shortcut);
        if (level != null) {
            try (Box row = next.open(ui, level, label, kind)) {
                chosen |= Response.has(row.response(), Response.CLICKED);
            }
        }
        next.reset();
        if (chosen) {
            ui.playClick();
            MenuLevel shown = stack.shownAround();
            if (shown != null) shown.finish(ui);
        }
        return chosen;
    }

    @Nullable
    MenuLevel level() {
        return level;
    }

    private void requireInnermost() {
        if (!declaring || !stack.isInnermost(this)) {
            throw new IllegalStateException("items go to the innermost menu that has not been closed");
        }
    }
}
