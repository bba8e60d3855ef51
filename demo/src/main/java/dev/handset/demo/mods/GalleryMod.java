package dev.handset.demo.mods;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Anchor;
import dev.handset.element.Icon;
import dev.handset.element.Image;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Placement;
import dev.handset.ui.Rows;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.time.Duration;
import java.util.List;

/** Every widget, as a page of the phone. */
final class GalleryMod {
    private static final List<String> TABS = List.of("Controls", "Display", "Layout", "List");
    private static final List<String> ICONS = Icon.names().stream().sorted().toList();

    private final Depot depot;
    private final Image picture = Image.resource(GalleryMod.class, "village.png");
    private final Placement puck = new Placement(0, 0);
    private final float[] wave = new float[48];
    private int tab;
    private boolean fog = true;
    private float volume = 0.6f;
    private int lives = 3;
    private int icon = ICONS.indexOf("feather");
    private String motto = "";
    private int color = 0xFFFF7A59;
    private KeyChord chord = KeyChord.of(Key.K, Key.LEFT_CONTROL);
    private int stars = 3;
    private boolean asking;
    private float downloaded;

    private GalleryMod(Depot depot) {
        this.depot = depot;
        for (int i = 0; i < wave.length; i++) wave[i] = (float) (Math.sin(i * 0.35) + 0.5 * Math.sin(i * 0.9));
    }

    static void install(Mods mods) {
        Depot depot =
                mods.depot("demo.gallery", "Widget gallery").author("Handset").icon("grid");
        depot.add(App.phone("Gallery", new GalleryMod(depot)::draw).icon("grid"));
        depot.add(App.phone("Text", new TextGallery(depot)::draw).icon("type"));
        depot.add(App.phone("Kit", new KitGallery()::draw).icon("tool"));
    }

    private void draw(Ui ui) {
        tab = ui.tabs("Section", TABS, tab);
        if (tab == 3) {
            list(ui);
            return;
        }
        try (Box card = ui.key(tab).fill(Channel.HEADER).corner(16).padding(12).column()) {
            if (tab == 0) controls(ui);
            if (tab == 1) display(ui);
            if (tab == 2) layout(ui);
        }
    }

    private void controls(Ui ui) {
        fog = ui.toggle("Fog", fog);
        volume = ui.slider("Volume", volume, 0, 1);
        lives = ui.stepper("Lives", lives, 1, 9);
        icon = ui.dropdown("Icon", ICONS, icon);
        color = ui.color("Colour", color);
        chord = ui.keyChord("Key", chord);
        stars = rating(ui, "Rating", stars);
        motto = ui.input("Your motto", motto);
        try (Box row = ui.row()) {
            if (ui.weight(1).tooltip("Opens a dialog").button("Ask")) asking = true;
            if (ui.weight(1).fill(Channel.SYSTEM).button(Icon.of(ICONS.get(icon)), "Toast")) {
                depot.notify(Notice.success("That worked.").withAction("Download", this::download));
            }
        }
        ui.disabled(true).button("Disabled");
        if (!asking) return;
        try (Box dialog = ui.dialog("A dialog")) {
            ui.dim().paragraph("It holds the pointer and the focus until it is answered.");
            asking = !ui.fill(Channel.SYSTEM).button("I see") && !dialog.dismissed();
        }
    }

    private void display(Ui ui) {
        ui.corner(8).image("The village", picture);
        ui.paragraph("Text wraps, in many scripts: Größe, Ελληνικά, Русский, 日本語, 中文.");
        ui.label("A line that is too long for its place ends in an ellipsis rather than being cut off.");
        ui.separator();
        ui.progress("Volume", volume);
        ui.plot("Wave", wave, wave.length, -1.6f, 1.6f);
    }

    private void layout(Ui ui) {
        ui.caption("Positions run from −1 to 1 and sizes from 0 to 1 of the parent. Drag the puck.");
        try (Box stage = ui.aspect(1).fill(Channel.BODY).corner(8).padding(8).panel()) {
            ui.anchor(Anchor.TOP_LEFT)
                    .size(0.45f, 0.2f)
                    .radius(0.3f)
                    .fill(Channel.BUTTON)
                    .leaf()
                    .close();
            ui.anchor(Anchor.TOP_RIGHT)
                    .size(0.2f, 0.2f)
                    .radius(1)
                    .fill(Channel.BUTTON)
                    .leaf()
                    .close();
            ui.at(0, -1).size(1, 0.15f).radius(1).fill(Channel.BUTTON).leaf().close();
            try (Box handle =
                    ui.at(puck).size(0.2f, 0.2f).radius(1).fill(Channel.SYSTEM).panel()) {
                handle.grabber("Puck", puck);
                ui.icon(Icon.of("move"));
            }
        }
    }

    private static void list(Ui ui) {
        try (Rows rows = ui.gap(0).padding(4, 4, 12, 4).rows("numbers", 100_000, 36)) {
            while (rows.next()) {
                try (Box row = ui.height(36).padding(8, 0).gap(12).corner(8).row()) {
                    row.interact(Role.TEXT, ui.text().add("Row ").add(rows.index() + 1), Sense.FOCUS);
                    ui.ink(Channel.SYSTEM).icon(Icon.of(ICONS.get(rows.index() % ICONS.size())));
                    ui.weight(1).label(ui.text().add("Row ").add(rows.index() + 1));
                    ui.lines(1).caption(ICONS.get(rows.index() % ICONS.size()));
                }
            }
        }
    }

    /** A widget of the mod's own: identify, take space, interact, paint. */
    private static int rating(Ui ui, String label, int value) {
        try (Box box = ui.height(32).corner(8).gap(0).row(label)) {
            int response = box.interact(Role.SLIDER, label, Sense.DRAG | Sense.ADJUST);
            int result = value;
            if (Response.has(response, Response.HELD)) {
                result = (int) Math.ceil(5 - (box.width() - box.pointerX()) / 24);
            }
            if (Response.has(response, Response.INCREASE)) result++;
            if (Response.has(response, Response.DECREASE)) result--;
            result = Math.max(0, Math.min(5, result));
            box.setValue(ui.text().add(result));
            ui.weight(1).label(label);
            for (int star = 1; star <= 5; star++) {
                try (Box cell = ui.width(24)
                        .ink(star <= result ? Channel.SYSTEM : Channel.BUTTON_HOVER)
                        .panel()) {
                    ui.width(20).icon(Icon.of("star"));
                }
            }
            return result;
        }
    }

    private void download() {
        downloaded = 0;
        var task = depot.task("download");
        for (int step = 0; step < 10; step++) task.delay(Duration.ofMillis(200)).then(this::reportProgress);
        task.start();
    }

    private void reportProgress() {
        downloaded += 0.101f;
        depot.notify(
                Notice.info("A pretend download").withKey("gallery.download").withProgress(downloaded));
    }
}
