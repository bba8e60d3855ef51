package dev.handset.testing;

import dev.handset.element.Role;
import dev.handset.engine.Node;

/** What a widget or a piece of text looked like when it was found. Its box is in framebuffer pixels, y down. */
public final class Widget {
    private final Role role;
    private final String label;
    private final String value;
    private final int x;
    private final int y;
    private final int width;
    private final int height;
    private final boolean focused;
    private final boolean disabled;

    Widget(Node node, boolean focused) {
        role = Finder.roleOf(node);
        label = Finder.labelOf(node);
        value = node.role == null ? "" : node.value.get().toString();
        x = node.box.left;
        y = node.box.top;
        width = node.box.width();
        height = node.box.height();
        this.focused = focused;
        disabled = node.disabled;
    }

    public Role role() {
        return role;
    }

    public String label() {
        return label;
    }

    /** As it is narrated; empty if it has none. */
    public String value() {
        return value;
    }

    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int centerX() {
        return x + width / 2;
    }

    public int centerY() {
        return y + height / 2;
    }

    public boolean focused() {
        return focused;
    }

    public boolean disabled() {
        return disabled;
    }

    @Override
    public String toString() {
        return role + " \"" + label + "\"" + (value.isEmpty() ? "" : " = " + value);
    }
}
