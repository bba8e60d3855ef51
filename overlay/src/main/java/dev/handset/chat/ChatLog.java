package dev.handset.chat;

import dev.handset.host.Notice;
import dev.handset.ui.Frame;
import dev.handset.ui.Palette;
import dev.handset.ui.Rows;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;

/** The lines of chat and the replies to commands. With the chat line closed, new ones linger for a while. */
final class ChatLog {
    private static final int MAX_LINES = 500;
    private static final float LINGER_SECONDS = 7;

    /** An echo is what the player typed. */
    private record Line(String text, Notice.Level level, boolean echo) {}

    private final Frame frame;
    private final List<Line> lines = new ArrayList<>();
    private int recent;
    private float secondsLeft;
    private boolean justAdded;

    private boolean wantsEnd;

    ChatLog(Frame frame) {
        this.frame = frame;
    }

    void add(String text, Notice.Level level, boolean echo) {
        if (secondsLeft <= 0) recent = 0;
        for (String line : text.lines().toList()) {
            lines.add(new Line(line, level, echo));
            recent++;
        }
        if (lines.size() > MAX_LINES) lines.subList(0, lines.size() - MAX_LINES).clear();
        recent = Math.min(recent, lines.size());
        secondsLeft = LINGER_SECONDS;
        justAdded = true;
        showEnd();
    }

    void showEnd() {
        wantsEnd = true;
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Counts the time down, and returns whether anything still lingers. */
    boolean linger() {
        secondsLeft = frame.countDown(secondsLeft, justAdded);
        justAdded = false;
        return lingers();
    }

    boolean lingers() {
        return secondsLeft > 0;
    }

    void draw(Ui ui, boolean all, float maxHeight) {
        int first = all ? 0 : lines.size() - recent;
        if (all) ui.selectable();
        try (Rows rows = ui.followEnd()
                .maxHeight(maxHeight)
                .gap(2)
                .padding(8, 2, 12, 4)
                .rows(all ? "log" : "recent", lines.size() - first, 19)) {
            if (wantsEnd) rows.scrollToEnd();
            wantsEnd = false;
            while (rows.next()) {
                Line line = lines.get(first + rows.index());
                if (line.echo()) ui.dim();
                if (line.level() == Notice.Level.ERROR || line.level() == Notice.Level.WARNING) {
                    ui.ink(Palette.color(line.level(), ui.theme()));
                }
                ui.lines(12).label(line.text());
            }
        }
    }
}
