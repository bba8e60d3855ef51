package dev.handset.tree;

import dev.handset.element.Image;
import dev.handset.element.Response;
import dev.handset.tree.Part.Kind;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.util.List;

/** Draws parts, through the same calls that immediate-mode code makes. */
final class PartView {
    private PartView() {}

    static void draw(Ui ui, Part part) {
        if (!part.visible) return;
        if (part.update != null) part.update.accept(part);
        ui.key(part.name());
        if (part.placement != null) ui.at(part.placement);
        if (part.look != null) part.look.accept(ui);
        for (int i = 0; i < part.fileLook.size(); i++) part.fileLook.get(i).accept(ui);
        boolean acted = (part.kind.holdsChildren() || needsBox(part)) ? container(ui, part) : widget(ui, part);
        if (acted && part.action != null) part.action.accept(part);
    }

    /** These take no input themselves, so a box around them does. */
    private static boolean needsBox(Part part) {
        boolean inert = part.kind == Kind.TEXT || part.kind == Kind.IMAGE || part.kind == Kind.CUSTOM;
        return inert && (part.action != null || part.grabs != null);
    }

    private static boolean container(Ui ui, Part part) {
        try (Box box = open(ui, part)) {
            CharSequence label = part.kind == Kind.TEXT ? ui.translate(part.text) : part.name();
            boolean clicked = part.grabs == null && part.action != null && box.clicked(label);
            boolean released = part.grabs != null && box.grabber(label, part.grabs);
            clicked |= part.grabs != null && !released && Response.has(box.response(), Response.CLICKED);
            if (!part.kind.holdsChildren()) widget(ui, part);
            if (released && part.release != null) part.release.accept(part);
            List<Part> children = part.children;
            for (int i = 0; i < children.size(); i++) draw(ui, children.get(i));
            return clicked;
        }
    }

    private static Box open(Ui ui, Part part) {
        if (part.kind == Kind.ROW) return ui.row();
        if (part.kind == Kind.COLUMN || !part.kind.holdsChildren()) return ui.column();
        if (part.kind == Kind.GRID) return ui.grid(part.columns);
        return part.kind == Kind.SCROLL ? ui.scroll(part.name()) : ui.panel();
    }

    private static boolean widget(Ui ui, Part part) {
        String text = part.text;
        float number = part.number;
        boolean on = part.on;
        Image image = part.image;
        if (part.kind == Kind.BUTTON) return ui.button(ui.translate(text));
        if (part.kind == Kind.TEXT) ui.paragraph(ui.translate(text));
        if (part.kind == Kind.INPUT) part.text = ui.input(ui.translate(part.label), text);
        if (part.kind == Kind.SLIDER) part.number = ui.slider(ui.translate(part.label), number, part.min, part.max);
        if (part.kind == Kind.TOGGLE) part.on = ui.toggle(ui.translate(part.label), on);
        if (image != null) ui.image(part.name(), image);
        if (part.body != null) {
            try (Box column = ui.column()) {
                part.body.accept(ui);
            }
        }
        return !part.text.equals(text) || Float.compare(part.number, number) != 0 || part.on != on;
    }
}
