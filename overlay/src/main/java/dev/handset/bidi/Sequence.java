package dev.handset.bidi;

import static dev.handset.bidi.Classes.AL;
import static dev.handset.bidi.Classes.AN;
import static dev.handset.bidi.Classes.CS;
import static dev.handset.bidi.Classes.EN;
import static dev.handset.bidi.Classes.ES;
import static dev.handset.bidi.Classes.ET;
import static dev.handset.bidi.Classes.L;
import static dev.handset.bidi.Classes.NSM;
import static dev.handset.bidi.Classes.ON;
import static dev.handset.bidi.Classes.R;
import static dev.handset.bidi.Classes.isIsolateControl;
import static dev.handset.bidi.Classes.ofLevel;

import java.util.Arrays;

/** One isolating run sequence, and the rules that settle its weak and neutral characters (W1 to I2). Reused. */
final class Sequence {
    private final Brackets brackets = new Brackets();
    private int[] indices = new int[64];
    private byte[] given = new byte[64];
    private byte[] types = new byte[64];
    private int count;
    private byte before;
    private byte after;
    private byte embedding;

    void add(int index, byte type) {
        if (count == indices.length) {
            indices = Arrays.copyOf(indices, 2 * count);
            given = Arrays.copyOf(given, 2 * count);
            types = Arrays.copyOf(types, 2 * count);
        }
        indices[count] = index;
        given[count] = type;
        types[count++] = type;
    }

    /** Writes its characters' levels and empties itself. The other two levels are those on each side of it. */
    void resolve(char[] text, int level, int levelBefore, int levelAfter, byte[] levels) {
        embedding = ofLevel(level);
        before = ofLevel(Math.max(level, levelBefore));
        after = ofLevel(Math.max(level, levelAfter));
        settleMarksAndArabicNumbers();
        settleSeparators();
        settleLatinNumbers();
        int[] closers = brackets.match(text, indices, types, count);
        for (int at = 0; at < count; at++) {
            if (closers[at] != 0) settleBrackets(at, closers[at]);
        }
        settleNeutrals();
        for (int at = 0; at < count; at++) {
            int raise = types[at] == embedding ? 0 : embedding == R || types[at] == R ? 1 : 2;
            levels[indices[at]] = (byte) (level + raise);
        }
        count = 0;
    }

    /** W1 to W3. */
    private void settleMarksAndArabicNumbers() {
        byte previous = before;
        byte strong = before;
        for (int at = 0; at < count; at++) {
            byte type = types[at] != NSM ? types[at] : isIsolateControl(previous) ? ON : previous;
            previous = type;
            if (type == L || type == R || type == AL) strong = type;
            types[at] = type == AL ? R : type == EN && strong == AL ? AN : type;
        }
    }

    /** W4 to W6. */
    private void settleSeparators() {
        for (int at = 1; at < count - 1; at++) {
            byte around = types[at - 1];
            boolean joins = types[at] == CS ? around == EN || around == AN : types[at] == ES && around == EN;
            if (joins && types[at + 1] == around) types[at] = around;
        }
        for (int at = 0; at < count; at++) {
            if (types[at] == ES || types[at] == CS) types[at] = ON;
            if (types[at] != ET) continue;
            int end = at;
            while (end < count && types[end] == ET) end++;
            boolean ofNumber = (at > 0 && types[at - 1] == EN) || (end < count && types[end] == EN);
            Arrays.fill(types, at, end, ofNumber ? EN : ON);
        }
    }

    /** W7. */
    private void settleLatinNumbers() {
        byte strong = before;
        for (int at = 0; at < count; at++) {
            if (types[at] == L || types[at] == R) strong = types[at];
            if (types[at] == EN && strong == L) types[at] = L;
        }
    }

    /** N0. */
    private void settleBrackets(int open, int close) {
        byte inside = ON;
        for (int at = open + 1; at < close && inside != embedding; at++) {
            if (direction(at) != ON) inside = direction(at);
        }
        if (inside == ON) return;
        int context = open - 1;
        while (context >= 0 && direction(context) == ON) context--;
        byte chosen = inside == (context < 0 ? before : direction(context)) ? inside : embedding;
        setWithMarks(open, chosen);
        setWithMarks(close, chosen);
    }

    private void setWithMarks(int bracket, byte type) {
        types[bracket] = type;
        for (int at = bracket + 1; at < count && given[at] == NSM; at++) types[at] = type;
    }

    /** N1 and N2. */
    private void settleNeutrals() {
        for (int at = 0; at < count; at++) {
            if (direction(at) != ON) continue;
            int end = at;
            while (end < count && direction(end) == ON) end++;
            byte leading = at == 0 ? before : direction(at - 1);
            byte trailing = end == count ? after : direction(end);
            Arrays.fill(types, at, end, leading == trailing ? leading : embedding);
        }
    }

    /** To neutrals, a number is right-to-left. */
    private byte direction(int at) {
        byte type = types[at];
        return type == L ? L : type == R || type == EN || type == AN ? R : ON;
    }
}
