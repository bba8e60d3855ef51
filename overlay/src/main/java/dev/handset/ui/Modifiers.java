package dev.handset.ui;

import dev.handset.element.Align;
import dev.handset.element.Anchor;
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
        Spec spec = next();
        if (!spec.keyed) spec.key = key;
        spec.keyed = true;
        return ui();
    }

    /** Identifies the element by this text, for one whose label changes or repeats. */
    public final Ui key(CharSequence key) {
        return key(TextBlock.hash(key, 0, key.length()));
    }

    /** The size as a share of the parent's, each 0 to 1. NaN leaves that side to the content or the aspect. */
    public final Ui size(float width, float height) {
        Spec spec = next();
        if (!Spec.given(spec.widthShare) && !Spec.given(spec.heightShare)) {
            spec.widthShare = width;
            spec.heightShare = height;
        }
        return ui();
    }

    public final Ui width(float units) {
        Spec spec = next();
        if (!Spec.given(spec.width)) spec.width = units;
        return ui();
    }

    public final Ui height(float units) {
        Spec spec = next();
        if (!Spec.given(spec.height)) spec.height = units;
        return ui();
    }

    public final Ui minWidth(float units) {
        Spec spec = next();
        if (!Spec.given(spec.minWidth)) spec.minWidth = units;
        return ui();
    }

    public final Ui maxWidth(float units) {
        Spec spec = next();
        if (!Spec.given(spec.maxWidth)) spec.maxWidth = units;
        return ui();
    }

    public final Ui maxHeight(float units) {
        Spec spec = next();
        if (!Spec.given(spec.maxHeight)) spec.maxHeight = units;
        return ui();
    }

    /** In a row or a column: its share of the space that the other children leave. */
    public final Ui weight(float weight) {
        Spec spec = next();
        if (!Spec.given(spec.weight)) spec.weight = weight;
        return ui();
    }

    /** Keeps width divided by height at this ratio, inside whatever size is given. */
    public final Ui aspect(float ratio) {
        if (!(ratio > 0)) throw new IllegalArgumentException("an aspect ratio must be above 0, not " + ratio);
        if (!Spec.given(next().aspect)) next().aspect = ratio;
        return ui();
    }

    /** In a panel: the position from the parent's centre, each −1 to 1, with y up. */
    public final Ui at(float x, float y) {
        Spec spec = next();
        if (!Spec.given(spec.x)) {
            spec.x = x;
            spec.y = y;
        }
        return ui();
    }

    /** In a panel: a position that a {@linkplain Box#grabber grabber} can move. */
    public final Ui at(Placement placement) {
        placement.applyTo(next());
        return ui();
    }

    /** In a panel: which point of the element is put at its position. The default is its centre. */
    public final Ui anchor(Anchor anchor) {
        if (next().anchor == null) next().anchor = anchor;
        return ui();
    }

    /** In a panel: moves it from its position by so many units, with y up. */
    public final Ui offset(float x, float y) {
        next().offsetX += x;
        next().offsetY += y;
        return ui();
    }

    /** Lets it be larger than its parent and lie outside it. */
    public final Ui unclamped() {
        next().unclamped = true;
        return ui();
    }

    public final Ui padding(float all) {
        return padding(all, all, all, all);
    }

    public final Ui padding(float horizontal, float vertical) {
        return padding(horizontal, vertical, horizontal, vertical);
    }

    public final Ui padding(float left, float top, float right, float bottom) {
        Spec spec = next();
        if (!Spec.given(spec.padLeft)) {
            spec.padLeft = left;
            spec.padTop = top;
            spec.padRight = right;
            spec.padBottom = bottom;
        }
        return ui();
    }

    /** The space between its children. The default is 8. */
    public final Ui gap(float units) {
        Spec spec = next();
        if (!Spec.given(spec.gap)) spec.gap = units;
        return ui();
    }

    /** Where children sit across a row (default: centred) or a column (stretched), or where text sits. */
    public final Ui align(Align align) {
        if (next().align == null) next().align = align;
        return ui();
    }

    /** Where children sit along a row or a column that they do not fill. */
    public final Ui justify(Align justify) {
        if (next().justify == null) next().justify = justify;
        return ui();
    }

    /** The corner radius in units. */
    public final Ui corner(float units) {
        Spec spec = next();
        if (!Spec.given(spec.corner)) spec.corner = units;
        return ui();
    }

    /** The rounding, from 0 for square corners to 1 for a pill or a circle. It beats {@link #corner}. */
    public final Ui radius(float share) {
        Spec spec = next();
        if (!Spec.given(spec.radius)) spec.radius = share;
        return ui();
    }

    /** A soft shadow that reaches this far. */
    public final Ui shadow(float units) {
        if (next().shadow == 0) next().shadow = Math.max(0, units);
        return ui();
    }

    /** The background, from the theme. Text inside it gets a colour that is readable there. */
    public final Ui fill(Channel channel) {
        Spec spec = next();
        if (spec.fillChannel == null && spec.fill == Spec.NO_COLOR) spec.fillChannel = channel;
        return ui();
    }

    /** The background. */
    public final Ui fill(int argb) {
        Spec spec = next();
        if (spec.fillChannel == null && spec.fill == Spec.NO_COLOR) spec.fill = argb;
        return ui();
    }

    /** The colour of text and icons, here and inside, from the theme. */
    public final Ui ink(Channel channel) {
        Spec spec = next();
        if (spec.inkChannel == null && spec.ink == Spec.NO_COLOR) spec.inkChannel = channel;
        return ui();
    }

    /** The colour of text and icons, here and inside. */
    public final Ui ink(int argb) {
        Spec spec = next();
        if (spec.inkChannel == null && spec.ink == Spec.NO_COLOR) spec.ink = argb;
        return ui();
    }

    /** Secondary text: dimmer, and still readable. */
    public final Ui dim() {
        return ink(engine.tree.current().theme.dimText());
    }

    /** Another theme than the player's, here and inside. */
    public final Ui theme(Theme theme) {
        if (next().theme == null) next().theme = theme;
        return ui();
    }

    /** The text style, here and inside. */
    public final Ui style(TextStyle style) {
        if (next().style == null) next().style = style;
        return ui();
    }

    /** The typeface, here and inside. */
    public final Ui font(Font font) {
        if (next().family == null) next().family = font.family();
        return ui();
    }

    /** Lets the player select and copy its text, or all the text inside it as one: also across the rows of a list. */
    public final Ui selectable() {
        next().selectable = true;
        return ui();
    }

    /** Keeps it and all inside from being mirrored with the phone, as a row of compass points must be. */
    public final Ui leftToRight() {
        next().direction = Spec.Direction.LEFT_TO_RIGHT;
        return ui();
    }

    /** A text element's size, where no {@link TextStyle} will do. */
    public final Ui textSize(float units) {
        Spec spec = next();
        if (!Spec.given(spec.textSize)) spec.textSize = units;
        return ui();
    }

    /** Wraps a text element to at most this many lines. */
    public final Ui lines(int most) {
        if (next().maxLines == 0) next().maxLines = most;
        return ui();
    }

    /** Cuts off what its children and its painter draw outside it. */
    public final Ui clip() {
        next().clip = true;
        return ui();
    }

    /** Fades it as a whole, 0 to 1. It becomes a layer of its own, so fading repaints nothing. */
    public final Ui opacity(float opacity) {
        next().opacity *= Math.max(0, Math.min(1, opacity));
        return ui();
    }

    /** Shows it moved by so many units, y up, without changing the layout. Like fading, it repaints nothing. */
    public final Ui slide(float x, float y) {
        next().slideX += x;
        next().slideY -= y;
        return ui();
    }

    /** Greys it out, with all that is inside, and keeps input from it. */
    public final Ui disabled(boolean disabled) {
        next().disabled |= disabled;
        return ui();
    }

    /** Prefers it when the focus enters its page, popup or dialog. */
    public final Ui autofocus() {
        next().autofocus = true;
        return ui();
    }

    /** Up and down pass it by, as they should a small button beside a row's main control. Tab, left and right do not. */
    public final Ui secondary() {
        next().secondary = true;
        return ui();
    }

    /** Lets the pointer pass through it and all that is inside, as a HUD should. */
    public final Ui passive() {
        next().passive = true;
        return ui();
    }

    /** Leaves out a labelled control's label, which then serves only as its key and for narration. */
    public final Ui bare() {
        next().bare = true;
        return ui();
    }

    /** Text that appears when the pointer rests on it. */
    public final Ui tooltip(String tooltip) {
        if (next().tooltip == null) next().tooltip = tooltip;
        return ui();
    }

    final Spec next() {
        return engine.tree.pending();
    }

    private Ui ui() {
        return (Ui) this;
    }
}
