package dev.handset.desk;

import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Icon;
import dev.handset.element.Image;
import dev.handset.element.Painter;
import dev.handset.element.StyledText;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The coloured square that stands for an app or a mod: a picture, an icon, or else an initial. */
public final class AppTile implements Painter {
    /** Hues that carry white well; yellows and light greens do not. */
    private static final float[] HUES = {0.60f, 0.96f, 0.72f, 0.43f, 0.06f, 0.85f, 0.54f, 0.66f, 0.02f};

    private final @Nullable Icon icon;
    private final @Nullable Image picture;
    private final String initial;
    private final int top;
    private final int bottom;

    private AppTile(@Nullable Icon icon, @Nullable Image picture, String initial, float hue, float saturation) {
        this.icon = icon;
        this.picture = picture;
        this.initial = initial;
        // Greens and cyans look brighter than other hues of the same value.
        float value = hue > 0.2f && hue < 0.56f ? 0.72f : saturation < 0.3f ? 0.6f : 0.96f;
        top = Argb.hsv(hue, saturation * 0.85f, value);
        bottom = Argb.hsv(hue + 0.02f, saturation * 1.1f, value * 0.82f);
    }

    public static AppTile of(String iconName, float hue, float saturation) {
        return new AppTile(Icon.of(iconName), null, "", hue, saturation);
    }

    /** Takes its colour from the name, so that a mod keeps it from run to run. */
    public static AppTile named(String name, @Nullable Icon icon, @Nullable Image picture) {
        int letter = new StyledText()
                .addMarkup(name)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .findFirst()
                .orElse('?');
        String initial = Character.toString(letter).toUpperCase(Locale.ROOT);
        return new AppTile(icon, picture, initial, HUES[Math.floorMod(name.hashCode(), HUES.length)], 0.72f);
    }

    /** {@code size} is in units; {@code grown} adds to what is painted, and not to the layout. */
    public void draw(Ui ui, float size, float grown) {
        try (Box box = ui.width(size).height(size).leaf()) {
            box.paint(this, grown, 0, 0);
        }
    }

    @Override
    public void paint(Canvas canvas) {
        float grown = canvas.value(0);
        float size = canvas.width() + 2 * grown;
        float middle = canvas.width() / 2;
        if (picture != null) {
            canvas.image(picture, -grown, -grown, size, size, size * 0.26f);
            return;
        }
        canvas.gradient(-grown, -grown, size, size, size * 0.26f, top, bottom, false);
        if (icon != null) {
            canvas.icon(icon, middle, middle, Math.round(canvas.width() * 0.24f) * 2, Argb.WHITE);
        } else {
            TextStyle style = size > 44 ? TextStyle.TITLE : TextStyle.STRONG;
            canvas.text(initial, middle - canvas.textWidth(initial, style) / 2, middle, style, Argb.WHITE);
        }
    }
}
