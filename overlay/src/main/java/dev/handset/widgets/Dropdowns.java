package dev.handset.widgets;

import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Rows;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A button that opens a list of options, with a filter when there are many. */
final class Dropdowns {
    private static final int FILTER_FROM = 9;
    private static final int NO_MATCH = 3;
    private static final Icon CHEVRON = Icon.of("chevron-down");
    private static final Icon CHECK = Icon.of("check");

    /** The state of a dropdown that is open. */
    private static final class Menu {
        final TextEditor filter = new TextEditor();
        List<String> options = List.of();
        int[] matches = new int[0];
        int jumpTo;
        boolean done;

        /** The caller may change its list in place, or make a new one in each frame. */
        boolean isOf(List<String> all) {
            if (all.size() != options.size()) return false;
            for (int i = 0; i < all.size(); i++) {
                if (!all.get(i).equals(options.get(i))) return false;
            }
            return true;
        }

        /** The exact match comes first, and then those that start with the filter. */
        void match(Ui ui, List<String> all) {
            String wanted = filter.text().toLowerCase(Locale.ROOT);
            options = List.copyOf(all);
            int[] ranks = options.stream()
                    .mapToInt(option -> rank(ui.translate(option).toLowerCase(Locale.ROOT), wanted))
                    .toArray();
            matches = IntStream.range(0, NO_MATCH)
                    .flatMap(rank -> IntStream.range(0, ranks.length).filter(i -> ranks[i] == rank))
                    .toArray();
        }

        private static int rank(String option, String wanted) {
            if (wanted.isEmpty() || option.equals(wanted)) return 0;
            return option.startsWith(wanted) ? 1 : option.contains(wanted) ? 2 : NO_MATCH;
        }
    }

    private Dropdowns() {}

    static int dropdown(Ui ui, CharSequence label, List<String> options, int selected) {
        return dropdown(
                ui,
                label,
                options,
                selected,
                selected >= 0 && selected < options.size() ? ui.translate(options.get(selected)) : "");
    }

    /** {@code shown} is on the button; it may be a value that is not among the options. */
    static int dropdown(Ui ui, CharSequence label, List<String> options, int selected, CharSequence shown) {
        try (Box row = Buttons.labelled(ui, label);
                Box box = Buttons.control(ui.partOf(row))
                        .weight(1.4f)
                        .minWidth(96)
                        .padding(12, 0, 8, 0)
                        .row()) {
            int response = box.interact(Role.DROPDOWN, label, Sense.CLICK);
            box.setValue(shown);
            Palette.respond(box, response);
            ui.weight(1).label(shown);
            ui.dim().icon(CHEVRON);
            Menu menu = box.recall(Menu.class);
            if (Response.has(response, Response.CLICKED)) {
                ui.playClick();
                menu = new Menu();
                menu.jumpTo = Math.max(0, selected - 2);
                box.remember(menu);
            }
            if (menu == null) return selected;
            int chosen = menu(ui, menu, options, selected);
            if (menu.done || Response.has(response, Response.DISABLED)) box.remember(null);
            return chosen;
        }
    }

    private static int menu(Ui ui, Menu menu, List<String> options, int selected) {
        int chosen = selected;
        if (!menu.isOf(options)) menu.match(ui, options);
        boolean filtered = options.size() >= FILTER_FROM || menu.filter.length() > 0;
        try (Box popup = ui.padding(4).gap(4).maxHeight(288).popup("options")) {
            if (filtered) chosen = filter(ui, menu, selected);
            if (menu.matches.length == 0) ui.padding(8).caption(ui.translate("search.nothing"));
            try (Rows rows = ui.gap(0).padding(4).rows("list", menu.matches.length, Buttons.HEIGHT)) {
                if (menu.jumpTo >= 0) rows.scrollTo(menu.jumpTo);
                menu.jumpTo = -1;
                while (rows.next()) {
                    int option = menu.matches[rows.index()];
                    if (option == selected && !filtered) ui.autofocus();
                    if (option(ui, ui.translate(options.get(option)), option == selected)) {
                        chosen = option;
                        menu.done = true;
                    }
                }
            }
            menu.done |= popup.dismissed();
        }
        return chosen;
    }

    private static int filter(Ui ui, Menu menu, int selected) {
        int response = ui.autofocus().editor(ui.translate("search.filter"), menu.filter);
        if (Response.has(response, Response.CHANGED)) {
            menu.match(ui, menu.options);
            menu.jumpTo = 0;
        }
        boolean take = Response.has(response, Response.SUBMITTED)
                && menu.matches.length > 0
                && !menu.filter.text().isEmpty();
        menu.done |= take || Response.has(response, Response.CANCELLED);
        return take ? menu.matches[0] : selected;
    }

    private static boolean option(Ui ui, String label, boolean selected) {
        try (Box box =
                ui.height(Buttons.HEIGHT).corner(Buttons.CORNER).padding(8, 0).row(label)) {
            int response = box.interact(Role.OPTION, label, Sense.CLICK);
            Palette.respond(box, response);
            ui.weight(1).label(label);
            if (selected) {
                box.setValue(ui.translate("value.selected"));
                ui.ink(Channel.SYSTEM).icon(CHECK);
            }
            boolean clicked = Response.has(response, Response.CLICKED);
            if (clicked) ui.playClick();
            return clicked;
        }
    }
}
