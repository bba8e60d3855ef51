package dev.handset.phone;

import dev.handset.app.App;
import dev.handset.desk.InstalledApp;
import dev.handset.element.Anchor;
import dev.handset.element.Argb;
import dev.handset.element.Icon;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;
import dev.handset.ui.Ui;
import java.time.Clock;
import java.util.List;

/** The body and bars of the phone, which unfolds into a tablet. It is dragged by its frame and its bars. */
public final class Phone {
    static final float BEZEL = 8;
    static final float CORNER = 44;

    private static final Icon UNFOLD = Icon.of("maximize-2");
    private static final Icon FOLD = Icon.of("minimize-2");
    private static final Painter SIDE_PANE = canvas -> {
        int fill = canvas.theme().argb(Channel.HEADER);
        canvas.fill(0, 0, canvas.width(), canvas.height(), CORNER - BEZEL, fill);
        canvas.fill(canvas.width() / 2, 0, canvas.width() / 2, canvas.height(), 0, fill);
    };
    private static final Icon BACK = Icon.of("chevron-left");
    private static final Icon BELL = Icon.of("bell");

    private final PhoneContext context;
    private final Frame frame;
    private final Casing casing;
    private final SidePane side;
    private final WallClock clock;
    private final Navigator navigator;
    private final Routes routes;
    private boolean open;
    private float presence;
    private long element;

    public Phone(PhoneContext context, Clock clock) {
        this.context = context;
        this.clock = new WallClock(clock);
        frame = context.frame();
        casing = new Casing(frame, context.preferences());
        navigator = new Navigator(frame, context.desk());
        navigator.follow(context.mods());
        routes = new Routes(context, navigator, casing);
        side = new SidePane(routes);
        navigator.push(new HomeScreen(routes, this.clock));
    }

    public boolean isOpen() {
        return open;
    }

    /** It opens on the screen that it was closed on. */
    public void setOpen(boolean wanted) {
        if (wanted == open) return;
        open = wanted;
        frame.setFocus(0);
        frame.pauseInput();
        casing.release();
        if (wanted) {
            context.desk().raisePhone();
            routes.bookmarks.catchUp();
        }
        InstalledApp shown = navigator.app();
        if (shown != null && shown.app.isOpen() != wanted) shown.toggle();
    }

    /** The ID of its element in the last frame that showed it. */
    public long element() {
        return element;
    }

    /** Goes back a screen, and from home closes. */
    public void back() {
        if (!open) {
            frame.setFocus(0);
        } else if (navigator.isHome()) {
            setOpen(false);
        } else {
            navigator.pop();
        }
    }

    public void goHome() {
        navigator.goHome();
    }

    /** For a test: finishes now what a player would see arrive over the next frames. */
    public void awaitWork() {
        routes.groundwork.await();
        if (open && navigator.top() instanceof SearchScreen search) search.hurry();
    }

    /** Handles Control with a letter, and returns whether it is one of the phone's. */
    public boolean shortcut(char letter, boolean shift) {
        if (!open || frame.hasModal()) return false;
        if (letter == 'f') {
            routes.search();
        } else if (letter == 'z' || letter == 'y') {
            UndoButtons.step(context.mods(), letter == 'y' || shift);
        } else {
            return false;
        }
        return true;
    }

    /** {@code windowUnits} is the window's height at the automatic scale, so that the player's scale grows the phone. */
    public void draw(Ui ui, float windowUnits) {
        openRequestedApp();
        if (open) {
            navigator.dropStale();
            routes.groundwork.prepare();
        }
        presence = frame.approach(presence, open);
        if (presence == 0 || !casing.isTablet()) side.forget();
        if (presence == 0 && !open) return;
        float eased = Frame.ease(presence);
        if (!open) ui.passive();
        casing.apply(ui, windowUnits);
        ui.opacity(eased).slide(0, (eased - 1) * 40);
        ui.mirrored();
        try (Box body =
                ui.fill(Channel.BORDER).corner(CORNER).shadow(24).padding(BEZEL).panel("Phone")) {
            element = body.id();
            casing.spot().grabWith(body, ui.translate("dock.phone.move"));
            body.setOutline(Argb.mix(body.fill(), Argb.WHITE, 0.22f));
            try (Box screen = ui.stage()
                    .size(1, 1)
                    .fill(Channel.BODY)
                    .corner(CORNER - BEZEL)
                    .gap(0)
                    .row()) {
                if (navigator.isHome()) screen.paint(HomeScreen.WALLPAPER);
                if (casing.isTablet()) sidePane(ui);
                mainPane(ui);
            }
            casing.corners(ui, body);
        }
    }

    private void sidePane(Ui ui) {
        try (Box pane = ui.width(casing.sideWidth()).size(Float.NaN, 1).gap(0).column("side")) {
            pane.followDirection();
            pane.paint(SIDE_PANE);
            statusBar(ui);
            side.draw(ui);
            homeBar(ui);
        }
    }

    private void mainPane(Ui ui) {
        boolean tablet = casing.isTablet();
        try (Box pane = ui.weight(1)
                .size(Float.NaN, 1)
                .padding(0, tablet ? 2 : 0, tablet ? 4 : 0, 0)
                .gap(0)
                .column("main")) {
            if (!tablet) statusBar(ui);
            boolean back = !navigator.isHome() && backBar(ui);
            navigator.draw(ui, tablet);
            if (!tablet) homeBar(ui);
            if (back) navigator.pop();
        }
    }

    private void openRequestedApp() {
        List<InstalledApp> apps = context.desk().apps();
        for (int i = 0; i < apps.size(); i++) {
            InstalledApp each = apps.get(i);
            if (each.app.kind() != App.Kind.PHONE || !each.app.isOpen()) continue;
            if (navigator.app() != each) {
                while (navigator.app() != null) navigator.pop();
                navigator.push(new AppScreen(context.desk(), each));
            }
            setOpen(true);
        }
    }

    private void statusBar(Ui ui) {
        try (Box bar = ui.height(40).padding(28, 4, 24, 0).panel("status")) {
            ui.anchor(Anchor.LEFT).style(TextStyle.STRONG).label(clock.time(ui));
            frame.wakeIn(clock.secondsToNextMinute());
            if (!casing.isTablet()) {
                ui.width(84).height(22).radius(1).fill(Channel.BORDER).leaf().close();
            }
            try (Box bell = ui.anchor(Anchor.RIGHT).width(28).height(28).panel()) {
                int response = bell.interact(Role.BUTTON, ui.translate("notices.open"), Sense.POINTER);
                if (Response.has(response, Response.CLICKED) && !(navigator.top() instanceof NoticesScreen)) {
                    navigator.push(new NoticesScreen(context.tray()));
                }
                if (!Response.has(response, Response.HOVERED)) ui.dim();
                ui.icon(BELL);
                if (context.tray().hasUnread()) {
                    ui.at(0.4f, 0.45f)
                            .width(8)
                            .aspect(1)
                            .radius(1)
                            .fill(Channel.SYSTEM)
                            .leaf()
                            .close();
                }
            }
        }
    }

    private boolean backBar(Ui ui) {
        navigator.top().chooseBundles(ui);
        try (Box bar = ui.height(48).padding(8, 0, 12, 4).gap(2).row("bar")) {
            boolean back = ui.iconButton(BACK, ui.translate("action.back"));
            ui.weight(1).title(ui.styled(navigator.top().title()));
            navigator.top().drawActions(ui);
            return back;
        }
    }

    private void homeBar(Ui ui) {
        try (Box bar = ui.height(CORNER - BEZEL).padding(24, 0).panel("home")) {
            homeButton(ui);
            if (!casing.canUnfold()) return;
            boolean tablet = casing.isTablet();
            ui.key("unfold").anchor(Anchor.RIGHT).width(28).dim();
            if (ui.iconButton(tablet ? FOLD : UNFOLD, ui.translate(tablet ? "phone.fold" : "phone.unfold"))) {
                casing.setUnfolded(!tablet);
                routes.bookmarks.catchUp();
            }
        }
    }

    private void homeButton(Ui ui) {
        float width = casing.isTablet() ? 72 : 112;
        try (Box button = ui.width(width + 20).height(24).radius(1).panel()) {
            if (button.clicked(ui.translate(navigator.isHome() ? "phone.close" : "phone.home"))) {
                if (navigator.isHome()) setOpen(false);
                navigator.goHome();
            }
            float lit = button.animate(0, Response.has(button.response(), Response.HOVERED) ? 1 : 0);
            ui.width(width)
                    .height(5)
                    .radius(1)
                    .fill(Argb.fade(button.ink(), 0.45f + 0.55f * lit))
                    .leaf()
                    .close();
        }
    }
}
