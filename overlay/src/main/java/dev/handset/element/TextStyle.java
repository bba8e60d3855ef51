package dev.handset.element;

/** The type scale: three sizes and two weights of Inter. */
public enum TextStyle {
    CAPTION(12, false),
    CAPTION_STRONG(12, true),
    BODY(14, false),
    STRONG(14, true),
    TITLE(20, true);

    private final float size;
    private final boolean strong;

    TextStyle(float size, boolean strong) {
        this.size = size;
        this.strong = strong;
    }

    /** The em size, in units. */
    public float size() {
        return size;
    }

    public boolean strong() {
        return strong;
    }
}
