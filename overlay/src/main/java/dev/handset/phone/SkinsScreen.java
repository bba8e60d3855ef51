package dev.handset.phone;

import dev.handset.depot.Mods;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.skin.Conflict;
import dev.handset.skin.SkinPack;
import dev.handset.skin.Skins;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.util.List;

/** The skin packs in the player's order, and where they fight over a slot. */
final class SkinsScreen implements Screen {
    private final Mods mods;
    private final Skins skins;

    SkinsScreen(Mods mods) {
        this.mods = mods;
        skins = Skins.of(mods);
    }

    @Override
    public String title() {
        return "skins.title";
    }

    @Override
    public void draw(Ui ui) {
        List<SkinPack> packs = skins.packs();
        if (packs.isEmpty() && skins.problems().isEmpty()) {
            Cards.empty(ui, "layers", ui.translate("skins.empty"));
            return;
        }
        try (Box page = Cards.page(ui.gap(0))) {
            ui.padding(12, 4, 12, 12).dim().paragraph(ui.translate("skins.help"));
            for (int i = 0; i < packs.size(); i++) pack(ui, packs.get(i), i, packs.size());
            List<Conflict> conflicts = skins.conflicts();
            if (!conflicts.isEmpty()) {
                Cards.heading(ui, ui.translate("skins.conflicts")).close();
            }
            for (int i = 0; i < conflicts.size(); i++) {
                try (Box slice = Cards.slice(ui, i == 0, i == conflicts.size() - 1)) {
                    Cards.note(ui, Notice.Level.WARNING, Explanations.of(mods, conflicts.get(i)));
                }
            }
            ProblemCard.draw(ui, mods, skins.problems());
        }
    }

    private void pack(Ui ui, SkinPack pack, int index, int count) {
        try (Box slice = Cards.slice(ui.key(pack.id()), index == 0, index == count - 1);
                Box row = ui.row()) {
            try (Box names = ui.weight(1).gap(0).column()) {
                ui.style(TextStyle.STRONG).label(pack.name());
                ui.lines(1).caption(pack.author());
            }
            int move = Cards.reorder(ui, index, count);
            if (move != 0) skins.move(pack, index + move);
            boolean enabled = skins.enabled(pack);
            if (ui.bare().toggle(pack.name(), enabled) != enabled) skins.setEnabled(pack, !enabled);
        }
    }
}
