package dev.handset.phone;

import dev.handset.config.search.Query;
import dev.handset.depot.Mods;
import dev.handset.desk.Vocabulary;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Rows;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import dev.handset.widgets.KeyBindings;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The keys of all mods and Handset's own, clashes first, to be rebound in place. */
final class HotkeysScreen implements Screen {
    /** From this width on, a row has its bindings beside its name. */
    private static final float WIDE = 480;

    private static final float BINDINGS_WIDTH = 230;
    private static final Icon PAGE = Icon.of("chevron-right");
    private static final Icon RESOLVED = Icon.of("check-circle");

    private final Routes routes;
    private final Mods mods;
    private final Derived<HotkeyList> keys;
    private final TextEditor filter = new TextEditor();
    private final IntToLongFunction keyOfRow = this::keyAt;
    private final IntFunction<String> nameOfRow = this::nameAt;
    private @Nullable HotkeyList shown;
    private boolean reorders;
    private boolean toTop;
    private boolean takesFocus = true;

    HotkeysScreen(Routes routes) {
        this.routes = routes;
        mods = routes.context.mods();
        keys = new Derived<>(mods, this::job);
    }

    @Override
    public String title() {
        return "hotkeys.title";
    }

    @Override
    public void drawActions(Ui ui) {
        UndoButtons.draw(ui, mods);
    }

    @Override
    public boolean catchUp() {
        if (keys.catchUp()) shown = null;
        return true;
    }

    @Override
    public void draw(Ui ui) {
        boolean wide;
        try (Box bar = ui.padding(Cards.SIDE, 2).gap(4).row("tools")) {
            wide = bar.width() >= WIDE;
            tools(ui);
        }
        HotkeyList list = keys.get(ui);
        shown = list;
        if (list == null) {
            ui.spacer();
        } else if (list.rows().isEmpty()) {
            Cards.empty(ui, "search", ui.translate("search.nothing"));
        } else {
            rows(ui, list, wide);
        }
    }

    private void tools(Ui ui) {
        int response = ui.weight(1).radius(1).padding(12, 0).editor(ui.translate("search.filter"), filter);
        if (Response.has(response, Response.CHANGED)) reorder();
        if (Response.has(response, Response.SUBMITTED)) {
            ui.frame().useKeyboard();
            takesFocus = true;
        }
        if (Response.has(response, Response.CANCELLED)) routes.navigator.pop();
        int clashing = shown == null ? 0 : shown.clashing();
        if (clashing == 0) return;
        String label = ui.translate("hotkeys.clashes");
        try (Box chip = ui.height(32)
                .radius(1)
                .padding(10, 0)
                .gap(4)
                .fill(Channel.BUTTON)
                .tooltip(label)
                .row("clashes")) {
            if (chip.clicked(label)) {
                filter.setText("");
                takesFocus = true;
                reorder();
            }
            chip.setValue(ui.text().add(clashing));
            Palette.respond(chip, chip.response());
            Cards.warningMark(ui);
            ui.style(TextStyle.CAPTION_STRONG).label(ui.text().add(clashing));
        }
    }

    private void reorder() {
        reorders = true;
        toTop = true;
        keys.outdate();
    }

    private Supplier<HotkeyList> job() {
        HotkeyList earlier = reorders ? null : shown;
        reorders = false;
        Query query = Query.of(filter.text());
        Vocabulary vocabulary = Vocabulary.of(mods);
        return () -> HotkeyList.of(mods.settings(), vocabulary, query, earlier);
    }

    private void rows(Ui ui, HotkeyList list, boolean wide) {
        List<HotkeyList.Row> all = list.rows();
        try (Rows rows = Cards.list(ui, all.size(), wide ? 60 : 96)) {
            rows.identify(keyOfRow, nameOfRow);
            int focused = Ends.follow(ui, rows, all.size());
            if (keys.answers()) {
                if (toTop || takesFocus) rows.scrollTo(0);
                if (takesFocus && ui.frame().isByKeyboard()) focused = 0;
                toTop = false;
                takesFocus = false;
            }
            while (rows.next()) {
                int index = rows.index();
                HotkeyList.Row row = all.get(index);
                boolean first = index == 0 || !all.get(index - 1).sharesCard(row);
                if (first) heading(ui, list, index);
                try (Box slice = Cards.slice(
                        ui.key("key").gap(4),
                        first,
                        index == all.size() - 1 || !all.get(index + 1).sharesCard(row))) {
                    row(ui, row, wide, index == focused);
                }
            }
        }
    }

    private static void heading(Ui ui, HotkeyList list, int index) {
        HotkeyList.Row row = list.rows().get(index);
        if (row.group().key() == Key.NONE) {
            Cards.heading(ui.key("heading"), row.mod()).close();
            return;
        }
        boolean open = list.isUnresolved(index);
        Notice.Level level = open ? Notice.Level.WARNING : Notice.Level.SUCCESS;
        try (Box line = ui.height(40)
                .padding(12, 12, 8, 0)
                .gap(6)
                .ink(Palette.color(level, ui.theme()))
                .row("heading")) {
            ui.width(14).icon(open ? Palette.icon(level) : RESOLVED);
            String pattern = ui.translate(open ? "hotkeys.clash" : "hotkeys.resolved");
            ui.weight(1)
                    .style(TextStyle.CAPTION_STRONG)
                    .label(ui.text().addPattern(pattern, KeyBindings.name(ui, row.group())));
        }
    }

    private void row(Ui ui, HotkeyList.Row row, boolean wide, boolean focused) {
        try (Box head = ui.gap(4).row("head")) {
            try (Box words = ui.weight(1).gap(0).column()) {
                ui.style(TextStyle.STRONG).lines(2).label(row.name());
                if (!row.place().isEmpty()) ui.lines(2).caption(row.place());
            }
            if (wide) bindings(ui.width(BINDINGS_WIDTH), row, focused);
            if (ui.secondary().dim().iconButton(PAGE, ui.translate("hotkeys.page"))) routes.open(row.entry());
        }
        if (!wide) bindings(ui, row, focused);
        if (row.rivals().isEmpty()) return;
        // Under a clash's heading they are its neighbours, and need not be spelled out.
        ui.key("rivals").lines(row.group().key() == Key.NONE ? 3 : 1).style(TextStyle.CAPTION);
        ui.ink(Palette.color(Notice.Level.WARNING, ui.theme()))
                .label(ui.text().addPattern(ui.translate("key.conflict"), row.rivals()));
    }

    private static void bindings(Ui ui, HotkeyList.Row row, boolean focused) {
        try (Box box = ui.disabled(row.entry().locked()).column("control")) {
            KeyBindings.draw(ui, row.name(), row.entry(), row.clashing());
            if (focused) box.requestFocus();
        }
    }

    private long keyAt(int index) {
        return System.identityHashCode(rowAt(index).entry());
    }

    private String nameAt(int index) {
        return rowAt(index).name();
    }

    private HotkeyList.Row rowAt(int index) {
        return Objects.requireNonNull(shown).rows().get(index);
    }
}
