package dev.handset.ui;

import dev.handset.element.Argb;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.StyledText;
import dev.handset.engine.Node;
import dev.handset.engine.Selection;
import dev.handset.engine.TextPlaces;
import dev.handset.text.Spans;
import dev.handset.text.TextBlock;

/** What the player can do with text that is only shown: follow its links, and select it. */
final class Texts {
    private Texts() {}

    /** Declares an element over each link of the open text element. One that wraps has several, and one takes the focus. */
    static void links(Ui ui, Box box, StyledText text) {
        TextBlock block = box.node.text;
        Spans spans = text.spans();
        int clicked = 0;
        for (int first = 0, end = 0; block != null && first < spans.count(); first = end) {
            int link = spans.get(first).link;
            while (end < spans.count() && spans.get(end).link == link) end++;
            if (link == 0) continue;
            int start = first == 0 ? 0 : spans.get(first - 1).end;
            for (int part = Math.max(1, TextPlaces.boxesOf(block, link)) - 1; part >= 0; part--) {
                if (link(ui, ui.ownText().addRange(text, start, spans.get(end - 1).end), link, first, part)) {
                    clicked = link;
                }
            }
        }
        if (clicked == 0) return;
        ui.playClick();
        text.action(clicked).run();
    }

    /** Gives a selectable element, which is about to close, its input and its menu. */
    static void selectable(Ui ui, Node region) {
        Selection selection = ui.engine.selection;
        if (region.disabled) return;
        region.addSense(selection.senseOf(region));
        if (Response.has(ui.engine.respond(region), Response.CONTEXT | Response.ACTIVATED)) {
            selection.menuOf = region.id;
        }
        if (selection.menuOf != region.id) return;
        EditMenu.Choice choice = EditMenu.draw(ui, selection.isIn(region), null);
        if (choice == EditMenu.Choice.COPY) selection.copy();
        if (choice == EditMenu.Choice.SELECT_ALL) selection.selectAll(region);
        if (choice != EditMenu.Choice.OPEN) selection.menuOf = 0;
    }

    private static boolean link(Ui ui, CharSequence label, int link, int span, int part) {
        try (Box box = ui.key((long) span << 32 | part).corner(3).leaf()) {
            box.node.setCell(link, part);
            int response = box.interact(Role.LINK, label, part == 0 ? Sense.CLICK : Sense.POINTER);
            float lit = box.animate(0, Response.has(response, Response.HOVERED) ? 1 : 0);
            if (lit > 0) box.setFill(Argb.fade(box.ink(), 0.12f * lit));
            return Response.has(response, Response.CLICKED);
        }
    }
}
