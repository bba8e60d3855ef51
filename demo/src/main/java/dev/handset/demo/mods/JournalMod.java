package dev.handset.demo.mods;

import dev.handset.app.App;
import dev.handset.demo.world.Village;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Font;
import dev.handset.element.Icon;
import dev.handset.element.StyledText;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Rows;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A log console: coloured lines that can be selected, a view that follows them, and an editor for notes. */
final class JournalMod {
    private record Line(int minute, Notice.Level level, String text) {}

    private static final int MAX_LINES = 100_000;
    private static final Icon CLEAR = Icon.of("trash-2");

    private final Village village;
    private final List<Line> lines = new ArrayList<>();
    private final List<Line> shown = new ArrayList<>();
    private final StyledText styled = new StyledText();
    private final TextEditor notes = TextEditor.multiline();
    private String filter = "";

    private JournalMod(Mods mods, Village village) {
        this.village = village;
        add(Notice.Level.INFO, "The village wakes up.");
        mods.onNotice(notice -> add(notice.level(), notice.toString()));
        village.onCoinCollected(() -> add(Notice.Level.SUCCESS, "Picked up coin number " + village.coins()));
        village.onWalkEnded(walk -> add(Notice.Level.INFO, "Walked " + Math.round(walk.metres()) + " m"));
    }

    static void install(Mods mods, Village village) {
        Depot depot = mods.depot("demo.journal", "Journal").author("Handset").icon("terminal");
        depot.add(App.panel("Log", 440, 400, new JournalMod(mods, village)::draw)
                .icon("terminal")
                .at(0.02f, 0.12f));
    }

    private void add(Notice.Level level, String text) {
        if (lines.size() == MAX_LINES) {
            lines.subList(0, MAX_LINES / 10).clear();
            refilter();
        }
        Line line = new Line((int) (village.sky().hour() * 60), level, text);
        lines.add(line);
        if (matches(line)) shown.add(line);
    }

    private void draw(Ui ui) {
        try (Box bar = ui.row()) {
            String typed = ui.weight(1).input("Filter the log", filter);
            boolean clear = ui.iconButton(CLEAR, "Clear the log");
            if (clear) lines.clear();
            if (clear || !typed.equals(filter)) {
                filter = typed;
                refilter();
            }
        }
        log(ui);
        ui.lines(3).editor("Notes", notes);
    }

    private void log(Ui ui) {
        ui.weight(1).fill(Channel.HEADER).corner(8).padding(10, 8).gap(2);
        ui.font(Font.MONOSPACE).style(TextStyle.CAPTION).selectable().followEnd();
        try (Rows rows = ui.rows("lines", shown.size(), 16)) {
            while (rows.next()) {
                Line line = shown.get(rows.index());
                styled.clear().color(ui.theme().dimText());
                styled.add(ui.text()
                        .addPadded(line.minute() / 60, 2)
                        .add(':')
                        .addPadded(line.minute() % 60, 2)
                        .add(' '));
                if (line.level() != Notice.Level.INFO) styled.color(Palette.color(line.level(), ui.theme()));
                ui.paragraph(styled.add(line.text()));
            }
        }
    }

    private void refilter() {
        shown.clear();
        lines.stream().filter(this::matches).forEach(shown::add);
    }

    private boolean matches(Line line) {
        return line.text().toLowerCase(Locale.ROOT).contains(filter.toLowerCase(Locale.ROOT));
    }
}
