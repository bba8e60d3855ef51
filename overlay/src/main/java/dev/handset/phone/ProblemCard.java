package dev.handset.phone;

import dev.handset.config.Problem;
import dev.handset.depot.Mods;
import dev.handset.host.Notice;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.util.List;

/** What is wrong in files, in the player's language. */
final class ProblemCard {
    private ProblemCard() {}

    /** The whole card, if there are any problems. */
    static void draw(Ui ui, Mods mods, List<Problem> problems) {
        if (problems.isEmpty()) return;
        try (Box card = ui.gap(0).padding(0, 0, 0, 8).column("problems")) {
            for (int i = 0; i < problems.size(); i++) row(ui, mods, problems, i);
        }
    }

    /** One row of the card; the first brings the heading. */
    static void row(Ui ui, Mods mods, List<Problem> problems, int index) {
        if (index == 0) Cards.heading(ui, ui.translate("mod.problems")).close();
        try (Box slice = Cards.slice(ui, index == 0, index == problems.size() - 1)) {
            Cards.note(ui, Notice.Level.WARNING, Explanations.of(mods, problems.get(index)));
        }
    }
}
