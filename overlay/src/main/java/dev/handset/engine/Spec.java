package dev.handset.engine;

import dev.handset.element.Align;
import dev.handset.element.Anchor;
import dev.handset.element.TextStyle;
import dev.handset.font.Family;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import org.jspecify.annotations.Nullable;

/** What was asked of one element before it was declared. Lengths are units; NaN and null mean "not given". */
public final class Spec {
    public static final long NO_COLOR = Long.MIN_VALUE;

    /** Where an element that is outside its parent's flow goes. */
    public enum Floating {
        BELOW,
        ABOVE,
        OVER_STAGE,
        AT_POINTER
    }

    /** How far an element, and all inside it, is mirrored. */
    public enum Direction {
        LEFT_TO_RIGHT,

        /** Rows, columns and text are, but not the places in a panel: those may be a map's. */
        MIRRORED_FLOW,
        MIRRORED
    }

    public boolean keyed;
    public long key;
    public float width;
    public float height;
    public float widthShare;
    public float heightShare;
    public float minWidth;
    public float maxWidth;
    public float maxHeight;
    public float weight;
    public float aspect;
    public float x;
    public float y;
    public float offsetX;
    public float offsetY;
    public @Nullable Anchor anchor;
    public boolean unclamped;
    public float padLeft;
    public float padTop;
    public float padRight;
    public float padBottom;
    public float gap;
    public @Nullable Align align;
    public @Nullable Align justify;

    public float corner;
    public float radius;
    public float shadow;
    public long fill;
    public @Nullable Channel fillChannel;
    public long ink;
    public @Nullable Channel inkChannel;
    public @Nullable Theme theme;
    public @Nullable TextStyle style;
    public @Nullable Family family;
    public float textSize;
    public int maxLines;
    public boolean clip;
    public float opacity;
    public float slideX;
    public float slideY;

    public boolean disabled;
    public boolean autofocus;
    public boolean secondary;
    public boolean passive;
    public boolean stage;
    public boolean bare;
    public boolean selectable;

    /** Even one line of right-to-left text keeps to the right, as it would in an editor. */
    public boolean ownSide;

    /** The height of an element with a body, where nothing else decides it. */
    public float bodyHeight;

    public @Nullable Direction direction;

    /** Each child is a layer of its own, so that the empty space between them costs nothing. */
    public boolean group;

    public @Nullable Floating floating;
    public @Nullable String tooltip;

    /** The {@code Placement} that positions it, if any. */
    public @Nullable Object placement;

    Spec() {
        reset();
    }

    public static boolean given(float value) {
        return !Float.isNaN(value);
    }

    public static float or(float value, float fallback) {
        return given(value) ? value : fallback;
    }

    void reset() {
        width = height = widthShare = heightShare = minWidth = maxWidth = maxHeight = weight = aspect = Float.NaN;
        x = y = padLeft = gap = corner = radius = textSize = Float.NaN;
        padTop = offsetX = offsetY = shadow = slideX = slideY = 0;
        keyed = unclamped = clip = disabled = autofocus = secondary = passive = stage = bare = group = false;
        fill = ink = NO_COLOR;
        selectable = ownSide = false;
        bodyHeight = 0;
        direction = null;
        family = null;
        maxLines = 0;
        opacity = 1;
        anchor = null;
        align = justify = null;
        fillChannel = inkChannel = null;
        theme = null;
        style = null;
        floating = null;
        tooltip = null;
        placement = null;
    }
}
