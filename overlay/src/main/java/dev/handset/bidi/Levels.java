package dev.handset.bidi;

import static dev.handset.bidi.Classes.AL;
import static dev.handset.bidi.Classes.AN;
import static dev.handset.bidi.Classes.BN;
import static dev.handset.bidi.Classes.FSI;
import static dev.handset.bidi.Classes.L;
import static dev.handset.bidi.Classes.LRI;
import static dev.handset.bidi.Classes.PDI;
import static dev.handset.bidi.Classes.R;
import static dev.handset.bidi.Classes.RLE;
import static dev.handset.bidi.Classes.RLI;
import static dev.handset.bidi.Classes.RLO;
import static dev.handset.bidi.Classes.S;
import static dev.handset.bidi.Classes.WS;
import static dev.handset.bidi.Classes.isIsolateControl;
import static dev.handset.bidi.Classes.isRemoved;
import static dev.handset.bidi.Classes.opensIsolate;

/** Gives each character of a paragraph its level. Odd levels run right to left. Reused. */
public final class Levels {
    /** The paragraph takes the direction of its first strong character, and with none runs left to right. */
    public static final int AUTOMATIC = -1;

    private static final char FIRST_RIGHT_TO_LEFT = 0x590;
    private static final int NONE = -1;

    private final Embeddings embeddings = new Embeddings();
    private final Sequence sequence = new Sequence();
    private byte[] classes = new byte[0];
    private byte[] types = new byte[0];
    private byte[] explicit = new byte[0];

    /** For the opener of an isolate, its closer; else {@link #NONE}. */
    private int[] closers = new int[0];

    private boolean[] settled = new boolean[0];
    private int start;
    private int end;

    /** Whether any character of this text could get a level but 0. */
    public static boolean matter(char[] text, int length) {
        for (int at = 0; at < length; at++) {
            if (text[at] < FIRST_RIGHT_TO_LEFT) continue;
            byte type = Classes.of(Character.codePointAt(text, at, length));
            if (type == R || type == AL || type == AN || type == RLE || type == RLO || type == RLI) return true;
        }
        return false;
    }

    /**
     * Fills {@code levels} from {@code from} to {@code to}, and returns the paragraph's own.
     *
     * @param wanted the paragraph's level: 0, 1 or {@link #AUTOMATIC}
     */
    public int resolve(char[] text, int from, int to, int wanted, byte[] levels) {
        start = from;
        end = to;
        classify(text);
        int base = wanted != AUTOMATIC ? wanted : startsRightToLeft(start, end) ? 1 : 0;
        followControls(base);
        for (int at = kept(start, 1); at < end; at = kept(at + 1, 1)) {
            if (!settled[at]) resolveSequence(text, at, base, levels);
        }
        for (int at = start; at < end; at++) {
            if (isRemoved(classes[at])) levels[at] = at == start ? (byte) base : levels[at - 1];
        }
        resetTrailingSpace(base, levels);
        return base;
    }

    private void classify(char[] text) {
        if (classes.length < end) {
            classes = new byte[text.length];
            types = new byte[text.length];
            explicit = new byte[text.length];
            closers = new int[text.length];
            settled = new boolean[text.length];
        }
        // While an isolate is open, its entry links to the one around it.
        int open = NONE;
        for (int at = start; at < end; at++) {
            boolean secondHalf = at > start && Character.isSurrogatePair(text[at - 1], text[at]);
            classes[at] = secondHalf ? BN : Classes.of(Character.codePointAt(text, at, end));
            settled[at] = false;
            closers[at] = NONE;
            if (opensIsolate(classes[at])) {
                closers[at] = open;
                open = at;
            } else if (classes[at] == PDI && open != NONE) {
                open = close(open, at);
            }
        }
        while (open != NONE) open = close(open, NONE);
    }

    private int close(int opener, int closer) {
        int outer = closers[opener];
        closers[opener] = closer;
        return outer;
    }

    /** P2 and P3. */
    private boolean startsRightToLeft(int from, int to) {
        for (int at = from; at < to; at++) {
            if (classes[at] == L || classes[at] == R || classes[at] == AL) return classes[at] != L;
            if (opensIsolate(classes[at])) at = closers[at] == NONE ? to : closers[at];
        }
        return false;
    }

    private void followControls(int base) {
        embeddings.reset(base);
        for (int at = start; at < end; at++) {
            byte type = classes[at];
            if (type == FSI) type = startsRightToLeft(at + 1, closers[at] == NONE ? end : closers[at]) ? RLI : LRI;
            if (type == PDI) embeddings.closeIsolate();
            explicit[at] = embeddings.level();
            types[at] = embeddings.overridden(type);
            embeddings.follow(type);
        }
    }

    /** X10: a run of one level goes on behind each isolate that interrupts it. */
    private void resolveSequence(char[] text, int first, int base, byte[] levels) {
        int level = explicit[first];
        int last = first;
        for (int at = first; at < end && explicit[at] == level; ) {
            sequence.add(at, types[at]);
            settled[at] = true;
            last = at;
            at = kept(at + 1, 1);
            if (at < end && explicit[at] != level && closers[last] != NONE) at = closers[last];
        }
        int previous = kept(first - 1, -1);
        int next = opensIsolate(classes[last]) ? end : kept(last + 1, 1);
        sequence.resolve(
                text, level, previous < start ? base : explicit[previous], next < end ? explicit[next] : base, levels);
    }

    /** The nearest character, from here on in one direction, that rule X9 leaves in. */
    private int kept(int from, int step) {
        int at = from;
        while (at >= start && at < end && isRemoved(classes[at])) at += step;
        return at;
    }

    /** L1, for the end of the paragraph and for tabs. */
    private void resetTrailingSpace(int base, byte[] levels) {
        boolean trailing = true;
        for (int at = end - 1; at >= start; at--) {
            byte type = classes[at];
            trailing = type == S || (trailing && (type == WS || isIsolateControl(type) || isRemoved(type)));
            if (trailing) levels[at] = (byte) base;
        }
    }
}
