package dev.handset.ui;

import dev.handset.element.Argb;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;

/** The looks that widgets derive from a theme's eight colours. */
public final class Palette {
    private static final float TINT = 0.09f;

    private Palette() {}

    /** For separators and the edges of cards. */
    public static int hairline(Theme theme) {
        return Argb.mix(theme.argb(Channel.HEADER), theme.argb(Channel.TEXT), TINT);
    }

    /** The colour of a level, for text and icons on the theme's body and cards. */
    public static int color(Notice.Level level, Theme theme) {
        boolean dark = theme.dark();
        if (level == Notice.Level.SUCCESS) return dark ? 0xFF6FDD9A : 0xFF146C36;
        if (level == Notice.Level.WARNING) return dark ? 0xFFFFC861 : 0xFF855100;
        if (level == Notice.Level.ERROR) return dark ? 0xFFFF9C95 : 0xFFB3231C;
        return theme.argb(Channel.SYSTEM);
    }

    /** The icon of a level. */
    public static Icon icon(Notice.Level level) {
        if (level == Notice.Level.SUCCESS) return Icon.of("check-circle");
        if (level == Notice.Level.WARNING) return Icon.of("alert-triangle");
        return Icon.of(level == Notice.Level.ERROR ? "alert-circle" : "info");
    }

    /** Eases a box's background to its hovered and pressed looks. Uses animation slot 0. */
    public static void respond(Box box, int response) {
        boolean hovered = Response.has(response, Response.HOVERED);
        float amount = box.animate(0, hovered && Response.has(response, Response.HELD) ? 2 : hovered ? 1 : 0);
        if (amount == 0) return;
        int rest = box.fill() == 0 ? box.ink() & 0xFFFFFF : box.fill();
        int lit = hovered(box.theme(), rest, box.ink());
        int pressed = box.fill() == 0 ? Argb.fade(box.ink(), 2 * TINT) : Argb.mix(rest, Argb.BLACK, 0.14f);
        box.setFill(amount <= 1 ? Argb.mix(rest, lit, amount) : Argb.mix(lit, pressed, amount - 1));
    }

    private static int hovered(Theme theme, int rest, int ink) {
        if (rest == theme.argb(Channel.BUTTON)) return theme.argb(Channel.BUTTON_HOVER);
        if (rest == theme.argb(Channel.SYSTEM)) return theme.argb(Channel.SYSTEM_HOVER);
        return Argb.mix(rest, ink, TINT);
    }
}
