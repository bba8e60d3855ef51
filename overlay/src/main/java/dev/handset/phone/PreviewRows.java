package dev.handset.phone;

import dev.handset.config.Change;
import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.ProfilePreview;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.host.Notice;
import dev.handset.language.Phrase;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import dev.handset.widgets.SettingNames;
import java.util.List;

/** The lists of a profile's preview, which may be thousands of rows long. */
final class PreviewRows {
    /** From this width on, the values stand beside the name. */
    private static final float WIDE = 420;

    /** A cause in the player's language, which takes a search to find. */
    private record Told(ProfilePreview.Skipped skipped, String cause) {}

    private record Owner(Config config, Depot depot) {}

    private PreviewRows() {}

    /** A card for each mod. */
    static void changes(Ui ui, Mods mods, List<Change> changes) {
        try (Rows rows = Cards.list(ui, changes.size(), 60)) {
            int focused = Ends.follow(ui, rows, changes.size());
            float width = rows.box().width() - 2 * Cards.SIDE - 24;
            while (rows.next()) {
                int index = rows.index();
                Change change = changes.get(index);
                Config config = change.entry().config();
                boolean first = index == 0 || changes.get(index - 1).entry().config() != config;
                boolean last = index == changes.size() - 1
                        || changes.get(index + 1).entry().config() != config;
                try (Box holder = ui.gap(0).column();
                        Box voice = ui.bundlesOf(depotOf(holder, mods, config))
                                .gap(0)
                                .column()) {
                    if (first) Cards.heading(ui, ui.styled(config.name())).close();
                    try (Box slice =
                            Cards.slice(ui.key("change").padding(12, 8).gap(2).corner(Cards.CORNER), first, last)) {
                        slice.interact(Role.ROW, ui.styled(SettingNames.of(change.entry())), Sense.FOCUS);
                        if (index == focused) slice.requestFocus();
                        change(ui, change, width);
                    }
                }
            }
        }
    }

    static void skipped(Ui ui, Mods mods, List<ProfilePreview.Skipped> all) {
        try (Rows rows = ui.padding(Cards.SIDE, 8).gap(0).rows("skipped", all.size(), 60)) {
            int focused = Ends.follow(ui, rows, all.size());
            while (rows.next()) {
                int index = rows.index();
                ProfilePreview.Skipped skipped = all.get(index);
                try (Box slice = Cards.slice(
                        ui.padding(12, 8).gap(2).corner(Cards.CORNER), index == 0, index == all.size() - 1)) {
                    Told told = slice.recall(Told.class);
                    if (told == null || told.skipped() != skipped) {
                        told = new Told(
                                skipped,
                                Phrase.message(skipped.cause())
                                        .in(mods.settings().language()));
                        slice.remember(told);
                    }
                    slice.interact(Role.ROW, told.cause(), Sense.FOCUS);
                    if (index == focused) slice.requestFocus();
                    Entry<?> entry = skipped.entry();
                    if (entry != null) {
                        TextBuffer place =
                                ui.text().add(ui.styled(entry.config().name())).add(" › ");
                        ui.lines(2).label(place.add(ui.styled(SettingNames.of(entry))));
                    }
                    Cards.note(ui.gap(6), Notice.Level.WARNING, told.cause());
                }
            }
        }
    }

    private static void change(Ui ui, Change change, float width) {
        Entry<?> entry = change.entry();
        boolean wide = width >= WIDE;
        try (Box line = wide ? ui.row() : ui.gap(2).column()) {
            try (Box words = (wide ? ui.weight(1) : ui).gap(0).column()) {
                if (!entry.section().isEmpty()) ui.lines(1).caption(ui.styled(entry.section()));
                ui.lines(2).label(ui.styled(SettingNames.of(entry)));
            }
            ChangeTexts.draw(ui, change, wide ? width / 2 : width, 3);
        }
    }

    /** The look-up makes garbage, so its result is remembered. */
    private static Depot depotOf(Box holder, Mods mods, Config config) {
        Owner known = holder.recall(Owner.class);
        if (known == null || known.config() != config) {
            known = new Owner(config, mods.depotOf(config).orElse(mods.handset()));
            holder.remember(known);
        }
        return known.depot();
    }
}
