package dev.handset.kit;

import dev.handset.element.Argb;
import dev.handset.element.Icon;
import dev.handset.element.Painter;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** The arrow of something that expands: it points along the text when that is closed, and down when it is open. */
final class Chevron {
    private static final Icon OPEN = Icon.of("chevron-down");
    private static final Icon RIGHT = Icon.of("chevron-right");
    private static final Icon LEFT = Icon.of("chevron-left");

    /** An icon is batched, and a line is not, which counts in a tree. */
    private static final Painter ARROW = canvas -> {
        Icon icon = canvas.value(0) > 0 ? OPEN : canvas.value(1) > 0 ? LEFT : RIGHT;
        canvas.icon(icon, canvas.width() / 2, canvas.height() / 2, 16, Argb.fade(canvas.ink(), 0.75f));
    };

    private Chevron() {}

    static void paint(Box box, boolean open) {
        box.paint(ARROW, open ? 1 : 0, box.isMirrored() ? 1 : 0, 0);
    }

    /** For narration. */
    static String state(Ui ui, boolean open) {
        return ui.translate(open ? "value.expanded" : "value.collapsed");
    }
}
