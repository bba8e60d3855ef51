package dev.handset.widgets;

import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import dev.handset.value.Color;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import java.util.List;

/** A swatch, and the picker that it opens. The colour changes live; the old swatch brings the first one back. */
final class ColorPicker {
    private static final ValueType<Color> HEX = Types.color();
    private static final String DIGITS = "0123456789ABCDEF";
    private static final Painter SWATCH = ColorPicker::paintSwatch;
    private static final List<String> STRIPS =
            List.of("color.hue", "color.saturation", "color.brightness", "color.opacity");
    private static final int HUE = 0;
    private static final int SATURATION = 1;
    private static final int BRIGHTNESS = 2;
    private static final int OPACITY = 3;
    private static final float KEY_STEP = 0.02f;

    /** Room for the widest digits, so that the picker does not move as the colour changes. */
    private static final float SWATCH_WIDTH = 118;

    /** Hue, saturation, brightness and opacity, each 0 to 1. They are kept, because grey and black have no hue. */
    private final float[] parts = new float[4];

    private final Painter stripPainter = this::paintStrip;
    private final int original;
    private final boolean hasAlpha;
    private int argb;

    private ColorPicker(int argb, boolean hasAlpha) {
        this.hasAlpha = hasAlpha;
        original = argb;
        load(argb);
    }

    static int swatch(Ui ui, CharSequence label, int argb) {
        try (Box row = ui.row(label)) {
            if (!row.isBare()) ui.weight(1).label(label);
            return button(ui.partOf(row), label, argb, 24);
        }
    }

    static int button(Ui ui, CharSequence label, int argb, float chipSize) {
        try (Box box = Buttons.control(ui)
                .minWidth(SWATCH_WIDTH)
                .padding(4, 0, 6, 0)
                .gap(6)
                .row()) {
            boolean clicked = box.clicked(label);
            Palette.respond(box, box.response());
            box.setValue(hex(ui, argb));
            chip(ui.width(chipSize).height(chipSize).leaf(), argb).close();
            ui.defaults().style(TextStyle.CAPTION).label(hex(ui, argb));
            return pick(ui, box, clicked, argb, true);
        }
    }

    /** Only the swatch, for beside a field that holds the colour as text. */
    static int chipButton(Ui ui, int argb, boolean hasAlpha) {
        try (Box box = Buttons.control(ui).secondary().padding(3).panel("swatch")) {
            boolean clicked = box.clicked(ui.translate("row.pickColor"));
            Palette.respond(box, box.response());
            box.setValue(hex(ui, argb));
            chip(ui.size(1, 1).leaf(), argb).close();
            return pick(ui, box, clicked, argb, hasAlpha);
        }
    }

    private static int pick(Ui ui, Box box, boolean clicked, int argb, boolean hasAlpha) {
        if (clicked) box.remember(new ColorPicker(argb, hasAlpha));
        ColorPicker picker = box.recall(ColorPicker.class);
        if (picker == null) return argb;
        if (picker.argb != argb) picker.load(argb);
        if (!picker.draw(ui) || Response.has(box.response(), Response.DISABLED)) box.remember(null);
        return picker.argb;
    }

    /** Returns whether it stays open. */
    private boolean draw(Ui ui) {
        try (Box popup = ui.width(248).padding(12).popup("picker")) {
            for (int part = 0; part < (hasAlpha ? parts.length : OPACITY); part++) strip(ui, part);
            boolean done;
            try (Box row = ui.row()) {
                try (Box old = chip(
                        ui.width(32)
                                .height(32)
                                .corner(8)
                                .tooltip(ui.translate("color.old"))
                                .panel("old"),
                        original)) {
                    if (old.clicked(ui.translate("color.old"))) load(original);
                }
                chip(ui.width(32).height(32).tooltip(ui.translate("color.new")).panel("new"), argb)
                        .close();
                CharSequence text = hex(ui, argb);
                Color typed = Fields.commit(ui.weight(1), ui.translate("color.hex"), text, text, HEX, false);
                if (typed != null) load(hasAlpha ? typed.argb() : typed.argb() | Argb.BLACK);
            }
            done = ui.fill(Channel.SYSTEM).button(ui.translate("action.done"));
            return !done && !popup.dismissed();
        }
    }

    private void strip(Ui ui, int part) {
        try (Box strip = ui.height(20).radius(1).panel(STRIPS.get(part))) {
            int response = strip.interact(Role.SLIDER, ui.translate(STRIPS.get(part)), Sense.DRAG | Sense.ADJUST);
            float share = Response.has(response, Response.HELD) && strip.pointerMoved()
                    ? Numbers.share(strip.pointerX(), 10, strip.width() - 10)
                    : Math.max(0, Math.min(1, parts[part] + Tracks.direction(response) * KEY_STEP));
            if (share != parts[part]) {
                parts[part] = share;
                argb = Argb.fade(Argb.hsv(parts[HUE], parts[SATURATION], parts[BRIGHTNESS]), parts[OPACITY]);
            }
            strip.setValue(ui.ownText().add(Math.round(share * 100)).add('%'));
            strip.paint(stripPainter, part, 0, 0);
        }
    }

    private void load(int color) {
        argb = color;
        int red = color >> 16 & 0xFF;
        int green = color >> 8 & 0xFF;
        int blue = color & 0xFF;
        int most = Math.max(red, Math.max(green, blue));
        float spread = most - Math.min(red, Math.min(green, blue));
        if (spread > 0) {
            float sector = most == red
                    ? (green - blue) / spread
                    : most == green ? 2 + (blue - red) / spread : 4 + (red - green) / spread;
            parts[HUE] = (sector + 6) % 6 / 6;
        }
        if (most > 0) parts[SATURATION] = spread / most;
        parts[BRIGHTNESS] = most / 255f;
        parts[OPACITY] = (color >>> 24) / 255f;
    }

    /** The colour with one part set to {@code share}. The hue strip shows pure hues. */
    private int along(int part, float share) {
        if (part == HUE) return Argb.hsv(share, 0.85f, 1);
        float saturation = part == SATURATION ? share : parts[SATURATION];
        int opaque = Argb.hsv(parts[HUE], saturation, part == BRIGHTNESS ? share : parts[BRIGHTNESS]);
        return part == OPACITY ? Argb.mix(0xFF808080, opaque, share) : opaque;
    }

    private void paintStrip(Canvas canvas) {
        int part = (int) canvas.value(0);
        float round = canvas.height() / 2;
        float travel = canvas.width() - 2 * round;
        int bands = part == HUE ? 6 : 1;
        canvas.circle(round, round, round, along(part, 0));
        canvas.circle(round + travel, round, round, along(part, 1));
        for (int band = 0; band < bands; band++) {
            float from = (float) band / bands;
            float to = (float) (band + 1) / bands;
            canvas.gradient(
                    round + travel * from,
                    0,
                    travel / bands,
                    canvas.height(),
                    0,
                    along(part, from),
                    along(part, to),
                    true);
        }
        float x = round + travel * parts[part];
        canvas.circle(x, round, round, 0x40000000);
        canvas.circle(x, round, round - 1, Argb.WHITE);
        canvas.circle(x, round, round - 4, along(part, parts[part]));
    }

    private static Box chip(Box box, int argb) {
        box.setInk(argb);
        box.paint(SWATCH);
        return box;
    }

    /** A see-through colour is shown over a chequer. */
    private static void paintSwatch(Canvas canvas) {
        float width = canvas.width();
        float height = canvas.height();
        if (canvas.ink() >>> 24 != 0xFF) {
            canvas.fill(0, 0, width, height, 6, 0xFFE4E4E4);
            canvas.fill(width / 3, 0, width / 3, height, 0, 0xFF9A9A9A);
            canvas.fill(0, height / 3, width, height / 3, 0, 0xFF9A9A9A);
            canvas.fill(width / 3, height / 3, width / 3, height / 3, 0, 0xFFE4E4E4);
        }
        canvas.fill(0, 0, width, height, 6, canvas.ink());
        canvas.outline(0, 0, width, height, 6, 1, Argb.fade(canvas.theme().argb(Channel.TEXT), 0.25f));
    }

    private static CharSequence hex(Ui ui, int argb) {
        TextBuffer text = ui.ownText().add('#');
        int rgba = Integer.rotateLeft(argb, 8);
        int last = argb >>> 24 == 0xFF ? 8 : 0;
        for (int shift = 28; shift >= last; shift -= 4) text.add(DIGITS.charAt(rgba >>> shift & 0xF));
        return text;
    }
}
