package dev.handset.phone;

import dev.handset.config.Entry;
import dev.handset.config.History;
import dev.handset.config.Item;
import dev.handset.depot.Mods;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.language.Phrase;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;
import dev.handset.widgets.SettingNames;
import java.util.List;

/** Resets several settings as one step of undo: at once if the player can see them all, and otherwise after asking. */
final class SectionReset {
    private static final int MAX_NAMED = 6;

    private final Mods mods;
    private List<Entry<?>> waiting = List.of();
    private String place = "";

    SectionReset(Mods mods) {
        this.mods = mods;
    }

    static boolean hasTargets(List<Item> items) {
        for (int i = 0; i < items.size(); i++) {
            if (isTarget(items.get(i))) return true;
        }
        return false;
    }

    /** {@code name} is what undo calls the place. */
    static void reset(Mods mods, String name, List<? extends Item> items) {
        History history = mods.settings().history();
        history.beginGroup(Phrase.of("undo.reset", name));
        try {
            for (Item item : items) {
                if (item instanceof Entry<?> entry && !entry.locked()) resetOne(mods, entry);
            }
        } finally {
            history.endGroup();
        }
    }

    void request(String section, List<Item> items, List<Item> seen) {
        List<Entry<?>> targets = items.stream()
                .filter(SectionReset::isTarget)
                .<Entry<?>>map(Entry.class::cast)
                .toList();
        if (seen.containsAll(targets)) {
            reset(mods, section, targets);
        } else {
            waiting = targets;
            place = section;
        }
    }

    void cancel() {
        waiting = List.of();
    }

    /** The question, if one is open. */
    void draw(Ui ui) {
        if (waiting.isEmpty()) return;
        try (Box dialog = ui.dialog(place)) {
            String question = ui.translate(waiting.size() == 1 ? "reset.unseen.one" : "reset.unseen");
            ui.dim().paragraph(ui.text().addPattern(question, waiting.size()));
            try (Box names = ui.gap(2).column()) {
                for (int i = 0; i < Math.min(waiting.size(), MAX_NAMED); i++) {
                    ui.style(TextStyle.CAPTION_STRONG).label(ui.styled(SettingNames.of(waiting.get(i))));
                }
                if (waiting.size() > MAX_NAMED) {
                    ui.caption(ui.text().addPattern(ui.translate("reset.more"), waiting.size() - MAX_NAMED));
                }
            }
            int answer = Cards.choice(ui, dialog, ui.translate("reset.confirm"));
            if (answer > 0) reset(mods, place, waiting);
            if (answer != 0) cancel();
        }
    }

    private static boolean isTarget(Item item) {
        return item instanceof Entry<?> entry && entry.hasSomethingToReset() && !entry.locked();
    }

    /** One whose mod has gone meanwhile must not keep the rest from being reset. */
    private static void resetOne(Mods mods, Entry<?> entry) {
        try {
            entry.reset();
        } catch (BadValueException refused) {
            mods.notify(Notice.saying(Notice.Level.WARNING, BadValueException.causeOf(refused)));
        }
    }
}
