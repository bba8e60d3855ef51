package dev.handset.phone;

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
    private final Routes routes;
    private final LiveResults live;
    private final TextEditor field = new TextEditor();
    private final Consumer<ResultKind> showAll = this::showAll;
    private @Nullable ResultKind only;
    private @Nullable Results listed;
    private @Nullable ResultList list;

    // What the player has asked of the list, which is done once it has the results that they meant.
    private boolean rewinds;
    private boolean enters;
    private boolean opens;

    SearchScreen(Routes routes) {
        this.routes = routes;
        live = new LiveResults(routes);
    }

    /** Its text is selected, so that typing starts afresh. */
    void focusField() {
        field.requestFocus();
        field.select(0, field.length());
    }

    void hurry() {
        live.hurry();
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
        Results found = live.advance();
        if (live.isDue()) ui.seconds();
        if (found != listed) {
            listed = found;
            list = null;
            if (only != null && !live.isDue() && found.count(only) == 0) only = null;
        }
        ResultKind chosen = live.hasQuery() ? KindChips.draw(ui, found, only) : null;
        if (chosen != only) narrow(chosen);
        if (list == null) list = new ResultList(routes, new ResultLines(found, only), live.destinations(), showAll);
        ResultList shown = list;
        if (shown.isEmpty()) {
            enters &= live.isDue();
            drawEmpty(ui);
        } else {
            drawList(ui, shown, typing);
        }
        // Nothing that is still being indexed could come before a mod's name.
        if (opens && (!live.isDue() || (live.areOfQuery() && found.beginsWithName()))) {
            opens = false;
            if (!shown.isEmpty()) shown.open(0);
        }
    }

    @Override
    public boolean catchUp() {
        if (live.catchUp()) {
            listed = null;
            list = null;
        }
        return true;
    }

    private void drawList(Ui ui, ResultList shown, boolean typing) {
        boolean rewinding = rewinds && live.areOfQuery();
        boolean entering = enters && !live.isDue() && !ui.frame().hasModal();
        rewinds &= !rewinding;
        enters &= !entering;
        shown.draw(ui, rewinding, entering, typing);
    }

    private void drawEmpty(Ui ui) {
        String text = !live.hasQuery() ? "search.prompt" : live.isDue() ? "search.waiting" : "search.nothing";
        Cards.empty(ui, "search", ui.translate(text));
        if (!live.hasQuery()) {
            ui.padding(32, 0, 32, 16).align(Align.CENTER).lines(4).caption(ui.translate("search.keys"));
        }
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
            live.ask(Query.of(field.text()));
            rewinds = true;
            opens = false;
            enters = false;
        }
        if (Response.has(response, Response.SUBMITTED)) {
            // The keyboard on screen has covered the results, so its Done only leads to them.
            ui.frame().useKeyboard();
            enters = onScreenKeyboard;
            opens = !onScreenKeyboard;
            ui.frame().pauseInput();
        }
        return Response.has(response, Response.FOCUSED);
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
}
