package dev.handset.phone;

import dev.handset.config.Config;
import dev.handset.config.Problem;
import dev.handset.depot.Depot;
import dev.handset.element.Icon;
import dev.handset.plugin.ModFile;
import dev.handset.plugin.ModFiles;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mod files, every other mod and config file, and under them what is wrong in the override files. */
final class DepotsScreen implements Screen {
    private static final Icon SEARCH = Icon.of("search");

    private final PhoneContext context;
    private final Navigator navigator;
    private final Routes routes;
    private final Directory directory;
    private final List<FileRow> fileRows = new ArrayList<>();
    private List<Directory.Listing> others = List.of();
    private List<ModFile> shownFiles = List.of();
    private @Nullable ModFiles files;
    private String folder = "";
    private long revision = -1;

    DepotsScreen(Routes routes) {
        this.routes = routes;
        context = routes.context;
        navigator = routes.navigator;
        directory = routes.directory;
    }

    @Override
    public String title() {
        return "mods.title";
    }

    @Override
    public void drawActions(Ui ui) {
        if (ui.iconButton(SEARCH, ui.translate("search.title"))) routes.search();
    }

    @Override
    public void draw(Ui ui) {
        refresh();
        List<Problem> problems = context.mods().settings().problems();
        int firstOther = files == null ? 0 : Math.max(1, fileRows.size());
        int firstProblem = firstOther + others.size();
        if (firstProblem == 0 && problems.isEmpty()) {
            Cards.empty(ui, "package", ui.translate("mods.empty"));
            return;
        }
        try (Rows rows = Cards.list(ui, firstProblem + problems.size(), 60)) {
            while (rows.next()) {
                int index = rows.index();
                if (index < firstOther) {
                    fileRow(ui, index);
                } else if (index < firstProblem) {
                    if (index == firstOther && files != null) {
                        Cards.heading(ui, ui.translate("mods.others")).close();
                    }
                    row(ui, others.get(index - firstOther), index == firstOther, index == firstProblem - 1);
                } else {
                    ProblemCard.row(ui, context.mods(), problems, index - firstProblem);
                }
            }
        }
    }

    /** A mod that comes from a file is shown once, in that file's row. */
    private void refresh() {
        if (revision == context.mods().revision() && (files == null || shownFiles == files.files())) return;
        revision = context.mods().revision();
        files = ModFiles.find(context.mods()).orElse(null);
        others = new ArrayList<>(directory.listings());
        fileRows.clear();
        if (files == null) return;
        folder = files.folder().toString();
        shownFiles = files.files();
        List<ModFile> byName = new ArrayList<>(shownFiles);
        byName.sort(Comparator.comparing(ModFile::name, String.CASE_INSENSITIVE_ORDER));
        for (ModFile file : byName) fileRows.add(new FileRow(files, file, takeListingOf(file)));
    }

    private Directory.@Nullable Listing takeListingOf(ModFile file) {
        boolean running = file.state() == ModFile.State.RUNNING;
        for (int i = 0; i < others.size(); i++) {
            Depot depot = others.get(i).depot();
            if (depot.registered() == running && depot.guid().equalsIgnoreCase(file.guid())) return others.remove(i);
        }
        return null;
    }

    private void fileRow(Ui ui, int index) {
        if (index == 0) Cards.heading(ui, ui.translate("mods.files")).close();
        if (fileRows.isEmpty()) {
            try (Box card = Cards.card(ui)) {
                ui.caption(ui.text().addPattern(ui.translate("mods.files.none"), folder));
            }
            return;
        }
        Depot chosen = fileRows.get(index).draw(ui, index == 0, index == fileRows.size() - 1);
        if (chosen != null) navigator.push(new DepotScreen(context, chosen));
    }

    private void row(Ui ui, Directory.Listing listing, boolean first, boolean last) {
        Depot depot = listing.depot();
        try (Box voice = ui.bundlesOf(depot).column()) {
            CharSequence name = ui.styled(depot.name());
            if (Cards.link(
                    ui,
                    first,
                    last,
                    listing.tile(),
                    name,
                    detail(ui, depot),
                    !depot.problems().isEmpty())) {
                navigator.push(new DepotScreen(context, depot));
            }
        }
    }

    private static CharSequence detail(Ui ui, Depot depot) {
        List<Config> configs = depot.configs();
        int count = 0;
        for (int i = 0; i < configs.size(); i++) {
            count += configs.get(i).entries().size();
        }
        TextBuffer text = ui.text().add(ui.styled(depot.author()));
        if (count == 0) return text;
        if (text.length() > 0) text.add(" · ");
        return text.addPattern(ui.translate(count == 1 ? "mods.count.one" : "mods.count"), count);
    }
}
