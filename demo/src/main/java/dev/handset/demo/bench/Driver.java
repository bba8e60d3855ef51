package dev.handset.demo.bench;

import java.util.Locale;

/** Which drivers are measured. */
public enum Driver {
    REAL,

    /** Mesa's that draws nothing. What is left is the game thread's own time, as when a GPU does the filling. */
    NOOP,

    /** The real one, and where that is Mesa's also the other. */
    BOTH;

    /** Its name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
