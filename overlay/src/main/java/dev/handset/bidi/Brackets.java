package dev.handset.bidi;

import java.util.Arrays;

/** Finds the pairs of brackets in a sequence (BD16). */
final class Brackets {
    /** Each opening bracket, then its closing one. */
    private static final String PAIRS = "()[]{}\u0F3A\u0F3B\u0F3C\u0F3D\u169B\u169C\u2045\u2046\u207D\u207E"
            + "\u208D\u208E\u2308\u2309\u230A\u230B\u2768\u2769\u276A\u276B\u276C\u276D\u276E\u276F\u2770\u2771"
            + "\u2772\u2773\u2774\u2775\u27C5\u27C6\u27E6\u27E7\u27E8\u27E9\u27EA\u27EB\u27EC\u27ED\u27EE\u27EF"
            + "\u2983\u2984\u2985\u2986\u2987\u2988\u2989\u298A\u298B\u298C\u298D\u2990\u298F\u298E\u2991\u2992"
            + "\u2993\u2994\u2995\u2996\u2997\u2998\u29D8\u29D9\u29DA\u29DB\u29FC\u29FD\u2E22\u2E23\u2E24\u2E25"
            + "\u2E26\u2E27\u2E28\u2E29\u2E55\u2E56\u2E57\u2E58\u2E59\u2E5A\u2E5B\u2E5C\u3008\u3009\u300A\u300B"
            + "\u300C\u300D\u300E\u300F\u3010\u3011\u3014\u3015\u3016\u3017\u3018\u3019\u301A\u301B\uFE59\uFE5A"
            + "\uFE5B\uFE5C\uFE5D\uFE5E\uFF08\uFF09\uFF3B\uFF3D\uFF5B\uFF5D\uFF5F\uFF60\uFF62\uFF63";

    private static final int MAX_DEPTH = 63;

    private final int[] openedAt = new int[MAX_DEPTH];
    private final int[] openedKind = new int[MAX_DEPTH];
    private int[] closers = new int[64];

    /** Returns, for each place in the sequence, the place of the bracket that closes it, or 0. */
    int[] match(char[] text, int[] indices, byte[] types, int count) {
        if (closers.length < count) closers = new int[2 * count];
        Arrays.fill(closers, 0, count, 0);
        int depth = 0;
        for (int at = 0; at < count; at++) {
            int kind = types[at] == Classes.ON ? PAIRS.indexOf(canonical(text[indices[at]])) : -1;
            if (kind < 0) continue;
            if (kind % 2 == 0) {
                if (depth == MAX_DEPTH) break;
                openedAt[depth] = at;
                openedKind[depth++] = kind;
                continue;
            }
            int open = depth - 1;
            while (open >= 0 && openedKind[open] != kind - 1) open--;
            if (open < 0) continue;
            closers[openedAt[open]] = at;
            depth = open;
        }
        return closers;
    }

    /** The technical angle brackets are equivalent to the CJK ones. */
    private static int canonical(char bracket) {
        return bracket == 0x2329 || bracket == 0x232A ? bracket - 0x2329 + 0x3008 : bracket;
    }
}
