package dev.handset.phone;

import dev.handset.config.Settings;
import dev.handset.config.search.Query;
import dev.handset.element.Align;
import dev.handset.element.Response;
import dev.handset.ui.Box;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds settings, mods, apps and commands. Enter opens the first result. */
final class SearchScreen implements Screen {
    /** With a disk that is stuck for this long, the results are worth a slow frame. */
    private static final double PATIENCE_SECONDS = 10;

    private final Routes routes;
    private final Settings settings;
    private final TextEditor field = new TextEditor();
    private final Consumer<ResultKind> showAll = this::showAll;
    private Query query = Query.NONE;
    private @Nullable ResultKind only;
    private @Nullable Destinations destinations;
    private @Nullable Results results;
    private @Nullable ResultList list;
    private long shape;

    /** Since when the results have lacked the settings, which are still being indexed; else NaN. */
    private double waitingSince = Double.NaN;

    private boolean rewinds;
    private boolean enters;
    private boolean opens;

    SearchScreen(Routes routes) {
        this.routes = routes;
        settings = routes.context.mods().settings();
    }

    /** Its text is selected, so that typing starts afresh. */
    void focusField() {
        field.requestFocus();
        field.select(0, field.length());
    }

    boolean isWaiting() {
        return !Double.isNaN(waitingSince);
    }

    @Override
    public String title() {
        return "search.title";
    }

    @Override
    public boolean isWide() {
        return true;
    }

    @Override
    public void drawActions(Ui ui) {
        UndoButtons.draw(ui, routes.context.mods());
    }

    @Override
    public void draw(Ui ui) {
        boolean typing = drawField(ui);
        Results found = search(ui);
        if (isWaiting()) ui.seconds();
        ResultKind chosen = query.isEmpty() ? null : KindChips.draw(ui, found, only);
        if (chosen != only) narrow(chosen);
        ResultList shown = listOf(found);
        if (shown.isEmpty()) {
            String text = query.isEmpty() ? "search.prompt" : isWaiting() ? "search.waiting" : "search.nothing";
            Cards.empty(ui, "search", ui.translate(text));
            if (query.isEmpty()) {
                ui.padding(32, 0, 32, 16).align(Align.CENTER).lines(4).caption(ui.translate("search.keys"));
            }
        } else {
            boolean entering = enters && !isWaiting();
            boolean rewinding = rewinds;
            enters &= isWaiting();
            rewinds = false;
            shown.draw(ui, rewinding, entering, typing);
        }
        // Nothing that is still being indexed could come before a mod's name.
        if (opens && (!isWaiting() || found.beginsWithName())) {
            opens = false;
            if (!shown.isEmpty()) shown.open(0);
        }
    }

    /** It only lets go of what has gone: the next search waits for a frame that shows it. */
    @Override
    public boolean catchUp() {
        if (destinations != null && destinations.isOutdated()) {
            destinations = null;
            forget();
        }
        if (shape != settings.shape()) forget();
        return true;
    }

    /** Returns whether it has the focus. */
    private boolean drawField(Ui ui) {
        boolean onScreenKeyboard = ui.frame().hasModal();
        int response;
        try (Box bar = ui.padding(Cards.SIDE, 4, Cards.SIDE, 0).column("query")) {
            response = ui.height(40).radius(1).padding(16, 0).editor(ui.translate("search.placeholder"), field);
        }
        if (Response.has(response, Response.CANCELLED)) routes.navigator.pop();
        if (Response.has(response, Response.CHANGED)) {
            query = Query.of(field.text());
            rewinds = true;
            opens = false;
            enters = false;
            forget();
        }
        if (Response.has(response, Response.SUBMITTED)) {
            // The keyboard on screen has covered the results, so its Done only leads to them.
            enters = onScreenKeyboard;
            opens = !onScreenKeyboard;
        }
        return Response.has(response, Response.FOCUSED);
    }

    private Results search(Ui ui) {
        boolean ready = routes.changes.indexer.isReady() || ui.frame().time() - waitingSince > PATIENCE_SECONDS;
        if (results != null && (results.isOutdated() || (isWaiting() && ready))) forget();
        if (results != null) return results;
        if (ready || query.isEmpty()) {
            waitingSince = Double.NaN;
        } else if (!isWaiting()) {
            waitingSince = ui.frame().time();
        }
        shape = settings.shape();
        results = new Results(query, destinations(), ready && !query.isEmpty() ? settings : null);
        if (only != null && results.count(only) == 0) only = null;
        return results;
    }

    private ResultList listOf(Results found) {
        if (list == null) list = new ResultList(routes, new ResultLines(found, only), destinations(), showAll);
        return list;
    }

    private Destinations destinations() {
        if (destinations == null) destinations = new Destinations(routes);
        return destinations;
    }

    private void showAll(ResultKind kind) {
        narrow(kind);
        enters = routes.context.frame().isByKeyboard();
        routes.context.frame().pauseInput();
    }

    private void narrow(@Nullable ResultKind kind) {
        only = kind;
        rewinds = true;
        list = null;
    }

    private void forget() {
        results = null;
        list = null;
    }
}
