package dev.handset.text;

import dev.handset.font.Family;
import org.jspecify.annotations.Nullable;

/** How a stretch of text differs from the element that shows it. Pooled. */
public final class Span {
    public static final int COLORED = 1;
    public static final int STRONG = 2;
    public static final int SLANTED = 4;
    public static final int UNDERLINED = 8;

    /** The character that stands for an icon in the text. */
    public static final char ICON_MARK = '\uFFFC';

    /** It starts where the span before it ends. */
    public int end;

    public int flags;
    public int argb;

    /** In units; 0 for the element's. */
    public float size;

    public @Nullable Family family;

    /** A character of the icon font, or 0. */
    public char icon;

    /** The number of its link within the text, from 1; or 0. */
    public int link;

    public boolean has(int flag) {
        return (flags & flag) != 0;
    }

    public void reset() {
        end = flags = argb = link = 0;
        size = 0;
        family = null;
        icon = 0;
    }

    /** Takes from {@code outer} what it does not say itself. */
    public void inherit(Span outer) {
        if (!has(COLORED)) argb = outer.argb;
        flags |= outer.flags;
        if (size == 0) size = outer.size;
        if (family == null) family = outer.family;
        if (icon == 0) icon = outer.icon;
        if (link == 0) link = outer.link;
    }

    boolean looksLike(Span other) {
        return flags == other.flags
                && argb == other.argb
                && size == other.size
                && family == other.family
                && icon == other.icon
                && link == other.link;
    }
}
