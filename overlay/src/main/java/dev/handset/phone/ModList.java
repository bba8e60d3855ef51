package dev.handset.phone;

import dev.handset.config.search.Query;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Response;
import dev.handset.language.RichText;
import dev.handset.plugin.ModFile;
import dev.handset.plugin.ModFiles;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The mods in the order in which a player looks for them, or those that match what they have typed. */
final class ModList {
    /** It has a listing, a file, or both. */
    record Mod(
            Directory.@Nullable Listing listing, @Nullable FileRow file, String name) {
        @Nullable
        Depot depot() {
            return listing == null ? null : listing.depot();
        }
    }

    /** {@code heading} is a bundle key on the first line of a group that has one, and otherwise empty. */
    record Line(Mod mod, String heading, boolean first, boolean last) {}

    private final Routes routes;
    private final boolean withFiles;
    private final TextEditor filter = new TextEditor();
    private final List<Mod> mods = new ArrayList<>();
    private List<Line> lines = List.of();
    private @Nullable ModFiles files;
    private List<ModFile> shownFiles = List.of();
    private List<Directory.Listing> listings = List.of();
    private List<String> favourites = List.of();
    private List<String> recent = List.of();
    private long revision = -1;
    private boolean retyped;

    /** {@code withFiles} adds the mod files, running or not, each with its switch. */
    ModList(Routes routes, boolean withFiles) {
        this.routes = routes;
        this.withFiles = withFiles;
    }

    /** The same list until it changes. */
    List<Line> lines() {
        Bookmarks bookmarks = routes.bookmarks;
        if (gather() || retyped || favourites != bookmarks.favourites() || recent != bookmarks.recent()) {
            favourites = bookmarks.favourites();
            recent = bookmarks.recent();
            retyped = false;
            lines = arrange();
        }
        return lines;
    }

    /** Lets go of mods that have gone, with no frame. */
    void catchUp() {
        if (!gather()) return;
        lines = List.of();
        retyped = true;
    }

    /** The loader, where mods come from files. */
    @Nullable
    ModFiles files() {
        return files;
    }

    /** Before filtering. */
    int size() {
        gather();
        return mods.size();
    }

    boolean isFiltered() {
        return filter.length() > 0;
    }

    void focusField() {
        filter.requestFocus();
    }

    /** Enter opens the best match. Returns the editor's response. */
    int field(Ui ui) {
        int response = ui.radius(1).padding(12, 0).editor(ui.translate("mods.find"), filter);
        retyped |= Response.has(response, Response.CHANGED);
        if (Response.has(response, Response.SUBMITTED)) {
            lines().stream()
                    .map(line -> line.mod().depot())
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(this::open);
        }
        return response;
    }

    /** The next name that is typed replaces the last. */
    private void open(Depot depot) {
        filter.select(0, filter.length());
        routes.context.frame().useKeyboard();
        routes.open(depot);
    }

    /** A mod that comes from a file is listed once, with that file. Returns whether anything differs. */
    private boolean gather() {
        Mods all = routes.context.mods();
        boolean same = revision == all.revision() && listings == routes.directory.listings();
        if (same && (files == null || shownFiles == files.files())) return false;
        revision = all.revision();
        listings = routes.directory.listings();
        files = withFiles ? ModFiles.find(all).orElse(null) : null;
        List<Directory.Listing> others = new ArrayList<>(listings);
        mods.clear();
        if (files != null) {
            shownFiles = files.files();
            List<ModFile> byName = new ArrayList<>(shownFiles);
            byName.sort(Comparator.comparing(ModFile::name, String.CASE_INSENSITIVE_ORDER));
            for (ModFile file : byName) {
                Directory.Listing listing = takeListingOf(file, others);
                mods.add(new Mod(listing, new FileRow(files, file, listing), file.name()));
            }
        }
        others.forEach(
                listing -> mods.add(new Mod(listing, null, listing.depot().name())));
        return true;
    }

    private static Directory.@Nullable Listing takeListingOf(ModFile file, List<Directory.Listing> others) {
        boolean running = file.state() == ModFile.State.RUNNING;
        for (int i = 0; i < others.size(); i++) {
            Depot depot = others.get(i).depot();
            if (depot.registered() == running && depot.guid().equalsIgnoreCase(file.guid())) return others.remove(i);
        }
        return null;
    }

    private List<Line> arrange() {
        List<Mod> rest = new ArrayList<>(mods);
        List<Mod> starred = take(rest, favourites);
        List<Mod> latest = take(rest, mods.size() >= Bookmarks.MANY_MODS ? recent : List.of());
        List<Line> made = new ArrayList<>();
        Query query = Query.of(filter.text());
        if (!query.isEmpty()) {
            List<Mod> all =
                    Stream.of(starred, latest, rest).flatMap(List::stream).toList();
            add(made, "", query.best(all, ModList::nameOf, ModList::wordsOf));
            return made;
        }
        add(made, "mods.favourites", starred);
        add(made, "mods.recent", latest);
        add(made, "mods.files", rest.stream().filter(mod -> mod.file() != null).toList());
        String heading = files != null ? "mods.others" : made.isEmpty() ? "" : "mods.rest";
        add(made, heading, rest.stream().filter(mod -> mod.file() == null).toList());
        return made;
    }

    private static String nameOf(Mod mod) {
        Depot depot = mod.depot();
        return depot == null ? RichText.plain(mod.name()) : Directory.plain(depot, mod.name());
    }

    private static String wordsOf(Mod mod) {
        Depot depot = mod.depot();
        String file = mod.file() == null ? "" : mod.file().fileName();
        return depot == null
                ? file
                : RichText.plain(String.join("\n", depot.guid(), depot.author(), depot.description(), file));
    }

    private static List<Mod> take(List<Mod> from, List<String> guids) {
        List<Mod> taken = new ArrayList<>();
        for (String guid : guids) {
            for (int i = 0; i < from.size(); i++) {
                Depot depot = from.get(i).depot();
                if (depot != null && depot.guid().equalsIgnoreCase(guid)) taken.add(from.remove(i--));
            }
        }
        return taken;
    }

    private static void add(List<Line> lines, String heading, List<Mod> group) {
        for (int i = 0; i < group.size(); i++) {
            lines.add(new Line(group.get(i), i == 0 ? heading : "", i == 0, i == group.size() - 1));
        }
    }
}
