package dev.handset.phone;

import dev.handset.depot.Depot;
import dev.handset.desk.AppTile;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.io.FileNames;
import dev.handset.language.Phrase;
import dev.handset.plugin.ModFile;
import dev.handset.plugin.ModFile.State;
import dev.handset.plugin.ModFiles;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import org.jspecify.annotations.Nullable;

/** A mod file on the Mods screen: its state, its switch, why it does not run, and the way to its settings. */
final class FileRow {
    private static final float GREY_HUE = 0.62f;
    private static final float GREY_SATURATION = 0.12f;

    private final ModFiles files;
    private final ModFile file;
    private final @Nullable Depot depot;
    private final AppTile tile;
    private final String fileName;
    private String explained = "";
    private String cause = "";

    /** {@code listing} is the running mod's, or that of the config file which it has left behind. */
    FileRow(ModFiles files, ModFile file, Directory.@Nullable Listing listing) {
        this.files = files;
        this.file = file;
        depot = listing == null ? null : listing.depot();
        tile = listing != null && file.state() == State.RUNNING
                ? listing.tile()
                : AppTile.of("package", GREY_HUE, GREY_SATURATION);
        fileName = FileNames.of(file.path());
    }

    String fileName() {
        return fileName;
    }

    void draw(Ui ui, Routes routes, boolean first, boolean last) {
        refreshCause();
        try (Box slice = Cards.slice(ui.key(fileName).padding(4).gap(0), first, last)) {
            try (Box row = ui.gap(4).padding(0, 0, 8, 0).row()) {
                link(ui, routes);
                boolean on = file.state() != State.OFF;
                if (ui.bare().toggle(fileName, on) != on) files.setEnabled(file, !on);
            }
            if (!cause.isEmpty()) {
                try (Box note = ui.padding(32, 0, 8, 8).column("cause")) {
                    Cards.note(ui, level(), cause);
                }
            }
        }
    }

    private void link(Ui ui, Routes routes) {
        try (Box link = ui.weight(1).corner(Cards.CORNER - 4).padding(8).gap(12).row()) {
            if (depot != null && link.clicked(ui.styled(file.name()))) routes.open(depot);
            if (depot != null) Palette.respond(link, link.response());
            tile.draw(ui, 36, 0);
            try (Box text = ui.weight(1).gap(0).column()) {
                ui.style(TextStyle.STRONG).label(ui.styled(file.name()));
                var detail = ui.text().add(ui.translate(stateKey()));
                if (file.state() == State.RUNNING && !file.version().isEmpty()) {
                    detail.add(" · ").add(file.version());
                }
                if (!file.name().equals(fileName)) detail.add(" · ").add(fileName);
                ui.lines(1).caption(detail);
            }
            if (depot == null) return;
            try (Box marks = ui.gap(2).row()) {
                Badges.ofMod(ui, routes, depot);
                Cards.chevron(ui);
            }
        }
    }

    private void refreshCause() {
        String now = Explanations.of(files.mods(), file.cause());
        if (now.equals(explained)) return;
        explained = now;
        // The row names the file already, but a line number needs the name before it.
        String named = fileName + ": ";
        cause = file.cause().startsWith(named)
                ? capitalised(Phrase.message(file.cause().substring(named.length()))
                        .in(files.mods().loop().language()))
                : now;
    }

    private String stateKey() {
        return switch (file.state()) {
            case RUNNING -> cause.isEmpty() ? "mods.file.running" : "mods.file.earlier";
            case OFF -> "mods.file.off";
            case WAITING -> "mods.file.waiting";
            case FAILED -> "mods.file.failed";
        };
    }

    private Notice.Level level() {
        if (file.state() == State.FAILED) return Notice.Level.ERROR;
        return file.state() == State.RUNNING ? Notice.Level.WARNING : Notice.Level.INFO;
    }

    /** Leaves a text alone that starts with a name, such as another file's. */
    private static String capitalised(String text) {
        return text.matches("(?s)\\p{Ll}+ .*") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }
}
