package dev.handset.engine;

import dev.handset.depot.Depot;
import dev.handset.element.Align;
import dev.handset.element.Anchor;
import dev.handset.element.Cursor;
import dev.handset.element.Floating;
import dev.handset.element.TextStyle;
import dev.handset.font.Family;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import org.jspecify.annotations.Nullable;

/**
 * What was asked of one element before it was declared. Lengths are units; NaN and null mean "not given". Anyone may read
 * it, and it is changed only by its methods, for which the first value given stands.
 */
public final class Spec {
    static final long NO_COLOR = Long.MIN_VALUE;

    /** How far an element, and all inside it, is mirrored. */
    public enum Direction {
        LEFT_TO_RIGHT,

        /** Rows, columns and text are, but not the places in a panel: those may be a map's. */
        MIRRORED_FLOW,
        MIRRORED
    }

    /** What an element is or is not. */
    public enum Flag {
        UNCLAMPED,
        CLIP,
        DISABLED,
        AUTOFOCUS,
        SECONDARY,
        PASSIVE,
        BARE,
        SELECTABLE,
        MODAL,
        STAGE,

        /** Each child is a layer of its own, so that the empty space between them costs nothing. */
        LAYERED,
        STICKY,
        SIDEWAYS,
        FOLLOWS_END,

        /** Its key alone makes its ID. */
        ROOTED,

        /** Even one line of right-to-left text keeps to the right, as it would in an editor. */
        OWN_SIDE,

        /** The caller has settled these, each in one of several ways, and a widget's defaults must not use another. */
        WIDTH_SETTLED,
        HEIGHT_SETTLED,
        CORNER_SETTLED,

        /** What is given now is a widget's default. */
        DEFAULTING,

        /** The height is only a default, so it grows to hold large text or padding. */
        GROWS,

        /** The style is only a default, so it keeps a text size that was given further out. */
        KEEPS_TEXT_SIZE,

        /** Its ink is the dim text of whichever theme it turns out to have. */
        DIM
    }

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
    public float padLeft;
    public float padTop;
    public float padRight;
    public float padBottom;
    public float gap;
    public @Nullable Align align;
    public @Nullable Align justify;
    public float corner;
    public float radius;
    public int maxLines;
    public @Nullable Floating floating;
    public @Nullable String tooltip;

    /** The {@code Placement} that positions it, if any. */
    public @Nullable Object placement;

    boolean keyed;
    long key;
    float shadow;
    long fill;

    @Nullable
    Channel fillChannel;

    long ink;

    @Nullable
    Channel inkChannel;

    @Nullable
    Theme theme;

    @Nullable
    TextStyle style;

    @Nullable
    Family family;

    float textSize;
    float opacity;
    float slideX;
    float slideY;

    /** The point that it floats at, in framebuffer pixels. */
    float floatX;

    float floatY;

    @Nullable
    Direction direction;

    @Nullable
    Cursor cursor;

    @Nullable
    Depot voice;

    /** The height of an element with a body, where nothing else decides it. */
    float bodyHeight;

    private int flags;

    Spec() {
        reset();
    }

    public static boolean given(float value) {
        return !Float.isNaN(value);
    }

    public static float or(float value, float fallback) {
        return given(value) ? value : fallback;
    }

    public boolean is(Flag flag) {
        return (flags & 1 << flag.ordinal()) != 0;
    }

    public void set(Flag flag) {
        flags |= 1 << flag.ordinal();
    }

    /** What is given from here on is a widget's default. */
    public void beginDefaults() {
        if (given(width) || given(widthShare)) set(Flag.WIDTH_SETTLED);
        if (given(height) || given(heightShare)) set(Flag.HEIGHT_SETTLED);
        if (given(aspect) && (is(Flag.WIDTH_SETTLED) || is(Flag.HEIGHT_SETTLED))) {
            set(Flag.WIDTH_SETTLED);
            set(Flag.HEIGHT_SETTLED);
        }
        set(Flag.DEFAULTING);
        if (given(corner) || given(radius)) set(Flag.CORNER_SETTLED);
        if (given(maxWidth)) minWidth = or(minWidth, 0);
    }

    public void giveKey(long value) {
        if (!keyed) key = value;
        keyed = true;
    }

    public void giveIdentity(long value) {
        if (!keyed) set(Flag.ROOTED);
        giveKey(value);
    }

    public void giveShares(float ofWidth, float ofHeight) {
        if (!is(Flag.WIDTH_SETTLED)) widthShare = or(widthShare, ofWidth);
        if (!is(Flag.HEIGHT_SETTLED)) heightShare = or(heightShare, ofHeight);
    }

    public void giveWidth(float units) {
        if (!is(Flag.WIDTH_SETTLED)) width = or(width, units);
    }

    public void giveHeight(float units) {
        if (is(Flag.HEIGHT_SETTLED) || given(height)) return;
        height = units;
        if (is(Flag.DEFAULTING)) set(Flag.GROWS);
    }

    public void giveWidthLimits(float least, float most) {
        if (is(Flag.WIDTH_SETTLED)) return;
        minWidth = or(minWidth, least);
        maxWidth = or(maxWidth, most);
    }

    public void giveMaxHeight(float units) {
        if (!is(Flag.HEIGHT_SETTLED)) maxHeight = or(maxHeight, units);
    }

    public void giveBodyHeight(float units) {
        bodyHeight = units;
        if (!given(weight) && !given(heightShare)) giveHeight(units);
    }

    public void giveWeight(float share) {
        weight = or(weight, share);
    }

    public void giveAspect(float ratio) {
        if (is(Flag.WIDTH_SETTLED) && is(Flag.HEIGHT_SETTLED)) return;
        aspect = or(aspect, ratio);
        // A default width would cap the caller's height.
        if (is(Flag.HEIGHT_SETTLED)) width = Float.NaN;
    }

    public void givePosition(float across, float up) {
        if (!given(x)) moveTo(across, up);
    }

    public void givePlacement(Object by, float across, float up) {
        placement = by;
        anchor = Anchor.CENTER;
        moveTo(across, up);
    }

    /** For an element that is dragged while it is open. */
    public void moveTo(float across, float up) {
        x = across;
        y = up;
    }

    public void giveAnchor(Anchor point) {
        if (anchor == null) anchor = point;
    }

    public void addOffset(float across, float up) {
        offsetX += or(across, 0);
        offsetY += or(up, 0);
    }

    public void givePadding(float left, float top, float right, float bottom) {
        if (given(padLeft)) return;
        padLeft = left;
        padTop = top;
        padRight = right;
        padBottom = bottom;
    }

    public void giveGap(float units) {
        gap = or(gap, units);
    }

    public void giveAlignment(@Nullable Align across, @Nullable Align along) {
        if (align == null) align = across;
        if (justify == null) justify = along;
    }

    public void giveRounding(float units, float share) {
        if (is(Flag.CORNER_SETTLED)) return;
        corner = or(corner, units);
        radius = or(radius, share);
    }

    public void giveShadow(float units) {
        if (shadow == 0 && units > 0) shadow = units;
    }

    /** The colour counts only without a channel. */
    public void giveFill(@Nullable Channel channel, int argb) {
        if (fillChannel != null || fill != NO_COLOR) return;
        fillChannel = channel;
        if (channel == null) fill = argb;
    }

    public void giveInk(@Nullable Channel channel, int argb) {
        if (hasInk()) return;
        inkChannel = channel;
        if (channel == null) ink = argb;
    }

    public void giveDimInk() {
        if (!hasInk()) set(Flag.DIM);
    }

    private boolean hasInk() {
        return inkChannel != null || ink != NO_COLOR || is(Flag.DIM);
    }

    public void giveTheme(Theme other) {
        if (theme == null) theme = other;
    }

    public void giveStyle(TextStyle other) {
        if (style != null) return;
        style = other;
        if (is(Flag.DEFAULTING)) set(Flag.KEEPS_TEXT_SIZE);
    }

    public void giveFamily(Family other) {
        if (family == null) family = other;
    }

    public void giveTextSize(float units) {
        textSize = or(textSize, units);
    }

    public void giveLines(int most) {
        if (maxLines == 0) maxLines = most;
    }

    public void fade(float share) {
        opacity *= Math.max(0, Math.min(1, or(share, 1)));
    }

    public void addSlide(float across, float up) {
        slideX += or(across, 0);
        slideY -= or(up, 0);
    }

    /** The point is NaN unless the place is that of the pointer. */
    public void giveFloating(Floating place, float atX, float atY) {
        if (floating != null) return;
        floating = place;
        floatX = atX;
        floatY = atY;
    }

    public void giveTooltip(String text) {
        if (tooltip == null) tooltip = text;
    }

    public void giveDirection(Direction how) {
        if (direction == null) direction = how;
    }

    public void giveCursor(Cursor shape) {
        if (cursor == null) cursor = shape;
    }

    public void giveVoice(Depot depot) {
        if (voice == null) voice = depot;
    }

    /** Takes what the caller of a widget, which is the box around this part, meant for the part. */
    public void takeLook(Node widget) {
        Spec outer = widget.spec;
        if (given(outer.height) || given(outer.heightShare)) giveShares(Float.NaN, 1);
        giveMaxHeight(outer.maxHeight);
        giveRounding(outer.corner, outer.radius);
        if (outer.hasInk()) giveInk(null, widget.ink);
        if (outer.style != null) {
            giveStyle(outer.style);
            giveTextSize(widget.textSize);
        }
        if (outer.is(Flag.BARE) && (outer.fillChannel != null || outer.fill != NO_COLOR)) {
            giveFill(outer.fillChannel, (int) outer.fill);
            widget.fill = 0;
        }
    }

    /** Takes over what identifies an element, and what places it among the others, from the one inside it. */
    void takeIdentity(Spec inner) {
        keyed = inner.keyed;
        key = inner.key;
        if (inner.is(Flag.ROOTED)) set(Flag.ROOTED);
        inner.flags &= ~(1 << Flag.ROOTED.ordinal());
        theme = inner.theme;
        voice = inner.voice;
        direction = inner.direction;
    }

    void reset() {
        width = height = widthShare = heightShare = minWidth = maxWidth = maxHeight = weight = aspect = Float.NaN;
        x = y = padLeft = gap = corner = radius = textSize = Float.NaN;
        padTop = offsetX = offsetY = shadow = slideX = slideY = bodyHeight = 0;
        keyed = false;
        fill = ink = NO_COLOR;
        flags = maxLines = 0;
        opacity = 1;
        anchor = null;
        align = justify = null;
        fillChannel = inkChannel = null;
        theme = null;
        style = null;
        family = null;
        floating = null;
        direction = null;
        cursor = null;
        voice = null;
        tooltip = null;
        placement = null;
    }
}
