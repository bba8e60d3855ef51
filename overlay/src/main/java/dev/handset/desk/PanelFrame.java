package dev.handset.desk;

import dev.handset.app.App;
import dev.handset.config.BoolEntry;
import dev.handset.config.Entry;
import dev.handset.draw.Rect;
import dev.handset.element.Anchor;
import dev.handset.element.Argb;
import dev.handset.element.Icon;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.engine.Engine;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Vector;

/** The frame of an app's own panel: title bar, close button and resize grip. */
final class PanelFrame {
    private static final float MIN_WIDTH = 140;
    private static final float MIN_HEIGHT = 96;
    private static final float CORNER = 12;
    private static final Icon CLOSE = Icon.of("x");
    private static final Painter GRIP = canvas -> {
        int dot = Argb.fade(canvas.ink(), 0.3f + 0.5f * canvas.value(0));
        canvas.circle(10, 6, 1, dot);
        canvas.circle(10, 10, 1, dot);
        canvas.circle(6, 10, 1, dot);
    };

    /** The ID of its element in the last frame that showed it. */
    long element;

    private final Engine engine;
    private final App app;
    private final SavedPlace spot;
    private final Entry<Vector> size;
    private final BoolEntry savedOpen;
    private final Rect resizeStart = new Rect();
    private boolean wasOpen;
    private boolean resizing;
    private float width;
    private float height;
    private float presence;

    PanelFrame(Engine engine, SavedPlace spot, App app) {
        this.engine = engine;
        this.spot = spot;
        this.app = app;
        size = spot.size(app.width(), app.height());
        savedOpen = spot.open(app.isOpen());
        wasOpen = savedOpen.get();
        if (wasOpen) {
            app.open();
        } else {
            app.close();
        }
    }

    /** Saves a change of state, and returns whether it was just opened. */
    boolean noteState() {
        boolean open = app.isOpen();
        if (open == wasOpen) return false;
        wasOpen = open;
        savedOpen.set(open);
        return open;
    }

    void draw(Ui ui, InstalledApp owner) {
        presence = engine.approach(presence, wasOpen);
        if (presence == 0) return;
        if (!resizing) {
            width = Math.max(Math.min(MIN_WIDTH, app.width()), size.value().get(0));
            height = Math.max(Math.min(MIN_HEIGHT, app.height()), size.value().get(1));
        }
        if (!wasOpen) ui.passive();
        ui.bundlesOf(owner.depot)
                .at(spot.placement())
                .width(width)
                .height(height)
                .opacity(Engine.ease(presence));
        try (Box frame = ui.fill(Channel.BODY).corner(CORNER).shadow(8).panel(owner.id)) {
            element = engine.tree.current().id;
            Rect place = engine.tree.current().box;
            try (Box column = ui.size(1, 1).gap(0).padding(0, 0, 0, CORNER).column()) {
                titleBar(ui);
                try (Box body = ui.padding(12, 4, 12, 0).scroll("body")) {
                    owner.draw(ui);
                }
            }
            resizeGrip(ui, place);
        }
    }

    private void titleBar(Ui ui) {
        try (Box bar = ui.height(36).padding(12, 0, 6, 0).row()) {
            CharSequence title = ui.styled(app.name());
            spot.grabWith(bar, title);
            ui.ink(Channel.SYSTEM).icon(app.icon());
            ui.weight(1).style(TextStyle.STRONG).label(title);
            if (ui.width(24).dim().iconButton(CLOSE, ui.translate("action.close"))) app.close();
        }
    }

    /** The top left corner stays where it is, so the centre moves with the size. */
    private void resizeGrip(Ui ui, Rect place) {
        try (Box grip = ui.anchor(Anchor.BOTTOM_RIGHT).width(16).height(16).leaf()) {
            int response = grip.interact(Role.HANDLE, ui.translate("action.resize"), Sense.DRAG);
            grip.paint(GRIP, grip.animate(0, Response.has(response, Response.HOVERED | Response.HELD) ? 1 : 0), 0, 0);
            if (Response.has(response, Response.PRESSED)) resizeStart.set(place);
            resizing = Response.has(response, Response.HELD);
            if (resizing && !Float.isNaN(engine.pointer.x)) follow();
            if (Response.has(response, Response.RELEASED)) {
                size.set(Vector.of(Math.round(width), Math.round(height)));
                spot.save();
            }
        }
    }

    private void follow() {
        float scale = engine.scale();
        Rect window = engine.tree.root.box;
        int margin = engine.pixels(InstalledApps.MARGIN);
        float right = Math.min(window.right - margin, resizeStart.right + engine.pointer.x - engine.pointer.pressX);
        float bottom = Math.min(window.bottom - margin, resizeStart.bottom + engine.pointer.y - engine.pointer.pressY);
        width = Math.max(Math.min(MIN_WIDTH, app.width()), Math.round((right - resizeStart.left) / scale));
        height = Math.max(Math.min(MIN_HEIGHT, app.height()), Math.round((bottom - resizeStart.top) / scale));
        float x = (2f * (resizeStart.left - margin) + engine.pixels(width)) / (window.width() - 2 * margin) - 1;
        float y = (2f * (resizeStart.top - margin) + engine.pixels(height)) / (window.height() - 2 * margin) - 1;
        spot.placement().set(x, -y);
    }
}
