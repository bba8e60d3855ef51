package dev.handset.phone;

import dev.handset.app.App;
import dev.handset.desk.AppTile;
import dev.handset.desk.InstalledApp;
import dev.handset.element.Align;
import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Icon;
import dev.handset.element.Painter;
import dev.handset.element.Response;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import java.util.List;
import java.util.Objects;

/** The clock, the search bar, and a grid of icons: the phone's own screens, the apps, and the running mods. */
final class HomeScreen implements Screen {
    static final Painter WALLPAPER = canvas -> {
        int body = canvas.theme().argb(Channel.BODY);
        int glow = Argb.mix(body, canvas.theme().argb(Channel.SYSTEM), 0.26f);
        float fade = canvas.height() * 0.7f;
        canvas.gradient(0, 0, canvas.width(), fade, canvas.corner(), glow, body, false);
    };

    private static final Painter DIAL = HomeScreen::paintDial;
    private static final Icon SEARCH = Icon.of("search");

    private final Routes routes;
    private final PhoneContext context;
    private final WallClock clock;
    private final ModList mods;

    HomeScreen(Routes routes, WallClock clock) {
        this.routes = routes;
        this.clock = clock;
        context = routes.context;
        mods = new ModList(routes, false);
    }

    @Override
    public String title() {
        return "phone.home";
    }

    @Override
    public boolean isWide() {
        return true;
    }

    @Override
    public boolean catchUp() {
        mods.catchUp();
        return true;
    }

    @Override
    public void draw(Ui ui) {
        try (Box page =
                ui.padding(16, 8, 16, routes.isTablet() ? 16 : 0).gap(12).scroll("page")) {
            boolean roomy = page.width() == 0 || page.width() > 340;
            clock(ui, roomy ? 88 : 64);
            searchBar(ui);
            try (Box grid = ui.gap(0).grid(routes.isTablet() ? Math.max(4, (int) (routes.paneWidth() / 100)) : 4)) {
                icons(ui, roomy ? 60 : 48);
            }
        }
    }

    private void icons(Ui ui, float size) {
        for (int i = 0; i < routes.shortcuts.size(); i++) {
            Routes.Shortcut each = routes.shortcuts.get(i);
            if (i == 0) ui.autofocus();
            if (icon(ui.key(i), each.label(), each.tile(), size)) {
                routes.navigator.push(each.screen().get());
            }
        }
        List<InstalledApp> apps = context.desk().apps();
        for (int i = 0; i < apps.size(); i++) {
            InstalledApp each = apps.get(i);
            if (each.app.kind() != App.Kind.HUD
                    && icon(ui.bundlesOf(each.depot).key(each.id), each.app.name(), each.tile, size)) {
                each.toggle();
            }
        }
        List<ModList.Line> lines = mods.lines();
        for (int i = 0; i < lines.size(); i++) {
            Directory.Listing each = Objects.requireNonNull(lines.get(i).mod().listing());
            boolean running = each.depot().registered() && !each.depot().pages().isEmpty();
            if (!running && !routes.bookmarks.isFavourite(each.depot())) continue;
            if (icon(
                    ui.bundlesOf(each.depot()).key(each.depot().guid()),
                    each.depot().name(),
                    each.tile(),
                    size)) {
                routes.open(each.depot());
            }
        }
    }

    private void clock(Ui ui, float size) {
        try (Box row = ui.padding(12, 0).gap(16).row()) {
            try (Box text = ui.weight(1).gap(0).column()) {
                ui.title(clock.weekday(ui));
                ui.label(clock.date(ui));
            }
            try (Box dial =
                    ui.width(size).height(size).radius(1).fill(Channel.HEADER).leaf()) {
                dial.paint(DIAL, clock.minuteOfDay(), 0, 0);
            }
        }
    }

    private void searchBar(Ui ui) {
        try (Box bar = ui.height(40)
                .radius(1)
                .fill(Channel.HEADER)
                .dim()
                .padding(16, 0)
                .row("search")) {
            if (bar.clicked(ui.translate("search.title"))) routes.search();
            Palette.respond(bar, bar.response());
            ui.icon(SEARCH);
            ui.label(ui.translate("search.placeholder"));
        }
    }

    private boolean icon(Ui ui, String name, AppTile tile, float size) {
        try (Box cell = ui.corner(16).padding(1, 8).gap(6).align(Align.CENTER).column()) {
            CharSequence label = ui.styled(name);
            boolean clicked = cell.clicked(label);
            int response = cell.response();
            float grown = Response.has(response, Response.HELD) ? -2 : Response.has(response, Response.HOVERED) ? 3 : 0;
            tile.draw(ui, size, cell.animate(0, grown));
            ui.style(TextStyle.CAPTION).label(label);
            return clicked;
        }
    }

    private static void paintDial(Canvas canvas) {
        float middle = canvas.width() / 2;
        for (int hour = 0; hour < 12; hour++) {
            double angle = hour * Math.PI / 6;
            float reach = middle * 0.82f;
            int dot = Argb.fade(canvas.ink(), hour % 3 == 0 ? 0.9f : 0.35f);
            canvas.circle(
                    middle + reach * (float) Math.sin(angle), middle - reach * (float) Math.cos(angle), 1.5f, dot);
        }
        int accent = canvas.theme().argb(Channel.SYSTEM);
        hand(canvas, canvas.value(0) / 720, 0.44f, 4, canvas.ink());
        hand(canvas, canvas.value(0) / 60, 0.66f, 3, accent);
        canvas.circle(middle, middle, 4, accent);
    }

    private static void hand(Canvas canvas, float turns, float length, float thickness, int argb) {
        float middle = canvas.width() / 2;
        float dx = (float) Math.sin(turns * 2 * Math.PI) * middle * length;
        float dy = (float) Math.cos(turns * 2 * Math.PI) * middle * length;
        canvas.line(middle, middle, middle + dx, middle - dy, thickness, argb);
    }
}
