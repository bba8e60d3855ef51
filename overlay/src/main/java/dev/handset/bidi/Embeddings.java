package dev.handset.bidi;

import static dev.handset.bidi.Classes.L;
import static dev.handset.bidi.Classes.LRE;
import static dev.handset.bidi.Classes.LRI;
import static dev.handset.bidi.Classes.LRO;
import static dev.handset.bidi.Classes.ON;
import static dev.handset.bidi.Classes.PDF;
import static dev.handset.bidi.Classes.R;
import static dev.handset.bidi.Classes.RLE;
import static dev.handset.bidi.Classes.RLI;
import static dev.handset.bidi.Classes.RLO;
import static dev.handset.bidi.Classes.opensIsolate;

/** The stack of embeddings, overrides and isolates that control characters open (X1 to X8). Reused. */
final class Embeddings {
    private static final int MAX_LEVEL = 125;

    private final byte[] levels = new byte[MAX_LEVEL + 2];
    private final byte[] openers = new byte[MAX_LEVEL + 2];
    private int top;
    private int isolates;
    private int excessIsolates;
    private int excessEmbeddings;

    void reset(int base) {
        top = isolates = excessIsolates = excessEmbeddings = 0;
        levels[0] = (byte) base;
        openers[0] = ON;
    }

    byte level() {
        return levels[top];
    }

    /** The class that a character has under the innermost override, if there is one. */
    byte overridden(byte type) {
        return openers[top] == LRO ? L : openers[top] == RLO ? R : type;
    }

    /** Follows a character; only openers and {@code PDF} have any effect. {@code FSI} must have been decided. */
    void follow(byte type) {
        if (type == PDF) {
            closeEmbedding();
        } else if (type == RLE || type == RLO || type == RLI) {
            open(type, (level() + 1) | 1);
        } else if (type == LRE || type == LRO || type == LRI) {
            open(type, (level() + 2) & ~1);
        }
    }

    void closeIsolate() {
        if (excessIsolates > 0) {
            excessIsolates--;
        } else if (isolates > 0) {
            excessEmbeddings = 0;
            while (!opensIsolate(openers[top])) top--;
            top--;
            isolates--;
        }
    }

    private void open(byte opener, int level) {
        if (level <= MAX_LEVEL && excessIsolates == 0 && excessEmbeddings == 0) {
            levels[++top] = (byte) level;
            openers[top] = opener;
            if (opensIsolate(opener)) isolates++;
        } else if (opensIsolate(opener)) {
            excessIsolates++;
        } else if (excessIsolates == 0) {
            excessEmbeddings++;
        }
    }

    private void closeEmbedding() {
        if (excessIsolates > 0) return;
        if (excessEmbeddings > 0) {
            excessEmbeddings--;
        } else if (top > 0 && !opensIsolate(openers[top])) {
            top--;
        }
    }
}
