package dev.handset.phone;

import dev.handset.config.search.Query;
import dev.handset.element.Align;
import dev.handset.element.Anchor;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;
import dev.handset.ui.Rows;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import java.util.List;
import java.util.Objects;

/** A list's sections to choose from. Many are set in columns, wider than the phone, so that all are one click away. */
final class SectionIndex {
    private static final Icon LIST = Icon.of("list");
    private static final int FILTER_FROM = 12;
    private static final float COLUMN = 232;
    private static final float CELL = 26;
    private static final int LONGEST_COLUMN = 19;

    /** What the window must have room for besides the cells. */
    private static final float FRAME = 132;

    private final SettingList list;
    private final TextEditor filter = new TextEditor();
    private List<Section> all = List.of();
    private List<Outline.Line> shown = List.of();
    private int lineCount;
    private boolean open;
    private float x = Float.NaN;
    private float y;
    private boolean mirrored;

    SectionIndex(SettingList list) {
        this.list = list;
    }

    void open() {
        all = list.selection.isNarrowed()
                ? list.model().parts.stream().map(PageModel.Part::section).toList()
                : list.selection.sections();
        shown = Outline.of(all);
        lineCount = shown.size();
        open = !all.isEmpty() && !Float.isNaN(x);
        filter.setText("");
        if (open && all.size() >= FILTER_FROM) filter.requestFocus();
    }

    /** The button that opens it, and that it opens under. */
    void button(Ui ui) {
        try (Box holder = ui.panel("index")) {
            mirrored = holder.isMirrored();
            x = holder.left() + (mirrored ? 0 : holder.width() * ui.frame().scale());
            y = holder.top() + (holder.height() + 4) * ui.frame().scale();
            if (ui.tooltip(ui.translate("page.index.hint")).iconButton(LIST, ui.translate("page.index"))) open();
        }
    }

    void draw(Ui ui) {
        if (!open) return;
        Frame frame = ui.frame();
        int fitting = (int) Math.max(1, (frame.height() / frame.scale() - FRAME) / CELL);
        int widest = (int) Math.max(1, (frame.width() / frame.scale() - 48) / COLUMN);
        int columns = Math.min(widest, linesOf(lineCount, Math.min(fitting, LONGEST_COLUMN)));
        int lines = linesOf(lineCount, columns);
        ui.floating(x, y).anchor(mirrored ? Anchor.TOP_LEFT : Anchor.TOP_RIGHT);
        try (Box popup = ui.width(columns * COLUMN + 16).gap(6).popup("sections")) {
            popup.interact(Role.DIALOG, ui.translate("page.index"), Sense.HOVER);
            if (all.size() >= FILTER_FROM) field(ui);
            cells(ui, columns, lines, fitting);
            try (Box row = ui.gap(6).justify(Align.END).row("folding")) {
                if (ui.height(28).style(TextStyle.CAPTION).button(ui.translate("page.foldAll"))) fold(true);
                if (ui.height(28).style(TextStyle.CAPTION).button(ui.translate("page.unfoldAll"))) fold(false);
            }
            if (popup.dismissed()) close();
        }
    }

    private void field(Ui ui) {
        int response = ui.editor(ui.translate("page.index.find"), filter);
        if (Response.has(response, Response.CHANGED)) {
            Query query = Query.of(filter.text());
            shown = query.isEmpty()
                    ? Outline.of(all)
                    : Outline.flat(query.best(all, Section::plainPlace, section -> ""));
        }
        if (Response.has(response, Response.SUBMITTED)) {
            ui.frame().useKeyboard();
            shown.stream()
                    .map(Outline.Line::section)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(this::choose);
        }
        if (Response.has(response, Response.CANCELLED)) close();
    }

    /** They run down the columns if all are in view, and across if the list scrolls. */
    private void cells(Ui ui, int columns, int lines, int fitting) {
        boolean down = lines <= fitting;
        List<Outline.Line> sections = shown;
        int count = down ? Math.min(lines, sections.size()) : linesOf(sections.size(), columns);
        try (Rows rows = ui.height(Math.min(lines, fitting) * CELL).gap(0).rows("cells", count, CELL)) {
            while (rows.next()) {
                try (Box line = ui.height(CELL).gap(0).row()) {
                    for (int column = 0; column < columns; column++) {
                        int at = down ? column * lines + rows.index() : rows.index() * columns + column;
                        if (at >= sections.size()) {
                            ui.weight(1).leaf().close();
                            continue;
                        }
                        Section clicked = Outline.draw(ui.weight(1).height(CELL), sections.get(at), list.current());
                        if (clicked != null) choose(clicked);
                    }
                }
            }
        }
    }

    private void choose(Section section) {
        list.show(section);
        close();
    }

    private void fold(boolean folded) {
        list.foldAll(folded);
        close();
    }

    void close() {
        open = false;
        all = List.of();
        shown = List.of();
    }

    private static int linesOf(int count, int perLine) {
        return (count + perLine - 1) / perLine;
    }
}
