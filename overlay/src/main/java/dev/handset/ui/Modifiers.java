package dev.handset.ui;

import dev.handset.depot.Depot;
import dev.handset.element.Align;
import dev.handset.element.Anchor;
import dev.handset.element.Cursor;
import dev.handset.element.Floating;
import dev.handset.element.Font;
import dev.handset.element.TextStyle;
import dev.handset.engine.Engine;
import dev.handset.engine.Spec;
import dev.handset.text.TextBlock;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;

/**
 * The calls of {@link Ui} that describe the <em>next</em> element, as in {@code ui.weight(2).button("Go")}. The first
 * value given for a property stands, so a caller's choice beats a widget's own default.
 *
 * <p>Lengths are in units, which the UI scale turns into pixels. Colours are {@code 0xAARRGGBB}.
 */
public abstract sealed class Modifiers permits Containers {
    final Engine engine;

    Modifiers(Engine engine) {
        this.engine = engine;
    }

    /** Identifies the element by a stable number instead of its label or its place. Use it in loops. */
    public final Ui key(long key) {
        next().giveKey(key);
        return ui();
    }

    /** Identifies the element by this text, for one whose label changes or repeats. */
    public final Ui key(CharSequence key) {
        return key(TextBlock.hash(key, 0, key.length()));
    }

    /**
     * Identifies the element by this number alone, whatever its parent, so that it keeps its focus and memory when it
     * moves to another. The number must be unique in the whole overlay: start from a {@link Box#id}.
     */
    public final Ui identity(long number) {
        next().giveIdentity(number);
        return ui();
    }

    /** The size as a share of the parent's, each 0 to 1. NaN leaves that side to the content or the aspect. */
    public final Ui size(float width, float height) {
        next().giveShares(width, height);
        return ui();
    }

    public final Ui width(float units) {
        next().giveWidth(units);
        return ui();
    }

    public final Ui height(float units) {
        next().giveHeight(units);
        return ui();
    }

    public final Ui minWidth(float units) {
        next().giveWidthLimits(units, Float.NaN);
        return ui();
    }

    public final Ui maxWidth(float units) {
        next().giveWidthLimits(Float.NaN, units);
        return ui();
    }

    public final Ui maxHeight(float units) {
        next().giveMaxHeight(units);
        return ui();
    }

    /** In a row or a column: its share of the space that the other children leave. */
    public final Ui weight(float weight) {
        next().giveWeight(weight);
        return ui();
    }

    /** Keeps width divided by height at this ratio, inside whatever size is given. */
    public final Ui aspect(float ratio) {
        if (!(ratio > 0)) throw new IllegalArgumentException("an aspect ratio must be above 0, not " + ratio);
        next().giveAspect(ratio);
        return ui();
    }

    /** In a panel: the position from the parent's centre, each −1 to 1, with y up. */
    public final Ui at(float x, float y) {
        next().givePosition(x, y);
        return ui();
    }

    /** In a panel: a position that a {@linkplain Box#grabber grabber} can move. */
    public final Ui at(Placement placement) {
        placement.applyTo(next());
        return ui();
    }

    /** In a panel: which point of the element is put at its position. The default is its centre. */
    public final Ui anchor(Anchor anchor) {
        next().giveAnchor(anchor);
        return ui();
    }

    /** In a panel: moves it from its position by so many units, with y up. */
    public final Ui offset(float x, float y) {
        next().addOffset(x, y);
        return ui();
    }

    /** Lets it be larger than its parent and lie outside it. */
    public final Ui unclamped() {
        return with(Spec.Flag.UNCLAMPED);
    }

    public final Ui padding(float all) {
        return padding(all, all, all, all);
    }

    public final Ui padding(float horizontal, float vertical) {
        return padding(horizontal, vertical, horizontal, vertical);
    }

    public final Ui padding(float left, float top, float right, float bottom) {
        next().givePadding(left, top, right, bottom);
        return ui();
    }

    /** The space between its children. The default is 8. */
    public final Ui gap(float units) {
        next().giveGap(units);
        return ui();
    }

    /** Where children sit across a row (default: centred) or a column (stretched), or where text sits. */
    public final Ui align(Align align) {
        next().giveAlignment(align, null);
        return ui();
    }

    /** Where children sit along a row or a column that they do not fill. */
    public final Ui justify(Align justify) {
        next().giveAlignment(null, justify);
        return ui();
    }

    /** The corner radius in units. */
    public final Ui corner(float units) {
        next().giveRounding(units, Float.NaN);
        return ui();
    }

    /** The rounding, from 0 for square corners to 1 for a pill or a circle. It beats {@link #corner}. */
    public final Ui radius(float share) {
        next().giveRounding(Float.NaN, share);
        return ui();
    }

    /** A soft shadow that reaches this far. */
    public final Ui shadow(float units) {
        next().giveShadow(units);
        return ui();
    }

    /** The background, from the theme. Text inside it gets a colour that is readable there. */
    public final Ui fill(Channel channel) {
        next().giveFill(channel, 0);
        return ui();
    }

    /** The background. */
    public final Ui fill(int argb) {
        next().giveFill(null, argb);
        return ui();
    }

    /** The colour of text and icons, here and inside, from the theme. */
    public final Ui ink(Channel channel) {
        next().giveInk(channel, 0);
        return ui();
    }

    /** The colour of text and icons, here and inside. */
    public final Ui ink(int argb) {
        next().giveInk(null, argb);
        return ui();
    }

    /** Secondary text: dimmer, and still readable. */
    public final Ui dim() {
        next().giveDimInk();
        return ui();
    }

    /** Another theme than the player's, here and inside. */
    public final Ui theme(Theme theme) {
        next().giveTheme(theme);
        return ui();
    }

    /** The text style, here and inside. */
    public final Ui style(TextStyle style) {
        next().giveStyle(style);
        return ui();
    }

    /** The typeface, here and inside. */
    public final Ui font(Font font) {
        next().giveFamily(font.family());
        return ui();
    }

    /** Lets the player select and copy its text, or all the text inside it as one: also across the rows of a list. */
    public final Ui selectable() {
        return with(Spec.Flag.SELECTABLE);
    }

    /** Keeps it and all inside from being mirrored with the phone, as a row of compass points must be. */
    public final Ui leftToRight() {
        next().giveDirection(Spec.Direction.LEFT_TO_RIGHT);
        return ui();
    }

    /** The size of text, here and inside, where no {@link TextStyle} will do. */
    public final Ui textSize(float units) {
        next().giveTextSize(units);
        return ui();
    }

    /** Wraps a text element to at most this many lines. */
    public final Ui lines(int most) {
        next().giveLines(most);
        return ui();
    }

    /** Cuts off what its children and its painter draw outside it. */
    public final Ui clip() {
        return with(Spec.Flag.CLIP);
    }

    /** Fades it as a whole, 0 to 1. It becomes a layer of its own, so fading repaints nothing. */
    public final Ui opacity(float opacity) {
        next().fade(opacity);
        return ui();
    }

    /** Shows it moved by so many units, y up, without changing the layout. Like fading, it repaints nothing. */
    public final Ui slide(float x, float y) {
        next().addSlide(x, y);
        return ui();
    }

    /** Greys it out, with all that is inside, and keeps input from it. */
    public final Ui disabled(boolean disabled) {
        return disabled ? with(Spec.Flag.DISABLED) : ui();
    }

    /** Prefers it when the focus enters its page, popup or dialog. */
    public final Ui autofocus() {
        return with(Spec.Flag.AUTOFOCUS);
    }

    /** Up and down pass it by, as they should a small button beside a row's main control. Tab, left and right do not. */
    public final Ui secondary() {
        return with(Spec.Flag.SECONDARY);
    }

    /** Lets the pointer pass through it and all that is inside, as a HUD should. */
    public final Ui passive() {
        return with(Spec.Flag.PASSIVE);
    }

    /** Leaves out a labelled control's label, which then serves only as its key and for narration. */
    public final Ui bare() {
        return with(Spec.Flag.BARE);
    }

    /** Text that appears when the pointer rests on it. */
    public final Ui tooltip(String tooltip) {
        next().giveTooltip(tooltip);
        return ui();
    }

    /** The cursor's shape over it. */
    public final Ui cursor(Cursor cursor) {
        next().giveCursor(cursor);
        return ui();
    }

    /** Takes it out of its parent's layout, into a layer over its panel. It takes input like any other, unless it is {@link #modal}. */
    public final Ui floating(Floating place) {
        next().giveFloating(place, Float.NaN, Float.NaN);
        return ui();
    }

    /**
     * Floats it with its {@link #anchor}, by default the top left, at a point of the window in pixels. It is kept inside
     * unless it is {@link #unclamped}. At NaN it is far outside.
     */
    public final Ui floating(float x, float y) {
        boolean known = !Float.isNaN(x + y);
        next().giveFloating(Floating.POINTER, known ? x : Float.NEGATIVE_INFINITY, known ? y : Float.NEGATIVE_INFINITY);
        return known ? ui() : unclamped();
    }

    /** Holds all input while it is declared. Escape or a click outside makes it {@linkplain Box#dismissed dismissed}. */
    public final Ui modal() {
        return with(Spec.Flag.MODAL);
    }

    /** Keeps the floating elements that are declared inside it within its edges, as the phone's screen does. */
    public final Ui stage() {
        return with(Spec.Flag.STAGE);
    }

    /** Makes each child a layer of its own, so that the space between them costs nothing and moving one repaints none. */
    public final Ui layered() {
        return with(Spec.Flag.LAYERED);
    }

    /** For a scrolling element: it is as wide inside as its widest child, and scrolls sideways too. */
    public final Ui sideways() {
        return with(Spec.Flag.SIDEWAYS);
    }

    /** For a scrolling element: it stays at its end as its content grows, unless the player has scrolled up. */
    public final Ui followEnd() {
        return with(Spec.Flag.FOLLOWS_END);
    }

    /** For a child of a {@code scroll}: it stays at the top of the view until the next such child pushes it out. */
    public final Ui sticky() {
        return with(Spec.Flag.STICKY);
    }

    /** Mirrors it and all inside, as the phone is, if the player's language runs right to left. */
    public final Ui mirrored() {
        if (engine.rightToLeft) next().giveDirection(Spec.Direction.MIRRORED);
        return ui();
    }

    /** Puts this mod's bundles first for what is translated inside it. Its own apps have that already. */
    public final Ui bundlesOf(Depot depot) {
        next().giveVoice(depot);
        return ui();
    }

    /**
     * For the start of a widget: the sizes and corners that follow are its defaults, and give way to the caller's in whatever
     * form those were given. A row grows beyond a default height to hold its text, and a default style keeps a {@link
     * #textSize} from further out.
     */
    public final Ui defaults() {
        next().beginDefaults();
        return ui();
    }

    /**
     * For a widget that needs a box around itself, as a dialog does its scrim: the modifiers given so far skip the next
     * element, and go to the first inside it. See {@link Box#within}.
     */
    public final Ui around() {
        engine.tree.deferModifiers();
        return ui();
    }

    /**
     * For the control inside a widget that also has a label: it takes the height, corners, ink and style that the caller
     * gave to the widget's open box, and its fill too if that is {@link #bare}. Follow it with {@link #defaults}.
     */
    public final Ui partOf(Box widget) {
        next().takeLook(widget.node);
        return ui();
    }

    final Ui with(Spec.Flag flag) {
        next().set(flag);
        return ui();
    }

    final Spec next() {
        return engine.tree.pending();
    }

    private Ui ui() {
        return (Ui) this;
    }
}
