package dev.handset.desk;

import dev.handset.app.App;
import dev.handset.element.Icon;
import dev.handset.element.Image;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The row of HUD icons: the phone's, which is always there, and one for each panel, in the player's order. It folds where the window is too narrow. */
public final class HudIcons {
    private static final Icon PHONE = Icon.of("smartphone");
    private static final Icon GRIP = Icon.of("more-vertical");
    private static final float SIZE = 36;
    private static final float GAP = 4;
    private static final float PITCH = SIZE + GAP;
    private static final float BAR_ROOM = 10;
    private static final float HEIGHT_SHARE = 0.4f;

    /** The grip, the phone's icon, a scroll bar and the margins. */
    private static final float BESIDE_APPS = 96;

    private final InstalledApps desk;
    private final OverlaySettings preferences;
    private final SavedPlace spot;
    private List<InstalledApp> ordered = List.of();
    private List<InstalledApp> orderedFrom = List.of();
    private List<String> orderedBy = List.of();

    public HudIcons(InstalledApps desk, OverlaySettings preferences) {
        this.desk = desk;
        this.preferences = preferences;
        spot = preferences.spot("Icons", 1, -1);
    }

    /** Returns whether the phone's icon was clicked. */
    public boolean draw(Ui ui, boolean phoneOpen) {
        // Also while hidden, or the list would hold the apps of unloaded mods.
        List<InstalledApp> apps = apps();
        if (!preferences.showIcons.get()) return false;
        int count = 0;
        for (int i = 0; i < apps.size(); i++) count += isHidden(apps.get(i)) ? 0 : 1;
        float scale = ui.frame().scale();
        int perRow = Math.max(1, (int) ((ui.frame().width() / scale - BESIDE_APPS) / PITCH));
        int rows = (count + perRow - 1) / perRow;
        try (Box bar = ui.at(spot.placement())
                .fill(Channel.BODY)
                .corner(SIZE / 2 + GAP)
                .shadow(6)
                .padding(6, GAP, GAP, GAP)
                .gap(GAP)
                .row("Icons")) {
            spot.grabWith(bar, ui.translate("dock.move"));
            ui.dim().icon(GRIP);
            if (rows <= 1) {
                icons(ui, apps);
            } else {
                folded(ui, apps, (count + rows - 1) / rows, rows, ui.frame().height() / scale);
            }
            return icon(ui, ui.translate("dock.phone"), PHONE, null, phoneOpen);
        }
    }

    /** In even rows. Past a share of the window they scroll, and half a row shows that there is more. */
    private void folded(Ui ui, List<InstalledApp> apps, int perRow, int rows, float windowHeight) {
        int most = Math.max(2, (int) (windowHeight * HEIGHT_SHARE / PITCH));
        boolean scrolls = rows > most;
        ui.width(perRow * PITCH - GAP + (scrolls ? BAR_ROOM : 0))
                .height(scrolls ? (most - 0.5f) * PITCH : rows * PITCH - GAP);
        try (Box area = scrolls ? ui.padding(0, 0, BAR_ROOM, 0).scroll("apps") : ui.column("apps");
                Box grid = ui.gap(GAP).grid(perRow)) {
            icons(ui, apps);
        }
    }

    private void icons(Ui ui, List<InstalledApp> apps) {
        for (int i = 0; i < apps.size(); i++) {
            InstalledApp each = apps.get(i);
            App app = each.app;
            if (isHidden(each)) continue;
            if (icon(ui.key(each.id), each.title().toString(), app.icon(), app.picture(), app.isOpen())) each.toggle();
        }
    }

    /** The apps that have an icon here, hidden or not. */
    public List<InstalledApp> apps() {
        List<String> order = preferences.iconOrder.value();
        if (orderedFrom != desk.apps() || orderedBy != order) sort(order);
        return ordered;
    }

    public boolean isHidden(InstalledApp app) {
        return preferences.hiddenIcons.value().contains(app.id);
    }

    public void setHidden(InstalledApp app, boolean hidden) {
        List<String> ids = new ArrayList<>(preferences.hiddenIcons.value());
        ids.remove(app.id);
        if (hidden) ids.add(app.id);
        preferences.hiddenIcons.set(ids);
    }

    /** Swaps two icons. Those of mods that are not loaded now keep their saved places. */
    public void swap(InstalledApp first, InstalledApp second) {
        List<String> ids = new ArrayList<>(preferences.iconOrder.value());
        apps().stream().map(app -> app.id).filter(id -> !ids.contains(id)).forEach(ids::add);
        Collections.swap(ids, ids.indexOf(first.id), ids.indexOf(second.id));
        preferences.iconOrder.set(ids);
    }

    private void sort(List<String> order) {
        orderedFrom = desk.apps();
        orderedBy = order;
        ordered = orderedFrom.stream()
                .filter(each -> each.panel != null)
                .sorted(Comparator.comparingInt(
                        each -> order.contains(each.id) ? order.indexOf(each.id) : order.size()))
                .toList();
    }

    /** For the pointer only: the keyboard reaches the same apps on the phone. */
    private static boolean icon(Ui ui, String label, Icon icon, @Nullable Image picture, boolean lit) {
        try (Box box = ui.width(SIZE)
                .height(SIZE)
                .radius(1)
                .fill(lit ? Channel.SYSTEM : Channel.HEADER)
                .tooltip(label)
                .panel(label)) {
            int response = box.interact(Role.BUTTON, label, Sense.POINTER);
            Palette.respond(box, response);
            if (picture == null) {
                ui.width(18).icon(icon);
            } else {
                ui.width(28).radius(1).image("", picture);
            }
            if (Response.has(response, Response.CLICKED)) ui.playClick();
            return Response.has(response, Response.CLICKED);
        }
    }
}
