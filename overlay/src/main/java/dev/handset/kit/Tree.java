package dev.handset.kit;

import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * Nodes that expand and collapse, with a row for each whose ancestors are all expanded. Only those can be selected. A row
 * starts with its indent and its arrow, and the mod fills the rest.
 *
 * <p>Besides what {@link ItemView} notices, it notices when a node in view, or its parent, has more or fewer children.
 */
public final class Tree<T> extends ItemView<T> {
    private static final float INDENT = 16;
    private static final float ARROW_WIDTH = 20;

    private final TreeItems<T> nodes;

    /** The row's value is being built in {@link Ui#ownText}, and its name may be in {@link Ui#text}. */
    private final TextBuffer words = new TextBuffer();

    private int deepestIndent = 8;

    /**
     * @param label its key, and its name for narration, which is translated
     * @param name what narration and tests call a node's row
     * @param children a node's children, or an empty list. It is asked in each frame for the rows in view.
     */
    public Tree(
            String label,
            ToLongFunction<T> id,
            Function<T, ? extends CharSequence> name,
            Function<T, ? extends List<? extends T>> children,
            SelectionMode mode) {
        this(label, new TreeItems<>(id, children), name, mode);
    }

    private Tree(String label, TreeItems<T> nodes, Function<T, ? extends CharSequence> name, SelectionMode mode) {
        super(label, nodes, name, mode, Role.TREE_ITEM);
        this.nodes = nodes;
    }

    /** Opens it, and returns it. With no height given, it takes what its parent has left. */
    public Tree<T> open(Ui ui, List<? extends T> roots) {
        begin(ui, roots, Role.TREE);
        return this;
    }

    public boolean isExpanded(T node) {
        return nodes.expanded.contains(nodes.ids.applyAsLong(node));
    }

    /** Nodes start collapsed. This is kept by ID, also while the node is hidden or absent. */
    public void setExpanded(T node, boolean expanded) {
        if (expanded == isExpanded(node)) return;
        nodes.setExpanded(nodes.ids.applyAsLong(node), expanded);
        wake();
    }

    @Override
    boolean press(Box list, Key key, int page) {
        int at = selection.current;
        int step = RowInput.sideways(list, key);
        if (step == 0) return super.press(list, key, page);
        if (nodes.isBranch(at) && nodes.isOpen(at) != step > 0) {
            toggle(at);
        } else if (step > 0 ? nodes.isBranch(at) : nodes.parent(at) >= 0) {
            input.goTo(step > 0 ? at + 1 : nodes.parent(at), key, ui().frame());
        }
        return true;
    }

    @Override
    void claim(Box list) {
        super.claim(list);
        int at = selection.current;
        if (nodes.isBranch(at)) RowInput.claimSideways(list, true);
        if (nodes.isOpen(at) || nodes.parent(at) >= 0) RowInput.claimSideways(list, false);
    }

    @Override
    void lead(Ui ui, Box box, int at, TextBuffer value) {
        int depth = nodes.depth(at);
        boolean branch = nodes.isBranch(at);
        boolean toggled = branch && activated();
        float indent = Math.min(depth, deepestIndent) * INDENT;
        try (Box start = ui.padding(indent + 2, 0, 0, 0).gap(0).row()) {
            // Past half of the width, a number stands in for more indent.
            if (depth > deepestIndent) {
                ui.dim().style(TextStyle.CAPTION).label(words.clear().add(depth + 1L));
            }
            try (Box arrow =
                    ui.width(ARROW_WIDTH).height(ROW_HEIGHT).key("arrow").leaf()) {
                if (branch) {
                    String action = ui.translate(nodes.isOpen(at) ? "tree.collapse" : "tree.expand");
                    int response =
                            arrow.interact(Role.BUTTON, words.clear().addPattern(action, nameOf(at)), Sense.POINTER);
                    toggled |= Response.has(response, Response.CLICKED);
                    if (Response.has(response, Response.PRESSED)) takeFocus(at);
                    Chevron.paint(arrow, nodes.isOpen(at));
                }
            }
        }
        if (toggled) toggle(at);
        if (branch) more(value).add(Chevron.state(ui, nodes.isOpen(at)));
        more(value).addPattern(ui.translate("tree.level"), depth + 1L);
    }

    @Override
    void finish(Box list) {
        if (!list.isNew()) deepestIndent = Math.max(1, (int) (list.width() / 2 / INDENT));
    }

    private void takeFocus(int at) {
        selection.moveTo(at);
        focus.take();
        wake();
    }

    /** A selection that collapsing would hide goes to the node that hides it. */
    private void toggle(int at) {
        boolean open = nodes.isOpen(at);
        for (int row = at + 1; open && row < nodes.count() && nodes.depth(row) > nodes.depth(at); row++) {
            if (selection.contains(nodes.id(row))) selection.set(nodes.id(at), true);
        }
        nodes.setExpanded(nodes.id(at), !open);
    }
}
