package dev.handset.engine;

/**
 * Gathers a selection's text as its region is declared, and puts it on the clipboard. A list declares the selected rows
 * once more for that, a batch in each frame, without showing them.
 */
public final class Copier {
    /** From {@link #nextRow}. */
    public static final int NO_ROW = -1;

    private static final int ROWS_PER_FRAME = 20_000;

    private final Services services;
    private StringBuilder text = new StringBuilder(0);
    private long region;
    private long start;
    private long end;
    private boolean any;
    private int row;
    private int rowsLeft;
    private boolean unfinished;

    /** The outermost element that was left since the last text, which tells whether the next is beside it or below. */
    private int shallowest;

    private boolean sideBySide;

    Copier(Services services) {
        this.services = services;
    }

    /** The next row of a list that is to be declared for its text, or {@link #NO_ROW}. */
    public int nextRow(Node list, int count) {
        if (list.id != region || row >= count || row > TextPosition.row(end)) return NO_ROW;
        unfinished = rowsLeft-- <= 0;
        return unfinished ? NO_ROW : row++;
    }

    boolean isWorking() {
        return region != 0;
    }

    void begin(long regionId, long from, long to) {
        region = regionId;
        start = from;
        end = to;
        any = false;
        row = TextPosition.row(from);
        rowsLeft = ROWS_PER_FRAME;
        text.setLength(0);
    }

    void closed(Node parent, int depth) {
        if (depth >= shallowest) return;
        shallowest = depth;
        sideBySide = parent.flow == Node.Flow.ROW;
    }

    /** Hears of each text that is declared in a region. */
    void offer(Node area, long position, CharSequence content, boolean unseen) {
        if (area.id != region || (area.flow == Node.Flow.LIST && !unseen)) return;
        if (position + TextPosition.NEXT_TEXT <= start || position >= end) return;
        if (any) text.append(sideBySide ? '\t' : '\n');
        int to = Math.min(content.length(), TextPosition.indexIn(position, end));
        text.append(content, Math.min(to, TextPosition.indexIn(position, start)), to);
        any = true;
        shallowest = Integer.MAX_VALUE;
    }

    /** Returns whether it needs another frame. */
    boolean endFrame() {
        if (region == 0) return false;
        if (unfinished) {
            unfinished = false;
            rowsLeft = ROWS_PER_FRAME;
            return true;
        }
        if (!text.isEmpty()) services.setClipboard(Lettering.plain(text));
        text = new StringBuilder(0);
        region = 0;
        return false;
    }
}
