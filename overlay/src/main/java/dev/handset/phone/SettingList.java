package dev.handset.phone;

import dev.handset.config.Item;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.widgets.SettingNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** A list of settings under headings that stick and fold, with the keys that move through it. */
final class SettingList {
    /** What a screen has in the list besides settings. */
    interface Extras {
        default int leadingRows() {
            return 0;
        }

        default void leadingRow(Ui ui, int index) {}

        void footer(Ui ui, boolean nothingShown);
    }

    private static final KeyChord GO_TO = KeyChord.of(Key.G, Key.LEFT_CONTROL);
    private static final float FLASH_SECONDS = 1.2f;

    /** A row of which less shows cannot be read. */
    private static final float LEAST_SEEN = 20;

    final Selection selection;
    final SectionIndex index = new SectionIndex(this);

    private final Routes routes;
    private final Extras extras;
    private final SectionReset reset;
    private final DetailStrip details = new DetailStrip();
    private final IntToLongFunction keys = this::keyOfRow;
    private final IntFunction<String> labels = this::labelOfRow;
    private PageModel model = PageModel.EMPTY;
    private boolean compact;
    private int leading;
    private int top;
    private int firstSeen;
    private int lastSeen;
    private Jump jump = Jump.NONE;
    private long target;
    private float flash;

    /** The section that was last gone to. One near the end never comes to the top, so it counts until the list moves. */
    private @Nullable Section chosen;

    private int chosenAtTop;

    private enum Jump {
        NONE,
        START,
        FIRST_SETTING,
        LAST_SETTING,
        HOLD,
        SECTION,
        SETTING
    }

    SettingList(Routes routes, Selection selection, Extras extras) {
        this.routes = routes;
        this.selection = selection;
        this.extras = extras;
        reset = new SectionReset(routes.context.mods());
    }

    /** As of the last frame. */
    PageModel model() {
        return model;
    }

    /** The section at the top of the view. */
    @Nullable
    Section current() {
        if (chosen != null) return chosen;
        int row = Math.max(0, Math.min(top - leading, model.rows.size() - 1));
        return model.rows.isEmpty() ? null : model.rows.get(row).part().section();
    }

    /** Lets go of rows that have gone, with no frame. */
    void catchUp() {
        index.close();
        reset.cancel();
        chosen = null;
        refresh();
    }

    void showStart() {
        jump = Jump.START;
    }

    /** Goes to the first setting, which the keyboard then has. */
    void showFirst() {
        jump = Jump.FIRST_SETTING;
    }

    /** Unfolds it, and lifts a filter that would leave it out. */
    void show(Section section) {
        if (model.rowOf(section.key) < 0) widen();
        selection.setPage(section.page);
        selection.setFolded(section, false);
        chosen = section;
        chosenAtTop = -1;
        aim(Jump.SECTION, section.key);
    }

    /** For a row that hides at the moment, its section. */
    void show(Item item) {
        for (Section section : selection.sections()) {
            if (!section.group.items().contains(item)) continue;
            widen();
            show(section);
            if (item.enabled() || !item.hidesWhenDisabled()) aim(Jump.SETTING, PageModel.keyOf(section, item));
            return;
        }
    }

    void foldAll(boolean folded) {
        for (Section section : selection.sections()) selection.setFolded(section, folded);
        Section held = current();
        if (folded || held == null) {
            showStart();
        } else {
            aim(Jump.HOLD, held.key);
        }
    }

    /** Fills what a column has left. */
    void draw(Ui ui, String key) {
        refresh();
        int count = leading + model.rows.size() + 1;
        ui.key(2L * key.hashCode() + (compact ? 1 : 0)).padding(Cards.SIDE, 0, Cards.SIDE, 8);
        try (Rows rows = ui.gap(0).rows(key, count, compact ? 32 : 88)) {
            Box list = rows.box();
            readKeys(list);
            rows.identify(keys, labels);
            int focused = move(ui, rows, count);
            top = rows.first();
            if (chosen != null && chosenAtTop != top) settleChosen(focused >= 0);
            if (top >= leading && top < count - 1) {
                rows.stick(leading + rowAt(top).part().row());
            }
            int from = firstSeen;
            int to = lastSeen;
            firstSeen = Integer.MAX_VALUE;
            lastSeen = -1;
            while (rows.next()) {
                int at = rows.index();
                if (at < leading) {
                    extras.leadingRow(ui, at);
                } else if (at == count - 1) {
                    extras.footer(ui, model.rows.isEmpty());
                } else if (rowAt(at).isHeading()) {
                    heading(ui, rowAt(at).part(), from, to, at == focused);
                } else {
                    row(ui, list, at, at == focused && ui.frame().isByKeyboard());
                }
            }
        }
        if (flash > 0) flash = ui.frame().countDown(flash, flash == FLASH_SECONDS);
        if (compact) details.draw(ui);
        index.draw(ui);
        reset.draw(ui);
    }

    private void refresh() {
        if (compact != routes.isTablet() && jump == Jump.NONE && top > leading && top - leading < model.rows.size()) {
            aim(Jump.HOLD, rowAt(top).key());
        }
        compact = routes.isTablet();
        PageModel now = selection.model(compact);
        if (now != model) {
            details.keepAmong(now);
            if (jump != Jump.SECTION && jump != Jump.SETTING) chosen = null;
        }
        model = now;
        leading = extras.leadingRows();
    }

    private void readKeys(Box list) {
        if (Response.has(list.interact(Role.GROUP, "", Sense.BUTTONS), Response.CONTEXT) || list.shortcut(GO_TO)) {
            index.open();
        }
        if (list.shortcut(Ends.HOME)) jump = Jump.FIRST_SETTING;
        if (list.shortcut(Ends.END)) jump = Jump.LAST_SETTING;
    }

    /** Makes the jump that was asked for, and returns the row that is to have the focus, or −1. */
    private int move(Ui ui, Rows rows, int count) {
        Jump kind = jump;
        jump = Jump.NONE;
        if (kind == Jump.NONE) return -1;
        ui.frame().pauseInput();
        int focused = -1;
        if (kind == Jump.LAST_SETTING) {
            rows.scrollToEnd();
            focused = count - 2;
        } else if (kind == Jump.START || kind == Jump.FIRST_SETTING) {
            rows.scrollTo(0);
            if (kind == Jump.FIRST_SETTING) focused = settingFrom(0);
        } else if (model.rowOf(target) >= 0) {
            int row = model.rowOf(target);
            // What follows a heading goes under it once that sticks, which leaves the heading at the very top.
            rows.scrollTo(leading + row + (model.rows.get(row).isHeading() ? 1 : 0));
            if (kind != Jump.HOLD) focused = settingFrom(row);
            flash = kind == Jump.HOLD ? 0 : FLASH_SECONDS;
        }
        if (focused < leading || focused >= count - 1) return -1;
        rows.keep(focused);
        details.show(rowAt(focused));
        return focused;
    }

    /** The first setting at or after a row of the model, or the heading of a folded part. */
    private int settingFrom(int start) {
        for (int at = start; at < model.rows.size(); at++) {
            PageModel.Row row = model.rows.get(at);
            if (row.item() != null || row.part().folded()) return leading + at;
        }
        return -1;
    }

    private void settleChosen(boolean justJumped) {
        if (justJumped || flash > FLASH_SECONDS - 0.2f) {
            chosenAtTop = top;
        } else {
            chosen = null;
        }
    }

    private void heading(Ui ui, PageModel.Part part, int from, int to, boolean takesFocus) {
        Section section = part.section();
        try (Box holder = ui.bundlesOf(section.owner).fill(Channel.BODY).column()) {
            if (takesFocus && ui.frame().isByKeyboard()) holder.requestFocus();
            CharSequence title = selection.isNarrowed() ? section.place(ui) : section.heading(ui);
            boolean lit = flash > 0 && target == section.key;
            SectionHeading.Click click = SectionHeading.draw(ui, part, title, compact, lit);
            if (click == SectionHeading.Click.FOLD) {
                selection.setFolded(section, !part.folded());
                if (top > leading + part.row()) aim(Jump.HOLD, section.key);
            } else if (click == SectionHeading.Click.RESET) {
                reset.request(title.toString(), part.items(), seen(from, to));
            }
        }
    }

    private void row(Ui ui, Box list, int at, boolean takesFocus) {
        PageModel.Row row = rowAt(at);
        boolean apart = row.first() && !rowAt(at - 1).isHeading();
        try (Box holder = ui.bundlesOf(row.part().section().owner)
                .padding(0, !apart ? 0 : compact ? 4 : 8, 0, 0)
                .column()) {
            Item item = row.item();
            if (item == null) {
                SectionHeading.subheading(ui, row.subheading(), compact);
                return;
            }
            if (takesFocus) holder.requestFocus();
            if (compact) details.follow(ui, holder, row);
            boolean lit = compact ? details.isShowing(row) : flash > 0 && target == row.key();
            ItemRows.draw(ui, routes.context, item, row.look(), row.first(), row.last(), lit);
            float y = (holder.top() - list.top()) / ui.frame().scale();
            if (y + holder.height() >= SectionHeading.height(compact) + LEAST_SEEN && y <= list.height() - LEAST_SEEN) {
                firstSeen = Math.min(firstSeen, at);
                lastSeen = Math.max(lastSeen, at);
            }
        }
    }

    private List<Item> seen(int from, int to) {
        List<Item> items = new ArrayList<>();
        for (int at = Math.max(from, leading); at <= to && at - leading < model.rows.size(); at++) {
            Item item = rowAt(at).item();
            if (item != null) items.add(item);
        }
        return items;
    }

    private void widen() {
        selection.setFilter("");
        selection.setChangedOnly(false);
    }

    private void aim(Jump kind, long key) {
        jump = kind;
        target = key;
    }

    private PageModel.Row rowAt(int at) {
        return model.rows.get(at - leading);
    }

    private long keyOfRow(int at) {
        return at < leading ? at : at - leading < model.rows.size() ? rowAt(at).key() : -1;
    }

    private String labelOfRow(int at) {
        Item item = at < leading || at - leading >= model.rows.size()
                ? null
                : rowAt(at).item();
        return item == null ? "" : SettingNames.of(item);
    }
}
