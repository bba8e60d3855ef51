package dev.handset.app;

import dev.handset.element.Icon;
import dev.handset.element.Image;
import dev.handset.host.Contribution;
import dev.handset.ui.Ui;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A mod's own user interface. Describe it, then give it to {@code Depot.add}, before or after the overlay exists. If
 * its code throws, an error card takes its place and everything else goes on.
 */
public final class App implements Contribution {
    /** Where an app is shown. */
    public enum Kind {
        /** As a page of the phone, with an icon on the home screen. */
        PHONE,
        /** In a panel that can be dragged and resized, with an icon on the HUD. */
        PANEL,
        /** Straight on the window, with no frame. */
        HUD
    }

    /** Far beyond any screen, in units. */
    private static final float MAX_SIZE = 100_000;

    private final String name;
    private final Kind kind;
    private final float width;
    private final float height;
    private final Consumer<? super Ui> body;
    private Icon icon = Icon.of("box");
    private @Nullable Image picture;
    private float x;
    private float y;
    private volatile boolean open;

    private App(String name, Kind kind, float width, float height, Consumer<? super Ui> body) {
        if (name.isBlank()) throw new IllegalArgumentException("an app needs a name");
        this.name = name;
        this.kind = kind;
        this.width = Math.min(MAX_SIZE, width);
        this.height = Math.min(MAX_SIZE, height);
        this.body = body;
        open = kind == Kind.HUD;
    }

    /** A page of the phone. {@code body} fills a column that scrolls if it must. */
    public static App phone(String name, Consumer<? super Ui> body) {
        return new App(name, Kind.PHONE, 0, 0, body);
    }

    /** A panel of this size in units, until the player resizes it. {@code body} fills a column that scrolls if it must. */
    public static App panel(String name, float width, float height, Consumer<? super Ui> body) {
        if (!(width > 0 && height > 0)) {
            throw new IllegalArgumentException(
                    "the panel " + name + " needs a size above 0, not " + width + " by " + height);
        }
        return new App(name, Kind.PANEL, width, height, body);
    }

    /** Shown from the start, under everything else. {@code body} fills a panel: the window less a margin of 12 units. */
    public static App hud(String name, Consumer<? super Ui> body) {
        return new App(name, Kind.HUD, 0, 0, body);
    }

    /** A Feather icon, by name. */
    public App icon(String featherName) {
        icon = Icon.of(featherName);
        return this;
    }

    /** A picture in place of the icon. */
    public App icon(Image image) {
        picture = image;
        return this;
    }

    /** Where a panel is until the player moves it: −1 to 1 from the window's centre, with y up. NaN counts as 0. */
    public App at(float x, float y) {
        this.x = onWindow(x);
        this.y = onWindow(y);
        return this;
    }

    /**
     * Shows it; for a page, on the phone. Any thread. Before {@code Depot.add}, this makes a panel open by default: the
     * player's last choice is remembered.
     */
    public App open() {
        open = true;
        return this;
    }

    /** Any thread. */
    public void close() {
        open = false;
    }

    public boolean isOpen() {
        return open;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** @hidden */
    public Icon icon() {
        return icon;
    }

    /** @hidden */
    public @Nullable Image picture() {
        return picture;
    }

    /** @hidden */
    public float width() {
        return width;
    }

    /** @hidden */
    public float height() {
        return height;
    }

    /** @hidden */
    public float x() {
        return x;
    }

    /** @hidden */
    public float y() {
        return y;
    }

    /**
     * Declares its content in the open element.
     *
     * @hidden
     */
    public void draw(Ui ui) {
        body.accept(ui);
    }

    private static float onWindow(float position) {
        return Float.isNaN(position) ? 0 : Math.max(-1, Math.min(1, position));
    }
}
