package dev.handset.inspector;

import dev.handset.depot.Depot;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import dev.handset.engine.Spec;
import dev.handset.inspector.Table.Column;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.ImVec2;
import imgui.type.ImBoolean;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The widget tree, and its marks on the screen. The elements hold their text, so reading them runs no mod's code. */
final class WidgetsTab implements Tab {
    private static final int DETAIL_LINES = 3;

    private final Engine engine;
    private final Apps apps;
    private final Tap tap;
    private final Flashes flashes;
    private final Outline outline;
    private final ImBoolean boxes = new ImBoolean();
    private final Table table = new Table(
            "widgets",
            Column.text("Element", 5),
            Column.text("Name", 4),
            Column.number("Size", 2),
            Column.number("At", 2));
    private List<Outline.Line> lines = List.of();
    private List<String> details = List.of();
    private @Nullable Node hovered;
    private long selected;
    private boolean reveal;

    WidgetsTab(Engine engine, Apps apps, Tap tap, Flashes flashes) {
        this.engine = engine;
        this.apps = apps;
        this.tap = tap;
        this.flashes = flashes;
        outline = new Outline(engine);
    }

    @Override
    public String title() {
        return "Widgets";
    }

    void pick(float x, float y) {
        Node node = outline.at(x, y);
        selected = node == null ? 0 : node.id;
        reveal = true;
        if (node != null) outline.unfoldTo(node);
    }

    @Override
    public void prepare() {
        lines = outline.lines(false);
        for (int i = 0; reveal && i < lines.size(); i++) {
            if (lines.get(i).node().id == selected) table.reveal(i);
        }
        reveal = false;
        table.prepare(lines.size(), index -> row(lines.get(index)));
        Node node = engine.tree.find(selected);
        details = node == null ? List.of("Click a row, or middle-click anything of the overlay's.") : describe(node);
    }

    @Override
    public void draw() {
        if (ImGui.button(tap.picking ? "Cancel###pick" : "Pick###pick", Look.units(72), 0)) tap.picking = !tap.picking;
        ImGui.sameLine();
        ImGui.checkbox("Layout boxes", boxes);
        ImGui.sameLine();
        ImGui.checkbox("Flash repaints", flashes.enabled);
        table.draw(DETAIL_LINES);
        if (table.hovered >= 0) hovered = lines.get(table.hovered).node();
        if (table.clicked >= 0) selected = lines.get(table.clicked).node().id;
        if (table.folded >= 0) outline.toggle(lines.get(table.folded).node());
        for (int i = 0; i < details.size(); i++) Table.text(Row.oneLine(details.get(i)), i == 0 ? Look.TEXT : Look.DIM);
    }

    /** Draws over the overlay and under the window, whichever tab shows. */
    void drawMarks() {
        ImDrawList list = ImGui.getBackgroundDrawList();
        for (Outline.Line line : boxes.get() ? outline.lines(true) : List.<Outline.Line>of()) {
            Node node = line.node();
            if (node.visible.isEmpty()) continue;
            int color = Look.fade(node.first == null ? Look.GOOD : Look.ACCENT, 0.7f);
            list.addRect(node.visible.left, node.visible.top, node.visible.right, node.visible.bottom, color);
        }
        highlight(list, engine.tree.find(selected), Look.WARNING);
        highlight(
                list,
                tap.picking && !tap.window.contains(tap.x, tap.y) ? outline.at(tap.x, tap.y) : hovered,
                Look.ACCENT);
        hovered = null;
    }

    private static void highlight(ImDrawList list, @Nullable Node node, int color) {
        if (node == null || node.visible.isEmpty()) return;
        Area box = Area.of(node.visible);
        list.addRectFilled(box.left(), box.top(), box.right(), box.bottom(), Look.fade(color, 0.25f));
        list.addRect(box.left(), box.top(), box.right(), box.bottom(), color, 0, 0, Look.units(2));
        String tag = Outline.kind(node) + "  " + size(node);
        ImVec2 text = ImGui.calcTextSize(tag);
        float pad = Look.units(4);
        float top = box.top() >= text.y + pad ? box.top() - text.y - pad : box.bottom();
        list.addRectFilled(box.left(), top, box.left() + text.x + 2 * pad, top + text.y + pad, color);
        list.addText(box.left() + pad, top + pad / 2, Look.WINDOW, tag);
    }

    private Row row(Outline.Line line) {
        Node node = line.node();
        Row row = new Row()
                .indent(line.depth())
                .add(
                        Outline.kind(node),
                        node.visible.isEmpty() ? Look.DIM : node.role == null ? Look.TEXT : Look.ACCENT)
                .add(Outline.name(node))
                .dim(size(node))
                .dim(node.box.left + ", " + node.box.top);
        row.fold = outline.fold(node);
        row.selected = node.id == selected;
        return row;
    }

    private List<String> describe(Node node) {
        String value = node.role == null || node.value.get().isEmpty() ? "" : " = " + node.value.get();
        Depot depot = apps.declaring(node);
        String mod = depot == null ? "Handset" : depot.name();
        String title = (Outline.kind(node) + " " + Outline.name(node)).strip() + value;
        return List.of(title + (node.disabled ? ", disabled" : "") + ", declared by " + mod, node.path(), asked(node));
    }

    /** What the declaration asked of the layout, in units. */
    private String asked(Node node) {
        Spec spec = node.spec;
        List<String> parts = new ArrayList<>();
        parts.add(Outline.words(node.flow));
        note(parts, "width", spec.width);
        note(parts, "height", spec.height);
        note(parts, "width share", spec.widthShare);
        note(parts, "height share", spec.heightShare);
        note(parts, "min width", spec.minWidth);
        note(parts, "max width", spec.maxWidth);
        note(parts, "max height", spec.maxHeight);
        note(parts, "weight", spec.weight);
        note(parts, "aspect", spec.aspect);
        note(parts, "padding", spec.padLeft, spec.padTop, spec.padRight, spec.padBottom);
        note(parts, "gap", spec.gap);
        if (spec.anchor != null) parts.add("anchor " + Outline.words(spec.anchor));
        note(parts, "pixels to a unit:", engine.scale());
        return String.join("  ·  ", parts);
    }

    private static void note(List<String> parts, String name, float... values) {
        if (!Spec.given(values[0])) return;
        StringJoiner part = new StringJoiner(", ", name + " ", "");
        for (float value : values) {
            BigDecimal hundredths = BigDecimal.valueOf(Math.round(100.0 * value), 2);
            part.add(hundredths.stripTrailingZeros().toPlainString());
        }
        parts.add(part.toString());
    }

    private static String size(Node node) {
        return node.box.width() + " × " + node.box.height();
    }
}
