package dev.handset.widgets;

import dev.handset.element.Align;
import dev.handset.element.Argb;
import dev.handset.element.Cursor;
import dev.handset.element.Icon;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;
import dev.handset.value.Key;

/** A number that is dragged sideways, stepped, or typed after a click. */
public final class DragNumbers {
    private static final Icon LESS = Icon.of("chevron-left");
    private static final Icon MORE = Icon.of("chevron-right");
    private static final Painter ARROWS = canvas -> {
        int ink = Argb.fade(canvas.ink(), 0.45f);
        boolean mirrored = canvas.value(0) > 0;
        canvas.icon(mirrored ? MORE : LESS, 10, canvas.height() / 2, 12, ink);
        canvas.icon(mirrored ? LESS : MORE, canvas.width() - 10, canvas.height() / 2, 12, ink);
    };

    /** A press, from when it begins. */
    private static final class Scrub {
        float pointerX;
        double unrounded;
        double returned = Double.NaN;
        boolean dragged;
    }

    private record Typing(TextEditor editor, String original) {}

    private DragNumbers() {}

    /** A {@code whole} number has no finer steps, so Shift only slows the drag. */
    public static double number(
            Ui ui, CharSequence label, double value, double min, double max, double step, boolean whole) {
        if (!(min <= max && step > 0 && Double.isFinite(step))) {
            throw new IllegalArgumentException("number \"" + label + "\" needs min <= max and a step above 0, not "
                    + min + ", " + max + ", " + step);
        }
        try (Box row = Buttons.labelled(ui, label)) {
            Typing typing = row.recall(Typing.class);
            if (typing == null) ui.cursor(Cursor.RESIZE_X);
            Buttons.control(ui.partOf(row)).weight(1.4f).minWidth(80).padding(16, 0);
            try (Box box = ui.justify(Align.CENTER).row()) {
                if (typing != null) return type(ui, row, box, label, typing, value, min, max);
                int response = box.interact(Role.STEPPER, label, Sense.DRAG | Sense.ADJUST);
                box.followDirection();
                Palette.respond(box, response);
                box.paint(ARROWS, box.isMirrored() ? 1 : 0, 0, 0);
                double pace = step
                        * (ui.frame().holds(Key.LEFT_SHIFT) ? 0.1 : ui.frame().holds(Key.LEFT_CONTROL) ? 10 : 1);
                double grain = whole ? step : Math.min(step, pace);
                double start = Double.isFinite(value) ? value : 0;
                double result = value;
                if (Tracks.direction(response) != 0) {
                    result = Numbers.snapped(
                            start + Tracks.direction(response) * Math.max(grain, pace), min, max, grain, 0);
                }
                if (Response.has(response, Response.PRESSED)) box.remember(new Scrub());
                Scrub scrub = box.recall(Scrub.class);
                if (scrub != null && follow(ui, box, scrub, start, pace)) {
                    scrub.unrounded = Math.max(min, Math.min(max, scrub.unrounded));
                    result = Numbers.snapped(scrub.unrounded, min, max, grain, 0);
                    scrub.returned = whole ? result : (float) result;
                }
                CharSequence shown = Numbers.write(ui.ownText(), result, Numbers.decimalsOf(step));
                box.setValue(shown);
                ui.label(shown);
                if (Response.has(response, Response.CLICKED) && (scrub == null || !scrub.dragged)) {
                    startTyping(ui, row, shown.toString());
                }
                if (!Response.has(response, Response.HELD)) box.remember(null);
                return result;
            }
        }
    }

    /** Returns whether the pointer has dragged the number on in this frame. */
    private static boolean follow(Ui ui, Box box, Scrub scrub, double value, double pace) {
        float x = ui.frame().pointerX() / ui.frame().scale();
        if (Response.has(box.response(), Response.PRESSED)) scrub.pointerX = x;
        if (!Response.has(box.response(), Response.DRAGGED)) return false;
        scrub.dragged = true;
        if (!(Math.abs(x - scrub.pointerX) > 0)) return false;
        // The caller has changed the number, or this is the first move.
        if (value != scrub.returned) scrub.unrounded = value;
        scrub.unrounded += (x - scrub.pointerX) * (box.isMirrored() ? -pace : pace);
        scrub.pointerX = x;
        return true;
    }

    private static void startTyping(Ui ui, Box row, String text) {
        TextEditor editor = new TextEditor();
        editor.setText(text);
        editor.select(0, text.length());
        row.remember(new Typing(editor, text));
        ui.frame().wakeIn(0);
    }

    private static double type(
            Ui ui, Box row, Box box, CharSequence label, Typing typing, double value, double min, double max) {
        int result = box.edit(label, typing.editor());
        boolean ends = Response.has(result, Response.SUBMITTED | Response.CANCELLED);
        if (!ends && Response.has(result, Response.FOCUSED)) return value;
        row.remember(null);
        ui.frame().wakeIn(0);
        String text = typing.editor().text();
        if (Response.has(result, Response.CANCELLED | Response.DISABLED) || text.equals(typing.original())) {
            return value;
        }
        try {
            return Math.max(min, Math.min(max, Sliders.ANY_NUMBER.validate(Sliders.ANY_NUMBER.parse(text))));
        } catch (BadValueException refused) {
            Surroundings.warn(ui, label + ": " + Surroundings.explain(ui, refused));
            return value;
        }
    }
}
