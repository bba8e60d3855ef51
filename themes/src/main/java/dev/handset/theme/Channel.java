package dev.handset.theme;

/** The role that a colour plays in a {@link Theme}. */
public enum Channel {
    /** The bezel and outlines. */
    BORDER("border"),
    /** The screen. */
    BODY("body"),
    /** Cards and bars on the screen. */
    HEADER("header"),
    /** Text and icons. */
    TEXT("text"),
    /** Controls and slider tracks. */
    BUTTON("button"),
    /** A control under the pointer. */
    BUTTON_HOVER("buttonHover"),
    /** The accent. */
    SYSTEM("system"),
    /** The accent under the pointer. */
    SYSTEM_HOVER("systemHover");

    private final String field;

    Channel(String field) {
        this.field = field;
    }

    /** This channel's name in a theme file and in messages, such as {@code buttonHover}. */
    public String field() {
        return field;
    }
}
