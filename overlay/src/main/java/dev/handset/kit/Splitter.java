package dev.handset.kit;

import dev.handset.element.Align;
import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Cursor;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Two panes with a divider that the player moves. Each pane is a column that scrolls if it must.
 *
 * <pre>{@code
 * final Splitter split = Splitter.sideBySide(0.3f).named("Browser");
 *
 * try (Splitter panes = split.open(ui)) {
 *     while (panes.next()) ui.label(panes.index() == 0 ? "Left" : "Right");
 * }
 * }</pre>
 */
public final class Splitter implements AutoCloseable {
    private static final float THICKNESS = 8;
    private static final float MIN_PANE = 48;
    private static final float KEY_STEP = 0.05f;
    private static final Painter LINE = Splitter::paintLine;

    private final boolean stacked;
    private final float initial;
    private @Nullable String name;
    private boolean loaded;
    private float share;
    private float saved;
    private float grip;
    private boolean dragged;

    /** The d-pad moves it only after A, so that it can also cross from one pane to the other. */
    private boolean grabbed;

    private @Nullable Ui ui;
    private @Nullable Box frame;
    private @Nullable Box pane;
    private float shownShare;
    private int index;

    private Splitter(boolean stacked, float share) {
        if (!(share > 0 && share < 1)) {
            throw new IllegalArgumentException("the first pane's share must be between 0 and 1, not " + share);
        }
        this.stacked = stacked;
        this.share = share;
        initial = share;
    }

    /** {@code share} is the first pane's part of the width, between 0 and 1. */
    public static Splitter sideBySide(float share) {
        return new Splitter(false, share);
    }

    /** {@code share} is the upper pane's part of the height, between 0 and 1. */
    public static Splitter stacked(float share) {
        return new Splitter(true, share);
    }

    /** Has the divider remembered under this name, which, translated, is also its label. */
    public Splitter named(String newName) {
        name = Objects.requireNonNull(newName, "name");
        loaded = false;
        return this;
    }

    /** The first pane's part, as the player has left it. */
    public float share() {
        return share;
    }

    /** Opens it, and returns it. With no height given, it takes what its parent has left. */
    public Splitter open(Ui in) {
        ui = in;
        if (!loaded) {
            String text = name == null ? "" : in.frame().saved(name);
            if (text.matches("0\\.[0-9]{1,9}")) share = Float.parseFloat(text);
            saved = share;
            loaded = true;
        }
        // Only a scrolling element takes what is left and yet gives way to a height. This one has nothing to scroll.
        Box outer = in.scroll(name != null ? name : stacked ? "stacked" : "sideBySide");
        in.size(1, 1).gap(0).align(Align.STRETCH);
        Box box = (stacked ? in.column() : in.row()).within(outer);
        frame = box;
        pane = null;
        index = -1;
        if (dragged && box.pointerMoved() && room(box) > 0) share = limited(box, (along(box) - grip) / room(box));
        shownShare = limited(box, share);
        return this;
    }

    /** Ends the last pane and opens the next; false after the second. */
    public boolean next() {
        Box box = frame();
        Ui in = Objects.requireNonNull(ui);
        closePane();
        if (index == 1) return false;
        if (++index == 1) divider(in, box);
        // The padding is room for a focus ring.
        pane = in.weight(index == 0 ? shownShare : 1 - shownShare).padding(3).scroll(index == 0 ? "first" : "second");
        return true;
    }

    /** The open pane: 0 or 1. */
    public int index() {
        return index;
    }

    @Override
    public void close() {
        Box box = frame();
        frame = null;
        closePane();
        box.close();
    }

    private void divider(Ui in, Box box) {
        (stacked ? in.height(THICKNESS) : in.width(THICKNESS)).cursor(stacked ? Cursor.RESIZE_Y : Cursor.RESIZE_X);
        try (Box bar = in.secondary().corner(4).key("divider").leaf()) {
            int response = bar.interact(
                    Role.HANDLE, in.translate(name == null ? "action.resize" : name), Sense.DRAG | Sense.FOCUS);
            float before = share;
            if (Response.has(response, Response.PRESSED)) grip = along(bar);
            if (Response.has(response, Response.DOUBLE_PRESSED)) share = initial;
            dragged = Response.has(response, Response.HELD);
            grabbed &= Response.has(response, Response.FOCUSED) && in.frame().isByKeyboard();
            grabbed ^= Response.has(response, Response.ACTIVATED);
            keys(box, bar);
            if (share != before) in.frame().wakeIn(0);
            if (share != saved && !dragged && name != null) {
                in.frame().save(name, in.ownText().add(share, 4).toString());
                saved = share;
            }
            bar.setValue(in.ownText().add(Math.round(100 * limited(box, share))).add('%'));
            boolean lit = grabbed || Response.has(response, Response.HOVERED | Response.HELD);
            bar.paint(LINE, bar.animate(0, lit ? 1 : 0), stacked ? 1 : 0, 0);
        }
    }

    private void keys(Box box, Box bar) {
        Key key = RowInput.keyOf(bar);
        Key less = stacked ? Key.UP : bar.isMirrored() ? Key.RIGHT : Key.LEFT;
        Key more = stacked ? Key.DOWN : bar.isMirrored() ? Key.LEFT : Key.RIGHT;
        Key padLess = stacked ? Key.PAD_UP : bar.isMirrored() ? Key.PAD_RIGHT : Key.PAD_LEFT;
        Key padMore = stacked ? Key.PAD_DOWN : bar.isMirrored() ? Key.PAD_LEFT : Key.PAD_RIGHT;
        if (key == less || key == padLess) share = limited(box, shownShare - KEY_STEP);
        if (key == more || key == padMore) share = limited(box, shownShare + KEY_STEP);
        if (RowInput.cancels(key)) grabbed = false;
        if (share > limited(box, 0)) bar.claim(less);
        if (share < limited(box, 1)) bar.claim(more);
        if (!grabbed) return;
        bar.claim(padLess);
        bar.claim(padMore);
        bar.claim(Key.ESCAPE);
        bar.claim(Key.PAD_B);
    }

    private float limited(Box box, float wanted) {
        float least = room(box) > 0 ? Math.min(0.5f, MIN_PANE / room(box)) : 0.01f;
        return Math.max(least, Math.min(1 - least, wanted));
    }

    private float room(Box box) {
        return (stacked ? box.height() : box.width()) - THICKNESS;
    }

    /** The pointer, in units from the edge of the first pane. */
    private float along(Box box) {
        return stacked ? box.pointerY() : box.isMirrored() ? box.width() - box.pointerX() : box.pointerX();
    }

    private Box frame() {
        if (frame == null) throw new IllegalStateException("the splitter is not open");
        return frame;
    }

    private void closePane() {
        Box open = pane;
        pane = null;
        if (open != null) open.close();
    }

    private static void paintLine(Canvas canvas) {
        float lit = canvas.value(0);
        int color = Argb.mix(Argb.fade(canvas.ink(), 0.16f), canvas.theme().argb(Channel.SYSTEM), lit);
        float thickness = 1 + 2 * lit;
        float inset = (THICKNESS - 1 - thickness) / 2;
        if (canvas.value(1) > 0) {
            canvas.fill(3, inset, canvas.width() - 6, thickness, lit, color);
        } else {
            canvas.fill(inset, 3, thickness, canvas.height() - 6, lit, color);
        }
    }
}
