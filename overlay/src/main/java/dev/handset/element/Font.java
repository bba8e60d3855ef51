package dev.handset.element;

import dev.handset.font.Family;
import dev.handset.host.Contribution;

/** A typeface for text. */
public final class Font implements Contribution {
    /** Inter, which text has unless it is given another. */
    public static final Font STANDARD = new Font(Family.STANDARD);

    /** JetBrains Mono. */
    public static final Font MONOSPACE = new Font(Family.MONOSPACE);

    private final Family family;

    private Font(Family family) {
        this.family = family;
    }

    /**
     * Its faces.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public Family family() {
        return family;
    }
}
