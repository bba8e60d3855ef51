package dev.handset.editing;

/**
 * The first character and the first line of each piece of a document. Pieces before the gap count from the document's
 * start and those behind it from its end, so a change at the gap touches no other.
 */
final class Pieces {
    private int[] starts = new int[4];
    private int[] lines = new int[4];
    private int gapStart;
    private int gapEnd = starts.length;
    private int length;
    private int lineCount;

    int count() {
        return starts.length - gapEnd + gapStart;
    }

    /** For the piece past the last, the document's length. */
    int start(int piece) {
        return valueOf(starts, length, piece);
    }

    /** For the piece past the last, the document's number of lines. */
    int firstLine(int piece) {
        return valueOf(lines, lineCount, piece);
    }

    int lineCount(int piece) {
        return firstLine(piece + 1) - firstLine(piece);
    }

    int atCharacter(int index) {
        return search(starts, length, index);
    }

    int atLine(int line) {
        return search(lines, lineCount, line);
    }

    void setLineCount(int piece, int count) {
        int change = count - lineCount(piece);
        if (change == 0) return;
        moveGap(piece + 1);
        lineCount += change;
    }

    /** Removes pieces; those {@linkplain #insert inserted} next take their place. */
    void remove(int first, int end) {
        int characters = start(end) - start(first);
        int removedLines = firstLine(end) - firstLine(first);
        moveGap(first);
        gapEnd += end - first;
        length -= characters;
        lineCount -= removedLines;
    }

    void insert(int characters, int count) {
        if (gapStart == gapEnd) {
            int added = starts.length;
            starts = widened(starts, added);
            lines = widened(lines, added);
            gapEnd += added;
        }
        starts[gapStart] = start(gapStart);
        lines[gapStart] = firstLine(gapStart);
        gapStart++;
        length += characters;
        lineCount += count;
    }

    private int valueOf(int[] values, int total, int piece) {
        if (piece < gapStart) return values[piece];
        return piece >= count() ? total : total + values[piece + gapEnd - gapStart];
    }

    /** The last piece that starts at or before {@code value}. */
    private int search(int[] values, int total, int value) {
        int low = 0;
        int high = count() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (valueOf(values, total, middle) <= value) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private void moveGap(int to) {
        while (gapStart > to) {
            starts[--gapEnd] = starts[--gapStart] - length;
            lines[gapEnd] = lines[gapStart] - lineCount;
        }
        for (; gapStart < to; gapStart++, gapEnd++) {
            starts[gapStart] = starts[gapEnd] + length;
            lines[gapStart] = lines[gapEnd] + lineCount;
        }
    }

    private int[] widened(int[] values, int added) {
        int[] wider = new int[values.length + added];
        System.arraycopy(values, 0, wider, 0, gapStart);
        System.arraycopy(values, gapEnd, wider, gapEnd + added, values.length - gapEnd);
        return wider;
    }
}
