package dev.handset.phone;

import dev.handset.config.Config;
import dev.handset.config.Item;
import dev.handset.depot.Depot;
import dev.handset.element.Response;
import dev.handset.element.StyledText;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import dev.handset.widgets.RowLook;
import java.util.List;

/** Finds settings in all mods, and shows them with their controls, under the mod and section that they are from. */
final class SearchScreen implements Screen {
    private static final int LIMIT = 200;

    private final PhoneContext context;
    private final Navigator navigator;
    private final TextEditor query = new TextEditor();
    private final StyledText place = new StyledText();
    private List<Item> results = List.of();
    private List<Depot> owners = List.of();
    private List<Config> searched = List.of();

    SearchScreen(Routes routes) {
        context = routes.context;
        navigator = routes.navigator;
        // Builds the index and runs the search's code once, so that the first keystroke pays for neither.
        context.mods().disk().execute(() -> {
            for (String text : List.of("", "e", "warm up")) {
                context.mods().settings().search(text, LIMIT);
            }
        });
    }

    void focusField() {
        query.requestFocus();
    }

    @Override
    public String title() {
        return "search.title";
    }

    @Override
    public void drawActions(Ui ui) {
        UndoButtons.draw(ui, context.mods());
    }

    @Override
    public void draw(Ui ui) {
        int response;
        try (Box bar = ui.padding(16, 4, 16, 0).column("query")) {
            response = ui.height(40).radius(1).padding(16, 0).editor(ui.translate("search.placeholder"), query);
        }
        if (Response.has(response, Response.CANCELLED)) navigator.pop();
        boolean changed = Response.has(response, Response.CHANGED);
        if (changed) search();
        if (results.isEmpty()) {
            Cards.empty(ui, "search", ui.translate(query.text().isBlank() ? "search.prompt" : "search.nothing"));
            return;
        }
        try (Rows rows = Cards.list(ui, results.size(), 112)) {
            if (changed) rows.scrollTo(0);
            while (rows.next()) {
                try (Box voice = ui.bundlesOf(owners.get(rows.index())).gap(0).column()) {
                    result(ui, rows.index());
                }
            }
        }
    }

    @Override
    public boolean catchUp() {
        if (searched != context.mods().settings().configs()) search();
        return true;
    }

    private void search() {
        searched = context.mods().settings().configs();
        results = query.text().isBlank() ? List.of() : context.mods().settings().search(query.text(), LIMIT);
        owners = results.stream()
                .map(item -> context.mods()
                        .depotOf(item.config())
                        .orElse(context.mods().handset()))
                .toList();
    }

    private void result(Ui ui, int index) {
        Item item = results.get(index);
        boolean first = index == 0 || !together(results.get(index - 1), item);
        if (first) {
            place.clear().add(ui.styled(item.config().name()));
            if (!item.section().isEmpty()) place.add(" › ").add(ui.styled(item.section()));
            Cards.heading(ui, place).close();
        }
        ItemRows.draw(
                ui,
                context,
                item,
                RowLook.PLAIN,
                first,
                index == results.size() - 1 || !together(item, results.get(index + 1)));
    }

    private static boolean together(Item a, Item b) {
        return a.config() == b.config() && a.section().equals(b.section());
    }
}
